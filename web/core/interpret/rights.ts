import { fileAccess, isAdministrative, mainFileIndex } from "../record/files";
import type { Entry } from "../record/record";
import { note } from "../rules/finding";
import { settleAccess } from "./access";
import type { Claim } from "./claim";
import { settleDates } from "./dates";
import { type Marker, runningEmbargo, settleEmbargo } from "./embargo";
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

/** The last step of every reader, so that access, embargo and licence mean the same in every format. */
export function settleRights(pending: Pending, claims: Claim[], markers: Marker[], asides: Asides = {}): void {
  const { access, files } = pending.record;
  settleLicense(pending, settleAccess(pending, claims, runningEmbargo(markers, pending), asides.warning), asides.texts);
  settleDates(pending);
  settleEmbargo(pending, markers, asides.embargoStart);
  // DSpace's access status speaks of the main file alone.
  const main = claims.some(({ fromPolicy }) => fromPolicy) ? files[mainFileIndex(files)] : undefined;
  for (const [index, file] of files.entries()) {
    if ((asides.lacksPolicies || (main && file !== main)) && !file.access && !file.origin && !isAdministrative(file)) {
      file.accessUnknown = true;
      if (!fileAccess(file, pending.record).right && access.right)
        pending.notes.push(note("file-access-unknown", `files.${index}`, { name: file.name ?? file.url }));
    }
    const ownEnd = file.access?.embargo.end;
    // A file that shares the record's access follows it, so that changing one changes both.
    if (file.access?.right === access.right && (!ownEnd || ownEnd === access.embargo.end)) delete file.access;
  }
}
