import * as z from "zod/mini";

const storedFile = z.object({
  key: z.string(),
  uuid: z.string(),
  name: z.string(),
  closed: z.boolean(),
  /** As DSpace gives it, after its algorithm: `MD5 9e10…`. */
  checksum: z.optional(z.string()),
});

export const attemptSchema = z.object({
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
  stored: z.optional(z.array(storedFile)),
  /** The record in the draft. */
  record: z.optional(z.object({ title: z.string(), fingerprint: z.number() })),
  /** Set once the draft is verified, before submitting: from then on it may have become an item. */
  submitted: z.optional(z.boolean()),
});

export type AttemptState = z.infer<typeof attemptSchema>;

/**
 * What an unfinished deposit has left in DSpace, noted before each request that may go unanswered, so that the
 * next try makes no duplicate. It belongs to one work, and `keep` stores it there. It holds no password or token.
 */
export class Attempt {
  constructor(
    public state: AttemptState = {},
    private readonly keep?: (state?: AttemptState) => void,
  ) {}

  note(change: AttemptState) {
    this.state = { ...this.state, ...change };
    this.keep?.(this.state);
  }

  clear() {
    this.state = {};
    this.keep?.();
  }
}
