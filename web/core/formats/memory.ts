import type { Loss } from "./output";

/**
 * What a writer made of each entry last time, so that a key press among thousands of authors rewrites one.
 * Only for records that are never changed in place, and for one format and one field map.
 */
export type Memory = WeakMap<object, { place: unknown; made: unknown; mapped: Loss[] }>;

/** What `make` gives, and adds to `mapped`, for this entry at this place. */
export function recall<T>(
  { memory, mapped }: { memory?: Memory; mapped: Loss[] },
  entry: object,
  place: unknown,
  make: () => T,
): T {
  const known = memory?.get(entry);
  if (known && known.place === place) {
    for (const loss of known.mapped) mapped.push(loss);
    return known.made as T;
  }
  const start = mapped.length;
  const made = make();
  memory?.set(entry, { place, made, mapped: mapped.slice(start) });
  return made;
}
