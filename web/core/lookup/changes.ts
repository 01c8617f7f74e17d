// What a work found by its DOI would change in a record.

import type { Edit } from "../edits/edit";
import { doiOf } from "../record/identifiers";
import type { Path } from "../record/paths";
import { setAt, valueAt } from "../record/paths";
import { emptyRecord, type MetadataRecord, type TypedEntry } from "../record/record";
import { isFilled } from "../record/text";
import { isBlank, textsOf } from "../record/values";
import type { FoundWork, Values } from "./work";

export interface Change {
  path: Path;
  /** What would go: nothing, where the change only fills. */
  removed: unknown;
  added: unknown;
  /** The path's whole new value. */
  value: unknown;
}

/** The DOI is the record's identifier, unless a handle or an address already is. */
function withDoi({ identifier }: MetadataRecord, { doi, values }: FoundWork): Values {
  const known = doiOf(identifier.value);
  if (known?.toLowerCase() === doi.toLowerCase()) return { ...values, identifier };
  if (known || !isFilled(identifier)) return { ...values, identifier: { value: doi } };
  const others = (values.alternateIdentifiers ?? []) as TypedEntry[];
  return { ...values, alternateIdentifiers: [{ value: doi, type: "DOI" }, ...others] };
}

const kindOf = (item: TypedEntry & { role?: string }) => item.role ?? item.type;

/** In a list, only entries of the kinds that were found give way: an abstract displaces no note, an editor no advisor. */
function listChange(path: Path, current: TypedEntry[], added: TypedEntry[], earlier: TypedEntry[]): Change {
  const kinds = new Set(added.map(kindOf));
  const stale = new Set(earlier.map((item) => textsOf(item).join()));
  const givesWay = (item: TypedEntry) => kinds.has(kindOf(item)) || stale.has(textsOf(item).join());
  const filled = current.filter((item) => !isBlank(item));
  return {
    path,
    added,
    removed: filled.filter(givesWay),
    value: [...added, ...filled.filter((item) => !givesWay(item))],
  };
}

/** `earlier` is what other DOIs have put in this record, so that a corrected DOI leaves nothing of the wrong one. */
export function changesFor(record: MetadataRecord, work: FoundWork, earlier: Values = {}): Change[] {
  const found = withDoi(record, work);
  return (Object.keys({ ...found, ...earlier }) as Path[]).flatMap((path) => {
    const [current, added = valueAt(emptyRecord(), path)] = [valueAt(record, path), found[path]];
    const change = Array.isArray(current)
      ? listChange(path, current, added as TypedEntry[], (earlier[path] ?? []) as TypedEntry[])
      : { path, added, removed: current, value: added };
    const [had, got, stale] = [new Set(textsOf(change.removed)), textsOf(added), textsOf(earlier[path])];
    const addsSomething = got.some((text) => !had.has(text));
    const isLeftOver = stale.some((text) => had.has(text) && !got.includes(text));
    return addsSomething || isLeftOver ? change : [];
  });
}

export const fillWith =
  (changes: Change[]): Edit =>
  (record) =>
    changes.reduce((filled, { path, value }) => setAt(filled, path, value as never), record);
