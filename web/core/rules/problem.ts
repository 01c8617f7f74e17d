import type { MessageValues, Translate } from "./finding";
import { quoting } from "./wording";

/** Something that the user can put right. `key` finds its wording in `locales/`. */
export class Problem extends Error {
  constructor(
    readonly key: string,
    readonly values: MessageValues = {},
  ) {
    super(key);
  }
}

/** Any cause as plain data, which can be stored or leave a worker. */
export function problemData(cause: unknown): { key: string; values: MessageValues } {
  if (cause instanceof Problem) return { key: cause.key, values: cause.values };
  return { key: "errors.unexpected", values: { detail: cause instanceof Error ? cause.message : String(cause) } };
}

export function problemMessage(t: Translate, cause: unknown): string {
  const { key, values } = problemData(cause);
  return quoting(t, key, values);
}
