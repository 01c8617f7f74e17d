import type { Change, Failure, Format, FrameMessage, MetadataRecord, PartialRecord, Request } from "../messages";
import type { EventDetails, RadicaFormMembers } from "../types";
import { createChannel, toError } from "./channel";
import { participants, watchSubmits } from "./submit";
import { createView, PAGE, PARAMETERS, wordsArrival } from "./view";

class RadicaForm extends HTMLElement implements RadicaFormMembers {
  static formAssociated = true;
  static observedAttributes = [...PARAMETERS, "lang", "label", "record", "format"];

  #internals = this.attachInternals();
  #view = createView(this);
  #channel = createChannel(this.#view.frame, PAGE.origin, {
    onReport: (message) => this.#hear(message),
    onSilence: (isReady) => {
      const failure: Failure = { code: "unavailable", message: this.#view.word("unavailable") };
      if (!isReady) this.#break(failure);
      return failure;
    },
  });
  #value = "";
  /** What stands in the way of a submit. */
  #objection = "";
  /** Why there is no form to fill in. */
  #fault?: Failure;
  #latest?: Change;
  /** The frame's own new record, for a reset. */
  #blank?: MetadataRecord;
  /** Returns when the frame loads again, as after a move in the page or the Back button. */
  #kept?: MetadataRecord;

  constructor() {
    super();
    this.#view.anchor.onfocus = () => this.#settle(true);
    participants.set(this, {
      settle: (check) => this.#settle(check),
      suspend: () => {
        this.#internals.setValidity({});
        setTimeout(() => this.#object(this.#objection));
      },
    });
  }

  get value() {
    return this.#value;
  }

  async load(source: string | PartialRecord) {
    if (this.#fault?.code === "refused") throw toError(this.#fault);
    const content = typeof source === "string" ? { text: source } : { record: source };
    const result = await this.#channel.ask({ type: "load", ...content });
    this.#mend();
    await this.#publish();
    return result;
  }

  get(format = (this.getAttribute("format") ?? "dim") as Format) {
    return this.#ask({ type: "get", format });
  }

  validate() {
    return this.#ask({ type: "validate" });
  }

  language(lang: string) {
    return this.#ask({ type: "language", lang });
  }

  connectedCallback() {
    watchSubmits(this.getRootNode());
    const nameAndWait = () => {
      this.#view.entitle();
      if (!this.#latest && !this.#fault) this.#object(this.#view.word("loading"));
    };
    nameAndWait();
    wordsArrival.then(nameAndWait);
    this.#channel.open();
    this.#view.start();
  }

  disconnectedCallback() {
    this.#channel.close();
    this.#view.frame.remove();
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null) {
    // A framework may hand each change back as `record`, and loading it would undo the keys pressed since.
    const isEcho = name === "record" && this.#kept && (value === this.#value || value === JSON.stringify(this.#kept));
    if (old === value || isEcho) return;
    if (name === "record") this.#kept = undefined;
    if (!this.#view.frame.isConnected) return;
    this.#view.entitle();
    if (name === "record") this.formResetCallback();
    else if (name === "format") this.#publish();
    else if (name === "lang") this.language(this.#view.language()).catch((why) => this.#report(why));
    else if (name !== "label") this.connectedCallback();
  }

  formResetCallback() {
    this.#open(this.getAttribute("record") || this.#blank);
  }

  formStateRestoreCallback(state: string) {
    this.#kept = JSON.parse(state);
  }

  formDisabledCallback(disabled: boolean) {
    this.#view.frame.inert = disabled;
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
      this.#blank = undefined;
      this.#mend();
      this.#open(this.#kept ?? this.getAttribute("record"));
      this.#emit("ready", null);
    } else if (message.type === "change") {
      const { record, valid, findings } = message;
      this.#blank ??= record;
      this.#latest = { record, valid, findings };
      // At once, or a script's submit would meet the last verdict.
      if (valid && !this.#fault) this.#object();
      this.#publish();
    } else if (message.type === "resize") {
      this.#view.frame.style.height = `${message.height}px`;
      this.#emit("resize", { height: message.height });
    } else if (message.type === "submit") {
      if (this.#emit("submit", { record: message.record })) this.#internals.form?.requestSubmit();
    } else if (message.type === "error") {
      this.#channel.abandon(message);
      this.#break(message);
    }
  }

  #open(source?: string | MetadataRecord | null) {
    if (source) this.load(source).catch((why) => this.#break(why));
  }

  /** Hands the form the value of the latest change, unless a newer one has come by then. */
  async #publish() {
    const change = this.#latest;
    const written = await this.get().catch((why: Failure) => why);
    if (!change || change !== this.#latest || this.#fault) return;
    const failure = typeof written === "string" ? undefined : written;
    const isNews = change.record !== this.#kept;
    this.#kept = change.record;
    this.#value = failure ? "" : (written as string);
    this.#internals.setFormValue(this.#value, JSON.stringify(change.record));
    this.#object((change.findings.find(({ severity }) => severity === "error") ?? failure)?.message);
    if (isNews) {
      this.#view.say();
      this.#emit("change", change);
    }
  }

  async #settle(check: boolean) {
    if (!this.#internals.willValidate) return true;
    try {
      if (check && !(await this.validate()).valid) return false;
      this.#value = await this.get();
      this.#internals.setFormValue(this.#value, JSON.stringify(this.#latest?.record));
      this.#object();
      return true;
    } catch (why) {
      if (!check) return true;
      this.#report(why as Failure);
      this.#view.say((why as Failure).message);
      this.#view.alert.focus();
      return false;
    }
  }

  #object(message = "") {
    this.#objection = message;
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
