import { activeEmbargo, hasContent } from "../../record/access";
import { addMonths } from "../../record/dates";
import {
  administrativeName,
  fileAccess,
  fileLabel,
  isAdministrative,
  isAttached,
  isWithheld,
  mainFileIndex,
} from "../../record/files";
import type { AccessTerms, MetadataRecord } from "../../record/record";
import { isEmbargoDay, mainFileAccess, openBeforeAvailable } from "../../rules/access";
import { type Notice, notice, type Packer, planValues } from "../package-plan";
import { createNamer } from "./file-names";

/** `startDateLimit` in a stock DSpace. */
const STOCK_EMBARGO_MONTHS = 36;

/** Only a sound embargo ever opens a file: a restricted one stays closed, whatever its dates. */
function openingDay(access: AccessTerms): string | undefined {
  const { start, end } = activeEmbargo(access);
  const isSound = isEmbargoDay(end) && !(isEmbargoDay(start) && end <= start);
  return access.right === "embargoed" && isSound ? end : undefined;
}

/** Why nobody can tell whether the record's files should be closed. */
function accessRefusals(record: MetadataRecord): Notice[] {
  const { right, doubts } = record.access;
  if (doubts.length > 0) return [notice("access-doubtful", { value: doubts.join(", ") })];
  if (!right) return [notice("access-missing")];
  if (!hasContent(right)) return [];
  const unknown = record.files.filter((file) => isAttached(file) && !fileAccess(file, record).right);
  return [
    ...unknown.map((file) => notice("access-unknown", { name: fileLabel(file) })),
    ...[...mainFileAccess(record)].map(() => notice("access-differs")),
  ];
}

export const plan: Packer["plan"] = (record, { fieldMap, today }) => {
  const planned = planValues(record, fieldMap);
  const { values, files, notices } = planned;
  if (values.some(({ authority }) => authority)) notices.push(notice("authority-ignored"));
  if (record.files.some(isAttached)) planned.refusals = accessRefusals(record);
  if (planned.refusals.length > 0) return planned;

  const nameFor = createNamer();
  let administrative = 0;
  const main = mainFileIndex(record.files);
  for (const [index, file] of record.files.entries()) {
    const given = fileLabel(file);
    const access = fileAccess(file, record);
    if (!isAttached(file)) {
      if (given) notices.push(notice("file-remote", { name: given }));
    } else if (isAdministrative(file)) {
      const name = nameFor(administrativeName(file, ++administrative));
      files.push({ file, name, isMain: false, isAdministrative: true, isClosed: true });
      if (name !== given) notices.push(notice("file-administrative", { name: given, to: name }));
    } else if (isWithheld(file, record)) {
      notices.push(notice("file-withheld", { name: given }));
    } else {
      const [name, opens] = [nameFor(given), openingDay(access)];
      files.push({
        file,
        name,
        isMain: index === main,
        isAdministrative: false,
        isClosed: access.right !== "open",
        opens,
      });
      if (name !== given) notices.push(notice("file-renamed", { name: given, to: name }));
      if (access.right === "embargoed" && !opens) notices.push(notice("embargo-undated", { name }));
      if (opens && opens > addMonths(today, STOCK_EMBARGO_MONTHS))
        notices.push(notice("embargo-limit", { name, end: opens, months: STOCK_EMBARGO_MONTHS }));
      if (opens && opens <= today) notices.push(notice("embargo-expired", { name, end: opens }));
    }
  }
  if (files.some(({ isClosed }) => isClosed)) notices.push(notice("workflow"), notice("embargo-step"));
  if (files.length > 0)
    for (const early of openBeforeAvailable(record, { today }))
      notices.push({ key: `rules.${early.rule}`, values: early.values });
  return planned;
};
