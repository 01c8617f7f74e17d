// The package's `radica/embed`: types only. The element itself comes from `embed.js`, beside the page.
import type { Change, Deposit, Failure, Format, MetadataRecord, PartialRecord, Results, Submission } from "./messages";

export type {
  AccessCondition,
  Change,
  Deposit,
  Failure,
  Finding,
  Format,
  FrameMessage,
  HostMessage,
  MetadataRecord,
  PartialRecord,
  Results,
  Submission,
  Verdict,
} from "./messages";

/** Each method waits for the frame, and rejects with an `Error` that is also a `Failure`. */
export interface RadicaFormMembers
  extends Pick<ElementInternals, "form" | "validity" | "validationMessage" | "checkValidity" | "reportValidity"> {
  /** What a form would post: the record in the element's format. */
  readonly value: string;
  /** Takes a record, or the text of a file in any format that Radica reads. */
  load(source: string | PartialRecord): Promise<Results["load"]>;
  /** Without `format`, in the element's own. `patch` needs the submission as it stands. */
  get(format?: Format, submission?: Submission): Promise<Results["get"]>;
  /** Shows the user every finding. */
  validate(): Promise<Results["validate"]>;
  language(lang: string): Promise<Results["language"]>;
}

export interface RadicaFormElement extends HTMLElement, RadicaFormMembers {}

/** The `detail` of each `radica-…` event. */
export interface EventDetails {
  ready: null;
  change: Change;
  resize: { height: number };
  submit: { record: MetadataRecord };
  deposit: Deposit;
  error: Failure;
}

type Events = { [Type in keyof EventDetails as `radica-${Type}`]: CustomEvent<EventDetails[Type]> };

declare global {
  interface HTMLElementTagNameMap {
    "radica-form": RadicaFormElement;
  }
  interface GlobalEventHandlersEventMap extends Events {}
}
