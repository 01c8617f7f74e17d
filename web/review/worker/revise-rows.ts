import { findingsAfter } from "../../core/batch/corrections";
import { judge, verdictOf } from "../../core/batch/judge";
import { questionsOf } from "../../core/batch/questions";
import { createReviewer, findingsOf } from "../../core/batch/subject";
import type { Item } from "../../core/dspace/migration/cells";
import { planItem } from "../../core/dspace/migration/plan-item";
import { createSurvey } from "../../core/dspace/migration/survey";
import { fromDspaceValues } from "../../core/formats/dspace/from-values";
import { warning } from "../../core/rules/finding";
import { type Advance, type Input, type Mending, optionsOf, type Row, signatureOf, type Terms } from "./jobs";
import { createTaskOpener, exportedItems, type Opened, type Task } from "./tasks";

async function itemsOf(rows: Row[], files: Input[]): Promise<Map<string, Item>> {
  const [items, ids] = [new Map<string, Item>(), new Set(rows.map(({ id, parts }) => `${parts[0].source} ${id}`))];
  const sources = new Set(rows.map(({ parts }) => parts[0].source));
  for (const file of files.filter((one) => sources.has(signatureOf(one)))) {
    for await (const item of exportedItems([file], [], () => {}))
      if (ids.has(`${signatureOf(file)} ${item.id}`)) items.set(item.id, item);
  }
  return items;
}

/** Tries the correction on its item, and judges what the repository would then hold. */
function rehearse(item: Item | undefined, opened: Opened, terms: Terms) {
  if (!item) return { leftOut: [warning("migrate-mend", "", { context: "unexported" })], verdict: undefined };
  const [survey, { options, review }] = [createSurvey(), createReviewer(optionsOf(terms))];
  survey.add(item);
  const { after, leftOut } = planItem(item, opened, survey.finish(), options);
  const { findings } = review({ kind: "record", id: item.id, format: "csv", ...fromDspaceValues(after, options) }, "");
  return { leftOut, verdict: verdictOf(findings) };
}

/** Judges again the rows that are joined from several files, or that have a correction. */
export async function* reviseRows(
  { tasks, files, terms }: { tasks: Task[]; files: Input[]; terms: Terms },
  advance: Advance,
) {
  const [options, open] = [optionsOf(terms), createTaskOpener(terms)];
  const items = await itemsOf(
    tasks.flatMap(({ row, correction }) => (correction && row.isExported ? row : [])),
    files,
  );
  const revised: Partial<Row>[] = [];
  for (const [index, task] of tasks.entries()) {
    const opened = await open(task);
    const { subject, record, state, isOvertaken } = opened;
    const findings = findingsAfter(subject, opened, options);
    const after = judge({ ...subject, record }, findings, terms.today);
    const tried =
      state === "pending" && subject.isPublished ? rehearse(items.get(subject.id), opened, terms) : undefined;
    const verdict =
      tried?.verdict === "fails" || (tried?.verdict === "fixable" && tried.leftOut.length > 0)
        ? "fails"
        : after.verdict;
    const mending: Mending = { state, isOvertaken, after: { ...after, verdict }, leftOut: tried?.leftOut ?? [] };
    // A sheet stands nowhere, so its corrections count at once.
    const stands = subject.isPublished ? judge(subject, findingsOf(subject, options), terms.today) : after;
    const collection = stands.collection || task.row.collection;
    revised.push({
      ...stands,
      collection,
      questions: questionsOf(record, findings),
      mending: task.correction && mending,
    });
    advance(index / tasks.length);
    if (revised.length >= 2000) yield revised.splice(0);
  }
  yield revised;
}
