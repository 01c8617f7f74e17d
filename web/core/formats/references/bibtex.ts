import { plugins } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import { attemptRecord, failure } from "../../interpret/reading";
import { lookUp } from "../../record/text";
import { Problem } from "../../rules/problem";
import type { Readers } from "../descriptor";
import { byName, entryTexts, readReference } from "./reference";

const FIELDS = byName({
  "dc.title": "title",
  "dc.title.alternative": "subtitle shorttitle",
  "dc.contributor.author": "author",
  "dc.contributor.corporatename": "corporate-author",
  "dc.contributor.editor": "editor corporate-editor",
  "dc.contributor.advisor": "advisor supervisor",
  date: "year date",
  "dc.description.abstract": "abstract",
  "dc.description": "note",
  "dc.subject": "keywords",
  "dc.language.iso": "language langid",
  "dc.publisher": "publisher organization",
  publisher: "school institution",
  "dc.publisher.place": "address location",
  container: "journal journaltitle booktitle",
  "dc.relation.citationvolume": "volume",
  "dc.relation.citationissue": "number issue",
  pages: "pages",
  "dc.description.edition": "edition",
  "dc.identifier.uri": "url",
  "dc.identifier.doi": "doi",
  "dc.identifier.isbn": "isbn",
  "dc.identifier.issn": "issn",
  "dc.type": "type",
  "dc.rights": "copyright rights license",
});

const TYPES = byName({
  "journal article": "article",
  book: "book mvbook collection",
  "book part": "inbook incollection",
  "conference paper": "inproceedings conference",
  "conference proceedings": "proceedings",
  "master thesis": "mastersthesis masterthesis",
  "doctoral thesis": "phdthesis",
  "bachelor thesis": "bachelorsthesis bachelorthesis",
  thesis: "thesis",
  report: "techreport report",
  dataset: "dataset",
  software: "software",
  patent: "patent",
});

interface Entry {
  type: string;
  properties: Record<string, string | number>;
}

type Name = Partial<
  Record<"family" | "given" | "literal" | "suffix" | "dropping-particle" | "non-dropping-particle", string>
>;

/** The library undoes TeX only for fields that it knows, so each value goes to it as a title or as authors. */
const asCsl = (properties: Entry["properties"]) =>
  plugins.input.data<{ title?: string; author?: Name[] }[]>(
    [{ type: "misc", label: "x", properties }],
    "@biblatex/entries+list",
  )[0];

const plain = (text = "") =>
  text
    .replace(/<\/?(?:i|b|su[bp]|span)\b[^>]*>/g, "")
    .replaceAll("\u00a0", " ")
    .normalize();

function* people(field: string, list: string): Generator<[string, string]> {
  for (const name of asCsl({ author: list })?.author ?? []) {
    const family = [name["dropping-particle"], name["non-dropping-particle"], name.family].filter(Boolean).join(" ");
    const whole = plain(name.literal ?? [family, name.given, name.suffix].filter(Boolean).join(", "));
    // Braces around a whole name make it a body's.
    const isBody = !name.given && whole.includes(" ") && lookUp(FIELDS, `corporate-${field}`);
    if (whole !== "others") yield [isBody ? `corporate-${field}` : field, whole];
  }
}

function* valuesOf({ properties: { month, day, ...properties } }: Entry): Generator<[string, string]> {
  for (const [name, given] of Object.entries(properties)) {
    const value = String(given).trim();
    if (lookUp(FIELDS, name)?.includes("contributor")) yield* people(name, value);
    else if (/^(?:url|doi)$/.test(name) || /^https?:\S+$/.test(value))
      yield [name, value.replace(/^\\url|[\\{}]/g, "")];
    else if (name === "keywords")
      yield [name, plain(asCsl({ title: value })?.title).replaceAll(value.includes(";") ? ";" : ",", ";")];
    else yield [name, lookUp(FIELDS, name) ? plain(asCsl({ title: value })?.title) : value];
  }
  const twoDigits = (part: unknown) => String(part).trim().padStart(2, "0");
  if (month && properties.year) yield ["date", [properties.year, month, day].filter(Boolean).map(twoDigits).join("-")];
}

export const text: Readers["text"] = async function* (chunks, options) {
  let [macros, line] = ["", 1];
  for await (const source of entryTexts(chunks, /[ \t]*@[a-z]+\s*[{(]/)) {
    let entries: [type: string, values: [string, string][]][] = [];
    try {
      // An entry that is commented out is not wanted, and a notice above the first may hold an address.
      const live = /^\s*@(?!comment)/i.test(source) ? source.replace(/^[ \t]*%.*/gm, "") : "";
      entries = plugins.input
        .data<Entry[]>(macros + live, "@biblatex/text")
        .map((entry) => [entry.type, [...valuesOf(entry)]]);
      if (/^\s*@string/i.test(live) && entries.length === 0) macros += `${live}\n`;
    } catch {
      yield failure("", new Problem("errors.bibtex-malformed", { line }));
    }
    for (const [type, values] of entries)
      yield attemptRecord("", "bibtex", () =>
        readReference({ type: lookUp(TYPES, type), values, fields: FIELDS }, options),
      );
    line += source.split(/\r\n?|\n/).length - 1;
  }
};
