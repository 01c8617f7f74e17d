import { fileAccess, isAttached, isMoreOpen, mainFileIndex } from "../record/files";
import type { AccessTerms, MetadataRecord, RecordFile } from "../record/record";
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

type Holder = { record: Pick<MetadataRecord, "access" | "files"> };

const bySize = ({ name, size = 0 }: RecordFile) => size > 0 && `${size} ${size < TELLING_BYTES ? name : ""}`;

/** Each of these that would open a file which another keeps closed, and that other: a name copied down a column. */
export function openersAmong<One extends Holder>(
  all: One[],
  keyOf: (file: RecordFile, one: One) => string | false = bySize,
): Map<One, One> {
  const held = all.flatMap((one) =>
    one.record.files
      .filter(isAttached)
      .map((file) => ({ one, key: keyOf(file, one), terms: fileAccess(file, one.record) }))
      .filter(({ key, terms }) => key && terms.right),
  );
  const strictest = new Map<string | false, { one: One; terms: AccessTerms }>();
  for (const file of held) {
    const known = strictest.get(file.key);
    if (!known || isMoreOpen(known.terms, file.terms)) strictest.set(file.key, file);
  }
  return new Map(
    held.flatMap(({ one, key, terms }) => {
      const other = strictest.get(key);
      return other && other.one !== one && isMoreOpen(terms, other.terms) ? [[one, other.one]] : [];
    }),
  );
}

/** For each of these that looks like another, those others. */
export function alikeAmong<One extends { record: MetadataRecord }>(all: One[]): Map<One, One[]> {
  const bySign = new Map<string, One[]>();
  const alike = new Map<One, One[]>();
  const pair = (one: One, other: One) => {
    if (alike.get(one)?.includes(other)) return;
    alike.set(one, [...(alike.get(one) ?? []), other]);
    alike.set(other, [...(alike.get(other) ?? []), one]);
  };
  for (const [one, other] of openersAmong(all)) pair(one, other);
  for (const one of all) {
    const signs = [...new Set(signsOf(one.record))];
    for (const other of new Set(signs.flatMap((sign) => bySign.get(sign) ?? []))) pair(one, other);
    for (const sign of signs) bySign.set(sign, [...(bySign.get(sign) ?? []), one]);
  }
  return alike;
}
