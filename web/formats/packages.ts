import type { Packer } from "./packing/plan";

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

/** A handle or a UUID. It goes into a command line, so nothing else passes. */
export const isCollection = (text: string) =>
  /^(?:\w[\w.]*(?:\/\w[\w.-]*)+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i.test(text);
