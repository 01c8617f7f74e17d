// Numbers, codes, dates and the imprint: the 0XX, 2XX and 3XX fields.
import { dateOf } from "../../record/dates";
import { doiOf, handleOf, isIsbn, isIssn } from "../../record/identifiers";
import { languageCode } from "../../record/languages";
import type { MetadataRecord, TypedEntry } from "../../record/record";
import { clean, lookUp } from "../../record/text";
import { each } from "../datacite/context";
import type { Children } from "../xml/build";
import { marcLanguage } from "./control";
import { closed, field, sub } from "./field";

function identifier({ value, type = "" }: TypedEntry, path: string) {
  // A number whose check digit fails goes in the subfield for invalid ones.
  const digits = value.replace(/^\D+-1[03][: ]|\(.*\)|[^\dX]/gi, "").toUpperCase();
  if (type === "ISBN") return field("020 ##", [isIsbn(value) ? sub("a", digits, path) : sub("z", value, path)]);
  if (type.includes("ISSN"))
    return field("022 ##", [isIssn(value) ? sub("a", digits.replace(/.{4}/, "$&-"), path) : sub("y", value, path)]);
  const [doi, handle] = [doiOf(value), handleOf(value)];
  if (doi || handle) return field("024 7#", [sub("a", doi ?? handle, path), sub("2", doi ? "doi" : "hdl")]);
  return field("024 8#", [sub("a", value, path)]);
}

export const identifiers = (record: MetadataRecord): Children => [
  !/^https?:/.test(record.identifier.value) || doiOf(record.identifier.value) || handleOf(record.identifier.value)
    ? identifier(record.identifier, "identifier")
    : undefined,
  each(record.alternateIdentifiers, "alternateIdentifiers", identifier),
];

export function languages(record: MetadataRecord): Children {
  const codes = (code: (text: string) => string | undefined) =>
    each(record.languages, "languages", ({ value }, path) => sub("a", code(value), path));
  return [
    field("041 ##", codes(marcLanguage)),
    field("041 #7", [codes((text) => (marcLanguage(text) ? undefined : languageCode(text))), sub("2", "iso639-3")]),
  ];
}

/** Where 046 has a date's start and, for a period, its end. */
const DATE_CODES: Record<string, string> = { Created: "kl", Updated: "j", Valid: "mn" };

export function dates({ issued, dates: others }: MetadataRecord): Children {
  const coded = (text: string, path: string, codes = "") => {
    const days = text.split("/").map(dateOf);
    const fits = days.length <= codes.length && days.every(Boolean);
    return fits && field("046 ##", [days.map((day, at) => sub(codes.charAt(at), day, path)), sub("2", "edtf")]);
  };
  return [
    // The guideline records a creation date only where it is not the issue date.
    !others.some(({ type }) => type === "Created") && coded(issued.value, "issued", "k"),
    each(others, "dates", ({ value, type }, path) =>
      type === "Copyrighted"
        ? field("264 #4", [sub("c", `©${clean(value)}`, path)])
        : coded(value, path, lookUp(DATE_CODES, type)),
    ),
  ];
}

export function imprint({ publisherPlace, publishers, issued, citation, sizes, formats }: MetadataRecord): Children {
  const date = clean(issued.value);
  const last = publishers.findLast(({ value }) => clean(value));
  const [afterPublisher, afterPlace] = [date ? "," : ".", last ? " :" : date ? "," : "."];
  return [
    field("250 ##", [sub("a", closed(citation.edition.value, "."), "citation.edition")]),
    field("264 #1", [
      sub("a", closed(publisherPlace.value, afterPlace), "publisherPlace"),
      each(publishers, "publishers", (publisher, path) =>
        sub("b", closed(publisher.value, publisher === last ? afterPublisher : " :"), path),
      ),
      sub("c", closed(dateOf(date) ?? date, "."), "issued"),
    ]),
    each(sizes, "sizes", ({ value }, path) => field("300 ##", [sub("a", value, path)])),
    each(formats, "formats", ({ value }, path) => field("347 ##", [sub("b", value, path)])),
  ];
}
