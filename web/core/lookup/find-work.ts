import { fromCrossref } from "./crossref";
import { fromDataCite } from "./datacite";
import type { FoundWork } from "./work";

/** Crossref, or else DataCite. Null only when both have answered that they do not know the DOI. */
export async function findWork(doi: string, signal: AbortSignal, contactEmail?: string): Promise<FoundWork | null> {
  const failures: unknown[] = [];
  for (const ask of [fromCrossref, fromDataCite]) {
    const work = await ask(doi, signal, contactEmail).catch((failure) => void failures.push(failure));
    if (work) return work;
  }
  if (failures.length > 0) throw failures[0];
  return null;
}
