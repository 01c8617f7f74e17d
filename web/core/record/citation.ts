// A reference in APA's 7th edition, as repositories print on an item's page.
import { dateOf } from "./dates";
import { doiOf, resolvable } from "./identifiers";
import type { Agent, MetadataRecord } from "./record";
import { clean, isFilled } from "./text";

/** The words of the reader's language. `kind` names a thesis, and is empty for any other work. */
interface Words {
  and: string;
  undated: string;
  kind: string;
}

const MOST_AUTHORS = 20;

const initials = (given: string) =>
  given
    .split(/[\s.]+/)
    // Particles, as in "María del Pilar", have none.
    .filter((name, at) => name && (at === 0 || !/^\p{Ll}/u.test(name)))
    .map((name) => name.replace(/([^-])[^-]*/gu, "$1."))
    .join(" ");

function citedName({ value, nameType }: Agent): string {
  const [family, given] = clean(value)
    .normalize()
    .split(/\s*,\s*/);
  return nameType === "Organizational" || !given ? clean(value) : `${family}, ${initials(given)}`;
}

function authorList(creators: Agent[], and: string): string {
  const last = creators.at(-1);
  if (!last || creators.length === 1) return last ? citedName(last) : "";
  const first = creators.slice(0, Math.min(creators.length, MOST_AUTHORS) - 1).map(citedName);
  return `${first.join(", ")}${creators.length > MOST_AUTHORS ? ", …" : and} ${citedName(last)}`;
}

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

const sentence = (text: string) => (!text || /[.?!]$/.test(text) ? text : `${text}.`);

/** The main title with its subtitle. */
export function fullTitle({ titles }: MetadataRecord): string {
  const filled = titles.filter(({ value }) => clean(value));
  const main = filled.find(({ type }) => !type) ?? filled[0];
  const subtitle = filled.find((title) => title !== main && title.type === "Subtitle");
  return joined(": ", clean(main?.value), clean(subtitle?.value));
}

export function citation(record: MetadataRecord, { and, undated, kind }: Words): string {
  const part = (name: keyof MetadataRecord["citation"]) => clean(record.citation[name].value);
  const publisher = clean(record.publishers.find(isFilled)?.value);
  const thesis = kind && `[${joined(", ", kind, clean(record.thesis.grantor.value) || publisher)}]`;
  const title = sentence(joined(" ", fullTitle(record), thesis));
  const authors = sentence(authorList(record.creators.filter(isFilled), and));
  const year = `(${dateOf(record.issued.value)?.slice(0, 4) ?? undated}).`;
  const volume = part("volume") + (part("issue") && `(${part("issue")})`);
  const container =
    part("title") && joined(", ", part("title"), volume, joined("–", part("startPage"), part("endPage")));
  const own = clean(record.identifier.value);
  const doi = [own, ...record.alternateIdentifiers.map(({ value }) => value)].find(doiOf);
  return joined(
    " ",
    ...(authors ? [authors, year, title] : [title, year]),
    sentence(container || (thesis ? "" : publisher)),
    resolvable(doi ?? own),
  );
}
