import type { Readers } from "./descriptor";
import { descriptors } from "./registry";

/** Loads the reader of each format that comes in this syntax. */
export function readersOf<Syntax extends keyof Readers>(syntax: Syntax) {
  return Promise.all(
    Object.entries(descriptors).flatMap(
      ([format, { reads }]) =>
        reads?.[syntax]?.().then((module) => ({ format, reader: (module as Pick<Readers, Syntax>)[syntax] })) ?? [],
    ),
  );
}
