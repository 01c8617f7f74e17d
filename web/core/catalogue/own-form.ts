// An institution's own form, as the rest of the core meets it. `core/form/` makes one from `config.json`.
import type { MetadataRecord } from "../record/record";
import { lookUp } from "../record/text";

/** A text, or a text for each language. */
export type Words = string | Record<string, string>;

export const textsIn = (words: Words = {}) => (typeof words === "string" ? [words] : Object.values(words));

/** In that language, else in the first that it has. */
export const say = (words: Words | undefined, language: string) =>
  (typeof words === "object" && lookUp(words, language)) || (textsIn(words)[0] ?? "");

export interface Option {
  /** What DSpace stores. */
  value: string;
  label?: Words;
  /** The access right, COAR type, version, licence or MinCiencias product that it stands for. */
  means?: string;
}

/** One DSpace field that the form asks for. */
export interface OwnInput {
  field: string;
  /** The field-map key of the value that it holds. Without one, it is kept in `otherFields`. */
  key?: string;
  label: Words;
  /** What the configuration says of it. */
  row: {
    help?: Words;
    input?: string;
    required?: boolean;
    repeatable?: boolean;
    reviewers?: boolean;
    open?: boolean;
    types?: string[];
  };
  /** Its own label, where it is one of a list of qualifiers. */
  qualifier?: Words;
  /** Absent for free text, and for a list in a file that has not been loaded. */
  readonly options?: Option[];
}

interface DspaceValue {
  field: string;
  value: string;
}

/** A value with the Record paths that it carries. */
type Placed = DspaceValue & { source: string[]; position?: number };

/** Its code rides on the field map, so that a page with no such form never loads it. */
export interface OwnForm {
  inputs: OwnInput[];
  /** Whether it is the whole form, as against changes to Radica's. */
  replaces: boolean;
  /** The field whose stored value a row's `types` name. */
  typeField: string;
  isPrivate: (field: string) => boolean;
  /** Whether it is a field of the institution's own, whose values stay in `otherFields` whatever they say. */
  keeps: (field: string) => boolean;
  /** Whether the form uses the field for something other than what Radica would put there. */
  repurposes: (field: string) => boolean;
  /** Puts the values that the map has placed into the form's fields, spelt as its lists store them. */
  spell: (record: MetadataRecord, values: Placed[], isNewItem: boolean) => Placed[];
  /** Has `read` understand the form's stored values. */
  read: <Reading extends { record: MetadataRecord; notes: { rule: string; values?: { from?: unknown } }[] }>(
    values: DspaceValue[],
    read: (values: DspaceValue[]) => Reading,
  ) => Reading;
  /** The field that a sheet's heading names by its label, and the stored value for what a cell says. */
  column: (heading: string) => { field: string; isList: boolean; stored: (text: string) => string } | undefined;
  /** Adjusts `usual`, which is Radica's template of the record, to what this form's works share. */
  template: (record: MetadataRecord, usual: MetadataRecord) => MetadataRecord;
}
