// What one page says, if it is laid out as a title page.
import { isCapitals, type Spellings, sentenceCase } from "../../record/letter-case";
import { invertNames } from "../../record/person-names";
import { simplify } from "../../record/text";
import type { Page } from "../../syntax/pdf/lines";
import { thesisLevels } from "../../vocab/suggested-terms";
import { type Block, blocksOf, leading, YEAR } from "./blocks";
import type { Label } from "./cues";
import { degreeIn, levelIn, programmeIn, programmeOfDegree, tidyName } from "./degree";
import { isOneLanguage, type Passage, passage } from "./passage";

export type TitlePage = Record<
  "title" | "authors" | "advisors" | "year" | "institution" | "degree" | "programme" | "level" | "statement",
  Passage[]
> & {
  /** The level where no page states one: a first degree is the one that goes without saying. */
  impliedLevel: Passage[];
};

const PLURAL = /(?:or|er|ant|ent|umn)(?:e|a|o)?s\b/i;

const gapBetween = (above?: Block, below?: Block) => leading(above?.lines.at(-1), below?.lines[0]);
const sizeOf = ({ lines }: Block) => Math.max(...lines.map(({ size }) => size));

/** A label holds for what comes next, and then for as long as people and their details follow closely. */
function underLabels(blocks: Block[]): Block[] {
  const placed: Block[] = blocks.map((block) => ({ ...block }));
  for (const [index, { label, text }] of blocks.entries()) {
    if (!label) continue;
    const [above, isPlural] = [placed[index - 1], PLURAL.test(text)];
    let count = 0;
    for (const [offset, block] of placed.slice(index + 1).entries()) {
      const gap = gapBetween(placed[index + offset], block);
      const isDetail =
        ["credential", "noise", "unit", "university", "text"].includes(block.kind) && !/^[^\d:]+:$/.test(block.text);
      if (block.label || block.under || gap > (count === 0 ? 6 : isPlural ? 4.5 : 3.2)) break;
      if (
        block.names.length > 0 &&
        label !== "title" &&
        (block.kind === "people" || count === 0 || (isPlural && block.kind === "text"))
      ) {
        Object.assign(block, { kind: "people", under: label });
        count++;
      } else if (offset === 0 && block.kind === "text" && gap < 3.2 && (label === "title" || label === "others")) {
        block.under = label;
        break;
      } else if (!isDetail && block.lines[0]?.baseline !== placed[index]?.lines[0]?.baseline) break;
    }
    // The label may be a caption under the name.
    const isCaption = count === 0 && !text.includes(":") && gapBetween(above, blocks[index]) < 2.7;
    if (isCaption && above?.kind === "people") above.under = label;
  }
  return placed;
}

function titleAmong(blocks: Block[]): Block[] {
  const isDetail = (block: Block, above?: Block) =>
    (above?.kind === "people" || above?.kind === "credential") && gapBetween(above, block) < 1.6;
  // A title may begin as the name of a programme or a school does, but is longer.
  const isText = ({ kind, text }: Block) =>
    kind === "text" ||
    (["programme", "unit", "institute", "credential"].includes(kind) &&
      text.length > 70 &&
      !/^(?:facul|minist)/i.test(text) &&
      !levelIn(text.slice(0, 40)));
  const texts = blocks.filter(
    (block, at) =>
      isText(block) && !block.under && /\S{3} .*\S{3}/.test(block.text) && !isDetail(block, blocks[at - 1]),
  );
  const weight = (block: Block) => sizeOf(block) * Math.min(block.text.length, 60) ** 0.25;
  const main = blocks.find(({ under }) => under === "title") ?? texts.toSorted((a, b) => weight(b) - weight(a))[0];
  if (!main) return [];
  const at = blocks.indexOf(main);
  const isPart = (part: Block | undefined, gap: number): part is Block =>
    !!part &&
    texts.includes(part) &&
    gap < 3.3 &&
    part.names.length === 0 &&
    isOneLanguage(part.text, main.text) &&
    sizeOf(part) > sizeOf(main) * 0.65;
  const [above, below] = [blocks[at - 1], blocks[at + 1]];
  return [
    ...(isPart(above, gapBetween(above, main)) && sizeOf(above) >= sizeOf(main) ? [above] : []),
    main,
    ...(isPart(below, gapBetween(main, below)) ? [below] : []),
  ];
}

function titleText(parts: Block[], spellings: Spellings): string {
  const texts = parts.map(({ text }) => {
    const bare = text
      .replace(/(?<!\b\p{L})\.$|[\s*∗†,]+$/u, "")
      .replace(/^["“«]([^"“«]*?)\.?["”»]$/, "$1")
      .trim();
    return isCapitals(bare) ? sentenceCase(bare, spellings) : bare;
  });
  return texts.reduce(
    (title, part) => `${title}${/[:?,–-]$/.test(title) || /^[\p{Ll}(]/u.test(part) ? "" : ":"} ${part}`,
  );
}

/** With no label, the first people are the authors, and those set apart after the degree statement are advisors. */
function peopleAmong(blocks: Block[]) {
  const groups: Block[][] = [];
  for (const [at, block] of blocks.entries()) {
    const isBeside = (other?: Block, gap = Infinity) => other?.kind === "people" && !other.under && gap < 3.6;
    const [above, below] = [blocks[at - 1], blocks[at + 1]];
    const isListed = isBeside(above, gapBetween(above, block)) || isBeside(below, gapBetween(block, below));
    if (block.under || block.names.length === 0 || !(block.kind === "people" || (block.kind === "text" && isListed)))
      continue;
    const last = groups.at(-1)?.at(-1);
    const between = last ? blocks.slice(blocks.indexOf(last) + 1, at) : [];
    const isNear =
      last && between.every(({ kind }) => kind === "noise" || kind === "credential") && gapBetween(above, block) < 4.5;
    if (isNear) groups.at(-1)?.push(block);
    else groups.push([block]);
  }
  const labelled = (label: Label) => blocks.filter(({ kind, under }) => kind === "people" && under === label);
  const [authors, advisors] = [labelled("authors"), labelled("advisors")];
  const labels = blocks.filter(({ label }) => label === "advisors");
  const hasOneTooMany = advisors.length === 2 && labels.length === 1 && !PLURAL.test(labels[0]?.text ?? "");
  // Every thesis has an author, so a second name under one advisor's label is the author's where no other is.
  if (authors.length === 0) authors.push(...(groups.shift() ?? (hasOneTooMany ? advisors.splice(1) : [])));
  const hasDegree = (block: Block) => blocks[blocks.indexOf(block) + 1]?.kind === "credential";
  if (advisors.length === 0 && groups.length === 1) advisors.push(...(groups[0]?.filter(hasDegree) ?? []));
  return { authors, advisors };
}

/** Less its campus, its acronym and its faculty. */
const institutionIn = (text: string) =>
  tidyName(
    text.replace(
      /[\s,.–-]+(?:sede|seccional|campus|facultad|faculty)\b.*|\s?[–(].*| -.*|,? A\.C\.?$|(?<=(?: \S+){2}) uni(?!vers|d[oa]|fic|on)\S+$/i,
      "",
    ),
  );

export function readTitlePage(page: Page, spellings: Spellings, thisYear: number): TitlePage {
  const blocks = underLabels(blocksOf(page, spellings));
  const at = (block: Block, value?: string) => (value ? [passage(value, page, block.lines)] : []);
  const first = (some: Block[], read: (text: string) => string | undefined) =>
    some.flatMap((block) => at(block, read(block.text))).slice(0, 1);
  const ofKind = (...kinds: Block["kind"][]) =>
    kinds.flatMap((kind) => blocks.filter((block) => block.kind === kind && !title.includes(block)));
  const named = (people: Block[]) => {
    const names = invertNames(people.flatMap(({ names }) => names));
    return people.flatMap((block) => block.names.flatMap(() => at(block, names.shift())));
  };

  const title = titleAmong(blocks);
  const { authors, advisors } = peopleAmong(blocks.filter((block) => !title.includes(block)));
  const statements = ofKind("statement");
  // Close under an advisor's name stand that person's own degrees.
  const programmes = ofKind("programme").filter(
    (block) => !advisors.some((one) => Math.abs(gapBetween(one, block) - 1.5) < 1),
  );
  const degree = first(statements, degreeIn);
  const ofDegree = (read: (name: string) => string | undefined) =>
    degree.flatMap((one) => ({ ...one, value: read(one.value) ?? "" })).filter(({ value }) => value);
  const stated = [...ofDegree(levelIn), ...first([...statements, ...programmes], levelIn)];
  const isPostgraduate = blocks.some(({ kind, text }) => kind !== "credential" && /post?grado|graduate/i.test(text));
  const implying = [...statements, ...programmes, ...ofKind("unit")].filter(
    ({ kind, text }) =>
      kind === "programme" || /\b(?:de grado|titul|monografia|escuela de ingenieria)/.test(simplify(text)),
  );
  return {
    title:
      title.length > 0
        ? [
            passage(
              titleText(title, spellings),
              page,
              title.flatMap(({ lines }) => lines),
            ),
          ]
        : [],
    authors: named(authors),
    advisors: named(advisors),
    year: first(ofKind("date").reverse(), (text) => text.match(YEAR)?.findLast((year) => +year <= thisYear + 1)),
    institution: first(ofKind("university", "institute"), institutionIn),
    degree,
    programme: [...first(programmes, programmeIn), ...ofDegree(programmeOfDegree)].slice(0, 1),
    level: stated.slice(0, 1),
    impliedLevel: isPostgraduate ? [] : first(implying, () => thesisLevels.undergraduate),
    statement: first(statements, (text) => text),
  };
}
