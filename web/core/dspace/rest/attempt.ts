import * as z from "zod/mini";

const attemptSchema = z.object({
  /** Where the deposit is going and from whom; `template` lists the fields that a new draft there already has. */
  target: z.optional(
    z.object({
      api: z.string(),
      account: z.string(),
      user: z.string(),
      collection: z.string(),
      template: z.array(z.string()),
    }),
  ),
  /** The account's newest draft before one was asked for, until the reply is known. */
  creatingAfter: z.optional(z.number()),
  draft: z.optional(z.object({ id: z.number(), item: z.string() })),
  /** The paths of the metadata fields written so far. */
  written: z.optional(z.array(z.string())),
  /** The files that DSpace has confirmed, in its order. */
  stored: z.optional(z.array(z.object({ key: z.string(), uuid: z.string(), name: z.string(), closed: z.boolean() }))),
  /** The record in the draft. */
  record: z.optional(z.object({ title: z.string(), fingerprint: z.number() })),
  /** Set once the draft is verified, before submitting: from then on it may have become an item. */
  submitted: z.optional(z.boolean()),
});

export type AttemptState = z.infer<typeof attemptSchema>;

const KEY = "radica-deposit";

/**
 * What an unfinished deposit has left in DSpace, noted before each request that may go unanswered, so that the
 * next try makes no duplicate. It holds no password or token. With `storage`, it outlasts a reload.
 */
export class Attempt {
  state: AttemptState = {};

  constructor(private readonly storage?: () => Pick<Storage, "getItem" | "setItem">) {
    try {
      this.state = attemptSchema.parse(JSON.parse(storage?.().getItem(KEY) ?? "{}"));
    } catch {
      // Storage is blocked or holds something else: start afresh.
    }
  }

  note(change: AttemptState) {
    this.#keep({ ...this.state, ...change });
  }

  clear() {
    this.#keep({});
  }

  #keep(state: AttemptState) {
    this.state = state;
    try {
      this.storage?.().setItem(KEY, JSON.stringify(state));
    } catch {
      // Without storage, the attempt lasts as long as the page.
    }
  }
}
