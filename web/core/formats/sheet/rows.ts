import type { Problem } from "../../rules/problem";
import { headingScore } from "./columns";

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** Why its cells cannot be trusted to stand under their headings. */
  problem?: Problem;
}

export const isBlank = (cells: string[]) => cells.every((cell) => !cell.trim());

/** How far down the headings may stand, below a title and empty rows. */
const SEARCHED_ROWS = 30;

/** The row that looks most like headings; its score is 0 if none does. */
export function findHeadings(rows: string[][]): { index: number; score: number } {
  const scores = rows.slice(0, SEARCHED_ROWS).map(headingScore);
  const score = Math.max(0, ...scores);
  return { index: scores.indexOf(score), score };
}
