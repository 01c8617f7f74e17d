// What Crossref's and DataCite's descriptions of a work have in common.

import { compact } from "../formats/datacite/read-parts";
import { currentDay } from "../record/dates";
import { doiOf, orcidOf, rorOf } from "../record/identifiers";
import { languageCode } from "../record/languages";
import { licenseUrl, recogniseLicense, spelledLicense } from "../record/licenses";
import type { Path } from "../record/paths";
import type { Affiliation, Agent, Funding, License, TypedEntry } from "../record/record";

/** Values by their Record paths. The access right is never among them. */
export type Values = { [P in Path]?: unknown };

export interface FoundWork {
  service: string;
  doi: string;
  values: Values;
  /** The day from which an open licence applies, where the service gives one. */
  opensOn?: string;
  /** Whether the licence is the accepted manuscript's, and not the published version's. */
  licensesManuscript?: boolean;
}

export const entry = (value = "", more: Omit<TypedEntry, "value"> = {}) =>
  value ? { value, ...compact(more) } : undefined;

export const entries = (values: string[], more?: Omit<TypedEntry, "value"> & { relation?: string }) =>
  [...new Set(values)].flatMap((value) => entry(value, more) ?? []);

export const languages = (tag: string) => entries([languageCode(tag) ?? ""]);

export const affiliation = (name: string, identifiers: string[]): Affiliation =>
  compact({ value: name, ror: identifiers.map(rorOf).find(Boolean) });

interface AgentParts extends Omit<Agent, "value" | "identifiers"> {
  name: string;
  identifiers: string[];
}

/** An identifier whose check digits are wrong would credit somebody else, and is left out. */
export function agent({ name, identifiers, affiliations = [], ...parts }: AgentParts): Agent[] {
  const { familyName, givenName } = parts;
  const value = familyName && givenName ? `${familyName}, ${givenName}` : name || familyName || givenName;
  const valid = (type: string, check: (text: string) => string | undefined) =>
    entries(
      identifiers.map((text) => check(text) ?? ""),
      { type },
    );
  const details = compact({
    ...parts,
    identifiers: [...valid("ORCID", orcidOf), ...valid("ROR", rorOf)],
    affiliations: affiliations.filter((place) => place.value),
  });
  return value ? [{ value, ...details }] : [];
}

export function funderIdentifier(text: string, type = "Other"): TypedEntry | undefined {
  const [ror, doi] = [rorOf(text), doiOf(text)];
  if (doi?.startsWith("10.13039/")) return { value: `https://doi.org/${doi}`, type: "Crossref Funder ID" };
  return ror ? { value: ror, type: "ROR" } : entry(text, { type });
}

/** Each funder and award once. */
export const distinctFunding = (funding: Funding[]): Funding[] => [
  ...new Map(funding.filter(({ funder }) => funder).map((row) => [JSON.stringify(row), compact(row)])).values(),
];

/** The open licence at an address, spelt as the form's picker spells it. */
export function openLicense(url: string): License | undefined {
  const known = recogniseLicense(url);
  if (!known || known.code === "InC" || !licenseUrl(known)) return undefined;
  return spelledLicense(known);
}

/** A licence's start is worth stating only when it comes after the issue date, or is still to come. */
export const delayedStart = (start: string, issued: string) =>
  start > currentDay() || start.slice(0, issued.length) > issued ? start : "";
