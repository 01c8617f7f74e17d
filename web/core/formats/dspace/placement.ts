import type { DspaceValue, FieldMap } from "../../catalogue/field-map";
import type { Entry } from "../../record/record";
import { clean, lookUp } from "../../record/text";
import { type Memory, recall } from "../memory";
import { type Loss, mapTerm } from "../output";

export interface PlacedValue extends DspaceValue {
  /** The Record paths that it carries. */
  source: string[];
  position?: number;
}

/** Gathers a Record's values, each in its field. */
export class Placement {
  readonly values: PlacedValue[] = [];
  readonly mapped: Loss[] = [];

  constructor(
    readonly map: FieldMap,
    readonly memory?: Memory,
  ) {}

  /** For an entry that makes one value at most, whatever else the record holds. */
  once(entry: Entry, index: number, place: () => unknown) {
    const { values } = this;
    const placed = recall(this, entry, index, () => {
      const start = values.length;
      place();
      return values.splice(start)[0];
    });
    if (!placed) return;
    placed.position = entry.origin?.position;
    values.push(placed);
  }

  /** An unedited value keeps its authority and its spelling. */
  put(field: string | null | undefined, { value, lang, origin }: Entry, source: string[], spelling?: string) {
    const text = clean(value);
    if (!field || !text || !this.map.accepts(field)) return undefined;
    const kept = origin && clean(origin.value) === text ? origin : undefined;
    const written = kept ? (kept.text ?? text) : (spelling ?? text);
    const placed: PlacedValue = {
      field,
      value: written,
      lang,
      authority: kept?.authority,
      confidence: kept?.confidence,
      position: origin?.position,
      source,
    };
    this.values.push(placed);
    return placed;
  }

  /** An entry goes back to its origin while that field still means what the entry is, else to the map's field. */
  entry(slot: string, kind: string | undefined, entry: Entry, path: string, spelling?: string) {
    const { map } = this;
    const key = kind ? `${slot}.${kind}` : slot;
    const home = entry.origin?.field;
    const isHome = home && map.accepts(home) && (map.keyOf(home) ?? unlistedKey(home)) === key;
    const field = isHome ? home : (lookUp(map.fields, key) ?? lookUp(map.fields, slot));
    const placed = map.leavesOut(key) ? undefined : this.put(field, entry, [path], spelling);
    if (placed && !isHome && map.keyOf(placed.field) !== key && key !== "creators")
      mapTerm(this.mapped, path, kind || entry.value, placed.field);
    return placed;
  }

  /** The values of one list share out their old places in their new order; a new one follows its neighbour. */
  list(place: () => void) {
    const start = this.values.length;
    place();
    const placed = this.values.slice(start);
    const positions: number[] = [];
    for (const { position } of placed) if (position !== undefined) positions.push(position);
    if (positions.length === 0) return;
    positions.sort((a, b) => a - b);
    let next = 0;
    for (const value of placed)
      value.position = positions[value.position === undefined ? Math.max(0, next - 1) : next++];
  }
}

/** A thesis's director is its advisor; a film's is not. */
export const DIRECTOR = /^dc\.contributor\.(?:co-?)?director/i;

/** Any qualifier of dc.subject is a scheme. */
export function unlistedKey(field: string): string | undefined {
  if (DIRECTOR.test(field)) return "contributors.Advisor";
  return field.startsWith("dc.subject.") && !field.endsWith("uri") ? `subjects.${field.slice(11)}` : undefined;
}
