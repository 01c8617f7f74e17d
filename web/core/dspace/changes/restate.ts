// The change that makes an item say of a topic what a record says, in the field map's fields.
import { createFieldMap, type DspaceValue, type FieldMap } from "../../catalogue/field-map";
import { placeRights, placeTypes } from "../../formats/dspace/place-terms";
import { type PlacedValue, Placement } from "../../formats/dspace/placement";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { recogniseAccess } from "../../interpret/access-spellings";
import { isEmbargoMarker } from "../../interpret/embargo";
import type { ReadOptions } from "../../interpret/reading";
import { takesEmbargo } from "../../record/access";
import { valueAt } from "../../record/paths";
import type { MetadataRecord } from "../../record/record";
import { isEmbargoDay } from "../../rules/access";
import { type Change, isSame, joining } from "./change";
import type { TermReading } from "./terms";
import { feedsHarvesters, type Topic, topicAt } from "./topics";

export interface RestateOptions extends ReadOptions {
  /** Whether OpenAIRE 3's terms leave dc.rights and dc.type. */
  removeLegacy?: boolean;
  /** A value that cannot be taken out. It is left in place for as long as it is true. */
  isFixed?: (value: DspaceValue) => boolean;
}

/** The values in which a map writes a record's topics. */
export function termValues(record: MetadataRecord, map: FieldMap): PlacedValue[] {
  // An institution's own form spells a term by the rest of the record.
  if (map.form) return toDspaceValues(record, map).values.filter(({ source }) => topicAt(source[0] ?? ""));
  const placement = new Placement(map);
  placeTypes(record, placement);
  placeRights(record, placement);
  placement.entry("issued", undefined, record.issued, "issued");
  return placement.values;
}

/** DSpace may lift an embargo by its date's field. */
const isEmbargoField = ({ field, value }: DspaceValue) => /embargo|\.lift/i.test(field) && !isEmbargoMarker(value);

/** Readers see the label in dc.type, and an authority key would not go with its value. */
const staysPut = (value: DspaceValue, map: FieldMap) =>
  !!value.authority ||
  isEmbargoField(value) ||
  (value.field === "dc.date.available" && !isEmbargoMarker(value.value)) ||
  (map.keyOf(value.field) === "localTypes" && !/^(?:info:|https?:)/.test(value.value));

const LEGACY_MAP = createFieldMap();

/** What takes the place of a value that is no longer true, where something depends on its field. */
function successor(old: DspaceValue, path: string, record: MetadataRecord, options: RestateOptions) {
  if (!isEmbargoField(old) && (!feedsHarvesters(old) || options.removeLegacy)) return undefined;
  return termValues({ ...record, origins: {} }, LEGACY_MAP).find(
    ({ source, value }) => source[0] === path && (isEmbargoField(old) || feedsHarvesters({ ...old, value })),
  )?.value;
}

export function restate(
  covered: Topic[],
  values: DspaceValue[],
  { record: stands, terms }: TermReading,
  record: MetadataRecord,
  options: RestateOptions,
): Pick<Change, "removed" | "added"> {
  const { fieldMap, today } = options;
  const covers = (path = "") => covered.some(({ paths }) => paths.test(path));
  const wanted = termValues(record, fieldMap).filter(({ source }) => covers(source[0]));
  const isWanted = (value: DspaceValue) => wanted.some((other) => isSame(value, other));
  const { right } = record.access;
  const { end } = stands.access.embargo;

  function isTrue(path: string, { value }: DspaceValue) {
    if (path === "access.right") return recogniseAccess(value) === right;
    // An embargo that has run its course stays, as the item's history.
    if (path.startsWith("access.embargo") && !takesEmbargo(right))
      return (
        (isEmbargoDay(end) && end <= today) || (stands.access.right === right && stands.access.doubts.length === 0)
      );
    return (
      valueAt(stands, path === "issued" ? "issued.value" : path) ===
      valueAt(record, path === "issued" ? "issued.value" : path)
    );
  }
  const stays = (value: DspaceValue) =>
    staysPut(value, fieldMap) || options.isFixed?.(value) || (feedsHarvesters(value) && !options.removeLegacy);

  const [removed, added]: [DspaceValue[], DspaceValue[]] = [[], []];
  const taken = new Map(terms.map(({ origin, path }) => [values[origin?.position ?? -1], path]));
  // Reading does not take the types that an institution's form stores.
  const spelt = fieldMap.form ? termValues(stands, fieldMap) : [];
  for (const value of values) {
    const path = taken.get(value) ?? spelt.find((other) => isSame(value, other))?.source[0];
    if (isWanted(value)) continue;
    if (!path) {
      // It repeated what the item said, in a field of the repository's own.
      const key = fieldMap.keyOf(value.field) ?? "";
      if (covered.some(({ isStray }) => isStray?.(value, key, record) && !isStray(value, key, stands)))
        removed.push(value);
    } else if (covers(path) && !isTrue(path, value)) {
      removed.push(value);
      const text = successor(value, path, record, options);
      if (text) added.push({ field: value.field, value: text, lang: value.lang });
      // A true value leaves its field only where the map has a place for what it says.
    } else if (covers(path) && !stays(value) && wanted.some(({ source }) => source[0] === path)) removed.push(value);
  }
  for (const value of wanted) {
    // A value that is only respelt keeps its language.
    const lang = value.lang ?? removed.find(({ field, lang }) => field === value.field && lang !== "*")?.lang;
    added.push(joining({ ...value, lang }, [...removed, ...values]));
  }
  const isNew = (value: DspaceValue, index: number) =>
    ![...values.filter((old) => !removed.includes(old)), ...added.slice(0, index)].some((old) => isSame(value, old));
  return { removed, added: added.filter(isNew) };
}
