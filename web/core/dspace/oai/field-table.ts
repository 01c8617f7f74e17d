// What each DSpace field means to the stylesheets, worked out by the code that the preview uses.

import { keptFields, movedFields, SUBJECT_URI_FIELD } from "../../catalogue/dspace-fields";
import type { FieldMap } from "../../catalogue/field-map";
import { allowedTerm } from "../../formats/datacite/context";
import { citationElement, coordinateElements, openaire } from "../../formats/datacite/schemas";
import { type Attributes, root, type XmlNode } from "../../formats/xml/build";
import { coordinateGroups } from "../../record/geo-locations";
import { lookUp } from "../../record/text";
import { plainValues, repositoryRelations, subjectSchemes, termList } from "../../vocab/terms";
import { optionRows } from "./option-table";

/** Values that mean something only beside the others of their slot. */
const PILED: Record<string, Attributes> = {
  access: { slot: "rights", kind: "access" },
  accessLegacy: { slot: "rights", kind: "access" },
  licenseName: { slot: "rights", kind: "license" },
  licenseUrl: { slot: "rights", kind: "license" },
  rightsStatements: { slot: "rights" },
  ...Object.fromEntries(
    termList("localTypes resourceType resourceTypeLegacy version versionLegacy productType").map((kind) => [
      kind,
      { slot: "types", kind },
    ]),
  ),
};

const SINGLES = [...termList("issued contentType versionName access citation thesis"), ...plainValues];

const DIRECTORS = termList("director codirector co-director").map((role) => `dc.contributor.${role}`);

const term = (list: keyof typeof openaire.terms, kind?: string) => ({ term: allowedTerm(openaire, list, kind) });

function locationPart(kind = ""): Attributes {
  const shape = Object.entries(coordinateGroups).find(([, parts]) => parts.some((part) => part === kind))?.[0];
  const limit = shape && (/latitude|south|north/.test(kind) ? "90" : "180");
  return { element: `datacite:${lookUp(coordinateElements, kind) ?? "geoLocationPlace"}`, shape, limit };
}

/** Slot → the OpenAIRE element of its values, or what else that format needs to know of their kind. */
const IN_OPENAIRE: Record<string, string | ((kind?: string, subkind?: string) => Attributes)> = {
  titles: (kind) => term("titleType", kind),
  creators: (kind) => term("nameType", kind),
  contributors: (kind) => term("role", kind ?? "Other"),
  dates: (kind) => term("dateType", kind),
  relatedIdentifiers: (kind = "") => ({
    ...term("relation", kind),
    repository: repositoryRelations.includes(kind) ? "yes" : undefined,
  }),
  funding: (_, subkind) => term("funderType", subkind),
  subjects: (kind) => ({
    schemeURI: lookUp(subjectSchemes, kind),
    addressed: SUBJECT_URI_FIELD.test(`dc.subject.${kind}uri`) ? "yes" : undefined,
  }),
  citation: (kind = "") => ({ element: `oaire:${citationElement(kind)}` }),
  geoLocations: locationPart,
  publishers: "dc:publisher",
  descriptions: "dc:description",
  access: "dc:description",
  versionName: "oaire:version",
  formats: "dc:format",
  sizes: "datacite:size",
  sources: "dc:source",
  coverage: "dc:coverage",
  audiences: "dcterms:audience",
};

function meaning(name: string, key: string, { fields }: FieldMap): Attributes {
  const holdsLicenseName = ["oaire.licensecondition", fields.licenseName?.toLowerCase()].includes(name);
  if (key in PILED) return { ...PILED[key], home: holdsLicenseName ? "yes" : undefined };
  const [slot = "", kind, subkind] = key.split(".");
  const more = IN_OPENAIRE[slot];
  return {
    slot,
    kind,
    rank: SINGLES.includes(slot) ? String(keptFields[key]?.toLowerCase().split(" ").indexOf(name)) : undefined,
    ...(typeof more === "function" ? more(kind, subkind) : { element: more }),
  };
}

function fieldAttributes(name: string, maps: FieldMap[]): Attributes | undefined {
  if (maps.some(({ form }) => form?.isPrivate(name))) return { private: "yes" };
  const map = maps.find(({ keyOf }) => keyOf(name));
  if (map) return meaning(name, map.keyOf(name) ?? "", map);
  if (maps.some(({ form }) => form?.keeps(name))) return {};
  return DIRECTORS.includes(name) ? { slot: "contributors", ...term("role", "Advisor"), family: "thesis" } : undefined;
}

/** A row for every field that is read. OAI-PMH serves all collections alike, so it takes all their maps. */
export function fieldTable(maps: FieldMap[]): XmlNode[] {
  const standard = Object.values({ ...movedFields, ...keptFields }).flatMap((list) => list.split(" "));
  const own = maps.flatMap(({ fields, form }) => [
    ...Object.values(fields),
    ...(form?.inputs.map(({ field }) => field) ?? []),
  ]);
  const names = new Set([...standard, ...DIRECTORS, ...own].flatMap((field) => field?.toLowerCase() ?? []));
  return [...names].sort().flatMap((name) => {
    const attributes = fieldAttributes(name, maps);
    if (!attributes) return [];
    return root("field", optionRows(name, maps), { name, ...attributes });
  });
}
