import { isDay } from "../record/dates";
import { fileAccess, isAdministrative, mainFileIndex, termsOf } from "../record/files";
import type { Entry, RecordFile } from "../record/record";
import { note } from "../rules/finding";
import { settleAccess } from "./access";
import { recogniseAccess } from "./access-spellings";
import type { Claim } from "./claim";
import { policyClaims } from "./claim";
import { settleDates } from "./dates";
import { type Marker, runningEmbargo, settleEmbargo } from "./embargo";
import { proposeEmbargoEnd } from "./embargo-sentences";
import { settleLicense } from "./license";
import type { Pending } from "./reading";

/** What the Record keeps apart or not at all, and that still bears on access or licence. */
interface Asides {
  warning?: string;
  texts?: string[];
  /** The source is a repository's export that tells no file's access. */
  lacksPolicies?: boolean;
  embargoStart?: Entry;
}

/** Order alone does not tell a work from its annex, so an unmarked file counts only if no rival is open. */
function certainMain(files: RecordFile[]): RecordFile | undefined {
  const file = files[mainFileIndex(files)];
  if (!file || file.main) return file;
  // A metadata field holds any of a work's files.
  if (file.origin || (file.objectType ?? "fulltext") !== "fulltext") return undefined;
  const isOpenRival = ({ objectType, access }: RecordFile) =>
    objectType === file.objectType && (access?.right || "open") === "open";
  return files.some(isOpenRival) ? undefined : file;
}

/** Readers cannot get a work whose main file is shut, whatever its metadata says. */
function shutMainFile({ record: { files }, options }: Pending, claims: Claim[]) {
  const { right, embargo } = certainMain(files)?.access ?? termsOf("");
  const stated = claims.flatMap(({ value, uri = "" }) => recogniseAccess(uri) ?? recogniseAccess(value) ?? []);
  const isOver = right === "embargoed" && isDay(embargo.end) && embargo.end <= options.today;
  if (!right || right === "open" || isOver || stated.length === 0 || stated.some((one) => one !== "open"))
    return undefined;
  return policyClaims(right, right === "embargoed" ? embargo.end : "");
}

/** The last step of every reader, so that access, embargo and licence mean the same in every format. */
export function settleRights(pending: Pending, claims: Claim[], stated: Marker[], asides: Asides = {}): void {
  const { access, files } = pending.record;
  const { rights: shut = [], markers: ends = [] } = shutMainFile(pending, claims) ?? {};
  const markers = [...stated, ...ends];
  const rest = settleAccess(pending, [...claims, ...shut], runningEmbargo(markers, pending), asides.warning);
  settleLicense(pending, rest, asides.texts);
  settleDates(pending);
  settleEmbargo(pending, markers, asides.embargoStart);
  proposeEmbargoEnd(pending);
  const mainAt = mainFileIndex(files);
  // DSpace's access status speaks of the main file alone.
  const main = claims.some(({ fromPolicy }) => fromPolicy) ? files[mainAt] : undefined;
  for (const [index, file] of files.entries()) {
    if ((asides.lacksPolicies || (main && file !== main)) && !file.access && !file.origin && !isAdministrative(file)) {
      file.accessUnknown = true;
      if (!fileAccess(file, pending.record).right && access.right)
        pending.notes.push(note("file-access-unknown", `files.${index}`, { name: file.name ?? file.url }));
    }
    const ownEnd = file.access?.embargo.end;
    // A file that shares the record's access follows it, so that changing one changes both.
    const follows = file.access?.right === access.right && (!ownEnd || ownEnd === access.embargo.end);
    // An annex that is shut for good may be shut for its own reasons. A review must see a letter that is open.
    const staysApart = isAdministrative(file)
      ? access.right === "open"
      : access.right === "restricted" && index !== mainAt;
    if (follows && !staysApart) delete file.access;
  }
}
