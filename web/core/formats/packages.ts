import { isUuid } from "../record/identifiers";
import { Problem } from "../rules/problem";
import type { Packer } from "./package-plan";

interface Package {
  /** Its proper name, the same in every language. */
  label: string;
  extension: string;
  mediaType: string;
  load: () => Promise<Packer>;
}

/** The formats that DSpace imports by hand: any number of records in one file. They load on demand. */
export const packages = {
  csv: { label: "CSV", extension: "csv", mediaType: "text/csv", load: () => import("./sheet/write-csv") },
  saf: { label: "SAF", extension: "zip", mediaType: "application/zip", load: () => import("./saf/write") },
} satisfies Record<string, Package>;

export type PackageName = keyof typeof packages;

export const packageNames = Object.keys(packages) as PackageName[];

export const isPackage = (name: string): name is PackageName => Object.hasOwn(packages, name);

const HANDLE = /^\w[\w.]*(?:\/\w[\w.-]*)+$/;

/** Why this is no collection for that package. It goes into a command line, and only SAF's importer takes a UUID. */
export function collectionProblem(name: PackageName, value: string): Problem | undefined {
  if (HANDLE.test(value) || (isUuid(value) && name === "saf")) return undefined;
  return new Problem("packages.collectionInvalid", { value, context: isUuid(value) ? "uuid" : undefined });
}
