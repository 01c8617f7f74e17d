import { translator } from "../../ui/words";
import type { Editor } from "../../works/editor";
import { listen, tell } from "./parent";
import { failureOf } from "./refusal";
import { carryOut, isId } from "./requests";
import { publicRecord, verdict } from "./state";

/** About as long as a slow click. */
const CLICK_MS = 400;

/** With any list of suggestions that hangs below the last field. */
const contentHeight = ({ body } = document) =>
  Math.ceil(Math.max(body.getBoundingClientRect().height, body.scrollHeight));

/** Reports the editor's record and the page's height to the host, and answers it. Returns the function that stops. */
export function serveHost(editor: Editor, origin: string): () => void {
  const told = { record: {}, language: "", height: 0 };
  let isLeaving = false;

  function report() {
    const now = {
      record: editor.store.get().record,
      language: translator.language,
      height: isLeaving ? told.height : contentHeight(),
    };
    if (now.record !== told.record || now.language !== told.language)
      tell(origin, { type: "change", record: publicRecord(editor), ...verdict(editor) });
    if (now.height !== told.height) tell(origin, { type: "resize", height: now.height });
    Object.assign(told, now);
  }

  async function answer(message: Record<string, unknown>) {
    const id = isId(message.id) ? message.id : undefined;
    try {
      const value = await carryOut(editor, message);
      // So that a host never holds a result that is newer than its last `change`.
      report();
      tell(origin, { type: "result", id: id ?? "", value });
    } catch (cause) {
      tell(origin, { type: "error", id, ...failureOf(cause) });
    }
  }

  // Leaving a field may reveal its message, and growing now would move the host's button from under the pointer.
  function holdHeight() {
    isLeaving = true;
    setTimeout(() => {
      isLeaving = false;
      report();
    }, CLICK_MS);
  }

  // One at a time, so that a `get` straight after a `load` sees its record.
  let queue = Promise.resolve();
  listen(origin, (message) => {
    queue = queue.then(() => answer(message));
  });
  addEventListener("blur", holdHeight);
  tell(origin, { type: "ready" });
  report();
  const unsubscribe = editor.store.subscribe(() => queueMicrotask(report));
  const sizes = new ResizeObserver(report);
  sizes.observe(document.body);
  // A frame that is scrolled out of view gets no resize notifications.
  const contents = new MutationObserver(report);
  contents.observe(document.body, { childList: true, subtree: true });
  return () => {
    listen(origin, () => {});
    removeEventListener("blur", holdHeight);
    unsubscribe();
    sizes.disconnect();
    contents.disconnect();
  };
}
