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

export function problemMessage(t: Translate, cause: unknown): string {
  if (cause instanceof Problem) return quoting(t, cause.key, cause.values);
  return quoting(t, "errors.unexpected", { detail: cause instanceof Error ? cause.message : String(cause) });
}
