import { activeEmbargo } from "../../record/access";
import {
  administrativeName,
  fileAccess,
  fileLabel,
  isAdministrative,
  isAttached,
  isWithheld,
  mainFileIndex,
} from "../../record/files";
import type { AccessTerms, MetadataRecord, RecordFile } from "../../record/record";
import { isEmbargoDay } from "../../rules/access";
import type { MessageValues } from "../../rules/finding";
import { Problem } from "../../rules/problem";
import type { Requirements } from "./discover";

/** In DSpace an embargo is a permission to read that starts on the day the embargo ends. */
export interface Condition {
  name: string;
  startDate?: string;
}

/** For a DSpace that would store the day before: see `redateEarlyEmbargoes`. */
export const atNoon = (condition: Condition) => ({ ...condition, startDate: `${condition.startDate}T12:00:00Z` });

export interface Upload {
  /** The same for as long as it is the same file. */
  key: string;
  name: string;
  blob: Blob;
  closed: boolean;
  conditions: Condition[];
}

export interface PlannedFile {
  name: string;
  /** What readers will get: a key under `deposit.fates`. */
  fate: "open" | "inherited" | "embargoed" | "restricted" | "administrative" | "withheld" | "linked" | "stopped";
  end?: string;
  /** The name that it gets in the repository, if another. */
  as?: string;
  upload?: Upload;
  stop?: Problem;
}

export type BlobOf = (id: string) => Blob | undefined;

type Options = NonNullable<Requirements["upload"]>["accessConditionOptions"];

export const stop = (reason: string, values?: MessageValues) => new Problem(`deposit.stops.${reason}`, values);

export const megabytes = (bytes: number) => Math.ceil(bytes / 2 ** 20);

/** The conditions that give these terms, or why there are none. */
export function conditionsFor(
  access: AccessTerms,
  options: Options,
  today: string,
): Condition[] | [string, MessageValues] {
  // The API does not say whom a condition lets in, so an undated one is trusted by its stock name alone.
  const undated = (name: string) =>
    options.filter((option) => option.name === name && !option.hasStartDate && !option.hasEndDate).slice(0, 1);
  if (access.right === "open") return undated("openaccess").map(({ name }) => ({ name }));
  if (access.right === "restricted")
    return undated("administrator").length > 0 ? [{ name: "administrator" }] : ["no-restriction", {}];
  if (access.right !== "embargoed") return ["no-access", {}];

  const { end } = activeEmbargo(access);
  if (!isEmbargoDay(end)) return ["no-end", {}];
  if (end <= today) return ["embargo-over", { end }];
  // Whoever it is for, a condition with only a start date lets nobody in before that day.
  const dated = options.filter((option) => option.hasStartDate && !option.hasEndDate);
  const option = dated.find(({ name }) => name === "embargo") ?? dated[0];
  if (!option) return ["no-embargo", {}];
  if (option.maxStartDate && end > option.maxStartDate) return ["embargo-limit", { end, limit: option.maxStartDate }];
  return [{ name: option.name, startDate: end }];
}

export const isReason = (result: Condition[] | [string, MessageValues]): result is [string, MessageValues] =>
  typeof result[0] === "string";

/** The main file comes first, because DSpace takes an item's access status from its first file. */
export function planFiles(record: MetadataRecord, { upload }: Requirements, blobOf: BlobOf, today: string) {
  const apart = record.files.filter((file) => isAdministrative(file) && isAttached(file));
  const planFile = (file: RecordFile): PlannedFile => {
    const name = fileLabel(file);
    const as = apart.includes(file) ? administrativeName(file, apart.indexOf(file) + 1) : undefined;
    const stopped = (reason: string, values?: MessageValues): PlannedFile => ({
      name,
      fate: "stopped",
      stop: stop(reason, { name, ...values }),
    });
    const access = fileAccess(file, record);
    if (isWithheld(file, record)) return { name, fate: "withheld" };
    const blob = file.id ? blobOf(file.id) : undefined;
    if (!blob) return file.url && !file.id ? { name, fate: "linked" } : stopped("no-bytes");
    if (!upload) return stopped("no-uploads");
    if (upload.maxSize && upload.maxSize > 0 && blob.size > upload.maxSize)
      return stopped("too-large", { size: megabytes(blob.size), most: Math.floor(upload.maxSize / 2 ** 20) });
    const conditions = conditionsFor(access, upload.accessConditionOptions, today);
    if (isReason(conditions)) return as ? stopped("no-administrative") : stopped(...conditions);
    const closed = access.right !== "open";
    return {
      name,
      as,
      fate: as ? "administrative" : conditions.length === 0 ? "inherited" : (access.right as PlannedFile["fate"]),
      end: activeEmbargo(access).end,
      upload: { key: `${file.id}/${as ?? name}`, name: as ?? name, blob, closed, conditions },
    };
  };
  const main = record.files[mainFileIndex(record.files)];
  const rank = (file: RecordFile) => (file === main ? 0 : apart.includes(file) ? 2 : 1);
  return record.files
    .filter((file) => file.id || fileLabel(file).trim())
    .sort((a, b) => rank(a) - rank(b))
    .map(planFile);
}
