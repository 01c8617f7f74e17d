import { mainFileIndex } from "../record/files";
import type { MetadataRecord } from "../record/record";
import { isFilled, simplify, squash } from "../record/text";

/** Smaller files may have one size by chance. */
const TELLING_BYTES = 100_000;

/** Whoever typed a name may have turned it round. */
const nameKey = (name = "") => (simplify(name).match(/\p{L}{3,}/gu) ?? []).sort().join();

/** Two records that share any of these are likely one work. */
function signsOf({ titles, creators, issued, identifier, files }: MetadataRecord): string[] {
  const title = squash(titles.find(isFilled)?.value ?? "");
  const names = creators.map(({ value }) => nameKey(value)).filter(Boolean);
  const { size = 0 } = files[mainFileIndex(files)] ?? {};
  const year = issued.value.slice(0, 4);
  return [
    isFilled(identifier) && `identifier ${squash(identifier.value)}`,
    size >= TELLING_BYTES && `file ${size}`,
    // A short title, such as “Editorial”, tells little without its author and year.
    ...(title.length >= 30 ? [`title ${title}`] : title ? names.map((name) => `${title} ${name} ${year}`) : []),
  ].filter((sign) => sign !== false);
}

/** For each of these that looks like another, those others. */
export function alikeAmong<One extends { record: MetadataRecord }>(all: One[]): Map<One, One[]> {
  const bySign = new Map<string, One[]>();
  const alike = new Map<One, One[]>();
  for (const one of all) {
    const signs = [...new Set(signsOf(one.record))];
    for (const other of new Set(signs.flatMap((sign) => bySign.get(sign) ?? []))) {
      alike.set(one, [...(alike.get(one) ?? []), other]);
      alike.set(other, [...(alike.get(other) ?? []), one]);
    }
    for (const sign of signs) bySign.set(sign, [...(bySign.get(sign) ?? []), one]);
  }
  return alike;
}
