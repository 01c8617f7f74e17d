import type { DspaceValue } from "../../catalogue/field-map";
import { headingOf } from "../../formats/sheet/dspace-cells";
import { type Finding, warning } from "../../rules/finding";
import { applyChanges, type Change, inSight } from "../changes/change";
import { type Columns, cellsOf, columnsFor, fragileColumns, survivesImport } from "./cells";

export function lockOn(value: DspaceValue, { hidden, fragile }: Columns) {
  if (hidden.has(value.field)) return "hidden";
  return !survivesImport(value) || columnsFor(value).some((column) => fragile.has(column)) ? "unwritable" : undefined;
}

/** An import compares a column's values as a set, so it ignores a new order, or a repeat that comes or goes. */
function unnoticed(before: DspaceValue[], after: DspaceValue[]): string | undefined {
  const [old, fresh] = [cellsOf(before), cellsOf(after)];
  const isSameSet = (a: string[], b: string[]) =>
    a.every((one) => b.includes(one)) && b.every((one) => a.includes(one));
  return [...old].find(([column, was]) => {
    const now = fresh.get(column) ?? [];
    return isSameSet(was, now) && was.join("||") !== now.join("||");
  })?.[0];
}

/** Why an import of the CSV could not make this change safely, if it could not. */
export function objectionTo(change: Change, values: DspaceValue[], columns: Columns): Finding | undefined {
  const { removed, added, contradiction, isCorrection } = change;
  const refusal = (context: string, column?: string) => {
    const { removed: gone, added: come } = inSight(change);
    const shown = come.length > 0 ? come.map(({ value }) => value) : gone.map(({ value }) => `− ${value}`);
    const value = shown.join(" | ");
    return isCorrection
      ? warning("migrate-mend", "", { context, column, topic: change.topic, value, contradiction })
      : warning(`migrate-${context === "hidden" ? context : "unwritable"}`, "", { column });
  };
  if (contradiction) return refusal("contradicted");
  const after = applyChanges(values, [change]);
  const own = { ...columns, fragile: new Set([...fragileColumns(values), ...fragileColumns(after)]) };
  for (const value of [...removed, ...added]) {
    const lock = lockOn(value, own) ?? (lockOn(value, columns) && "shared");
    if (lock) return refusal(lock, lock === "hidden" ? value.field : headingOf(value));
  }
  const column = isCorrection && (unnoticed(values, after) ?? (sameCells(values, after) && removed[0]?.field));
  return column ? refusal("order", column) : undefined;
}

/** As when values only change places between languages. */
const sameCells = (before: DspaceValue[], after: DspaceValue[]) =>
  JSON.stringify([...cellsOf(before)].sort()) === JSON.stringify([...cellsOf(after)].sort());
