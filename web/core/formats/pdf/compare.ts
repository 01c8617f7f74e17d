// Where a record says one thing and its PDF's title page another. Case, accents and punctuation are no difference.
import { setValue } from "../../edits/couplings";
import type { Edit } from "../../edits/edit";
import { type Path, type TextPath, valueAt } from "../../record/paths";
import { bareName, nameParts } from "../../record/person-names";
import type { Entry, MetadataRecord } from "../../record/record";
import { simplify, squash } from "../../record/text";
import { entriesFor, type Proposal, propose, TARGETS } from "./proposals";
import type { PdfReading, Topic } from "./read";

export interface Difference {
  topic: Topic;
  /** The entry that differs; the list, where it lacks somebody. */
  at: Path;
  /** What the record says; nothing where it lacks somebody. */
  mine?: string;
  /** What the title page says; nothing where it does not name that person. */
  theirs?: string;
  /** Where to look. Kept as seen, it settles the difference. */
  source: Proposal;
  /** Takes the title page's value. */
  edit?: Edit;
}

const wordsOf = (name: string) =>
  nameParts(simplify(bareName(name)).replace(/[.-]/g, " ")).map((part) => part.replace(/.* /, ""));

const meet = (a: string, b: string) => a === b || (Math.min(a.length, b.length) === 1 && a[0] === b[0]);

const shared = (a: string, b: string) =>
  wordsOf(a).filter((word) => wordsOf(b).some((other) => meet(word, other))).length;

/** One may be a shorter form of the other, in any order. */
const isSamePerson = (a: string, b: string) =>
  [a, b].some((name) => wordsOf(name).length > 1 && shared(name, name === a ? b : a) === wordsOf(name).length);

type Pair = [mine: Entry | undefined, theirs: Proposal | undefined];

/** Those who are on one side only, each with the likeliest of the other side's. */
function unmatched(mine: Entry[], theirs: Proposal[]): Pair[] {
  const alone = <T extends { value: string }>(some: T[], others: { value: string }[]) =>
    some.filter(({ value }) => !others.some((other) => isSamePerson(value, other.value)));
  const left = alone(theirs, mine);
  const pairs = alone(mine, theirs).map((entry, _, all): Pair => {
    const [likeliest] = left.toSorted((a, b) => shared(entry.value, b.value) - shared(entry.value, a.value));
    const isPair = likeliest && (all.length === 1 || shared(entry.value, likeliest.value) > 0);
    return [entry, isPair ? left.splice(left.indexOf(likeliest), 1)[0] : undefined];
  });
  return [...pairs, ...left.map((one): Pair => [undefined, one])];
}

const COMPARED: { [T in Topic]?: (mine: Entry[], theirs: Proposal[]) => Pair[] } = {
  title(mine, [theirs]) {
    // A subtitle may be an entry of its own.
    const forms = mine.flatMap((one) => [one.value, ...mine.map((other) => one.value + other.value)]);
    return forms.some((form) => squash(form) === squash(theirs?.value ?? "")) ? [] : [[mine[0], theirs]];
  },
  authors: unmatched,
  advisors: unmatched,
  year: ([mine], [theirs]) => (mine?.value.includes(theirs?.value ?? "") ? [] : [[mine, theirs]]),
};

/** An empty field is no difference. Nor is a value that was `settled`: proposed and then corrected, or waved off. */
export function differences(record: MetadataRecord, { found }: PdfReading, settled: Proposal[] = []): Difference[] {
  return (Object.keys(COMPARED) as Topic[]).flatMap((topic) => {
    const { path } = TARGETS[topic];
    const [entries, list] = [entriesFor(record, topic), valueAt(record, path)];
    const given = (found[topic] ?? []).map((one) => ({ ...one, path }));
    if (entries.length === 0 || !given[0]) return [];
    return (COMPARED[topic]?.(entries, given) ?? []).flatMap(([mine, theirs]): Difference[] => {
      const source = theirs ?? (given[0] as Proposal);
      if (settled.some((one) => one.path === path && one.value === source.value)) return [];
      const at = (mine && Array.isArray(list) ? `${path}.${list.indexOf(mine)}` : path) as Path;
      const edit = theirs && (mine ? setValue(`${at}.value` as TextPath, theirs.value as never) : propose([theirs]));
      return [{ topic, at, mine: mine?.value, theirs: theirs?.value, source, edit }];
    });
  });
}
