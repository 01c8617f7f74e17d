import type { ResourceKey } from "i18next";
import { accessLabel } from "../../core/batch/labels";
import { remembering } from "../../core/record/text";
import type { Finding, Translate } from "../../core/rules/finding";
import { createTranslator, fieldLabel, findingMessage, quoting } from "../../core/rules/wording";
import { csvRow } from "../../core/syntax/csv-text";
import { type Advance, type Fault, findingsOf, type Row, type Terms } from "./jobs";
import { createFetcher } from "./record-store";

interface Request {
  rows: Row[];
  faults: Fault[];
  terms: Terms;
  language: string;
  words: ResourceKey;
}

const COLUMNS = ["source", "id", "title", "access", "embargoEnd", "severity", "rule", "field", "message"];

/** A CSV with a row for each finding, and one for each record that has none. */
export async function* writeReport({ rows, faults, terms, language, words }: Request, advance: Advance) {
  const t = createTranslator(language, { [language]: { translation: words } }).t as Translate;
  const [fetchReading, access] = [createFetcher(), remembering((kind) => accessLabel(t, kind as Row["access"]))];
  // Wording is the slow part, and a repository repeats the same findings.
  const worded = remembering((json) => {
    const finding: Finding = JSON.parse(json);
    const { severity, rule, path } = finding;
    return [t(`severity.${severity}`), rule, path && fieldLabel(t, path), findingMessage(t, finding)];
  });
  // Excel needs the byte-order mark to see UTF-8.
  const lines = [`\ufeff${csvRow(COLUMNS.map((name) => t(`review.report.${name}`)))}`];
  for (const { place, key, values, isCaveat } of faults)
    lines.push(
      csvRow([
        place,
        "",
        "",
        "",
        "",
        t(isCaveat ? "severity.warning" : "severity.error"),
        "",
        "",
        quoting(t, key, values),
      ]),
    );
  for (const [index, row] of rows.entries()) {
    const findings = findingsOf(row.mended ?? (await fetchReading(row.storedAt)), terms);
    const own = findings.length > 0 ? findings.map((finding) => worded(JSON.stringify(finding))) : [["", "", "", ""]];
    const record = [row.source, row.id, row.title, access(row.access), row.embargoEnd];
    lines.push(own.map((cells) => csvRow([...record, ...cells])).join(""));
    advance(index / rows.length);
  }
  yield new Blob(lines, { type: "text/csv" });
}
