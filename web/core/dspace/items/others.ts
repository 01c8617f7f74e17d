// DSpace lets the last writer win, so somebody else's edit is found by comparing what stands with what stood.
import type { DspaceValue } from "../../catalogue/field-map";
import { fromDspaceValues } from "../../formats/dspace/from-values";
import { activeEmbargo } from "../../record/access";
import { changedFields } from "../changes/change";
import { isOwnFile } from "./item-record";
import { asOf } from "./opening";
import type { Amendment, FieldChange } from "./plan";
import type { FileChange } from "./plan-files";
import type { HeldFile, Standing } from "./standing";

export interface OthersEdit {
  /** A field's name, or a file's. */
  name: string;
  /** Saving would undo it, or mean something else beside it. */
  clashes: boolean;
}

/** DSpace may drop a key that it does not control, and the value is still the one that was sent. */
const bare = (values: DspaceValue[]) => values.map(({ field, value, lang }) => ({ field, value, lang }));

export const holds = ({ values }: Standing, { field, after }: FieldChange) =>
  changedFields(bare(values.filter((value) => value.field === field)), bare(after)).length === 0;

/** A file that an interrupted try sent, whole or not. A browser escapes the quotes in its name. */
export const isUploadOf = (file: HeldFile, { name, as, blob }: FileChange) =>
  file.sizeBytes === blob?.size && file.name.replaceAll("%22", '"') === (as ?? name);

/** What has changed since the item was opened, other than by this amendment, which may be half done. */
export function othersEdits(plan: Amendment, now: Standing): OthersEdit[] {
  const { standing: base, options } = plan;
  const accessIn = (values: DspaceValue[]) => {
    const { access } = fromDspaceValues(values, options).record;
    return `${access.right} ${activeEmbargo(access).end}`;
  };
  const ours = (field: string) => plan.fields.find((change) => change.field === field);
  const meant = [...base.values.filter(({ field }) => !ours(field)), ...plan.fields.flatMap(({ after }) => after)];
  const touchesAccess = plan.files.some(({ to }) => to) || accessIn(meant) !== accessIn(base.values);

  const fields = changedFields(base.values, now.values).flatMap(({ field, after }) => {
    const change = ours(field);
    if (change && holds(now, change)) return [];
    const withTheirs = (values: DspaceValue[]) => [...values.filter((value) => value.field !== field), ...after];
    const bearsOnAccess = [base.values, meant].some((values) => accessIn(withTheirs(values)) !== accessIn(values));
    return { name: field, clashes: !!change || (touchesAccess && bearsOnAccess) };
  });

  const opening = (file?: HeldFile) => file?.opens && asOf(file.opens, options.today);
  const find = ({ files }: Standing, { uuid }: HeldFile) => files.find((file) => file.uuid === uuid);
  const isOurs = (was: HeldFile) => {
    const [file, change] = [find(now, was), plan.files.find(({ uuid }) => uuid === was.uuid)];
    if (!file) return plan.removed.some(({ uuid }) => uuid === was.uuid);
    const [day, [first = "", last = ""]] = [opening(file) ?? "", [opening(was) ?? change?.to, change?.to].sort()];
    return opening(file) === opening(was) || (!!change?.to && first <= day && day <= last);
  };
  const files = [
    ...base.files.filter((file) => isOwnFile(file) && !isOurs(file)),
    ...now.files.filter(
      (file) => isOwnFile(file) && !find(base, file) && !plan.files.some((one) => isUploadOf(file, one)),
    ),
  ];
  const touchesFiles = touchesAccess || plan.files.length + plan.removed.length > 0;
  return [...fields, ...files.map(({ name }) => ({ name, clashes: touchesFiles }))];
}
