import { addMonths, isDay } from "../record/dates";
import { identifyLicense, type KnownLicense, licenseName, licensesAgree, licenseUrl } from "../record/licenses";
import { getAt, type TermsPath } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { setValue } from "./couplings";
import { type Edit, inTurn, setAside } from "./edit";

/** From the embargo's start, or from today where it has none. */
export const embargoFor =
  (path: TermsPath, months: number): Edit =>
  (record, context) => {
    const { start = "", end: was = "" } = getAt(record, `${path}.embargo`) ?? {};
    const end = addMonths(isDay(start) ? start : context.today, months);
    if (isDay(was) && end < was) context.tell("endsSooner", { was, end });
    return setValue(`${path}.embargo`, { start: start || context.today, end })(record, context);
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
    const named =
      choice === "other" ? aside?.otherLicense : choice && { name: licenseName(choice), url: licenseUrl(choice) };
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
