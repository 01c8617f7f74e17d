import type { Element } from "../../record/record";
import { Problem } from "../../rules/problem";
import { childNamed } from "../../syntax/xml-elements";

/** Formats that people bring and Radica does not read, by an element's name. `instead` is a message's context. */
const FOREIGN = new Map<string, { format: string; instead: string; child?: string }>([
  ["mets", { format: "METS", instead: "dspace" }],
  ["mods", { format: "MODS", instead: "dspace" }],
  ["thesis", { format: "ETD-MS", instead: "dspace", child: "title" }],
  ["eprint", { format: "EPrints XML", instead: "eprints", child: "eprintid" }],
  ["doi_batch", { format: "Crossref XML", instead: "doi" }],
  ["crossref", { format: "Crossref XML", instead: "doi" }],
  ["record", { format: "EndNote XML", instead: "sheet", child: "ref-type" }],
]);

/** A METS package goes by its own name, whatever it holds. */
export function refuseIfForeign(element: Element, ancestors: Element[]): void {
  const { format, instead, child } = FOREIGN.get(element.name) ?? {};
  if (!format || (child && !childNamed(element, child)) || ancestors.some(({ name }) => name === "about")) return;
  refuseIfInMets(ancestors);
  throw new Problem("errors.format-foreign", { format, context: instead });
}

/** METS holds dim for an item, its files and its submitter, and who may read the item in none of them. */
export function refuseIfInMets(ancestors: Element[]): void {
  const mets = ancestors.find(({ name }) => name === "mets");
  if (mets) refuseIfForeign(mets, []);
}
