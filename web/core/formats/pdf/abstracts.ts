// The abstracts and keywords in a work's first pages.
import { isCapitals, type Spellings, sentenceCase } from "../../record/letter-case";
import { simplify } from "../../record/text";
import type { Line, Page } from "../../syntax/pdf/lines";
import { joinLines, languageOf, type Passage, passage } from "./passage";

const NUMBER = String.raw`^(?:(?:[ivx]+|\d+)(?:[.)]+ ?| ))?`;
const ABSTRACT = new RegExp(
  String.raw`${NUMBER}(?:resumen|abstrac?t?|summary|resumo)(?: ejecutivo| analitico| general| del? (?:la )?(?:contenido|trabajo|proyecto|tesis).*| en \w+)?(?: ?[:.—–]+-? ?|$)`,
);
const KEYWORDS = new RegExp(
  `${NUMBER}(?:(palabras?[ -]claves?|descriptores)|(key[ -]?words?|clue words|index terms)|palavras[ -]chaves?)(?: ?[:.—–]+-? ?|$)`,
);
const SECTION = new RegExp(
  String.raw`${NUMBER}(?:introduc|(?:tabla de )?contenido|indice|(?:table of )?contents|agradecim|acknowledg|dedicat|capitulo|chapter|lista? (?:de|of)|glosario|prefacio|title\b|titulo\b).{0,25}$`,
);
/** On an abstract's page that is a form, the label of the text. */
const DESCRIPTION = new RegExp(`${NUMBER}(?:descripcion|description)(?: ?: ?|$)`);
const ITEM = /^(?:\d+[.)]|[•●–-]) ?/;
const CHAPTER = /^(?:capitulo|chapter) \w+$/;
const LEADERS = /\.{5}|(?:\. ){4}|……/;

type PageLine = Line & { page: Page; simple: string };

export const isAbstractHeading = ({ text }: Line) => /^[^\p{Ll}]/u.test(text) && ABSTRACT.test(simplify(text));

export const startsBody = ({ lines }: Page) =>
  lines.slice(0, 3).some(({ text }) => CHAPTER.test(simplify(text)) || /^[\dI. ]*introduc\S+$/i.test(text));

export const isContents = ({ lines }: Page) =>
  lines.filter(({ text }) => LEADERS.test(text) || /^\d{1,3}$/.test(text)).length > Math.max(4, lines.length / 5);

const isHeading = (line: PageLine) =>
  /^[^\p{Ll}]/u.test(line.text) &&
  [ABSTRACT, KEYWORDS, SECTION, DESCRIPTION].some((pattern) => pattern.test(line.simple));

/** The pages' lines in one run, less page numbers and whatever recurs in their margins. */
function runningText(pages: Page[]): PageLine[] {
  const lines = pages.flatMap((page) => page.lines.map((line) => ({ ...line, page, simple: simplify(line.text) })));
  const inMargin = ({ baseline, page }: PageLine) => Math.abs(baseline / page.height - 0.5) > 0.385;
  const keyOf = ({ simple, baseline }: PageLine) => `${Math.round(baseline / 4)} ${simple.replace(/\d+/g, "")}`;
  const counts = new Map<string, number>();
  for (const line of lines.filter(inMargin)) counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) + 1);
  const isFolio = ({ simple }: PageLine) => /^\W*(?:\d{1,3}|[ivxl]+)\W*$/.test(simple);
  const folios = new Set(
    lines
      .filter((line) => inMargin(line) && isFolio(line))
      .map((line) => `${line.page.number} ${Math.round(line.baseline)}`),
  );
  return lines.filter(
    (line) =>
      !isFolio(line) &&
      !(folios.has(`${line.page.number} ${Math.round(line.baseline)}`) && !isContents(line.page)) &&
      (counts.get(keyOf(line)) ?? 0) < 3,
  );
}

const endsSentence = ({ text }: Line) => /[.?!]["”)\]]?$/.test(text);
const widthOf = ({ left, right }: Line) => right - left;
const isProse = (line: PageLine) =>
  line.text.split(" ").length > 4 && !isCapitals(line.text) && !LEADERS.test(line.text);

/** The paragraphs from here to the next heading. They go on to another page only from the foot of one. */
function paragraphsFrom(lines: PageLine[]): PageLine[][] {
  const [first] = lines;
  if (
    !first ||
    isHeading(first) ||
    !(isProse(first) || (lines[1] && isProse(lines[1]) && /^\p{Ll}/u.test(lines[1].text)))
  )
    return [];
  const paragraphs: PageLine[][] = [[first]];
  let [last, widest] = [first, widthOf(first)];
  for (const line of lines.slice(1)) {
    if (isHeading(line) || LEADERS.test(line.text) || /^[*∗]/.test(line.text) || line.size > first.size * 1.25) break;
    // A footnote.
    if (line.size < first.size * 0.88) continue;
    const isOverleaf = line.page !== last.page;
    if (isOverleaf && (last.baseline < last.page.height * 0.75 || line.page.number > last.page.number + 1)) break;
    if (
      (isOverleaf || endsSentence(last)) &&
      !isProse(line) &&
      (isCapitals(line.text) || (isOverleaf && endsSentence(last)))
    )
      break;
    if (!isOverleaf && line.baseline - last.baseline > first.size * 7) break;
    widest = Math.max(widest, widthOf(line));
    const above = paragraphs.at(-1)?.at(-2);
    const isSpaced = above && line.baseline - last.baseline > (last.baseline - above.baseline) * 1.3;
    if (endsSentence(last) && (widthOf(last) < widest * 0.85 || isSpaced)) paragraphs.push([line]);
    else paragraphs.at(-1)?.push(line);
    last = line;
  }
  // Stray words at the end are a list or a heading.
  const ending = paragraphs.at(-1) ?? [];
  ending.splice(ending.findLastIndex((line) => endsSentence(line) || line.text.split(" ").length > 2) + 1);
  return paragraphs.filter(({ length }) => length > 0);
}

const placed = (value: string, lines: PageLine[], lang?: string): Passage[] => {
  const page = lines[0]?.page;
  return page
    ? [
        {
          ...passage(
            value,
            page,
            lines.filter((line) => line.page === page),
          ),
          lang,
        },
      ]
    : [];
};

const [FEWEST_WORDS, MOST_WORDS] = [20, 1500];

/** One for each language, since the second may follow the first with no heading. */
function abstractsFrom(lines: PageLine[], spellings: Spellings): Passage[] {
  const runs: { lang?: string; texts: string[]; lines: PageLine[] }[] = [];
  for (const paragraph of paragraphsFrom(lines)) {
    const text = joinLines(
      paragraph.map(({ text }) => text),
      spellings,
    );
    const [run, lang] = [runs.at(-1), languageOf(text)];
    if (!run || (lang && run.lang && lang !== run.lang && paragraph.length > 2))
      runs.push({ lang, texts: [text], lines: paragraph });
    else
      Object.assign(run, { lang: run.lang ?? lang, texts: [...run.texts, text], lines: [...run.lines, ...paragraph] });
  }
  return runs.flatMap(({ lang, texts, lines }) => {
    const words = texts.join(" ").split(" ").length;
    return lang && texts.some((text) => text.includes(".")) && words >= FEWEST_WORDS && words <= MOST_WORDS
      ? placed(texts.join("\n"), lines, lang)
      : [];
  });
}

/** A list runs on while its lines are full or end in a comma, or else has a line to each keyword. */
function keywordLines(lines: PageLine[]): { own: PageLine[]; isColumn: boolean } {
  const isItem = ({ text }: Line) => text.length < 45 || ITEM.test(text);
  const isColumn = lines.slice(0, 2).every((line) => !/[,;]./.test(line.text) && isItem(line));
  const end = lines.findIndex((line, at) => {
    const last = lines[at - 1];
    if (!last) return isHeading(line);
    const isNear = line.page === last.page ? line.baseline - last.baseline < last.size * 3.2 : /[,;]$/.test(last.text);
    const runsOn =
      /[,;-]$/.test(last.text) ||
      (!endsSentence(last) && last.right + widthOf(line) / line.text.split(" ").length > last.page.width * 0.76);
    return isHeading(line) || !isNear || Math.abs(line.size - last.size) > 1.5 || !(isColumn ? isItem(line) : runsOn);
  });
  return { own: lines.slice(0, end < 0 ? undefined : end), isColumn };
}

function keywordsIn(text: string, spellings: Spellings): string[] {
  const between = [/[;•·|]/, /,/, / [–—-] | \/ /, /\. /].find((mark) => mark.test(text.slice(0, -1)));
  const words = (between ? text.split(text.includes(",") ? /[;,•·|]/ : between) : [])
    .map((word) => word.replace(/^[^\p{L}\p{N}(]+|[\s.,;-]+$/gu, "").replace(/^(?:y|and) /, ""))
    .filter(Boolean);
  const isList =
    words.length > 1 && words.length <= 20 && words.every((word) => word.split(" ").length <= 8) && !/:.*:/.test(text);
  return isList ? [...new Set(words)].map((word) => (isCapitals(text) ? sentenceCase(word, spellings) : word)) : [];
}

/** The work's title and author, or a form's instruction, may stand between the heading and the text. */
function pastFrontLines(lines: PageLine[]): PageLine[] {
  const own = lines.filter(({ page }) => page === lines[0]?.page);
  const usualSize = own[Math.floor(own.length / 2)]?.size ?? 0;
  const isFront = (line: PageLine) =>
    !isHeading(line) && (isCapitals(line.text) || /^\(.*\)$/.test(line.text) || line.size > usualSize * 1.15);
  return lines.slice(
    Math.max(
      own.slice(0, 7).findIndex((line) => !isFront(line)),
      0,
    ),
  );
}

/** The first abstract and the first list of keywords in each language. */
export function readAbstracts(pages: Page[], spellings: Spellings): { abstracts: Passage[]; keywords: Passage[] } {
  const lines = runningText(pages);
  const [abstracts, keywords]: [Passage[], Passage[]] = [[], []];
  const add = (list: Passage[], found: Passage[]) =>
    list.push(...found.filter(({ lang }) => !list.some((known) => known.lang === lang)));
  for (const [at, line] of lines.entries()) {
    const inForm = () => (line.page.lines.some(isAbstractHeading) ? DESCRIPTION.exec(line.simple) : null);
    const cue = isHeading(line) && (KEYWORDS.exec(line.simple) ?? ABSTRACT.exec(line.simple) ?? inForm());
    if (!cue) continue;
    const isListed = isContents(line.page) && lines[at + 1]?.page === line.page;
    // A chapter may open with a summary of its own.
    if (isListed || line.page.lines.slice(0, 3).some(({ text }) => CHAPTER.test(simplify(text)))) continue;
    const text = line.text.slice(cue[0].length);
    const after = [...(text ? [{ ...line, text, simple: simplify(text) }] : []), ...lines.slice(at + 1, at + 200)];
    if (!KEYWORDS.test(line.simple)) {
      add(abstracts, abstractsFrom(pastFrontLines(after), spellings));
      continue;
    }
    const { own, isColumn } = keywordLines(after);
    const texts = own.map(({ text }) => (isColumn ? text.replace(ITEM, "") : text));
    const list = keywordsIn(isColumn ? texts.join(";") : joinLines(texts, spellings), spellings);
    add(
      keywords,
      list.flatMap((word) => placed(word, own, cue[1] ? "spa" : cue[2] ? "eng" : "por")),
    );
    if (abstracts.length === 1 && after[own.length]?.page === line.page)
      add(abstracts, abstractsFrom(after.slice(own.length), spellings));
  }
  return { abstracts, keywords };
}
