import { accessLabel, percentage } from "../core/batch/labels";
import { accessKinds, complying, embargoStates, rankFindings, SOON_MONTHS, type Summary } from "../core/batch/summary";
import type { Translate } from "../core/rules/finding";
import { ruleTitle, shorten } from "../core/rules/wording";

const BAR_WIDTH = 24;

/** A heading and its indented lines, after a blank one; nothing without lines. */
export const section = (heading: string, lines: string[]) =>
  lines.length > 0 ? ["", heading, ...lines.map((line) => `  ${line}`)] : [];

/** Lines up the cells of each column; numbers go to the right. */
export function columns(rows: (string | number)[][]): string[] {
  const width = (column: number) => rows.reduce((most, row) => Math.max(most, String(row[column]).length), 0);
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  const pad = (cell: string | number, column: number) =>
    String(cell)[typeof cell === "number" ? "padStart" : "padEnd"](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function complianceLine(t: Translate, summary: Summary, profile: string): string {
  const [count, part] = [summary.records, complying(summary)];
  return t("cli.check.complying", { count, part, percent: percentage(part, count), profile });
}

/** The review's summary, for a terminal. */
export function summaryLines(t: Translate, summary: Summary): string[] {
  const { faults, notes } = rankFindings(summary);
  const accessRows = accessKinds.map((kind) => {
    const count = summary.access[kind];
    return [count, accessLabel(t, kind), "█".repeat(Math.ceil((BAR_WIDTH * count) / summary.records))];
  });
  const findingRows = (list: typeof faults) =>
    columns(list.map(({ count, severity, rule }) => [count, t(`severity.${severity}`), ruleTitle(t, rule), rule]));
  const embargoLines = embargoStates.flatMap((state) => {
    const { count, earliest } = summary.embargoes[state];
    const rest = count > earliest.length ? [t("review.andMore", { count: count - earliest.length })] : [];
    return section(`${t(`review.embargoes.${state}`, { months: SOON_MONTHS })}: ${count}`, [
      ...columns(earliest.map(({ embargoEnd, id, title }) => [embargoEnd, id, shorten(title)])),
      ...rest,
    ]);
  });
  return [
    ...section(t("fields.access.label"), columns(accessRows)),
    ...section(t("review.findings"), findingRows(faults)),
    ...section(t("review.notes"), findingRows(notes)),
    ...embargoLines,
  ];
}
