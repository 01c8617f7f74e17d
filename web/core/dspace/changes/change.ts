import type { DspaceValue } from "../../catalogue/field-map";
import { clean } from "../../record/text";

/** Values that leave an item and values that join it, together or not at all. */
export interface Change {
  /** One of `topicNames`, or else the part of the Record, such as `titles`. */
  topic: string;
  /** A person's, as against one that Radica is certain of. */
  isCorrection: boolean;
  /** The very objects that stand. One that is added again has only moved. */
  removed: DspaceValue[];
  /** Each goes to the end of its field. */
  added: DspaceValue[];
  /** A value that stays, such as a note, and that still speaks against the correction. */
  contradiction?: string;
}

export const applyChanges = (standing: DspaceValue[], changes: Change[]) =>
  changes.reduce(
    (values, { removed, added }) => [...values.filter((value) => !removed.includes(value)), ...added],
    standing,
  );

export const isSame = (a: DspaceValue, b: DspaceValue) => a.field === b.field && clean(a.value) === clean(b.value);

/** A Record knows one way of having no language; DSpace has three. */
export const languageOf = ({ lang }: DspaceValue) => (lang === "*" ? "" : (lang ?? ""));

export const isIdentical = (a: DspaceValue, b?: DspaceValue) =>
  !!b && isSame(a, b) && languageOf(a) === languageOf(b) && (a.authority || "") === (b.authority || "");

/** A value to add. Without a language of its own it is spelt as its neighbours are, so that it joins their column. */
export function joining({ field, value, lang, authority, confidence }: DspaceValue, neighbours: DspaceValue[]) {
  const plain = neighbours.find((other) => other.field === field && !other.lang);
  return { field, value, lang: lang || plain?.lang, ...(authority && { authority, confidence }) };
}

/** A change as a person should see it: without the values that only make way for another. */
export function inSight({ removed, added }: Pick<Change, "removed" | "added">) {
  const [gone, come] = [removed.filter((old) => !added.includes(old)), added.filter((one) => !removed.includes(one))];
  return gone.length + come.length > 0 ? { removed: gone, added: come } : { removed, added };
}

/** Each field that differs, with all its values before and after, in order: what a REST patch or a host's form takes. */
export function changedFields(standing: DspaceValue[], after: DspaceValue[]) {
  return [...new Set([...standing, ...after].map(({ field }) => field))]
    .map((field) => ({
      field,
      before: standing.filter((value) => value.field === field),
      after: after.filter((value) => value.field === field),
    }))
    .filter(
      ({ before, after }) => before.length !== after.length || before.some((v, at) => !isIdentical(v, after[at])),
    );
}
