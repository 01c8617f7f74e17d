// One item in several files: its values come from the source that shows most, and its files from one that shows policies.

import { recogniseAccess } from "../interpret/access-spellings";
import { fileAccess, termsOf } from "../record/files";
import { hashOf } from "../record/hash";
import { isUuid } from "../record/identifiers";
import type { Access } from "../record/record";
import { textsOf } from "../record/values";
import { type RuleContext, warning } from "../rules/finding";
import { accessRights } from "../vocab/access-rights";
import type { Judgement } from "./judge";
import { withoutSpentConflict } from "./policies";
import { isExported, type Subject } from "./subject";

/** Every DSpace that has not registered a prefix gives out these, so they name an item only with their address. */
const UNREGISTERED = "123456789/";

/** The names by which an item is known again, the surest first. A record with none goes by what it says. */
export function identitiesOf({ record }: Subject, { id, handle, link }: Judgement): string[] {
  const byHandle = handle.startsWith(UNREGISTERED) ? link.replace(/^https?:/, "") : handle;
  const names = (isUuid(id) ? [id, byHandle] : [byHandle, id]).filter(Boolean).map((name) => name.toLowerCase());
  return names.length > 0 ? names : [`#${hashOf(`${textsOf([record.titles, record.creators])}`)}`];
}

/** An export can be migrated, and one with the date of accession hides nothing. */
export function rankOf(subject: Subject): number {
  if (!isExported(subject)) return /^(?:dim|xoai|saf|rest)$/.test(subject.format) ? 1 : 0;
  return subject.record.otherFields.some(({ field }) => field === "dc.date.accessioned") ? 3 : 2;
}

/** As in reading, doubt never resolves to open, and between ways of being shut the metadata decides. */
function weighed(own: Access, { end }: Access["embargo"], policy: string): Access {
  const enforced = recogniseAccess(policy) ?? "";
  const conflict = own.right ? [accessRights[own.right].label, policy] : own.doubts;
  const isShut = own.right !== "" && own.right !== "open";
  if (enforced === "open") return isShut ? { ...own, doubts: conflict } : own;
  const embargo = { ...own.embargo, end: enforced === "embargoed" && end > own.embargo.end ? end : own.embargo.end };
  return isShut ? { ...own, embargo } : { ...own, embargo, right: enforced, doubts: conflict };
}

export function joined(main: Subject, evidence: Subject | undefined, context: RuleContext): Subject {
  const policy = evidence?.policy;
  if (!policy) return main;
  const seen = evidence.record;
  const access = weighed(main.record.access, seen.access.embargo, policy);
  const files = seen.files.map(({ access: _, ...file }, index) => {
    const { right, embargo } = fileAccess(seen.files[index] ?? {}, seen);
    const follows = !right || (right === access.right && (!embargo.end || embargo.end === access.embargo.end));
    return follows ? file : { ...file, access: termsOf(right, "", embargo.end) };
  });
  const isOutweighed = access.right !== main.record.access.right;
  const notes = [
    ...main.notes.filter(({ rule, path }) => !(isOutweighed && rule.startsWith("term-") && path === "access.right")),
    ...evidence.notes.filter(({ rule }) => rule === "embargo-policy-differs"),
    ...(isOutweighed && access.doubts.length === 0
      ? [warning("term-unconfirmed", "access.right", { value: policy })]
      : []),
  ];
  const record = withoutSpentConflict({ ...main.record, access, files }, policy, context);
  return { ...main, record, notes, policy, unseen: main.unseen.filter((spot) => spot !== "files") };
}
