// A PDF's first pages → what they say of the work. A gap is better than a wrong value.
import { type Spellings, spellingsIn } from "../../record/letter-case";
import { simplify } from "../../record/text";
import type { Page } from "../../syntax/pdf/lines";
import { type PdfDocument, readPage } from "../../syntax/pdf/pages";
import { isAbstractHeading, isContents, readAbstracts, startsBody } from "./abstracts";
import { JOURNAL, LETTER, OTHER_PAGE } from "./cues";
import { languageOf, type Passage } from "./passage";
import { authorisations, personalPages } from "./personal-data";
import { readTitlePage, type TitlePage } from "./title-page";

export type Topic =
  | ("title" | "authors" | "advisors" | "year" | "level" | "degree" | "programme" | "institution")
  | ("abstracts" | "keywords" | "language" | "pages");

/** Plain data, so that a draft can keep it. */
export interface PdfReading {
  /** A `work` has a title page that does not say that it is a finished thesis; an `untitled` has only abstracts. */
  kind: "thesis" | "work" | "untitled" | "letter" | "slides" | "other" | "scan" | "locked" | "broken";
  found: { [T in Topic]?: Passage[] };
  /** The line of its first pages that holds its DOI. */
  doi?: string;
  /** The pages that hold an identity number or an authorisation. */
  personalPages: number[];
}

/** Only this many pages are read, whatever the work's length; more only while the front matter puts off the abstract. */
const [USUAL_PAGES, MOST_PAGES] = [20, 40];
const LAST_TITLE_PAGE = 12;
const SHORTEST_WORK = 15;

async function firstPages(pdf: PdfDocument): Promise<Page[]> {
  const pages: Page[] = [];
  const isFront = () =>
    !pages.some((page) => !isContents(page) && (startsBody(page) || page.lines.some(isAbstractHeading)));
  const goesOn = () =>
    isFront() || pages.slice(-3).some((page) => isContents(page) || page.lines.some(isAbstractHeading));
  for (let number = 1; number <= Math.min(pdf.numPages, MOST_PAGES) && (number <= USUAL_PAGES || goesOn()); number++)
    // One damaged page does not spoil the rest.
    pages.push(await readPage(pdf, number).catch(() => ({ number, width: 1, height: 1, lines: [] })));
  return pages;
}

const textOf = (pages: Page[]) => pages.flatMap(({ lines }) => lines.map(({ text }) => text));

/** How much of what a title page has, it has. */
const fullness = (page: TitlePage) =>
  [page.title, page.authors, page.advisors, page.year, page.institution, page.statement, page.programme].filter(
    (found) => found.length > 0,
  ).length;

/** What the title page says, and what it leaves to the cover. */
function readCovers(pages: Page[], spellings: Spellings, thisYear: number): Partial<TitlePage> {
  const read = pages.slice(0, LAST_TITLE_PAGE).flatMap((page) => {
    // A short work has its abstract under its title.
    const end = page.number === 1 ? page.lines.findIndex(isAbstractHeading) : -1;
    const lines = end < 0 ? page.lines : page.lines.slice(0, end);
    const texts = lines.map(({ text }) => simplify(text));
    if (
      texts.join("").length > 1100 ||
      isContents(page) ||
      texts.some((text, at) => LETTER.test(text) || (at < 5 && OTHER_PAGE.test(text)))
    )
      return [];
    const found = readTitlePage({ ...page, lines }, spellings, thisYear);
    return fullness(found) >= (page.number === 1 ? 2 : 4) ? [{ found, number: page.number }] : [];
  });
  // Further on come the jury's page and the certificates, which repeat some of it.
  const near = read.filter(({ number }) => number <= (read[0]?.number ?? 0) + 4);
  const rank = ({ found }: (typeof near)[number]) =>
    fullness(found) + found.title.length * 2 + Math.min(found.authors.length, 1) * 2;
  const fullestLast = near.sort((a, b) => rank(b) - rank(a)).reverse();
  return Object.fromEntries(
    fullestLast.flatMap(({ found }) => Object.entries(found).filter(([, some]) => some.length > 0)),
  );
}

function kindOf(pages: Page[], count: number, cover: Partial<TitlePage>): PdfReading["kind"] {
  const has = (topic: keyof TitlePage) => topic in cover;
  const withText = pages.filter(({ lines }) => lines.length > 0);
  if (textOf(pages).join("").length < 40) return "scan";
  if (withText.filter(({ width, height }) => width > height).length > withText.length * 0.8) return "slides";
  if (count <= 6 && authorisations(pages.slice(0, 2)).some(({ number }) => number !== 2 || !has("title")))
    return "letter";
  const isArticle = JOURNAL.test(simplify(textOf(pages.slice(0, 1)).join(" ")));
  // Its title page may be a picture.
  if (!has("title") || !(has("authors") || has("statement")))
    return count >= SHORTEST_WORK && !isArticle ? "untitled" : "other";
  const statement = simplify(cover.statement?.[0]?.value ?? "");
  if (/anteproyecto|propuesta|proposal|^proyecto de tesis/.test(statement)) return "work";
  if (has("statement") || has("advisors")) return "thesis";
  if (isArticle) return "other";
  if (has("programme") || has("impliedLevel")) return "thesis";
  return has("institution") || count >= SHORTEST_WORK ? "work" : "other";
}

/** Takes the document as pdf.js opens it. A file that cannot be opened is a kind of reading, not a fault. */
export async function readPdf(opening: Promise<PdfDocument>, today: string): Promise<PdfReading> {
  const pdf = await opening.catch((cause: Error) => (cause.name === "PasswordException" ? "locked" : "broken"));
  if (typeof pdf === "string") return { kind: pdf, found: {}, personalPages: [] };
  const pages = await firstPages(pdf);
  const prose = textOf(pages).filter((text) => text.length > 50);
  const spellings = spellingsIn(prose);
  const cover = readCovers(pages, spellings, Number.parseInt(today, 10));
  const kind = kindOf(pages, pdf.numPages, cover);
  const reading: PdfReading = { kind, found: {}, personalPages: personalPages(pages) };
  if (kind === "other" || kind === "thesis" || kind === "work") {
    // An article prints its DOI beside its citation. In a thesis, a DOI within a sentence is another work's.
    const own = kind === "other" ? /\b10\.\d{4,9}\/\S/ : /^(?:doi:? ?)?(?:\S*doi\.org\/)?10\.\d{4,9}\/\S+$/i;
    const doi = textOf(pages.slice(0, kind === "other" ? 1 : 2)).find((text) => own.test(text));
    if (doi) reading.doi = doi;
  }
  if (kind !== "thesis" && kind !== "work" && kind !== "untitled") return reading;
  const summaries = readAbstracts(pages, spellings);
  if (kind === "untitled" && summaries.abstracts.length === 0) return { ...reading, kind: "other" };

  // The abstracts come in two languages, so the last pages read tell the work's.
  const language = languageOf(prose.slice(-120).join(" "));
  const { title, authors, advisors, year, institution, degree, programme, level, impliedLevel } =
    kind === "untitled" ? {} : cover;
  reading.found = {
    title: title?.map((one) => ({ ...one, lang: languageOf(one.value) ?? language })),
    authors,
    advisors,
    year,
    institution,
    ...(kind === "thesis" && { degree, programme, level: level ?? impliedLevel }),
    ...summaries,
    language: language ? [{ value: language, page: pages.length }] : [],
    pages: [{ value: String(pdf.numPages), page: pdf.numPages }],
  };
  return reading;
}
