import type { Agent } from "../record/record";
import type { Translate } from "../rules/finding";
import { csvRow } from "../syntax/csv-text";
import type { Judgement } from "./judge";
import { accessLabel, typeLabel } from "./labels";
import type { Subject } from "./subject";

const NUMERIC = /^\d[\d\s/.,:%e-]*$/i;
const MONTH =
  /^(?:\d+[ /-](?:de )?)?(?:ene|jan|feb|mar|abr|apr|may|ju[nl]|ago|aug|sep|oct|nov|dic|dec)[a-z]*\.?(?:[ /-](?:de )?\d+)?$/i;

/** A spreadsheet would make a date or a number of `1992/12` or `Mayo 2020`. Years and ISO days are meant to be those. */
function asText(cell: string): string {
  const isMistaken = NUMERIC.test(cell) || (MONTH.test(cell) && /\d/.test(cell));
  return isMistaken && !/^(?:\d{1,9}|\d{4}-\d\d-\d\d)$/.test(cell) ? ` ${cell}` : cell;
}

/** A row for people's spreadsheets. Excel parts cells by its language's list separator, a semicolon in Spanish. */
export const sheetRow = (t: Translate, cells: string[]) => csvRow(cells.map(asText), t("review.report.separator"));

/** Excel needs the byte-order mark to see UTF-8. */
export const sheetHeadings = (t: Translate, names: string[]) =>
  `\ufeff${sheetRow(
    t,
    names.map((name) => t(`review.report.${name}`)),
  )}`;

const names = (agents: Agent[]) => agents.map(({ value }) => value).join(" | ");

const COLUMNS: Record<string, (row: Judgement, subject: Subject, t: Translate) => string> = {
  id: ({ id }) => id,
  handle: ({ handle }) => handle,
  link: ({ link }) => link,
  title: ({ title }) => title,
  authors: (_, { record }) => names(record.creators),
  advisors: (_, { record }) =>
    names(record.contributors.filter(({ role }) => role === "Advisor" || role === "Supervisor")),
  programme: (_, { record: { thesis } }) => thesis.discipline.value || thesis.name.value,
  type: ({ type }, _, t) => typeLabel(t, type),
  year: ({ year }) => year,
  collection: ({ collection }) => collection,
  access: ({ access }, _, t) => accessLabel(t, access),
  embargoEnd: ({ embargoEnd }) => embargoEnd,
  license: (_, { record: { license } }) => license.name || license.url,
  verdict: ({ verdict }, _, t) => t(`review.verdicts.${verdict}`),
};

export const inventoryHeadings = (t: Translate) => sheetHeadings(t, Object.keys(COLUMNS));

export const inventoryRow = (t: Translate, row: Judgement, subject: Subject) =>
  sheetRow(
    t,
    Object.values(COLUMNS).map((cell) => cell(row, subject, t)),
  );
