// The journal, book or proceedings that a work is part of, as the kernel's relatedItem.
import type { Element, MetadataRecord } from "../../record/record";
import { lookUp } from "../../record/text";
import { childNamed } from "../../syntax/xml-elements";
import { resourceTypes } from "../../vocab/resource-types";
import { branch, leaf } from "../xml/build";

/** By the work's own general type. */
const CONTAINERS: Record<string, string> = {
  JournalArticle: "Journal",
  DataPaper: "Journal",
  BookChapter: "Book",
  ConferencePaper: "ConferenceProceeding",
};

/** In the schema's order. */
const PARTS = [
  ["volume", "volume"],
  ["issue", "issue"],
  ["firstPage", "startPage"],
  ["lastPage", "endPage"],
] as const;

export const containerType = ({ resourceType }: MetadataRecord) =>
  lookUp(CONTAINERS, lookUp(resourceTypes, resourceType)?.general);

const isPublishedIn = ({ name, attributes }: Element) =>
  name === "relatedItem" && attributes.relationType === "IsPublishedIn";

export function publishedIn(record: MetadataRecord) {
  const { citation, otherElements } = record;
  if (otherElements.some(isPublishedIn)) return undefined;
  const parts = [
    branch("titles", [leaf("title", citation.title.value, "citation.title")]),
    PARTS.map(([name, part]) => leaf(name, citation[part].value, `citation.${part}`)),
  ];
  return branch("relatedItem", parts, {
    relatedItemType: containerType(record) ?? "Other",
    relationType: "IsPublishedIn",
  });
}

/** One that `publishedIn` would write again as it is goes back to the citation. Any other is kept whole. */
export function readPublishedIn(record: MetadataRecord): void {
  const [item, rival] = record.otherElements.filter(isPublishedIn);
  if (!item || rival || item.attributes.relatedItemType !== (containerType(record) ?? "Other")) return;
  const [title, ...more] = childNamed(item, "titles")?.children ?? [];
  const isPlain = ({ name, attributes }: Element) =>
    Object.keys(attributes).length === 0 && (/^titles?$/.test(name) || PARTS.some(([own]) => own === name));
  if (more.length > 0 || !item.children.concat(title ?? []).every(isPlain)) return;
  record.otherElements = record.otherElements.filter((element) => element !== item);
  if (title) record.citation.title = { value: title.text };
  for (const [name, part] of PARTS) record.citation[part] = { value: childNamed(item, name)?.text ?? "" };
}
