import * as z from "zod/mini";
import { compact } from "../formats/datacite/read-parts";
import { typeByLabel } from "../interpret/types";
import { calendarDate, isCalendarDate, isDay } from "../record/dates";
import { lookUp } from "../record/text";
import { resourceTypes } from "../vocab/resource-types";
import { address, doiPath, requester } from "./request";
import { code, line, list, prose } from "./shapes";
import {
  affiliation,
  agent,
  delayedStart,
  distinctFunding,
  entries,
  entry,
  type FoundWork,
  funderIdentifier,
  languages,
  openLicense,
} from "./work";

const request = requester({ name: "Crossref", limit: { most: 5, seconds: 1 } });

const date = z.pipe(
  z.nullish(z.object({ "date-parts": list(list(z.nullable(z.number()))) })),
  z.transform((value) => {
    const [year, month, day] = value?.["date-parts"][0] ?? [];
    const text = calendarDate(year ?? 0, month ?? undefined, day ?? undefined);
    return isCalendarDate(text) ? text : "";
  }),
);
const ids = list(z.object({ id: code }));
const organisations = list(z.object({ name: line, id: ids }));
const people = list(z.object({ name: line, given: line, family: line, ORCID: code, affiliation: organisations }));
const numbers = list(z.object({ value: code, type: code }));

const message = z.object({
  DOI: z.string(),
  type: code,
  subtype: code,
  title: list(line),
  subtitle: list(line),
  "original-title": list(line),
  author: people,
  editor: people,
  issued: date,
  published: date,
  approved: date,
  language: code,
  publisher: line,
  "publisher-location": line,
  abstract: prose,
  "container-title": list(line),
  volume: line,
  issue: line,
  page: line,
  "issn-type": numbers,
  "isbn-type": numbers,
  degree: list(line),
  // A list, or in older records one alone.
  institution: z.catch(organisations, []),
  funder: list(z.object({ name: line, DOI: code, id: ids, award: list(line) })),
  license: list(z.object({ URL: code, "content-version": code, start: date })),
});

type Message = z.infer<typeof message>;

/** Crossref's types whose names are not COAR's. */
const TYPES: Record<string, string> = {
  "proceedings-article": "c_5794",
  proceedings: "c_f744",
  "edited-book": "c_2f33",
  "reference-book": "c_2f33",
  "reference-entry": "c_3248",
  "journal-issue": "c_0640",
  "report-component": "c_ba1f",
  "peer-review": "c_efa0",
  database: "c_ddb1",
};

const isThesis = (type = "") => resourceTypes[type]?.family === "thesis";

function resourceType({ type, subtype, degree }: Message) {
  const general = lookUp(TYPES, type) ?? typeByLabel(type) ?? typeByLabel(subtype);
  return (isThesis(general) && degree.map(typeByLabel).find(isThesis)) || general;
}

const agents = (found: Message["author"], role?: string) =>
  found.flatMap(({ name, given, family, ORCID, affiliation: places }) =>
    agent({
      name,
      role,
      nameType: family || given ? "Personal" : "Organizational",
      givenName: given,
      familyName: family,
      identifiers: [ORCID],
      affiliations: places.map((place) =>
        affiliation(
          place.name,
          place.id.map(({ id }) => id),
        ),
      ),
    }),
  );

/** Text-mining licences and publishers' own terms say nothing of what a repository's readers may do. */
function licensing({ license, issued }: Message) {
  const [found] = ["vor", "am", "unspecified"].flatMap((version) =>
    license.filter((terms) => terms["content-version"] === version && openLicense(terms.URL)),
  );
  if (!found) return {};
  const [version, start] = [found["content-version"], isDay(found.start) ? found.start : ""];
  return {
    license: { ...openLicense(found.URL), startDate: delayedStart(start, issued) },
    opensOn: version === "unspecified" ? undefined : start,
    licensesManuscript: version === "am",
  };
}

function workFrom(work: Message): FoundWork {
  const type = resourceType(work);
  const [title = "", ...otherTitles] = [...new Set([...work.title, ...work["original-title"]])];
  const [, startPage, endPage] = /^([^\s,–-]+)(?:\s*[–-]+\s*([^\s,–-]+))?$/.exec(work.page) ?? [];
  const isbns = work["isbn-type"].map(({ value }) => value);
  const isWhole = type === "c_2f33" || type === "c_f744" || isThesis(type);
  const { license, ...terms } = licensing(work);
  const values = compact({
    resourceType: type,
    titles: [
      ...entries([title]),
      ...entries(work.subtitle, { type: "Subtitle" }),
      ...entries(otherTitles, { type: "AlternativeTitle" }),
    ],
    creators: agents(work.author),
    contributors: agents(work.editor, "Editor"),
    issued: entry(work.issued || work.published || work.approved),
    license,
    descriptions: entries([work.abstract], { type: "abstract" }),
    languages: languages(work.language),
    publishers: entries([work.publisher]),
    publisherPlace: entry(work["publisher-location"]),
    // A chapter lists its series first, and then its book.
    "citation.title": entry(work["container-title"].at(type === "c_3248" ? -1 : 0)),
    "citation.volume": entry(work.volume),
    "citation.issue": entry(work.issue),
    "citation.startPage": entry(startPage),
    "citation.endPage": entry(endPage),
    "thesis.grantor": isThesis(type) && entry(work.institution[0]?.name),
    alternateIdentifiers: entries(isWhole ? isbns : [], { type: "ISBN" }),
    relatedIdentifiers: [
      ...work["issn-type"].flatMap(({ value, type }) =>
        entries([value], { type: type === "electronic" ? "EISSN" : "ISSN", relation: "IsPartOf" }),
      ),
      ...entries(isWhole ? [] : isbns, { type: "ISBN", relation: "IsPartOf" }),
    ],
    funding: distinctFunding(
      work.funder.flatMap(({ name, DOI, id, award }) =>
        (award.length > 0 ? award : [""]).map((number) => ({
          funder: entry(name),
          funderIdentifier: funderIdentifier(DOI || (id[0]?.id ?? "")),
          awardNumber: entry(number),
        })),
      ),
    ),
  });
  return { service: "Crossref", doi: work.DOI, values, ...terms };
}

export async function fromCrossref(doi: string, signal: AbortSignal, mailto?: string): Promise<FoundWork | null> {
  const url = address(`https://api.crossref.org/works/${doiPath(doi)}`, { mailto });
  const reply = await request(url, z.object({ message }), signal);
  return reply && workFrom(reply.message);
}
