import { isPublishedElsewhere } from "../catalogue/profiles";
import { addMonths, dateOf, isDay } from "../record/dates";
import { identifyLicense, type KnownLicense, licensesAgree, spelledLicense } from "../record/licenses";
import { getAt, type TermsPath } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { setValue } from "./couplings";
import { type Edit, inTurn, setAside } from "./edit";

/** The day that a length counts from while there is no start. Of a month or a year it is the last, which opens nothing early. */
export function publicationDay(record: MetadataRecord, today: string): string | undefined {
  const issued = isPublishedElsewhere(record) && dateOf(record.issued.value);
  if (!issued || isDay(issued)) return issued || undefined;
  const last = addMonths(`${issued.slice(0, 4)}-01-31`, Number(issued.slice(5) || 12) - 1);
  return issued < today && today < last ? today : last;
}

/** From the embargo's start; where it has none, from the publication elsewhere, or from today. */
export const embargoFor =
  (path: TermsPath, months: number): Edit =>
  (record, context) => {
    const { start = "", end: was = "" } = getAt(record, `${path}.embargo`) ?? {};
    const published = start ? undefined : publicationDay(record, context.today);
    const from = published ?? (isDay(start) ? start : context.today);
    const end = addMonths(from, months);
    if (published) context.tell("fromIssue", { from, end });
    if (isDay(was) && end < was) context.tell("endsSooner", { was, end });
    return setValue(`${path}.embargo`, { start: start || from, end })(record, context);
  };

/** Whether an embargo until that day would keep the work closed for longer than it is. */
export const closesLonger = ({ access: { right, embargo } }: MetadataRecord, end: string) =>
  !right || right === "open" || (right === "embargoed" && !(isDay(embargo.end) && embargo.end >= end));

export const embargoUntil =
  (end: string): Edit =>
  (record, context) => {
    if (!closesLonger(record, end)) return record;
    const start =
      [record.access.embargo.start, record.issued.value].find((day) => isDay(day) && day < end) ?? context.today;
    return inTurn(setValue("access.right", "embargoed"), setValue("access.embargo", { start, end }))(record, context);
  };

/** `wasOther` says that the licence in the form was a typed one, which then waits to be chosen again. */
export const chooseLicense =
  (choice: KnownLicense | "other" | undefined, wasOther: boolean): Edit =>
  (record) => {
    const { license, aside } = record;
    const old = identifyLicense(license);
    // A file may repeat its licence in several languages, and those go with it.
    const rightsStatements = record.rightsStatements.filter(
      ({ value, uri = "" }) => !(old && licensesAgree(identifyLicense({ name: value, url: uri }) ?? { code: "" }, old)),
    );
    const named = choice === "other" ? aside?.otherLicense : choice && spelledLicense(choice);
    return setAside(
      {
        ...record,
        rightsStatements,
        license: { name: "", url: "", ...named, startDate: choice ? license.startDate : "" },
      },
      {
        otherLicense: choice === "other" ? undefined : wasOther ? license : aside?.otherLicense,
        licenseFollowsEmbargo: choice && aside?.licenseFollowsEmbargo,
      },
    );
  };
