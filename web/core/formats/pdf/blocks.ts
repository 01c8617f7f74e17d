// A title page as a list of statements, each of one kind, and each put together from the lines that it wraps over.
import { isCapitals, type Spellings } from "../../record/letter-case";
import { simplify } from "../../record/text";
import type { Line, Page } from "../../syntax/pdf/lines";
import { givenNames } from "../../vocab/name-words";
import * as cues from "./cues";
import { isOneLanguage, joinLines } from "./passage";
import { peopleIn } from "./people";

type Kind =
  | ("label" | "statement" | "university" | "institute" | "unit" | "programme")
  | ("date" | "place" | "noise" | "people" | "credential" | "text");

export interface Block {
  kind: Kind;
  text: string;
  lines: Line[];
  /** For a label, which. */
  label?: cues.Label;
  /** The label that it goes with. */
  under?: cues.Label;
  /** The people that it names, or would if it named any. */
  names: string[];
}

export const YEAR = /\b(?:19[4-9]|20\d)\d\b/g;

/** A year with little beside it but a day, a month and a city. */
function isDate(simple: string): boolean {
  if (simple.match(YEAR)?.length !== 1 && !/^curso/.test(simple)) return false;
  const rest = simple.replace(/\d+\w{0,2}|\bdel?\b/g, "").replace(new RegExp(cues.MONTH, "g"), "");
  const words = rest.match(/[a-z]{3,}/g)?.length ?? 0;
  const isPlaced = cues.MONTH.test(simple) || /[,–-] ?\d{4}\W*$/.test(simple) || cues.PLACE.test(rest.trim());
  return words === 0 || (words < 6 && isPlaced);
}

const KINDS: [Kind, { test: (simple: string) => boolean }][] = [
  ["statement", cues.STATEMENT],
  ["statement", cues.FOR_DEGREE],
  ["university", cues.UNIVERSITY],
  ["institute", cues.INSTITUTE],
  ["programme", cues.PROGRAMME],
  ["unit", cues.UNIT],
  ["date", { test: (simple) => !/\d{5}|\d{4}-(?!20)\d{4}|\bcod|c\.c/.test(simple) && isDate(simple) }],
  ["noise", cues.NOISE],
  ["place", cues.PLACE],
];

/** A line by itself: one block, or a label and what follows it. */
function classify(line: Line, spellings: Spellings, text = line.text.replace(/^[:|] ?/, "")): Block[] {
  const simple = simplify(text);
  const block = { text, lines: [line], names: [] };
  for (const [label, pattern] of Object.entries(cues.LABELS) as [cues.Label, RegExp][]) {
    const end = pattern.exec(simple)?.[0].length;
    if (!end) continue;
    const rest = end < text.length ? classify(line, spellings, text.slice(end).trim()) : [];
    return [{ ...block, text: text.slice(0, end), kind: "label", label }, ...rest];
  }
  const kind = KINDS.find(([, pattern]) => pattern.test(simple))?.[0];
  if (kind) return [{ ...block, kind }];
  const role = /[,(–-] ?([^,(–]+?)\)?\.?$/.exec(simple);
  const label = (["advisors", "others"] as const).find((name) => cues.LABELS[name].test(role?.[1] ?? ""));
  const { names, certainty } = peopleIn(label ? text.slice(0, role?.index).trim() : text, spellings);
  if (label && certainty) return [{ ...block, names, kind: "people", under: label }];
  return [
    { ...block, names, kind: certainty === "sure" ? "people" : cues.CREDENTIAL.test(simple) ? "credential" : "text" },
  ];
}

const JOINER =
  "(?:de|del|el|la|las|los|y|e|o|en|con|para|por|al?|una?|sobre|sus?|mediante|of|and|the|in|for|to|at|on|with|through|from)";
const ENDS_OPEN = new RegExp(`(?:(?:^| )${JOINER}|\\S-|[,:])$`);
const STARTS_OPEN = new RegExp(`^${JOINER}(?: |$)`);

/** The distance between two lines, in ems. */
export const leading = (above?: Line, below?: Line) =>
  above && below ? (below.baseline - above.baseline) / Math.max(above.size, below.size) : Infinity;

/** Whether the next line's first word would not have fitted, between usual margins. */
function isFull(line: Line, next: Line, { width }: Page): boolean {
  const word = ((next.right - next.left) * ((next.text.split(" ")[0]?.length ?? 0) + 1)) / next.text.length;
  return line.right - line.left + word > width * 0.66;
}

function continues(block: Block, next: Block, following: Block[], page: Page): boolean {
  const [last, line] = [block.lines.at(-1), next.lines[0]];
  if (!last || !line || next.label || next.under) return false;
  const gap = leading(last, line);
  const [ending, start] = [simplify(block.text), simplify(next.text)];
  const isOpen = ENDS_OPEN.test(ending);
  // A statement is often set in several sizes, with the degree apart from the rest.
  if (block.kind === "statement") {
    const cue = cues.FOR_DEGREE.exec(ending);
    if (cue && cue.index + cue[0].length === ending.length) return gap < 5 && next.kind !== "people";
    if (!cue && (isOpen || next.kind === "statement")) return gap < 4 && next.kind !== "people";
  }
  if (block.kind === "text" && /[,:]$/.test(ending) && ["text", "place"].includes(next.kind))
    return gap > 0.5 && gap < 3.6;
  const isUsual = block.lines.length < 2 || gap < leading(block.lines.at(-2), last) * 1.4;
  if (gap < 0.5 || gap > 2.7 || !isUsual || Math.abs(last.size / line.size - 1) > 0.15) return false;
  const wraps = isOpen || STARTS_OPEN.test(start) || /^\p{Ll}/u.test(next.text);
  const isApart = leading(line, following[0]?.lines[0]) > gap * 1.25;
  if (block.kind === "text") {
    if (next.kind === "statement") return false;
    const isAlike = isCapitals(block.text) === isCapitals(next.text) || !/\p{L}/u.test(next.text);
    const isTranslation = !isOpen && !isFull(last, line, page) && !isOneLanguage(block.text, next.text);
    if (isTranslation) return false;
    if (next.kind === "text") return isAlike || wraps || isCapitals(next.text);
    // A title may end in a name, a place or a year. Its last line then has space below it.
    const hasOthers = next.kind !== "people" || following.some(({ kind }) => kind === "people");
    const leadsOn = next.kind !== "people" && following[0]?.kind === "text";
    return (isOpen && hasOthers) || (isFull(last, line, page) && isAlike && (isApart || leadsOn) && hasOthers);
  }
  if (!["statement", "university", "institute", "unit", "programme"].includes(block.kind)) return false;
  const isFlush = Math.abs(last.left - line.left) < 1 && Math.abs(last.right - line.right) < 1;
  if (block.kind === "statement" && isFlush) return true;
  if (next.kind === "text") return wraps || (isFull(last, line, page) && !/[.)]$/.test(ending));
  // A university may be named after a person or a country.
  if (block.kind === "university" && (STARTS_OPEN.test(start) || givenNames.has(ending.replace(/.* /, ""))))
    return next.kind !== "date";
  return isOpen && next.kind !== "people" && next.kind !== "date";
}

/** Two labels side by side head two columns, which are read one after the other. */
function inColumns(blocks: Block[]): Block[] {
  const lineAt = (index: number) => blocks[index]?.lines[0];
  const start = blocks.findIndex(
    ({ label }, at) => label && blocks[at + 1]?.label && Math.abs(leading(lineAt(at), lineAt(at + 1))) < 0.5,
  );
  const [left, right] = [lineAt(start), lineAt(start + 1)];
  if (!left || !right) return blocks;
  const middle = (left.right + right.left) / 2;
  const isRight = ({ lines: [line] }: Block) => +(!!line && line.left + line.right > middle * 2);
  let end = start + 2;
  while (leading(lineAt(end - 1), lineAt(end)) < 3.2) end++;
  const columns = blocks.slice(start, end).sort((a, b) => isRight(a) - isRight(b));
  return blocks.toSpliced(start, end - start, ...columns);
}

export function blocksOf(page: Page, spellings: Spellings): Block[] {
  // What stands in the top margin is a running head.
  const body = page.lines.filter(({ baseline, size }) => baseline > page.height * 0.073 || size > 12.5);
  const single = inColumns(body.flatMap((line) => classify(line, spellings)));
  const blocks: Block[] = [];
  for (const [index, next] of single.entries()) {
    const block = blocks.at(-1);
    if (!block || !continues(block, next, single.slice(index + 1), page)) blocks.push(next);
    else {
      const names = block.names.length > 0 && next.names.length > 0 ? [...block.names, ...next.names] : [];
      Object.assign(block, {
        names,
        text: joinLines([block.text, next.text], spellings),
        lines: [...block.lines, ...next.lines],
      });
    }
  }
  return blocks;
}
