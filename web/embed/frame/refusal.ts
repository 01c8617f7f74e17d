import { Problem, problemMessage } from "../../core/rules/problem";
import { t } from "../../ui/words";
import type { Failure } from "../messages";

export class Refusal extends Error {
  constructor(
    readonly code: Failure["code"],
    message: string,
  ) {
    super(message);
  }
}

export const badField = (field: string, expected: string[]) =>
  new Refusal("bad-message", t("embed.badField", { field, expected: expected.join(" | ") }));

/** Any fault as the host gets it. A `Problem` comes from a reader; anything else is a part that failed to load. */
export function failureOf(cause: unknown): Failure {
  if (cause instanceof Refusal) return { code: cause.code, message: cause.message };
  const message = problemMessage(t, cause);
  if (!(cause instanceof Problem)) return { code: "unavailable", message };
  return { code: /too-(?:large|many)/.test(cause.key) ? "too-large" : "unreadable", message };
}
