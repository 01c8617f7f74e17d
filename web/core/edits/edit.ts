import type { Profile } from "../catalogue/profiles";
import type { MetadataRecord } from "../record/record";
import type { MessageValues } from "../rules/finding";

export interface EditContext {
  profile: Profile;
  today: string;
  /** The repository's own, from its configuration. */
  institution?: string;
  /** Hears of a consequence that the person might miss. `key` is under `edits` in `locales/`. */
  tell: (key: string, values?: MessageValues) => void;
}

/** Makes a new record, and never changes the one that it is given. */
export type Edit = (record: MetadataRecord, context: EditContext) => MetadataRecord;

/** What else changes once a value has. */
export type Coupling<At = unknown> = (
  record: MetadataRecord,
  context: EditContext & { before: MetadataRecord; path: At },
) => MetadataRecord;

export const inTurn =
  (...edits: Edit[]): Edit =>
  (record, context) =>
    edits.reduce((now, edit) => edit(now, context), record);

export function setAside({ aside, ...record }: MetadataRecord, change: MetadataRecord["aside"]): MetadataRecord {
  const kept = Object.entries({ ...aside, ...change }).filter(([, value]) => value);
  return kept.length > 0 ? { ...record, aside: Object.fromEntries(kept) } : record;
}
