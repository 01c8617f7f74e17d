import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { amend, type Stage } from "../../core/dspace/items/amend";
import { decide, type Ending, resubmit } from "../../core/dspace/items/decide";
import { isOwnFile } from "../../core/dspace/items/item-record";
import { NOW } from "../../core/dspace/items/opening";
import type { Prepared } from "../../core/dspace/items/prepare";
import type { Standing } from "../../core/dspace/items/standing";
import type { Decision } from "../../core/dspace/items/tasks";
import type { DspaceClient } from "../../core/dspace/rest/client";
import { fingerprint } from "../../core/record/values";
import { unsaved } from "../../works/autosave";
import { useEditor } from "../../works/context";
import type { Editor } from "../../works/editor";
import { removeItems } from "../../works/stored-items";
import type { Contents, Work } from "../../works/work";
import { whileSignedIn } from "../session";
import { runAlone } from "../use-deposit";
import { contentsOf } from "./open-item";

export type Act = Decision | { kind: "save" } | { kind: "resubmit" };

export type Result = Ending & { act: Act; title: string };

export const isDecided = ({ kind }: Act) => kind === "approve" || kind === "return";

/** A work handed in again ends as any deposit does, with its receipt. */
function asDeposit(
  { record, facts }: Contents,
  standing: Standing,
  { exposed = [], unproven = [], provenClosed = false }: Ending,
) {
  const { uuid: item, handle, title, stage } = standing;
  const files = standing.files.filter(isOwnFile).map(({ uuid, name, opens, checkSum }) => ({
    key: uuid,
    uuid,
    name,
    closed: opens !== NOW,
    checksum: Object.values(checkSum ?? {}).join(" "),
  }));
  const outcome = { item, handle, files, exposed, unproven, provenClosed, hidden: false, finishedElsewhere: false };
  const when = { at: new Date().toISOString(), archived: stage === "archived", site: facts.item?.site };
  return { ...outcome, ...when, record: { title, fingerprint: fingerprint(record) } };
}

/** The work becomes the item as it now stands, with no way back: undoing would pass for a new correction. */
function renew(editor: Editor, work: Work, act: Act, ending: Ending) {
  const { standing } = ending;
  if (!standing || editor.store.get().work !== work) return;
  const contents = contentsOf(editor, standing);
  const outcome = asDeposit(contents, standing, ending);
  if (act.kind === "resubmit") contents.facts.deposit = outcome;
  else if (contents.facts.item) contents.facts.item.saved = outcome;
  editor.restart(Object.assign(work, contents, { first: contents.record }));
}

/** A decided submission is no work of the reviewer's, and would only crowd their drafts. */
async function forget({ keeper }: Editor, work: Work) {
  unsaved.delete(work);
  if (keeper) await removeItems([work.id]).catch(() => {});
}

export function useSaving(client: DspaceClient, onDone: (result: Result) => void) {
  const editor = useEditor();
  const [stage, report] = useState<Stage>("reading");

  async function carryOut([{ plan, seen, task }, act]: [Prepared, Act]) {
    const { work } = editor.store.get();
    const request = { client, plan, seen, report };
    const start = () =>
      act.kind === "resubmit"
        ? resubmit(request)
        : act.kind === "save" || !task
          ? amend(request)
          : decide(request, task, act);
    await runAlone(async () => {
      const ending = await whileSignedIn<Ending>(start());
      onDone({ ...ending, act, title: ending.standing?.title ?? seen.title });
      if (isDecided(act)) await forget(editor, work);
      else if (act.kind !== "release") renew(editor, work, act, ending);
    });
  }
  return { ...useMutation({ mutationFn: carryOut }), stage };
}
