import { translator } from "../../ui/words";
import type { Editor } from "../../works/editor";
import { submit } from "../../works/submission";
import { listen, tell } from "./parent";
import { failureOf } from "./refusal";
import { reportSize } from "./report-size";
import { carryOut, isId } from "./requests";
import { createLink, currentState, type Link, publicRecord } from "./state";

/** Reports the editor's record and the page's height to the host, and answers it, until `signal` aborts. */
export function serveHost(editor: Editor, origin: string, configure: Link["configure"], signal: AbortSignal) {
  const link = createLink(editor, configure);
  const toldDeposits = new WeakSet<object>();
  let told: unknown[] = [];

  async function report() {
    const { record, facts } = editor.store.get();
    const deposit = facts.deposit ?? facts.item?.saved;
    const now = [record, deposit, translator.language, link.wishes, link.handover];
    if (now.every((part, at) => part === told[at])) return;
    told = now;
    tell(origin, { type: "change", ...(await currentState(link)) });
    if (!deposit || toldDeposits.has(deposit) || !editor.settings.mayDeposit) return;
    toldDeposits.add(deposit);
    const { item, handle = null, archived, exposed } = deposit;
    tell(origin, { type: "deposit", item, handle, awaitsReview: !archived, exposed });
  }

  async function answer(message: Record<string, unknown>) {
    const id = isId(message.id) ? message.id : undefined;
    try {
      const value = await carryOut(link, message);
      // So that a host never holds a result that is newer than its last `change`.
      await report();
      tell(origin, { type: "result", id: id ?? "", value });
    } catch (cause) {
      tell(origin, { type: "error", id, ...failureOf(cause) });
    }
  }

  // One at a time, so that a `get` straight after a `load` sees its record.
  let queue = Promise.resolve();
  const inTurn = (act: () => Promise<void>) => {
    queue = queue.then(act).catch((cause) => tell(origin, { type: "error", ...failureOf(cause) }));
  };
  tell(origin, { type: "ready" });
  inTurn(report);
  listen(origin, (message) => inTurn(() => answer(message)));
  reportSize(origin, signal);
  const unsubscribe = editor.store.subscribe(() => inTurn(report));
  signal.addEventListener("abort", () => {
    listen(origin, () => {});
    unsubscribe();
  });

  /** What the frame's own button does where it does not deposit. */
  return () =>
    inTurn(async () => {
      await report();
      if (await submit(editor)) tell(origin, { type: "submit", record: publicRecord(editor) });
    });
}
