import * as z from "zod/mini";
import { sectionOf } from "../../core/catalogue/profiles";
import { accessConditions } from "../../core/host/conditions";
import type { Given } from "../../core/host/given";
import { createHandover, readInputs } from "../../core/host/handover";
import type { Entries } from "../../core/host/inputs";
import { submissionSchema } from "../../core/host/patch";
import { lookUp } from "../../core/record/text";
import { isBlank } from "../../core/record/values";
import { publicFinding } from "../../core/rules/wording";
import { setLanguage, t } from "../../ui/words";
import { newRecord } from "../../works/new-record";
import { submit } from "../../works/submission";
import { newWork } from "../../works/work";
import type { Id, Results } from "../messages";
import { checked, entriesIn, readSent, recordIn, textFormats, wishesIn } from "./read-sent";
import { badField, Refusal } from "./refusal";
import { contextOf, currentState, type Link, refusalMessage, verdict } from "./state";

type Message = Record<string, unknown>;

/** The readers may be seconds in coming, and whatever was typed meanwhile would be replaced. */
function whileInert<T>(work: () => Promise<T>): Promise<T> {
  document.body.inert = true;
  return work().finally(() => {
    document.body.inert = false;
  });
}

/** Returns the notes of its reading that concern the sections on show. */
function take(link: Link, given: Given | undefined, entries?: Entries, edited = given?.record) {
  const { editor } = link;
  const taken = given ?? { record: newRecord(editor.settings), notes: [] };
  const notes = taken.notes.filter(({ path }) => !path || editor.settings.sections.includes(sectionOf(path)));
  link.handover = createHandover(taken, entries);
  // A text is an opened file. Anything else is a start that the host gives, whose gaps nobody has reached yet.
  const kind = given?.text === undefined ? "host" : "file";
  const source = given && !isBlank(given.record) ? ({ kind } as const) : undefined;
  editor.restart(newWork(edited ?? taken.record, { notes, source }));
  return notes;
}

const FORMATS = [...textFormats, "patch", "access"] as const;

const HANDLERS: { [Type in keyof Results]: (link: Link, message: Message) => Promise<Results[Type]> } = {
  async load(link, { text, record, inputs, edited }) {
    const entries = inputs === undefined ? undefined : entriesIn(inputs);
    const given =
      entries && text === undefined && record === undefined
        ? readInputs(entries, contextOf(link))
        : await whileInert(() => readSent(text, record, link.editor.options()));
    const notes = take(link, given, entries, edited === undefined ? undefined : recordIn(edited));
    await currentState(link);
    return { ...verdict(link.editor), notes: notes.map((note) => publicFinding(t, note)) };
  },

  async fill(link, { inputs, name }) {
    const [entries, { record }] = [entriesIn(inputs), link.editor.store.get()];
    const given = link.handover.refill(record, entries, checked(z.string(), name, "name", "string"), contextOf(link));
    // No input holds an attached file.
    if (given) take(link, given, entries, { ...given.record, files: record.files });
    return null;
  },

  async get(link, message) {
    const format = checked(z.enum(FORMATS), message.format, "format", FORMATS.join(" | "));
    const [{ record }, context] = [link.editor.store.get(), contextOf(link)];
    if (format === "access") return JSON.stringify(accessConditions(record, context.options.today));
    if (format === "patch") {
      const { sections } = checked(submissionSchema, message.submission, "submission", "{sections: object}");
      if (!context.steps) throw badField("steps", ['{"step": ["dc.title", …]}']);
      return JSON.stringify(link.handover.patch(record, sections, context));
    }
    const { text, refusal } = await link.handover.text(format, record, context);
    if (refusal) throw new Refusal("unwritable", refusalMessage(refusal));
    return text;
  },

  async configure(link, message) {
    const parameters = checked(z.record(z.string(), z.string()), message.parameters, "parameters", "{name: string}");
    const wishes = wishesIn(parameters);
    await link.configure(new URLSearchParams(parameters));
    Object.assign(link, { wishes, posts: parameters.posts === "on" });
    return null;
  },

  state: currentState,

  async validate(link) {
    await currentState(link);
    await submit(link.editor);
    return verdict(link.editor);
  },

  async language({ editor: { settings } }, { lang }) {
    const wanted = typeof lang === "string" && lang.split("-")[0]?.toLowerCase();
    if (!wanted || !settings.languages.includes(wanted)) throw badField("lang", settings.languages);
    await setLanguage(wanted);
    return wanted;
  },
};

const LONGEST_ID = 200;

export const isId = (id: unknown): id is Id =>
  Number.isFinite(id) || (typeof id === "string" && id.length <= LONGEST_ID);

/** Carries out a host's message, or throws with the form as it was. */
export async function carryOut(link: Link, message: Message): Promise<Results[keyof Results]> {
  if (message.radica !== 1) throw badField("radica", ["1"]);
  if (!isId(message.id)) throw badField("id", ["string", "number"]);
  const handle = typeof message.type === "string" && lookUp(HANDLERS, message.type);
  if (!handle) throw badField("type", Object.keys(HANDLERS));
  return handle(link, message);
}
