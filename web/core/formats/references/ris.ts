import { plugins } from "@citation-js/core";
import "@citation-js/plugin-ris";
import { attemptRecord } from "../../interpret/reading";
import { lookUp } from "../../record/text";
import type { Readers } from "../descriptor";
import { byName, entryTexts, readReference } from "./reference";

const FIELDS = byName({
  "dc.title": "TI T1",
  "dc.title.alternative": "ST",
  "dc.title.translated": "TT",
  "dc.contributor.author": "AU A1",
  "dc.contributor.editor": "A2 ED",
  "dc.contributor": "A3 A4",
  date: "PY Y1 DA",
  "dc.description.abstract": "AB N2",
  "dc.description": "N1",
  "dc.subject": "KW",
  "dc.language.iso": "LA",
  publisher: "PB",
  "dc.publisher.place": "CY PP",
  container: "T2 JF JO BT",
  "dc.relation.citationvolume": "VL",
  "dc.relation.citationissue": "IS",
  pages: "SP",
  "dc.relation.citationendpage": "EP",
  "dc.description.edition": "ET",
  "dc.identifier.uri": "UR",
  "dc.identifier.doi": "DO",
  number: "SN",
  "dc.type": "M3",
  none: "ID",
});

/** In a thesis, Zotero and EndNote give the advisor as a third author, and its length as a page. */
const THESIS_FIELDS = { ...FIELDS, A3: "dc.contributor.advisor", SP: "dc.format.extent" };

const TYPES = byName({
  "journal article": "JOUR EJOUR INPR",
  "contribution to journal": "MGZN NEWS",
  book: "BOOK EBOOK EDBOOK",
  "book part": "CHAP ECHAP",
  "conference paper": "CONF CPAPER",
  thesis: "THES",
  report: "RPRT",
  dataset: "DATA",
  software: "COMP",
  patent: "PAT",
  video: "VIDEO MPCT",
  sound: "SOUND",
  map: "MAP",
  website: "ELEC WEB",
});

const TAG = /^[ \t\ufeff]*([A-Z][A-Z\d])[ \t\u00a0]{1,4}[-–—](?:[ \t\u00a0]+|$)/m;

/** The library takes a tag only with its two spaces, and a value only whole on its line. */
function regular(entry: string): string {
  const [, ...parts] = entry.replace(/\r\n?/g, "\n").split(TAG);
  const oneLine = (tag: string, text = "") =>
    text.trim().replace(/\s+/g, (gap) => (tag === "KW" && gap.includes("\n") ? ";" : " "));
  const lines = parts.flatMap((tag, at) =>
    at % 2 ? [] : `${tag}  - ${oneLine(tag, parts[at + 1]) || (tag === "TY" ? "GEN" : "")}`,
  );
  return lines.filter((line) => !line.startsWith("ER")).join("\n");
}

export const text: Readers["text"] = async function* (chunks, options) {
  for await (const entry of entryTexts(chunks, /[ \t\ufeff]*TY[ \t\u00a0]{1,4}[-–—]/)) {
    const lines = regular(entry);
    // Databases put a notice of their own above the first entry.
    if (!lines.startsWith("TY")) continue;
    for (const tags of plugins.input.data<Record<string, string | string[]>[]>(lines, "@ris/file")) {
      const type = lookUp(TYPES, String(tags.TY));
      const values = Object.entries(tags)
        .filter(([tag]) => tag !== "TY" || (!type && tags.TY !== "GEN"))
        .sort(([a], [b]) => Number(a === "DA") - Number(b === "DA"))
        .flatMap(([tag, list]) => [list].flat().map((value): [string, string] => [tag, value]));
      yield attemptRecord("", "ris", () =>
        readReference({ type, values, fields: type === "thesis" ? THESIS_FIELDS : FIELDS }, options),
      );
    }
  }
};
