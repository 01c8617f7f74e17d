import type { Entry } from "../../record/record";
import { settleAccess } from "./access";
import type { Claim } from "./claim";
import { settleDates } from "./dates";
import { runningEmbargo, settleEmbargo } from "./embargo";
import { settleLicense } from "./license";
import type { Draft } from "./reading";

/** The last step of every reader, so that access, embargo and licence mean the same in every format. */
export function settleRights(draft: Draft, claims: Claim[], markers: Entry[]): void {
  const { access, files } = draft.record;
  settleLicense(draft, settleAccess(draft, claims, runningEmbargo(markers, draft)));
  settleDates(draft);
  settleEmbargo(draft, markers);
  for (const file of files) {
    const ownEnd = file.access?.embargo.end;
    // A file that shares the record's access follows it, so that changing one changes both.
    if (file.access?.right === access.right && (!ownEnd || ownEnd === access.embargo.end)) delete file.access;
  }
}
