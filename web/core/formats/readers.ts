import type { Descriptor, Readers } from "./descriptor";
import { formats, packages } from "./registry";

/** In the order in which they are tried on an input. Those that are only read come last. */
export const descriptors: Record<string, Descriptor> = {
  ...formats,
  ...packages,
  rest: { label: "REST", reads: { json: () => import("./dspace/read-rest") } },
  ris: { label: "RIS", begins: /^[ \t]*TY[ \t\u00a0]{1,4}[-–—]\s/m, reads: { text: () => import("./references/ris") } },
  // Comments may stand above the first entry, and fill all that is looked at.
  bibtex: {
    label: "BibTeX",
    begins: /^(?:%[^\r\n]*[\r\n]+|[^"%\r\n][^"\r\n]*[\r\n]+)*?[ \t]*@[a-z]+\s*[{(]|^(?:%[^\r\n]*\n\s*){8}/i,
    reads: { text: () => import("./references/bibtex") },
  },
  "full-record": {
    label: "DSpace",
    // Two different rows begin with a field, and neither is a row of headings.
    begins:
      /^(?:[^\r\n]*[\r\n]+){0,3}?[ "]*(dc(?:\.\w+){1,2})[ "]*[\t,;](?![ "]*dc\.).*[\r\n][ "]*(?!\1\W)(?:dc|dcterms)(?:\.\w+){1,2}[ "]*[\t,;](?![ "]*dc\.)/is,
    reads: { text: () => import("./dspace/read-full-record") },
  },
};

/** Loads the reader of each format that comes in this syntax. */
export function readersOf<Syntax extends keyof Readers>(syntax: Syntax) {
  return Promise.all(
    Object.entries(descriptors).flatMap(
      ([format, { reads }]) =>
        reads?.[syntax]?.().then((module) => ({ format, reader: (module as Pick<Readers, Syntax>)[syntax] })) ?? [],
    ),
  );
}
