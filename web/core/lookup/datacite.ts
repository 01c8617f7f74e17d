import * as z from "zod/mini";
import { compact } from "../formats/datacite/read-parts";
import { recogniseAccess } from "../interpret/access-spellings";
import { typeByLabel } from "../interpret/types";
import { dateOf, isDateOrRange, isDay } from "../record/dates";
import { isWebUrl } from "../record/identifiers";
import { languageCode } from "../record/languages";
import { termIn } from "../record/text";
import { resourceTypes } from "../vocab/resource-types";
import { contributorRoles, funderIdentifierTypes, nameTypes, titleTypes } from "../vocab/terms";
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

const request = requester({ name: "DataCite", limit: { most: 500, seconds: 300 } });

/** An object where the request's flags were heeded, and otherwise just the name. */
const organisation = z.pipe(
  z.transform((value: unknown) => (value && typeof value === "object" ? value : { name: value })),
  z.object({ name: line, affiliationIdentifier: code }),
);
const people = list(
  z.object({
    name: line,
    nameType: code,
    givenName: line,
    familyName: line,
    contributorType: code,
    nameIdentifiers: list(z.object({ nameIdentifier: code, nameIdentifierScheme: code })),
    affiliation: list(organisation),
  }),
);

const attributes = z.object({
  doi: z.string(),
  types: z.nullish(z.object({ resourceTypeGeneral: code, resourceType: line })),
  titles: list(z.object({ title: line, titleType: code, lang: code })),
  creators: people,
  contributors: people,
  publicationYear: code,
  dates: list(z.object({ date: code, dateType: code })),
  language: code,
  publisher: z.optional(organisation),
  descriptions: list(z.object({ description: prose, descriptionType: code, lang: code })),
  subjects: list(z.object({ subject: line, lang: code })),
  version: line,
  container: z.nullish(z.object({ title: line, volume: line, issue: line, firstPage: line, lastPage: line })),
  rightsList: list(z.object({ rights: line, rightsUri: code })),
  fundingReferences: list(
    z.object({
      funderName: line,
      funderIdentifier: code,
      funderIdentifierType: code,
      awardNumber: line,
      awardTitle: line,
      awardUri: code,
    }),
  ),
});

type Attributes = z.infer<typeof attributes>;

/** Without Accepted and Available, which harvesters take for an embargo. */
const DATE_TYPES = ["Collected", "Copyrighted", "Created", "Submitted", "Updated", "Valid"];

/** The depositor's own word is the more exact, unless it contradicts the general type. */
function resourceType({ resourceTypeGeneral: general = "", resourceType: own = "" }) {
  const exact = typeByLabel(own);
  const agrees = ["", "Text", "Other", resourceTypes[exact ?? ""]?.general].includes(general);
  return (agrees && exact) || typeByLabel(general);
}

const agents = (found: Attributes["creators"]) =>
  found.flatMap(({ nameType, contributorType, nameIdentifiers, affiliation: places, ...names }) =>
    agent({
      ...names,
      nameType: termIn(nameTypes, nameType),
      role: contributorType && (termIn(contributorRoles, contributorType) ?? "Other"),
      // An ISNI has the form and the check digit of an ORCID iD.
      identifiers: nameIdentifiers
        .filter((id) => /orcid|\bror\b/i.test(`${id.nameIdentifierScheme} ${id.nameIdentifier}`))
        .map((id) => id.nameIdentifier),
      affiliations: places.map((place) => affiliation(place.name, [place.affiliationIdentifier])),
    }),
  );

/** The list mixes licences with access terms, which are never taken. */
function licensing(rightsList: Attributes["rightsList"]) {
  const terms = rightsList.filter(({ rights, rightsUri }) => !recogniseAccess(rightsUri) && !recogniseAccess(rights));
  const open = terms.map(({ rights, rightsUri }) => openLicense(rightsUri || rights)).find(Boolean);
  const other = terms.find(({ rights, rightsUri }) => rights && isWebUrl(rightsUri));
  return { open, other: other && { name: other.rights, url: other.rightsUri, startDate: "" } };
}

function workFrom(work: Attributes): FoundWork {
  const dated = (type: string) => dateOf(work.dates.find(({ dateType }) => dateType === type)?.date ?? "");
  const issued = dated("Issued") ?? dateOf(work.publicationYear) ?? "";
  const start = [dated("Available") ?? ""].find(isDay) ?? "";
  const { open, other } = licensing(work.rightsList);
  const values = compact({
    resourceType: resourceType(work.types ?? {}),
    titles: work.titles
      .flatMap(({ title, titleType, lang }) =>
        entries([title], { type: termIn(titleTypes, titleType), lang: languageCode(lang) }),
      )
      .sort((a, b) => Number("type" in a) - Number("type" in b)),
    creators: agents(work.creators),
    contributors: agents(work.contributors),
    issued: entry(issued),
    license: open ? { ...open, startDate: delayedStart(start, issued) } : other,
    descriptions: work.descriptions
      .filter(({ descriptionType }) => descriptionType === "Abstract")
      .flatMap(({ description, lang }) => entries([description], { type: "abstract", lang: languageCode(lang) })),
    subjects: work.subjects.flatMap(({ subject, lang }) => entries([subject], { lang: languageCode(lang) })),
    languages: languages(work.language),
    publishers: entries([work.publisher?.name ?? ""]),
    dates: work.dates
      .filter(({ date, dateType }) => DATE_TYPES.includes(dateType) && isDateOrRange(date))
      .map(({ date, dateType }) => ({ value: dateOf(date) ?? date, type: dateType })),
    versionName: entry(work.version),
    "citation.title": entry(work.container?.title),
    "citation.volume": entry(work.container?.volume),
    "citation.issue": entry(work.container?.issue),
    "citation.startPage": entry(work.container?.firstPage),
    "citation.endPage": entry(work.container?.lastPage),
    funding: distinctFunding(
      work.fundingReferences.map((grant) => ({
        funder: entry(grant.funderName),
        funderIdentifier: funderIdentifier(
          grant.funderIdentifier,
          termIn(funderIdentifierTypes, grant.funderIdentifierType),
        ),
        awardNumber: entry(grant.awardNumber),
        awardTitle: entry(grant.awardTitle),
        awardUri: entry(isWebUrl(grant.awardUri) ? grant.awardUri : ""),
      })),
    ),
  });
  return { service: "DataCite", doi: work.doi, values, opensOn: open && start };
}

export async function fromDataCite(doi: string, signal: AbortSignal, mailto?: string): Promise<FoundWork | null> {
  const flags = { affiliation: "true", publisher: "true" };
  const url = address(`https://api.datacite.org/dois/${doiPath(doi)}`, { ...flags, mailto });
  const reply = await request(url, z.object({ data: z.object({ attributes }) }), signal);
  return reply && workFrom(reply.data.attributes);
}
