// The plain lists that the OpenAIRE profile and DataCite's kernel share.
import { lookUp } from "../../record/text";
import { subjectSchemes } from "../../vocab/terms";
import { anyUri, type Context, each, entryElement, langOf, mapDown, wrapper } from "./context";

export const titles = (context: Context) =>
  wrapper(
    context,
    "titles",
    each(context.record.titles, "titles", (title, path) =>
      entryElement(context, "title", title, path, {
        ...langOf(title),
        titleType: mapDown(context, "titleType", title.type, path),
      }),
    ),
  );

export const subjects = (context: Context) =>
  wrapper(
    context,
    "subjects",
    each(context.record.subjects, "subjects", (subject, path) => {
      const valueURI = anyUri(subject.uri?.value);
      const attributes = {
        ...langOf(subject),
        subjectScheme: subject.type,
        schemeURI: lookUp(subjectSchemes, subject.type),
        valueURI,
      };
      return entryElement(context, "subject", subject, path, attributes, valueURI ? [`${path}.uri`] : undefined);
    }),
  );

export const sizes = (context: Context) =>
  wrapper(
    context,
    "sizes",
    each(context.record.sizes, "sizes", (size, path) => entryElement(context, "size", size, path)),
  );
