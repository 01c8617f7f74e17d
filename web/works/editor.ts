import { createFormControl, type FieldValues } from "react-hook-form";
import type { ReadOptions } from "../core/interpret/reading";
import { currentDay } from "../core/record/dates";
import type { MetadataRecord } from "../core/record/record";
import { type Finding, hasErrors } from "../core/rules/finding";
import { checkRecord } from "../core/rules/profiles";
import { createStore } from "../ui/store";
import { newRecord } from "./new-record";
import { sectionOf } from "./sections";
import type { Settings } from "./settings";

export interface EditorState {
  /** A new object after each change, whose insides change in place: clone it to keep it. */
  record: MetadataRecord;
  /** Those of the sections on show. */
  findings: Finding[];
  /** What reading changed, where the record came from a file. */
  notes: Finding[];
  /** Counts the records that the form has held. */
  generation: number;
  /** The very object that was loaded, by which a record that comes back is known again. */
  loaded?: MetadataRecord;
  /** Whether this record has changed since it was loaded. */
  edited: boolean;
  /** Fields show their findings once reached, and all do in an opened or submitted record. */
  reached: ReadonlySet<string> | "all";
  /** Counts the submits that errors have stopped. */
  refusals: number;
  /** The path of the field that has the focus. */
  active?: string;
  /** A field that was asked for; whatever hides it should open. */
  sought?: { path: string };
}

export interface LoadOptions {
  notes?: Finding[];
  /** Leaves the findings unshown until their fields are reached, as in a new form. */
  fresh?: boolean;
}

/** The one record being edited. Features read and change it through this, and know nothing of each other. */
export function createEditor(settings: Settings) {
  // Fields subscribe to the store below: react-hook-form's own subscriptions clone the whole record at each key.
  const form = createFormControl<FieldValues>({ defaultValues: newRecord(settings) });
  form.subscribe({ formState: {}, callback: () => {} });

  const options = (): ReadOptions => ({ fieldMap: settings.fieldMap, today: currentDay() });
  const current = () => {
    const record = form.getValues() as MetadataRecord;
    const all = checkRecord(record, settings.profile, {
      today: currentDay(),
      maxEmbargoMonths: settings.config.maxEmbargoMonths,
    });
    return { record, findings: all.filter(({ path }) => settings.sections.includes(sectionOf(path))) };
  };
  const store = createStore<EditorState>({
    ...current(),
    notes: [],
    generation: 0,
    edited: false,
    reached: new Set(),
    refusals: 0,
  });

  return {
    store,
    settings,
    /** For readers and writers. */
    options,

    /** Sets values by their Record paths, as one change. */
    set(values: Record<string, unknown>) {
      for (const [path, value] of Object.entries(values)) form.setValue(path, value);
      const now = current();
      // Once mended, a refusal is over: its summary must not return and take the focus at the next half-typed value.
      store.update({ ...now, edited: true, refusals: hasErrors(now.findings) ? store.get().refusals : 0 });
    },

    /** Replaces the record; without one, starts a new one. */
    load(record?: MetadataRecord, { notes = [], fresh = !record }: LoadOptions = {}) {
      form.reset(record ?? newRecord(settings));
      const generation = store.get().generation + 1;
      store.update({
        ...current(),
        notes,
        generation,
        loaded: record,
        edited: false,
        reached: fresh ? new Set() : "all",
        refusals: 0,
        active: undefined,
        sought: undefined,
      });
    },

    reach(path: string) {
      const { reached } = store.get();
      if (reached !== "all" && !reached.has(path)) store.update({ reached: new Set(reached).add(path) });
    },

    /** Shows every finding, and the summary if there are errors. Returns whether the record may go on. */
    validate(): boolean {
      const checked = current();
      const isValid = !hasErrors(checked.findings);
      store.update({ findings: checked.findings, reached: "all", refusals: isValid ? 0 : store.get().refusals + 1 });
      return isValid;
    },
  };
}

export type Editor = ReturnType<typeof createEditor>;
