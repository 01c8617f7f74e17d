import { isUuid } from "../record/identifiers";
import { Problem } from "../rules/problem";
import type { PackageName } from "./registry";

const HANDLE = /^\w[\w.]*(?:\/\w[\w.-]*)+$/;

/** Why this is no collection for that package. It goes into a command line, and only SAF's importer takes a UUID. */
export function collectionProblem(name: PackageName, value: string): Problem | undefined {
  if (HANDLE.test(value) || (isUuid(value) && name === "saf")) return undefined;
  return new Problem("packages.collectionInvalid", { value, context: isUuid(value) ? "uuid" : undefined });
}
