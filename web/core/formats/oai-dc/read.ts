import type { DspaceValue } from "../../catalogue/field-map";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { dateReadings, meansNoEnd } from "../../record/date-spellings";
import { doiOf, identifierType, isIsbn, isIssn } from "../../record/identifiers";
import type { Element, MetadataRecord } from "../../record/record";
import { lookUp } from "../../record/text";
import { dublinCoreElements } from "../../vocab/dublin-core";
import { stockFields } from "../../vocab/stock-fields";
import { repositoryRelations } from "../../vocab/terms";
import type { Readers } from "../descriptor";
import { fromForeignValues } from "../dspace/from-foreign";
import { fundingIn, grantAgreement } from "./grants";
import { chooseIssued, hasTimeOfDay } from "./untyped-dates";

/** A <title> is no sign of Dublin Core under any other parent: web pages and feeds have one too. */
const PARENTS = ["dc", "qualifieddc", "metadata", "record", "#document"];

const isOaiDc = ({ name, children }: Element) =>
  PARENTS.includes(name) &&
  children.some((child) => dublinCoreElements.includes(child.name) && child.children.length === 0);

type Qualifier = [name: string, test: (text: string) => unknown];

/** The qualifier that a value's own shape gives away, by element. */
const QUALIFIERS: Record<string, Qualifier[]> = {
  identifier: [
    ["doi", doiOf],
    ...repositoryRelations.map((name): Qualifier => [name, (text) => text.startsWith(`${name}:`)]),
    ["issn", (text) => /^\d{4}-/.test(text) && isIssn(text)],
    ["isbn", (text) => /^97[89]|-/.test(text) && isIsbn(text)],
  ],
  // DSpace's notes on a deposit, which name the submitter and their e-mail address.
  description: [
    [
      "provenance",
      (text) =>
        /^(?:Submitted by|(?:Step: .* )?(?:Approved for entry into archive|Rejected) by|Made available in DSpace on|Item (?:withdrawn|reinstated) by) .*\d{4}-\d\d-\d\d/s.test(
          text,
        ),
    ],
  ],
  relation: [["uri", identifierType]],
  format: [["extent", (text) => /^\d/.test(text)]],
};

function dspaceValue({ name, text, attributes }: Element): DspaceValue {
  const qualifier = lookUp(QUALIFIERS, name)?.find(([, test]) => test(text))?.[0];
  const schema = !dublinCoreElements.includes(name) && stockFields.has(`dcterms.${name}`) ? "dcterms" : "dc";
  return { field: `${schema}.${name}${qualifier ? `.${qualifier}` : ""}`, value: text, lang: attributes.lang };
}

/** A file, a site's home page, or a shelf mark that has a handle's shape. */
const isUnlikely = (text: string) =>
  /\.(?:pdf|docx?|zip)$|\/bitstreams?\/|^https?:\/\/[^/]+\/?$|^\d+\/\S+$/i.test(text);

/** The guideline puts the primary identifier first; DSpace puts its handle anywhere. */
function markPrimary(identifiers: DspaceValue[]) {
  const likely = identifiers.filter(({ value }) => identifierType(value) && !isUnlikely(value));
  const handle = likely.find(({ value }) => !doiOf(value) && /\bhandle\b|^hdl:/.test(value));
  const chosen = likely[0] === identifiers[0] ? likely[0] : (handle ?? likely[0]);
  if (chosen) chosen.field = "dc.identifier.uri";
}

function takeGrants(record: MetadataRecord) {
  record.otherFields = record.otherFields.filter(({ value }) => {
    const funding = fundingIn(value);
    if (funding) record.funding.push(funding);
    // One with further parts is also kept whole.
    return !funding || grantAgreement(funding) !== value;
  });
}

/** Keeps stamps and codes from standing in for a missing issue date, as a plain dc.date would. */
const SET_ASIDE = "dc.date.untyped";

function readOaiDc(dc: Element, options: ReadOptions): Reading {
  const values = dc.children.filter(({ text }) => text).map(dspaceValue);
  const dates = values.filter(({ field }) => field === "dc.date");
  const inferred = values.some(({ field }) => field === "dcterms.issued") ? [] : chooseIssued(dates, options);
  const isDate = ({ value }: DspaceValue) =>
    !hasTimeOfDay(value) && !meansNoEnd(value) && dateReadings(value).length > 0;
  for (const date of dates) if (date.field === "dc.date") date.field = isDate(date) ? "dc.date.other" : SET_ASIDE;
  markPrimary(values.filter(({ field }) => field.startsWith("dc.identifier")));

  const { record, notes } = fromForeignValues(values, options);
  for (const other of record.otherFields) if (other.field === SET_ASIDE) other.field = "dc.date";
  takeGrants(record);
  return { record, notes: [...inferred, ...notes] };
}

export const xml: Readers["xml"] = { roots: ["dc"], holds: isOaiDc, read: readOaiDc };
