// Corrections to the values that go back to the field that they came from: titles, people, subjects and the rest.
import type { DspaceValue } from "../../catalogue/field-map";
import type { PlacedValue } from "../../formats/dspace/placement";
import { type Change, isIdentical, isSame, joining } from "./change";
import { topicAt } from "./topics";

/** A person may move between the two lists, and their details share fields. */
export const partAt = (path: string) =>
  /^(?:creators|contributors)\b/.test(path) ? "creators" : (/^access\.note|^\w*/.exec(path)?.[0] ?? "");

const partOf = ({ source: [path = ""], field }: PlacedValue) =>
  topicAt(path) ? "" : path.startsWith("otherFields") ? field : partAt(path);

/** The values of `list` from where each field departs from that of `other`, so that their order is carried too. */
function departures(list: PlacedValue[], other: PlacedValue[]): PlacedValue[] {
  return [...new Set(list.map(({ field }) => field))].flatMap((name) => {
    const [own = [], others = []] = [list, other].map((values) => values.filter(({ field }) => field === name));
    const start = own.findIndex((value, index) => !isIdentical(value, others[index]));
    return start < 0 ? [] : own.slice(start);
  });
}

/** The standing value that each written one came from. One that reading respelt is what is left over in its field. */
function sourcesOf(written: PlacedValue[], standing: DspaceValue[]) {
  const [sources, free] = [new Map<PlacedValue, DspaceValue>(), new Set(standing)];
  for (const matches of [isIdentical, isSame, (a: DspaceValue, b: DspaceValue) => a.field === b.field]) {
    for (const value of written.filter((one) => !sources.has(one))) {
      const mayBeRespelt = matches === isIdentical || matches === isSame || value.source[0]?.startsWith("dates");
      const source = mayBeRespelt && [...free].find((other) => matches(value, other));
      if (source && free.delete(source)) sources.set(value, source);
    }
  }
  return sources;
}

/** `was` and `now` are the record as read and as it is, written out; `standing` leaves out the terms. */
export function entryChanges(standing: DspaceValue[], was: PlacedValue[], now: PlacedValue[]): Change[] {
  return [...new Set([...was, ...now].map(partOf))].filter(Boolean).flatMap((topic) => {
    const [old = [], fresh = []] = [was, now].map((values) => values.filter((value) => partOf(value) === topic));
    const [gone, come] = [departures(old, fresh), departures(fresh, old)];
    if (gone.length + come.length === 0) return [];
    const sources = sourcesOf(old, standing);
    const removed = gone.flatMap((value) => sources.get(value) ?? []);
    const added = come.flatMap((value) => {
      const at = gone.findIndex((other) => isIdentical(value, other));
      if (at < 0) return joining(value, [...removed, ...standing]);
      return sources.get(gone.splice(at, 1)[0] as PlacedValue) ?? [];
    });
    return removed.length + added.length > 0 ? { topic, isCorrection: true, removed, added } : [];
  });
}
