// One change for many works, and what it would do to each.

import { activeEmbargo } from "../record/access";
import { isDay } from "../record/dates";
import { isMoreOpen } from "../record/files";
import { licenseWithId } from "../record/licenses";
import { getAt } from "../record/paths";
import type { AccessTerms, MetadataRecord } from "../record/record";
import { setValue } from "./couplings";
import { type Edit, inTurn } from "./edit";
import { chooseLicense, embargoFor } from "./rights";

/** The texts that the works of one programme share. */
export const sharedTexts = ["thesis.discipline", "thesis.name", "thesis.grantor"] as const;

/** Whatever is absent or empty stays as each work has it. */
export interface Choices extends Partial<Record<(typeof sharedTexts)[number], string>> {
  resourceType?: string;
  right?: AccessTerms["right"];
  /** An embargo's length, or else its end. Either is only for the works that end up embargoed. */
  months?: number;
  end?: string;
  /** The id of one of `licenseChoices`. */
  license?: string;
}

const embargo =
  ({ months, end = "" }: Choices): Edit =>
  (record, context) => {
    if (record.access.right !== "embargoed") return record;
    if (months) return embargoFor("access", months)(record, context);
    const start = record.access.embargo.start || context.today;
    return isDay(end) ? setValue("access.embargo", { start, end })(record, context) : record;
  };

export function bulkEdit(choices: Choices): Edit {
  const { resourceType, right } = choices;
  const license = licenseWithId(choices.license);
  const texts = sharedTexts.filter((path) => choices[path]?.trim());
  return inTurn(
    ...(resourceType ? [setValue("resourceType", resourceType)] : []),
    ...texts.map((path) => setValue(`${path}.value`, choices[path]?.trim() ?? "")),
    ...(right ? [setValue("access.right", right)] : []),
    embargo(choices),
    ...(license ? [chooseLicense(license, false)] : []),
  );
}

/** What a change for many can alter, as text, by path. */
export const bulkValues = (record: MetadataRecord): Record<string, string> => ({
  resourceType: record.resourceType,
  ...Object.fromEntries(sharedTexts.map((path) => [path, getAt(record, `${path}.value`) ?? ""])),
  "access.right": record.access.right,
  "access.embargo.end": activeEmbargo(record.access).end,
  license: record.license.name || record.license.url,
});

/** Whether readers get in who did not, or sooner. A doubt, or an embargo with no end, counts as closed. */
export function widens({ access: was }: MetadataRecord, { access: now }: MetadataRecord): boolean {
  const settlesDoubt = was.doubts.length > now.doubts.length && (now.right === "open" || now.right === "embargoed");
  const gainsEnd =
    was.right === "embargoed" && !isDay(was.embargo.end) && now.right === was.right && isDay(now.embargo.end);
  return settlesDoubt || gainsEnd || isMoreOpen(now, was);
}
