import { tell } from "./parent";

/** About as long as a slow click. */
const CLICK_MS = 400;

/** With any list of suggestions that hangs below the last field. */
const contentHeight = ({ body } = document) =>
  Math.ceil(Math.max(body.getBoundingClientRect().height, body.scrollHeight));

/** Its margins, above and below. */
const DIALOG_ROOM = 28;

/** What the open dialog needs in order to be whole, as far as a screen can give it. */
function dialogHeight() {
  const dialog = document.querySelector("dialog[open]");
  return dialog ? Math.min(dialog.scrollHeight + DIALOG_ROOM, screen.height) : 0;
}

/** Tells the host how tall the frame must be, and how much of it a dialog needs on the screen. */
export function reportSize(origin: string, signal: AbortSignal): void {
  const told = { height: 0, dialog: 0 };
  let isLeaving = false;

  function report() {
    const dialog = dialogHeight();
    const height = isLeaving ? told.height : Math.max(contentHeight(), dialog);
    if (height !== told.height) tell(origin, { type: "resize", height });
    if (dialog > told.dialog) tell(origin, { type: "dialog", height: dialog });
    Object.assign(told, { height, dialog });
  }

  // Leaving a field may reveal its message, and growing now would move the host's button from under the pointer.
  function holdHeight() {
    isLeaving = true;
    setTimeout(() => {
      isLeaving = false;
      report();
    }, CLICK_MS);
  }

  addEventListener("blur", holdHeight, { signal });
  const sizes = new ResizeObserver(report);
  sizes.observe(document.body);
  // A frame that is scrolled out of view gets no resize notifications.
  const contents = new MutationObserver(report);
  contents.observe(document.body, { childList: true, subtree: true });
  signal.addEventListener("abort", () => {
    sizes.disconnect();
    contents.disconnect();
  });
  report();
}
