// DataCite's JSON is its XML in another spelling, so it becomes elements and has the same reader.
import { attemptRecord, type ReadOptions } from "../../interpret/reading";
import type { Element } from "../../record/record";
import { note } from "../../rules/finding";
import { LIMITS } from "../../rules/limits";
import { termList } from "../../vocab/terms";
import type { Readers } from "../descriptor";
import { at, textAt } from "../dspace/rest-items";
import { readResource } from "./read";

const LISTS =
  termList(`titles creators contributors subjects dates alternateIdentifiers relatedIdentifiers sizes formats
  rightsList descriptions geoLocations fundingReferences`);

/** Keys that are an element's attributes. Any other is a child. */
const ATTRIBUTE =
  /^lang$|Type$|TypeGeneral$|Scheme$|Ur[il]$|^(?:rights|affiliation|publisher)Identifier$|Code$|Information$/;

/** The child that takes a sibling key as its attribute. */
const OWNERS: Record<string, string> = {
  nameType: "name",
  funderIdentifierType: "funderIdentifier",
  awardUri: "awardNumber",
};

function elements(name: string, value: unknown, depth = 0): Element[] {
  if (value === null || value === undefined || depth > LIMITS.depth) return [];
  if (Array.isArray(value)) return value.flatMap((item) => elements(name, item, depth + 1));
  if (typeof value !== "object") return [{ name, attributes: {}, text: String(value).trim(), children: [] }];
  const isAgent = name === "creator" || name === "contributor";
  const textKey = isAgent ? undefined : name in value ? name : "name";
  const element: Element = {
    name,
    attributes: {},
    text: [at(value, textKey ?? "") ?? []].flat().join(" ").trim(),
    children: [],
  };
  const childName = (key: string) => (key === "name" ? `${name}Name` : key.replace(/^(nameIdentifier)s$/, "$1"));
  const keys = Object.keys(value).filter((key) => key !== textKey);
  for (const key of keys.filter((one) => !ATTRIBUTE.test(one)))
    element.children.push(...elements(childName(key), at(value, key), depth + 1));
  for (const key of keys.filter((one) => ATTRIBUTE.test(one) && textAt(value, one))) {
    const owner = element.children.find((child) => child.name === childName(OWNERS[key] ?? "")) ?? element;
    owner.attributes[key.replace(/Uri$/, "URI")] = textAt(value, key);
  }
  return [element];
}

function readWork(work: unknown, options: ReadOptions) {
  const { resourceType, resourceTypeGeneral } = (at(work, "types") ?? {}) as Record<string, unknown>;
  const lists = LISTS.flatMap((name) => {
    const children = elements(name === "rightsList" ? "rights" : name.slice(0, -1), at(work, name));
    return children.length > 0 ? { name, attributes: {}, text: "", children } : [];
  });
  const children = [
    ...elements("identifier", { identifier: at(work, "doi"), identifierType: "DOI" }),
    ...elements("resourceType", { resourceType, resourceTypeGeneral }),
    ...termList("publisher publicationYear language version").flatMap((name) => elements(name, at(work, name))),
    ...lists,
  ];
  const { record, notes } = readResource({ name: "resource", attributes: {}, text: "", children }, options);
  const value = termList("container relatedItems identifiers url contentUrl")
    .filter((key) => Object.keys(at(work, key) ?? {}).length > 0)
    .join(", ");
  return { record, notes: value ? [...notes, note("part-skipped", "", { value, context: "unmapped" })] : notes };
}

const isWork = (work: unknown) => Array.isArray(at(work, "titles")) && !!at(work, "types") && !at(work, "radica");

/** A work's attributes, bare or in a reply of DataCite's REST API. */
export const json: Readers["json"] = (reply, options) =>
  [at(reply, "data") ?? reply]
    .flat()
    .map((item) => at(item, "attributes") ?? item)
    .filter(isWork)
    .map((work) => attemptRecord("", "datacite", () => readWork(work, options)));
