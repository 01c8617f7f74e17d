// A PDF has no lines or words, only runs of glyphs at places.
import { mendGlyphs } from "./glyphs";

/** A run of glyphs. Measures are in points, from the page's top left corner. */
export interface Run {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  font: string;
}

/** Runs that read as one. A table's cells and a page's columns are lines of their own. */
export type Line = Run;

export interface Page {
  /** From 1. */
  number: number;
  width: number;
  height: number;
  /** From top to bottom, then from left to right. */
  lines: Line[];
}

/** In ems: the narrowest space between words, and the widest that justified text reaches. */
const [WORD_GAP, COLUMN_GAP] = [0.14, 3];

function rowsOf(runs: Run[]): Run[][] {
  const rows: Run[][] = [];
  for (const run of runs.toSorted((a, b) => a.baseline - b.baseline)) {
    const first = rows.at(-1)?.[0];
    if (first && run.baseline - first.baseline < Math.max(run.size, first.size) * 0.55) rows.at(-1)?.push(run);
    else rows.push([run]);
  }
  const order = new Map(runs.map((run, index) => [run, index]));
  // An accent may lie a little to the right of its letter, and is drawn first.
  const across = (a: Run, b: Run) =>
    Math.abs(a.left - b.left) < a.size / 3 ? (order.get(a) ?? 0) - (order.get(b) ?? 0) : a.left - b.left;
  return rows.map((row) => row.sort(across));
}

function join(row: Run[]): Line[] {
  const lines: (Line & { last: Run; longest: number })[] = [];
  for (const run of row) {
    const line = lines.at(-1);
    const gap = line ? (run.left - line.right) / Math.max(run.size, line.size) : Infinity;
    if (!line || gap > COLUMN_GAP) lines.push({ ...run, last: run, longest: run.text.length });
    // Bold is sometimes the same text drawn twice.
    else if (run.text !== line.last.text || Math.abs(run.left - line.last.left) > run.size / 8) {
      line.text += (gap > WORD_GAP ? " " : "") + run.text;
      Object.assign(line, { right: Math.max(line.right, run.right), size: Math.max(line.size, run.size), last: run });
      if (run.text.length > line.longest)
        Object.assign(line, { longest: run.text.length, font: run.font, baseline: run.baseline });
    }
  }
  return lines.map(({ last: _, longest: __, ...line }) => ({ ...line, text: mendGlyphs(line.text) }));
}

export const linesOf = (runs: Run[]): Line[] =>
  rowsOf(runs.filter(({ text }) => text.trim()))
    .flatMap(join)
    .filter(({ text }) => text);
