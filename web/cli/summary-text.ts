import { embargoStates, type Judgement, SOON_MONTHS, verdicts } from "../core/batch/judge";
import { accessLabel, caveatsOf, percentage } from "../core/batch/labels";
import { accessKinds, rankFindings, type Summary } from "../core/batch/summary";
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

/** The verdicts, and what the input cannot show. */
export function verdictLines(t: Translate, summary: Summary, profile: string): string[] {
  const { records: count, verdicts: counts, products } = summary;
  const figure = (key: string, part: number) => t(key, { count, part, percent: percentage(part, count), profile });
  return [
    figure("cli.check.complying", counts.complies),
    ...(counts.fixable > 0 ? [figure("cli.check.migrated", counts.complies + counts.fixable)] : []),
    ...columns(verdicts.map((verdict) => [counts[verdict], t(`review.verdicts.${verdict}`)])).map(
      (line) => `  ${line}`,
    ),
    ...(products.lacking > 0 ? [t("review.unharvested", { count: products.lacking })] : []),
    ...caveatsOf(t, summary),
  ];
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
  const listed = (heading: string, { count, first }: { count: number; first: Judgement[] }) =>
    section(`${heading}: ${count}`, [
      ...columns(first.map(({ embargoEnd, id, link, title }) => [embargoEnd, link || id, shorten(title)])),
      ...(count > first.length ? [t("review.andMore", { count: count - first.length })] : []),
    ]);
  const embargoLines = embargoStates.flatMap((state) =>
    listed(t(`review.embargoes.${state}`, { months: SOON_MONTHS }), summary.embargoes[state]),
  );
  return [
    ...listed(ruleTitle(t, "file-exposed"), summary.exposed),
    ...section(t("fields.access.label"), columns(accessRows)),
    ...section(t("review.findings"), findingRows(faults)),
    ...section(t("review.notes"), findingRows(notes)),
    ...embargoLines,
  ];
}
