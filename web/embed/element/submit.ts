// The frame is in another process, so a form's submit can overtake the last key press. It therefore waits for the frame.

export interface Participant {
  /** Brings the value up to date. With `check`, it also shows the errors and says whether the form may go. */
  settle: (check: boolean) => Promise<boolean>;
  /** Lifts, for the moment, a verdict that may be stale. */
  suspend: () => void;
}

export const participants = new WeakMap<Element, Participant>();

const participantsOf = (form: HTMLFormElement) => [...form.elements].flatMap((field) => participants.get(field) ?? []);

const held = new WeakSet<HTMLFormElement>();
let released: HTMLFormElement | undefined;

async function holdSubmit(event: Event) {
  const form = event.target as HTMLFormElement;
  const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
  const waitedFor = event.isTrusted && form !== released ? participantsOf(form) : [];
  if (waitedFor.length === 0) return;
  // The host's own listeners hear only the submit that goes ahead.
  event.preventDefault();
  event.stopImmediatePropagation();
  if (held.has(form)) return;
  held.add(form);
  const check = !submitter?.formNoValidate;
  let mayGo = true;
  // Last to first, so that the focus ends on the first with errors.
  for (const participant of waitedFor.reverse()) mayGo = (await participant.settle(check)) && mayGo;
  // A form ignores a submit that is asked for during its own submit event.
  await new Promise((resolve) => setTimeout(resolve));
  held.delete(form);
  if (!mayGo) return;
  released = form;
  form.requestSubmit(submitter?.form === form ? submitter : null);
  released = undefined;
}

/** The browser checks validity between a button's click and the submit. Enter in a field also clicks the button. */
function suspendVerdicts({ target }: Event) {
  const button = (target as Element).closest?.<HTMLButtonElement>("button, input");
  if (button?.form && /submit|image/.test(button.type))
    for (const participant of participantsOf(button.form)) participant.suspend();
}

/** Calling it again for the same root adds nothing. */
export function watchSubmits(root: Node): void {
  root.addEventListener("submit", holdSubmit, true);
  root.addEventListener("click", suspendVerdicts, true);
}
