import type { DspaceValue } from "../../catalogue/field-map";
import { attemptRecord, type ReadEvent, type Reading, type ReadOptions } from "../../interpret/reading";
import type { DateOrder } from "../../record/date-spellings";
import { isUuid } from "../../record/identifiers";
import type { RecordFile } from "../../record/record";
import { type Finding, note, warning } from "../../rules/finding";
import type { Readers } from "../descriptor";
import { fromDspaceValues } from "../dspace/from-values";
import { withoutHandleCopies } from "../dspace/handles";
import { followRecord, listedFile, skippedFiles } from "../saf/contents";
import { type Column, columnOf } from "./columns";
import { holdsDates, settlingDateOrder } from "./date-columns";
import { parseCell } from "./dspace-cells";
import { exportCaveat } from "./export-limit";
import { listedFields } from "./headings";
import type { Row } from "./rows";
import type { Table } from "./table";

/** The semicolon of an entity, such as `&ntilde;`, separates nothing. */
const SEPARATOR = /(?<!&(?:#\d+|amp|quot|nbsp|\w(?:acute|grave|tilde|uml|circ|cedil)));|\n|\|+/g;

/** “Gil, Ana y Paz, Luis”, but not “Ortega y Gasset, José”. */
const CONJUNCTION = /(, [^,|]+?) (?:y|e|and|&) (?=[^,|]+,)/g;

function valuesIn(cell: string, { field, plain, isList }: Column) {
  const list = (isList ?? (plain && listedFields.test(field))) ? cell.replace(SEPARATOR, "||") : cell;
  return parseCell(plain && /\.(?:author|advisor)$/.test(field) ? list.replace(CONJUNCTION, "$1||") : list);
}

/** A spreadsheet's errors, in English, Spanish and Portuguese. */
const CELL_ERROR =
  /^(?:#¡?(?:REF|VAL(?:UE|OR)|DIV\/0|N[UÚ]M|NUL[LO]|SPILL|CALC|DESBORDAMIENTO|FORMULA|ERROR)!|#¿?N(?:AME|OMBRE|OME)\?|#N\/[AD]|#{3,}|Err:\d{3})$/i;

const BEARS_ON_ACCESS = /rights|ac+es|embarg|date\.(?:accepted|available)/i;

/** A cell's time of day is in no zone, so no harvester may be left to move the day by it. */
const withoutTime = (cell: string, { field, plain }: Column) =>
  plain && field === "dc.date.issued" ? cell.replace(/(?<=^\d{4}-\d\d-\d\d)T[\d:]+Z$/, "") : cell;

/** What cataloguers write in a cell that does not apply. */
const isLeftBlank = (cell: string) => /^\s*(?:[-–—]+|n\/a|n\.a\.|no aplica|não se aplica)\s*$/i.test(cell);

const TOTAL = /^\s*(?:sub)?tota(?:l|les|ls|is)(?: genera?l| geral)?:?\s*\d*\s*$/i;

function readRow(
  { cells, years }: Row,
  headings: string[],
  columns: (Column | undefined)[],
  options: ReadOptions,
): Reading {
  const values: DspaceValue[] = [];
  const files: RecordFile[] = [];
  const unread: Finding[] = [];
  const asides: DspaceValue[] = [];
  let doubt: string | undefined;
  const skipped: string[] = [];
  for (const [index, cell] of cells.entries()) {
    const [column, heading] = [columns[index], headings[index] || `#${index + 1}`];
    if (!cell.trim() || (column?.plain && !column.field.startsWith("dc.title") && isLeftBlank(cell))) continue;
    if (CELL_ERROR.test(cell.trim())) {
      unread.push(warning("cell-error", "", { heading, value: cell.trim() }));
      if (BEARS_ON_ACCESS.test(column?.field ?? heading)) doubt = `${heading}: ${cell.trim()}`;
    } else if (!column) {
      unread.push(warning("column-unread", "", { heading, value: cell.trim() }));
      asides.push({ field: heading, value: cell.trim() });
    } else if (column.field === "filename") {
      for (const { value } of valuesIn(cell, column))
        files.push(
          ...listedFile(
            [...value.split(/__(?=(?:bundle|description|permissions|primary):)/), ...(column.fileOptions ?? [])],
            skipped,
          ),
        );
    } else if (column.field.includes(".")) {
      const lang = column.lang === "*" ? undefined : column.lang;
      if (years?.includes(index) && holdsDates(column))
        unread.push(note("date-read", "", { heading, value: cell, context: "year" }));
      for (const value of valuesIn(withoutTime(cell, column), column))
        values.push({ field: column.field, lang, ...value, value: column.stored?.(value.value) ?? value.value });
    }
  }
  const { record, notes } = fromDspaceValues(withoutHandleCopies(values), options, { files, asides, warning: doubt });
  followRecord(record);
  // What stood under a plain heading was in no field to be moved from.
  const isPlain = (field: unknown) => columns.some((column) => column?.plain && column.field === field);
  return {
    record,
    notes: [...notes.filter(({ values }) => !isPlain(values?.from)), ...unread, ...skippedFiles(skipped)],
  };
}

/** A record for each row of a DSpace export or of a cataloguer's own sheet. */
async function* readTable({ headings, rows, from1904 }: Table, given: ReadOptions): AsyncGenerator<ReadEvent> {
  const columns = headings.map((heading) => {
    const [usual, own] = [columnOf(heading), given.fieldMap.form?.column(heading)];
    // An export's own headings, and those for the files, mean what they always do.
    const isFixed = usual && !(usual.plain && usual.field.includes("."));
    return own && !isFixed ? { ...own, plain: true, lang: usual?.lang } : usual;
  });
  const idColumn = columns.findIndex((column) => column?.field === "id");
  const collectionColumn = columns.findIndex((column) => column?.field === "collection");
  const dateColumns = new Map<string, DateOrder | undefined>();
  const options = { ...given, dateColumns, from1904 };
  let items = 0;
  for await (const row of settlingDateOrder(rows, columns, dateColumns)) {
    const { cells, problem } = row;
    const [label = "", ...figures] = cells.filter((cell) => cell.trim() && !isLeftBlank(cell));
    if (!problem && !label) continue;
    if (!problem && TOTAL.test(label) && figures.every((cell) => !/\p{L}/u.test(cell))) {
      yield { kind: "caveat", key: "errors.row-total", values: { row: row.number } };
      continue;
    }
    // A plus sign asks DSpace for a new item.
    const id = (cells[idColumn] ?? "").trim().replace(/^\+$/, "");
    if (isUuid(id)) items++;
    const read = () => {
      if (problem) throw problem;
      return readRow(row, headings, columns, options);
    };
    yield attemptRecord(id, "csv", read, parseCell(cells[collectionColumn] ?? "")[0]?.value);
  }
  const caveat = exportCaveat(items);
  if (caveat) yield { kind: "caveat", ...caveat };
}

export const table: Readers["table"] = readTable;
