import { outputText } from "../../core/formats/output";
import { formatNames, loadWriter } from "../../core/formats/registry";
import { lookUp } from "../../core/record/text";
import { findingMessage, publicFinding } from "../../core/rules/wording";
import { loadPart } from "../../ui/on-demand";
import { setLanguage, t } from "../../ui/words";
import type { Editor } from "../../works/editor";
import { submit } from "../../works/submission";
import { newWork } from "../../works/work";
import type { Format, Id, Results } from "../messages";
import { badField, Refusal } from "./refusal";
import { verdict } from "./state";

type Message = Record<string, unknown>;

/** The readers may be seconds in coming, and whatever was typed meanwhile would be replaced. */
function whileInert<T>(work: () => Promise<T>): Promise<T> {
  document.body.inert = true;
  return work().finally(() => {
    document.body.inert = false;
  });
}

const HANDLERS: { [Type in keyof Results]: (editor: Editor, message: Message) => Promise<Results[Type]> } = {
  async load(editor, { text, record }) {
    const reading = await whileInert(async () => {
      const { readSent } = await loadPart(() => import("./read-sent"));
      return readSent(text, record, editor);
    });
    // A text is an opened file. A record is a start that the host gives, whose gaps nobody has reached yet.
    editor.restart(
      newWork(reading.record, { notes: reading.notes, source: text === undefined ? undefined : { kind: "file" } }),
    );
    return { ...verdict(editor), notes: reading.notes.map((note) => publicFinding(t, note)) };
  },

  async get(editor, { format }) {
    const name: Format | undefined = formatNames.find((known) => known === format);
    if (!name) throw badField("format", formatNames);
    const output = (await loadWriter(name))(editor.store.get().record, editor.options());
    if (output.refusal) throw new Refusal("unwritable", output.refusal.map((why) => findingMessage(t, why)).join(" "));
    return outputText(output);
  },

  async validate(editor) {
    await submit(editor);
    return verdict(editor);
  },

  async language({ settings }, { lang }) {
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
export async function carryOut(editor: Editor, message: Message): Promise<Results[keyof Results]> {
  if (message.radica !== 1) throw badField("radica", ["1"]);
  if (!isId(message.id)) throw badField("id", ["string", "number"]);
  const handle = typeof message.type === "string" && lookUp(HANDLERS, message.type);
  if (!handle) throw badField("type", Object.keys(HANDLERS));
  return handle(editor, message);
}
