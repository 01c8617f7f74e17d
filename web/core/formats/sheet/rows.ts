import type { Problem } from "../../rules/problem";
import { columnOf, headingScore } from "./columns";

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** The columns where a year was typed into a date's cell, and so shows as another date. */
  years?: number[];
  /** Why its cells cannot be trusted to stand under their headings. */
  problem?: Problem;
}

export const isBlank = (cells: string[]) => cells.every((cell) => !cell.trim());

/** How far down the headings may stand, below a title and empty rows. */
export const SEARCHED_ROWS = 30;

/** The row that looks most like headings; its score is 0 if none does. */
export function findHeadings(rows: string[][]): { index: number; score: number } {
  const scores = rows.slice(0, SEARCHED_ROWS).map(headingScore);
  const score = Math.max(0, ...scores);
  return { index: scores.indexOf(score), score };
}

/** Two rows of headings as one. A heading that is merged across is in its first column alone. */
function joined(top: string[], bottom: string[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(top.length, bottom.length) }, (_, at) => {
    const [above = "", own = ""] = [top[at], bottom[at]];
    group = above || (own ? group : "");
    if (!own || own === above) return above;
    const both = `${group} ${own}`.trim();
    if (columnOf(own) && !columnOf(both)) group = /embargo/i.test(above) ? group : "";
    return group.split(" ").length <= 3 && (columnOf(both) || /embargo/i.test(group)) ? both : own;
  });
}

/** The headings whose best row is at `index`, with those of a row above or below it, and their last row. */
export function headingsAt(rows: string[][], index: number): { headings: string[]; last: number } {
  const [above = [], own = [], below = []] = [index - 1, index, index + 1].map((at) =>
    rows[at]?.map((cell) => cell.trim()),
  );
  const first = own.findIndex(Boolean);
  const spansTwo = below.some((cell, at) => cell && !own[at] && own[at - 1] && below[at - 1]);
  const isSubheading = spansTwo && (!below[first] || below[first] === own[first]) && !/\d/.test(below.join(""));
  if (isSubheading) return { headings: joined(own, below), last: index + 1 };
  // A lone text in the first column is the sheet's title.
  const groups = above.slice(1).some(Boolean) ? above : [];
  return { headings: joined(groups, own).slice(0, own.length), last: index };
}
