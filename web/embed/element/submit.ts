// The frame is in another process, so a form's submit can overtake the last key press. It therefore waits for the frame.

type Control = HTMLButtonElement;

/** Brings the value up to date. With `check`, it also shows the errors and says whether the form may go. */
type Settle = (check: boolean) => Promise<boolean>;

export const participants = new WeakMap<Element, Settle>();

const controlsOf = (form: HTMLFormElement) => [...form.elements] as Control[];

const held = new WeakSet<HTMLFormElement>();
let released: HTMLFormElement | undefined;

/**
 * Hosts disable, relabel or remove things once a submit is under way, against double clicks. Returns the function
 * that submits the form as it is now all the same.
 */
function freeze(form: HTMLFormElement, button: Control | null) {
  const enabled = controlsOf(form).filter(({ disabled }) => !disabled);
  const twin = button?.cloneNode() as Control | undefined;
  return () => {
    const disabledSince = enabled.filter(({ disabled }) => disabled);
    const submitter = twin && (button?.form !== form || button.value !== twin.value) ? form.appendChild(twin) : button;
    for (const control of disabledSince) control.disabled = false;
    released = form;
    form.requestSubmit(submitter);
    released = undefined;
    for (const control of disabledSince) control.disabled = true;
    twin?.parentNode?.removeChild(twin);
  };
}

async function submitOnceSettled(form: HTMLFormElement, check: boolean, submit: () => void, wasRefused = false) {
  if (held.has(form)) return;
  held.add(form);
  let mayGo = true;
  // Last to first, so that the focus ends on the first with errors.
  for (const control of controlsOf(form).reverse()) {
    if ((await participants.get(control)?.(check)) !== false) continue;
    mayGo = false;
    // It fires `invalid`, unless the browser has.
    if (!wasRefused) control.checkValidity();
  }
  // A form ignores a submit that is asked for during its own submit event.
  await new Promise((resolve) => setTimeout(resolve));
  held.delete(form);
  if (mayGo) submit();
}

function holdSubmit(event: Event) {
  const form = event.target as HTMLFormElement;
  const submitter = (event as SubmitEvent).submitter as Control | null;
  if (!event.isTrusted || form === released || !controlsOf(form).some((control) => participants.has(control))) return;
  // The host's own listeners hear only the submit that goes ahead.
  event.preventDefault();
  event.stopImmediatePropagation();
  submitOnceSettled(form, !submitter?.formNoValidate, freeze(form, submitter));
}

/** The browser may refuse a click, or Enter in a field, on a verdict that the last key press has already overturned. */
function retryRefused(event: Event) {
  const button = (event.target as Element).closest?.<Control>("button, input");
  const form = button?.form;
  if (!form || !/submit|image/.test(button.type) || form.noValidate || button.formNoValidate) return;
  const refuser = controlsOf(form).find((control) => control.matches(":invalid:not(fieldset)"));
  if (!refuser || !participants.has(refuser)) return;
  const submit = freeze(form, button);
  setTimeout(() => event.defaultPrevented || submitOnceSettled(form, true, submit, true));
}

/** Calling it again for the same root adds nothing. */
export function watchSubmits(root: Node): void {
  root.addEventListener("submit", holdSubmit, true);
  root.addEventListener("click", retryRefused, true);
}
