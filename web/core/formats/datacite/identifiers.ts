import { identifierType } from "../../record/identifiers";
import type { TypedEntry } from "../../record/record";
import { clean, termIn } from "../../record/text";
import { mapTerm } from "../output";
import type { Children } from "../xml/build";
import { allowedTerm, type Context, each, entryElement, mapDown, wrapper } from "./context";

export function alternateIdentifier(context: Context, identifier: TypedEntry, path: string) {
  const type = clean(identifier.type) || (identifierType(clean(identifier.value)) ?? "OTHER");
  return entryElement(context, "alternateIdentifier", identifier, path, {
    // RedCol writes in capitals what the schemas spell Handle or arXiv.
    alternateIdentifierType: termIn(context.schema.terms.identifierType.allowed, type) ?? type,
  });
}

export const relatedIdentifiers = (context: Context, more: Children = []) =>
  wrapper(context, "relatedIdentifiers", [
    each(context.record.relatedIdentifiers, "relatedIdentifiers", (related, path) => {
      const { schema } = context;
      const type = related.type || identifierType(related.value);
      if (!allowedTerm(schema, "identifierType", type) || !allowedTerm(schema, "relation", related.relation))
        return undefined;
      const resourceTypeGeneral = allowedTerm(schema, "generalType", related.attributes?.resourceTypeGeneral);
      const attributes = {
        relatedIdentifierType: mapTerm(context.mapped, path, related.type, allowedTerm(schema, "identifierType", type)),
        relationType: mapDown(context, "relation", related.relation, path),
        resourceTypeGeneral,
      };
      return entryElement(
        context,
        "relatedIdentifier",
        related,
        path,
        attributes,
        resourceTypeGeneral ? [`${path}.attributes.resourceTypeGeneral`] : [],
      );
    }),
    more,
  ]);
