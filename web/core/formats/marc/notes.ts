// Notes, subjects and links to other works: the 5XX, 6XX and 7XX fields.
import { dateOf } from "../../record/dates";
import type { MetadataRecord } from "../../record/record";
import { clean, lookUp } from "../../record/text";
import { resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { each } from "../datacite/context";
import type { Children } from "../xml/build";
import { field, notes, sub } from "./field";

const NOTE_FIELDS: Record<string, string> = {
  abstract: "520 3#",
  tableofcontents: "505 0#",
  methods: "567 ##",
  technicalinfo: "538 ##",
  sponsorship: "536 ##",
  funder: "536 ##",
};

export function noteFields({ descriptions, thesis, issued, audiences, coverage, funding }: MetadataRecord): Children {
  const degree = [
    sub("b", thesis.name.value, "thesis.name"),
    sub("c", thesis.grantor.value, "thesis.grantor"),
    sub("g", thesis.level.value, "thesis.level"),
    sub("g", thesis.discipline.value, "thesis.discipline"),
  ];
  return [
    each(descriptions, "descriptions", ({ value, type }, path) =>
      notes(lookUp(NOTE_FIELDS, type) ?? "500 ##", value, path),
    ),
    field("502 ##", degree.toSpliced(2, 0, sub("d", dateOf(issued.value)?.slice(0, 4)))),
    each(audiences, "audiences", ({ value }, path) => notes("521 ##", value, path)),
    each(coverage, "coverage", ({ value, type = "" }, path) =>
      /temporal|dates/.test(type) ? notes("513 ##", value, path, "b") : notes(type ? "522 ##" : "500 ##", value, path),
    ),
    funding.map(({ funder, awardNumber, stream, awardTitle }, index) =>
      field("536 ##", [
        sub("a", funder?.value, `funding.${index}.funder`),
        sub("c", awardNumber?.value, `funding.${index}.awardNumber`),
        sub("e", stream?.value, `funding.${index}.stream`),
        sub("f", awardTitle?.value, `funding.${index}.awardTitle`),
      ]),
    ),
  ];
}

/** Thesauri, by the second indicator or the source code that MARC gives them. Other subjects are keywords. */
const THESAURI: Record<string, string> = {
  lcsh: "0",
  mesh: "2",
  lemb: "lemb",
  armarc: "armarc",
  agrovoc: "agrovoc",
  decs: "decs",
  unesco: "unescot",
};

export function subjects(record: MetadataRecord): Children {
  const type = lookUp(resourceTypes, record.resourceType);
  return [
    each(record.subjects, "subjects", ({ value, type: scheme, uri }, path) => {
      const code = lookUp(THESAURI, scheme);
      if (!code) return field("653 ##", [sub("a", value, path)]);
      const parts = [sub("a", value, path), sub("0", uri?.value, `${path}.uri`)];
      return code.length === 1 ? field(`650 #${code}`, parts) : field("650 #7", [parts, sub("2", code)]);
    }),
    record.geoLocations.map(({ place }, at) => field("653 #5", [sub("a", place?.value, `geoLocations.${at}.place`)])),
    type && field("655 #4", [sub("a", type.label, "resourceType"), sub("0", resourceTypeUri(record.resourceType))]),
    each(record.localTypes, "localTypes", ({ value }, path) => field("655 #4", [sub("a", value, path)])),
  ];
}

/** The marks for a part of a host are the same in Spanish and English. */
const HOST_PARTS = { volume: "vol. ", issue: "no. ", conferencePlace: "", conferenceDate: "" } as const;

export function relations({ citation, sources, relatedIdentifiers }: MetadataRecord): Children {
  const pages = [citation.startPage, citation.endPage].map(({ value }) => clean(value)).filter(Boolean);
  return [
    field("773 0#", [
      sub("t", citation.title.value, "citation.title"),
      Object.entries(HOST_PARTS).map(([part, mark]) => {
        const value = clean(citation[part as keyof typeof HOST_PARTS].value);
        return sub("g", value && mark + value, `citation.${part}`);
      }),
      pages.length > 0 && sub("g", `p. ${pages.join("-")}`, ["citation.startPage", "citation.endPage"]),
    ]),
    each(sources, "sources", ({ value }, path) => notes("786 0#", value, path, "n")),
    each(relatedIdentifiers, "relatedIdentifiers", ({ value, type, relation }, path) =>
      field("787 08", [sub("i", relation), sub(type ? "o" : "n", value, path)]),
    ),
  ];
}
