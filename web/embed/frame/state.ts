// What the frame knows of its host, and the state that it reports.
import { withoutHidden } from "../../core/formats/json/write";
import { accessConditions } from "../../core/host/conditions";
import { type Context, createHandover, type Handover, type Wishes } from "../../core/host/handover";
import { fileLabel } from "../../core/record/files";
import { type Finding, hasErrors, warning } from "../../core/rules/finding";
import { findingMessage, publicFinding } from "../../core/rules/wording";
import { t } from "../../ui/words";
import type { Editor } from "../../works/editor";
import type { Settings } from "../../works/settings";
import type { State, Verdict } from "../messages";

export interface Link {
  editor: Editor;
  handover: Handover;
  wishes: Wishes;
  /** Whether the host's form posts the record. */
  posts: boolean;
  /** Fits the page to new address parameters, and keeps the work. */
  configure: (parameters: URLSearchParams) => Promise<void>;
}

export const createLink = (editor: Editor, configure: Link["configure"]): Link => ({
  editor,
  configure,
  handover: createHandover({ record: editor.store.get().record, notes: [] }),
  wishes: {},
  posts: false,
});

/** Whether the frame's own button deposits, rather than handing the record over. */
export const deposits = ({ sections, mayDeposit, config, submit }: Settings) =>
  sections.includes("essentials") && submit && mayDeposit && !!config.dspaceUrl;

export const contextOf = ({ editor, wishes }: Link): Context => ({
  ...wishes,
  options: editor.options(),
  sections: editor.settings.sections,
});

export function verdict({ store }: Editor): Verdict {
  const { findings } = store.get();
  return { valid: !hasErrors(findings), findings: findings.map((finding) => publicFinding(t, finding)) };
}

/** The host page is an output like any other. */
export const publicRecord = ({ store }: Editor) => withoutHidden(store.get().record);

export const refusalMessage = (refusal: Finding[]) => refusal.map((why) => findingMessage(t, why)).join(" ");

function* ofFiles({ settings, store }: Editor, goesToHost: boolean) {
  const { record, facts } = store.get();
  const { right } = record.access;
  if (settings.onlyRecords && right && right !== "open") yield warning("file-not-closed", "access.right");
  if (!goesToHost || facts.deposit) return;
  for (const [index, file] of record.files.entries())
    if (file.id) yield warning("file-not-posted", `files.${index}`, { name: fileLabel(file) });
}

/** Works out what the host gets of the record on screen, and shows the user whatever that lacks. */
export async function currentState(link: Link): Promise<State> {
  const { editor, handover } = link;
  const { record, facts } = editor.store.get();
  const { value, inputs, refusal, findings } = await handover.post(record, contextOf(link));
  if (record !== editor.store.get().record) return currentState(link);
  const goesToHost = link.posts || !deposits(editor.settings);
  const forHost = [...ofFiles(editor, goesToHost), ...(goesToHost ? findings : [])];
  if (JSON.stringify(forHost) !== JSON.stringify(facts.forHost ?? [])) editor.note({ forHost });
  return {
    record: publicRecord(editor),
    ...verdict(editor),
    accessConditions: accessConditions(record, editor.options().today),
    ...(value !== undefined && { post: { value, inputs, refusal: refusal && refusalMessage(refusal) } }),
  };
}
