import { allRows, sectionOf } from "../core/catalogue/profiles";
import { setValue } from "../core/edits/couplings";
import type { Edit, EditContext } from "../core/edits/edit";
import { advance, type History, redo, startHistory, undo } from "../core/edits/history";
import { currentDay } from "../core/record/dates";
import { isWithin, type Path, type ValueAt } from "../core/record/paths";
import type { MetadataRecord } from "../core/record/record";
import { type Finding, hasErrors } from "../core/rules/finding";
import { inForm } from "../core/rules/in-form";
import { checkRecord } from "../core/rules/profiles";
import { quoting } from "../core/rules/wording";
import { dismiss, notify } from "../ui/notices";
import { createStore } from "../ui/store";
import { fileFault } from "./attachments";
import { newRecord } from "./new-record";
import type { Settings } from "./settings";
import { type Contents, type Facts, newWork, type Work } from "./work";

/** A step names its work, so undoing can return to another work but never writes one's record over another's. */
export interface Step {
  work: Work;
  record: MetadataRecord;
  /** What it did outside any record, such as deleting a draft. */
  effect?: { undo: () => Promise<unknown>; redo: () => Promise<unknown> };
}

export interface EditorState extends Contents {
  work: Work;
  history: History<Step>;
  /** Those of the sections on show, in the form's order. */
  findings: Finding[];
  /** Counts the works that the form has held. */
  generation: number;
  /** Fields show their findings once reached, and all do in an opened or submitted record. */
  reached: ReadonlySet<string> | "all";
  /** Counts the submits that errors have stopped. */
  refusals: number;
  /** The path of the field that has the focus. */
  active?: string;
  /** A field that was asked for; whatever hides it should open. */
  sought?: { path: string };
}

/** The rules of parts that load on demand. */
export const laterRules = new Set<(contents: Contents) => Iterable<Finding>>();

/** How a work is kept. A framed page keeps none. */
export interface Keeper {
  changed: (work: Work) => void;
  /** Whether the work may leave the form. */
  releases: (work: Work) => boolean;
  /** Takes up what another tab has stored of the work in the form. */
  refresh: () => Promise<void>;
}

/** A longer pause in the typing starts a new step. */
const PAUSE_MS = 3000;

/** A finding that is in no row comes last. */
const placeOf = ({ path }: Finding) => allRows.findIndex((row) => isWithin(path, row.path)) >>> 0;

/** The work on screen and its history. Features read and change it through this, and know nothing of each other. */
export function createEditor(settings: Settings) {
  const { config } = settings;
  let typing: { key: string; at: number; hasTold: boolean } | undefined;

  function findingsOf({ record, facts }: Contents) {
    const { profile, sections, fieldMap, own } = settings;
    const all = checkRecord(record, profile, {
      today: currentDay(),
      fieldMap,
      maxEmbargoMonths: config.maxEmbargoMonths,
    });
    if (profile !== "raid") all.push(...inForm(record, (file) => fileFault(file, facts)));
    for (const rule of laterRules) all.push(...rule({ record, facts }));
    const findings = (settings.adjust?.(all, record) ?? all)
      .filter(({ path }) => sections.includes(sectionOf(path)))
      .concat(facts.forHost ?? [])
      .sort((a, b) => placeOf(a) - placeOf(b));
    return own?.arrange(findings, record) ?? findings;
  }

  function stateOf(history: History<Step>) {
    const { work, record } = history.now;
    const { facts } = Object.assign(work, { record });
    return { history, work, record, facts, findings: findingsOf(work) };
  }

  const stepTo = (work = newWork(newRecord(settings))): Step => ({ work, record: work.record });
  const store = createStore<EditorState>({
    ...stateOf(startHistory(stepTo())),
    generation: 0,
    reached: new Set(),
    refusals: 0,
  });

  function show(history: History<Step>) {
    const [before, now] = [store.get(), stateOf(history)];
    const isAnother = now.work !== before.work;
    if (isAnother && editor.keeper?.releases(before.work) === false) return false;
    typing = undefined;
    // Once mended, a refusal is over: its summary must not return and take the focus at the next half-typed value.
    const refusals = isAnother || !hasErrors(now.findings) ? 0 : before.refusals;
    // What was typed and is wrong shows at once; what was never filled in is not scolded.
    const faults = () =>
      new Set(now.findings.filter(({ rule }) => !/-(?:missing|required)$/.test(rule)).map(({ path }) => path));
    const view = isAnother && {
      generation: before.generation + 1,
      reached: now.facts.source?.kind === "file" ? ("all" as const) : faults(),
      active: undefined,
      sought: undefined,
    };
    store.update({ ...now, refusals, ...view });
    editor.keeper?.changed(now.work);
    return true;
  }

  const editor = {
    store,
    settings,
    findingsOf,
    keeper: undefined as Keeper | undefined,
    /** For readers and writers. */
    options: () => ({ fieldMap: settings.fieldMap, today: currentDay(), doiPrefixes: settings.config.doiPrefixes }),

    /** For edits. */
    context: (tell: EditContext["tell"]): EditContext => ({
      profile: settings.profile,
      today: currentDay(),
      institution: config.institution?.name,
      tell,
    }),

    /**
     * Makes an edit, as one step. Edits with the same `key`, such as the keys typed in one field, are one step too:
     * each is made afresh on the record from before the first, so that a half-typed value sets nothing off for good.
     */
    apply(edit: Edit, key?: string) {
      const { history, work, record: current } = store.get();
      const last = typing && typing.key === key && Date.now() - typing.at < PAUSE_MS ? typing : undefined;
      const base = last ? undo(history) : history;
      const told: Parameters<EditContext["tell"]>[] = [];
      const record = (settings.own?.settle(edit) ?? edit)(
        base.now.record,
        editor.context((...news) => told.push(news)),
      );
      if (record === current) return;
      const isBack = record === base.now.record;
      show(isBack ? { ...base, future: [] } : advance(base, { work, record }));
      typing = key && !isBack ? { key, at: Date.now(), hasTold: told.length > 0 } : undefined;
      if (told.length > 0) notify((t) => told.map(([key, values]) => quoting(t, `edits.${key}`, values)).join(" "));
      else if (last?.hasTold) dismiss();
    },

    set<P extends Path>(path: P, value: NoInfer<ValueAt<P>>) {
      editor.apply(setValue(path, value));
    },

    /** Puts another work in the form, or a new one, as a step. False if the person would rather stay. */
    open: (work?: Work, effect?: Step["effect"]) => show(advance(store.get().history, { ...stepTo(work), effect })),

    /** Puts a work in the form, with no way back. */
    restart: (work?: Work) => show(startHistory(stepTo(work))),

    /** Goes to another place in a history: the one before, the one after, or one that was put aside. */
    async travel(to: "undo" | "redo" | History<Step>) {
      const { history, work } = store.get();
      const next = to === "undo" ? undo(history) : to === "redo" ? redo(history) : to;
      if (next === history || !show(next)) return;
      await (to === "undo" ? history.now.effect?.undo() : to === "redo" && next.now.effect?.redo());
      if (next.now.work !== work) await editor.keeper?.refresh();
    },

    recheck: () => store.update(stateOf(store.get().history)),

    /** Notes something of a work, which need not be the one on screen. */
    note(change: Facts, work: Work = store.get().work) {
      work.facts = { ...work.facts, ...change };
      editor.recheck();
      editor.keeper?.changed(work);
    },

    reach(path: string) {
      const { reached } = store.get();
      if (typing?.key === path) typing = undefined;
      if (reached !== "all" && !reached.has(path)) store.update({ reached: new Set(reached).add(path) });
    },
  };
  return editor;
}

export type Editor = ReturnType<typeof createEditor>;
