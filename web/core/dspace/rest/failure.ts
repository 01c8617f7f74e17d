import type { MessageValues } from "../../rules/finding";
import { Problem } from "../../rules/problem";

export const failure = (cause: string, values?: MessageValues) => new Problem(`deposit.errors.${cause}`, values);

export const isFailure = (error: unknown, ...causes: string[]): error is Problem =>
  error instanceof Problem && causes.some((cause) => error.key === `deposit.errors.${cause}`);

/** For `catch`: these failures are answers, and give `undefined`. */
export const unless =
  (...causes: string[]) =>
  (error: unknown) => {
    if (!isFailure(error, ...causes)) throw error;
    return undefined;
  };

const CAUSES: Record<number, string> = { 401: "session-expired", 403: "forbidden", 404: "not-found" };

export const statusFailure = (status: number, request: string) =>
  failure(CAUSES[status] ?? (status < 500 ? "refused" : "server"), { status, request });
