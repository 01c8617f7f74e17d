import { activeEmbargo } from "../../record/access";
import { fileAccess, publishedFiles } from "../../record/files";
import type { MetadataRecord, RecordFile } from "../../record/record";
import { groupBy } from "../../record/tables";
import { clean } from "../../record/text";
import { isEmbargoDay } from "../../rules/access";
import { accessUri } from "../../vocab/access-rights";
import type { PlacedValue } from "../dspace/placement";
import { toDspaceValues } from "../dspace/to-values";
import type { Writer } from "../output";
import { type Children, leaf, root, type Source, XSI, xmlOutput } from "../xml/build";
import { NOT_SCHEMAS } from "./tree";

const XOAI = "http://www.lyncode.com/xoai";

const element = (name: string, children: Children, source?: Source) => root("element", children, { name }, source);

const field = (name: string, text: string | undefined, source?: Source) => leaf("field", text, source, { name });

/** Schema, element, qualifier and language, each level shared by the values that have it in common. */
function nested(values: PlacedValue[], depth = 0): Children {
  // A language is marked with a dot, which no qualifier has, so that the two never share an element.
  const groups = groupBy(values, ({ field, lang }) => field.split(".")[depth] ?? `.${clean(lang) || "none"}`);
  const fields = ({ value, authority, confidence, source }: PlacedValue) => [
    field("value", value, source),
    field("authority", authority, source),
    field("confidence", confidence, source),
  ];
  return [...groups].map(([key, group]) =>
    key.startsWith(".") ? element(key.slice(1), group.map(fields)) : element(key, nested(group, depth + 1)),
  );
}

function bitstream(file: RecordFile, path: string, record: MetadataRecord) {
  const access = fileAccess(file, record);
  const [{ right }, { end }] = [access, activeEmbargo(access)];
  const at = access === record.access ? "access" : `${path}.access`;
  // With no day to open on, an embargoed file has no policy and stays shut.
  const opens = right === "embargoed" && isEmbargoDay(end);
  const policy = element("resourcePolicy", [
    field("group", "Anonymous"),
    field("action", "READ"),
    opens && field("start-date", end, `${at}.embargo.end`),
  ]);
  const parts = [
    field("name", file.name, `${path}.name`),
    right && field("description", accessUri(right), `${at}.right`),
    field("format", file.mediaType, `${path}.mediaType`),
    field("size", file.size?.toString()),
    field("url", file.url, `${path}.url`),
    file.main && field("primary", "true"),
    right && element("resourcePolicies", [(right === "open" || opens) && policy], `${at}.right`),
  ];
  return (clean(file.name) || clean(file.url)) && element("bitstream", parts, path);
}

function bundles(record: MetadataRecord) {
  const bitstreams = publishedFiles(record).map(([index, file]) => bitstream(file, `files.${index}`, record));
  return (
    bitstreams.some(Boolean) &&
    element("bundles", [element("bundle", [field("name", "ORIGINAL"), element("bitstreams", bitstreams)])])
  );
}

export const write: Writer = (record, { fieldMap }) => {
  const { values, mapped } = toDspaceValues(record, fieldMap);
  const isPublished = (field: string) =>
    !NOT_SCHEMAS.some((name) => field.startsWith(`${name}.`)) && !fieldMap.form?.isPrivate(field);
  const schemas = nested(values.filter(({ field }) => isPublished(field)));
  const namespaces = {
    xmlns: XOAI,
    "xmlns:xsi": XSI,
    "xsi:schemaLocation": `${XOAI} http://www.lyncode.com/schemas/xoai.xsd`,
  };
  // An empty <metadata> could not be told from OAI-PMH's own.
  const children = [schemas.length > 0 ? schemas : element("dc", []), bundles(record)];
  return xmlOutput(root("metadata", children, namespaces), mapped);
};
