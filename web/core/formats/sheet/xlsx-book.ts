// The parts of a workbook that its cells refer to. Names are those of ECMA-376 Part 1 (SpreadsheetML).

import { SaxesParser } from "saxes";
import { LIMITS, recordTooLarge } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import type { Zip } from "../../syntax/unzip";
import { localName } from "../../syntax/xml-parse";
import { createStringTable } from "./xlsx-strings";

type Attributes = Record<string, string | undefined>;

/** By local name. `close` gets the element's own text, with its spaces. */
type Handlers = Record<string, { open?: (attributes: Attributes) => unknown; close?: (text: string) => unknown }>;

const PIECE = 1 << 16;

/** A part's text, in pieces that take little time each. */
export async function* pieces(part: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  for await (const bytes of part)
    for (let at = 0; at < bytes.length; at += PIECE)
      yield decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
}

/** Parses a part, and pauses after each piece. */
export async function* scan(part: AsyncIterable<Uint8Array>, handlers: Handlers): AsyncGenerator<void> {
  const [parser, byName] = [new SaxesParser(), new Map(Object.entries(handlers))];
  const handlerOf = (name: string) => byName.get(localName(name));
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    handlerOf(name)?.open?.(attributes);
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, (more) => (text += more));
  parser.on("closetag", ({ name }) => handlerOf(name)?.close?.(text));
  parser.on("error", () => {
    throw new Problem("errors.zip-damaged");
  });
  for await (const piece of pieces(part)) {
    parser.write(piece);
    if (text.length > LIMITS.recordBytes) throw recordTooLarge();
    yield;
  }
  if (parser.position > 0) parser.close();
}

/** Gathers a string's runs, less its phonetic guides. `take` gives it, and starts the next. */
export function richText() {
  let [text, before] = ["", ""];
  const handlers: Handlers = {
    t: { close: (run) => (text += run) },
    rPh: { open: () => (before = text), close: () => (text = before) },
  };
  function take() {
    const whole = text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    text = "";
    return whole;
  }
  return { handlers, take };
}

/** How many characters of an ISO timestamp a number format shows; 0 if it is no date's. */
function shownLength(id: number, code = ""): number {
  if (!code) return id === 17 ? 7 : (id >= 14 && id <= 16) || id === 22 ? 19 : 0;
  const signs = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm/gi, "");
  return /d/i.test(signs) ? 19 : !/y/i.test(signs) ? 0 : /m/i.test(signs) ? 7 : 4;
}

export interface Book {
  sheets: { name: string; isHidden: boolean; load: () => AsyncIterable<Uint8Array> }[];
  strings: ReturnType<typeof createStringTable>;
  /** By a cell's style: see `shownLength`. */
  dateLengths: number[];
  from1904: boolean;
}

export async function openBook(zip: Zip): Promise<Book> {
  let size = 0;
  for (const path of zip.paths) if (path.endsWith(".xml")) size += (await zip.sizeOf(path)) ?? 0;
  if (size > LIMITS.unpackedBytes) throw new Problem("errors.zip-too-large");
  async function read(path: string, handlers: Handlers) {
    for await (const _ of scan(zip.unpack(path), handlers));
  }
  const book: Book = { sheets: [], strings: createStringTable(), dateLengths: [], from1904: false };

  const parts: { id?: string; kind?: string; path: string }[] = [];
  const addPart = ({ Id, Type = "", Target = "" }: Attributes) =>
    parts.push({ id: Id, kind: Type.split("/").at(-1), path: Target.replace(/^(?!\/)/, "/xl/").slice(1) });
  await read("xl/_rels/workbook.xml.rels", { Relationship: { open: addPart } });
  const pathOf = (kind: string) => parts.find((part) => part.kind === kind)?.path ?? `xl/${kind}.xml`;

  function addSheet({ name = "", state = "visible", ...rest }: Attributes) {
    const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
    const part = parts.find((one) => one.id === id && one.kind === "worksheet");
    if (part) book.sheets.push({ name, isHidden: state !== "visible", load: () => zip.unpack(part.path) });
  }
  await read("xl/workbook.xml", {
    workbookPr: { open: ({ date1904 = "" }) => (book.from1904 ||= /^(?:1|true)$/.test(date1904.trim())) },
    sheet: { open: addSheet },
  });

  const { handlers, take } = richText();
  await read(pathOf("sharedStrings"), { ...handlers, si: { close: () => book.strings.add(take()) } });

  const codes = new Map<string | undefined, string | undefined>();
  let isOfCells = false;
  await read(pathOf("styles"), {
    numFmt: { open: ({ numFmtId, formatCode }) => codes.set(numFmtId, formatCode) },
    cellXfs: { open: () => (isOfCells = true), close: () => (isOfCells = false) },
    xf: {
      open: ({ numFmtId }) => isOfCells && book.dateLengths.push(shownLength(Number(numFmtId), codes.get(numFmtId))),
    },
  });
  return book;
}
