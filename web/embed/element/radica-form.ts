import { isWrittenIn } from "../../core/host/signs";
import type {
  Failure,
  Format,
  FrameMessage,
  MetadataRecord,
  PartialRecord,
  Request,
  State,
  Submission,
} from "../messages";
import type { EventDetails, RadicaFormMembers } from "../types";
import { createChannel, toError } from "./channel";
import { createInputs } from "./inputs";
import { participants, watchSubmits } from "./submit";
import { createView, PAGE, PARAMETERS, unlistedOrigin, WISHES, wordsArrival } from "./view";

type Source = string | PartialRecord | null;

/** How long a host may take to hand a value back, after a debounce and a save. */
const ECHO_MS = 60_000;

/** The same, once another record has been loaded. */
const LAST_ECHO_MS = 1000;

/** How long after its `load` a frame that was let in has usually said that it is ready. */
const GRACE_MS = 2000;

/** Prototype.js 1.6 gives arrays and strings a `toJSON` that would write each as a string. */
const toJson = (value: unknown) =>
  JSON.stringify(value, function (this: Record<string, unknown>, key) {
    return this[key];
  });

class RadicaForm extends HTMLElement implements RadicaFormMembers {
  static formAssociated = true;
  static observedAttributes = [...PARAMETERS, ...WISHES, "name", "lang", "label", "record"];

  #internals = this.attachInternals();
  #view = createView(this);
  #inputs = createInputs(this, () => this.form);
  #channel = createChannel(this.#view.frame, PAGE.origin, {
    onReport: (message) => this.#hear(message),
    onSilence: (isReady) => {
      const failure: Failure = { code: "unavailable", message: this.#view.word("unavailable") };
      if (!isReady && !this.#fault) this.#break(failure);
      return this.#fault ?? failure;
    },
  });
  #connection?: AbortController;
  #language = "";
  #value = "";
  /** What it has lately given out, each with the time until which it counts as an echo. */
  #recent: [texts: string[], until: number][] = [];
  /** Why there is no form to fill in. */
  #fault?: Failure;
  /** What the host last gave. */
  #given: Source = null;
  /** What the user has made of that. It returns when the frame loads again, as after a move or the Back button. */
  #kept?: MetadataRecord;
  /** While the frame takes a record, its news is of the one before. */
  #loads = 0;

  constructor() {
    super();
    this.#view.anchor.onfocus = () => this.#settle(true);
    this.#view.frame.onload = () => setTimeout(() => this.#explainSilence().catch(() => {}), GRACE_MS);
    participants.set(this, (check) => this.#settle(check));
  }

  get value() {
    return this.#value;
  }

  get form() {
    return this.#internals.form;
  }

  get validity() {
    return this.#internals.validity;
  }

  get validationMessage() {
    return this.#internals.validationMessage;
  }

  checkValidity() {
    return this.#internals.checkValidity();
  }

  reportValidity() {
    return this.#internals.reportValidity();
  }

  async load(source: string | PartialRecord) {
    if (this.#fault?.code === "refused") throw toError(this.#fault);
    return this.#update(() => this.#send(source ?? ""));
  }

  get(format = this.#format(), submission?: Submission) {
    return this.#ask({ type: "get", format, submission });
  }

  validate() {
    return this.#ask({ type: "validate" });
  }

  language(lang: string) {
    return this.#ask({ type: "language", lang });
  }

  connectedCallback() {
    const root = this.getRootNode();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    watchSubmits(root);
    root.addEventListener("change", (event) => this.#refill(event), { signal, capture: true });
    const languages = new MutationObserver(() => this.#followLanguage()?.catch(() => {}));
    languages.observe(document, { subtree: true, attributeFilter: ["lang"] });
    signal.onabort = () => languages.disconnect();
    this.#start();
  }

  disconnectedCallback() {
    this.#connection?.abort();
    this.#channel.close();
    this.#view.stop();
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null) {
    // A framework may hand each change back as `record`, and loading it would undo the keys pressed since.
    const isEcho =
      name === "record" && this.#recent.some(([texts, until]) => texts.includes(value as string) && until > Date.now());
    if (old === value || isEcho) return;
    if (name === "record") this.#recent = this.#recent.filter(([texts]) => !texts.includes(old as string));
    if (name === "record" || name === "item") [this.#given, this.#kept] = [this.getAttribute("record"), undefined];
    if (name === "record" || !this.#kept) this.#postAsGiven();
    if (!this.#view.frame.isConnected) return;
    this.#view.entitle();
    this.#view.followScheme();
    if (name === "lang") this.#followLanguage()?.catch((why) => this.#report(why));
    else if (name === "view" || name === "item") this.#start();
    // A frame that is not ready yet is told everything when it is.
    else if (this.#channel.isReady() && name !== "label")
      this.#open(name === "record" || name === "inputs" || !!this.#fault);
  }

  formResetCallback() {
    this.#inputs.reset();
    [this.#given, this.#kept] = [this.getAttribute("record"), undefined];
    if (this.hasAttribute("item")) this.#start();
    else if (this.#channel.isReady()) this.#open(true);
  }

  formStateRestoreCallback(state: string) {
    this.#kept = JSON.parse(state);
  }

  formDisabledCallback(disabled: boolean) {
    this.#view.frame.inert = disabled;
  }

  #format() {
    return (this.getAttribute("format") ?? "dim") as Format;
  }

  #start() {
    const nameAndWait = () => {
      this.#view.entitle();
      if (!this.#recent.length && !this.#fault) this.#object(this.#view.word("loading"));
    };
    nameAndWait();
    wordsArrival.then(nameAndWait);
    this.#language = this.#view.language();
    this.#channel.open();
    this.#view.start();
  }

  /** So that a script's early submit never posts nothing, which a server may take for an emptied record. */
  #postAsGiven() {
    const text = this.#given;
    if (typeof text !== "string" || !isWrittenIn(text, this.#format())) return;
    this.#value = text;
    this.#internals.setFormValue(text, null);
  }

  #followLanguage() {
    const [before, now] = [this.#language, this.#view.language()];
    this.#language = now;
    this.#view.entitle();
    return now && now !== before ? this.language(now) : undefined;
  }

  async #explainSilence() {
    const origin = this.isConnected && !this.#channel.isReady() && !this.#fault && (await unlistedOrigin());
    if (origin && !this.#fault)
      this.#hear({ radica: 1, type: "error", code: "refused", message: `${this.#view.word("refused")} ${origin}` });
  }

  async #ask<R extends Request>(request: R) {
    const value = this.#fault ? undefined : await this.#channel.ask(request);
    // The initial record may have failed meanwhile, and a blank one must not pass for it.
    if (this.#fault) throw toError(this.#fault);
    return value as NonNullable<typeof value>;
  }

  #emit<Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]) {
    const options = { detail, bubbles: true, composed: true, cancelable: type === "submit" };
    return this.dispatchEvent(new CustomEvent(`radica-${type}`, options));
  }

  #hear(message: FrameMessage) {
    if (message.type === "ready") {
      this.#mend();
      // An item comes from DSpace. Anything loaded over it would be deposited as a new one.
      this.#open(!this.hasAttribute("item") && !!(this.#given || this.#kept || this.hasAttribute("inputs")));
      this.#emit("ready", null);
    } else if (message.type === "change") {
      if (this.#loads === 0 && !this.#fault) this.#announce(message);
    } else if (message.type === "resize") {
      this.#view.frame.style.height = `${message.height}px`;
      this.#emit("resize", { height: message.height });
    } else if (message.type === "dialog") {
      this.#view.reveal(message.height);
    } else if (message.type === "submit") {
      if (this.#emit("submit", { record: message.record })) this.form?.requestSubmit();
    } else if (message.type === "deposit") {
      const { item, handle, awaitsReview, exposed } = message;
      this.#emit("deposit", { item, handle, awaitsReview, exposed });
    } else if (message.type === "error") {
      this.#channel.abandon(message);
      this.#break(message);
    }
  }

  /** Tells the frame the attributes and, if it `loads`, the record. */
  #open(loads: boolean) {
    const parameters = { format: "dim", ...this.#view.parameters([...PARAMETERS, ...WISHES]) };
    const posts = this.form && (this.getAttribute("name") || "inputs" in parameters) ? "on" : "off";
    const configure = () => this.#channel.ask({ type: "configure", parameters: { ...parameters, posts } });
    this.#update(() => Promise.all([configure(), loads && this.#send(this.#given || null, this.#kept)])).catch((why) =>
      this.#break(why),
    );
  }

  async #send(source: Source, edited?: MetadataRecord) {
    const content = source === null ? {} : typeof source === "string" ? { text: source } : { record: source };
    const result = await this.#channel.ask({ type: "load", ...content, inputs: this.#inputs.read(), edited });
    this.#given = source;
    // A host that has moved on may well return to an earlier record on purpose.
    if (!edited) this.#forgetIn(LAST_ECHO_MS);
    return result;
  }

  /** Has the frame do something to the record, and then hears where that has left it. */
  async #update<T>(act: () => Promise<T>) {
    this.#loads++;
    const result = await act().finally(() => this.#loads--);
    this.#mend();
    const state = await this.#ask({ type: "state" });
    if (this.#loads === 0) this.#announce(state);
    return result;
  }

  #refill(event: Event) {
    const name = this.#inputs.changedBy(event);
    if (name) this.#ask({ type: "fill", inputs: this.#inputs.read(), name }).catch(() => {});
  }

  #forgetIn(ms: number) {
    for (const entry of this.#recent) entry[1] = Math.min(entry[1], Date.now() + ms);
  }

  #publish({ record, findings, post }: State) {
    if (!post) return;
    const json = toJson(record);
    this.#forgetIn(ECHO_MS);
    this.#recent = [...this.#recent.filter(([, until]) => until > Date.now()), [[post.value, json], Infinity]];
    [this.#kept, this.#value] = [record, post.value];
    this.#internals.setFormValue(post.value, json);
    this.#inputs.write(post.inputs);
    this.#object(findings.find(({ severity }) => severity === "error")?.message ?? post.refusal);
  }

  #announce(state: State) {
    const { record, valid, findings, accessConditions } = state;
    this.#publish(state);
    this.#view.say();
    this.#emit("change", { record, valid, findings, accessConditions });
  }

  async #settle(check: boolean) {
    if (!this.#internals.willValidate) return true;
    try {
      if (check) await this.validate();
      const state = await this.#ask({ type: "state" });
      this.#publish(state);
      if (check && state.valid && state.post?.refusal) throw { code: "unwritable", message: state.post.refusal };
      return !check || (state.valid && !!state.post);
    } catch (why) {
      if (!check) return true;
      this.#report(why as Failure);
      this.#view.say((why as Failure).message);
      this.#view.alert.focus();
      return false;
    }
  }

  #object(message = "") {
    this.#internals.setValidity({ customError: !!message }, message, this.#view.anchor);
  }

  #report({ code, message }: Failure) {
    this.#emit("error", { code, message });
  }

  #break(failure: Failure) {
    this.#fault = failure;
    this.#view.frame.hidden = true;
    this.#view.say(failure.message);
    this.#object(failure.message);
    this.#report(failure);
  }

  #mend() {
    this.#fault = undefined;
    this.#view.frame.hidden = false;
    this.#view.say();
  }
}

// A page may include the script twice.
if (!customElements.get("radica-form")) customElements.define("radica-form", RadicaForm);
