import { type Correction, correctionOf, findingsAfter, rebase } from "../../core/batch/corrections";
import { verdictOf } from "../../core/batch/judge";
import { type QuestionName, questions, widens } from "../../core/batch/questions";
import { isSame } from "../../core/dspace/changes/change";
import { addedErrors } from "../../core/dspace/migration/plan-item";
import { toDspaceValues } from "../../core/formats/dspace/to-values";
import { setAt } from "../../core/record/paths";
import type { Finding } from "../../core/rules/finding";
import { type Advance, optionsOf, type Terms } from "./jobs";
import { createTaskOpener, type Task } from "./tasks";

/** What an answer would do. Records go by their place among the tasks. */
export interface Effect {
  corrections: [index: number, correction: Correction | undefined][];
  /** The records that it cannot mend, with the error that it would add, if that is why. */
  passed: [index: number, error?: Finding][];
  widened: number[];
  /** How many records would need nobody afterwards. */
  mended: number;
  /** How many records would get each `field value`. */
  values: Map<string, number>;
}

interface Request {
  tasks: Task[];
  name: QuestionName;
  choice: string;
  terms: Terms;
}

export async function* decide({ tasks, name, choice, terms }: Request, advance: Advance) {
  const [options, open, { answer, confirms }] = [optionsOf(terms), createTaskOpener(terms), questions[name]];
  const effect: Effect = { corrections: [], passed: [], widened: [], mended: 0, values: new Map() };
  for (const [index, task] of tasks.entries()) {
    advance(index / tasks.length);
    const { subject, record: before } = await open(task);
    const record = answer(choice)(before, { ...options, tell: () => {} });
    const [error] = addedErrors({ before, record }, options);
    if (error || (record === before && !confirms)) {
      effect.passed.push([index, error]);
      continue;
    }
    const { source } = task.row.parts[0];
    const correction = correctionOf(subject, record, source, [
      ...(task.correction?.confirms ?? []),
      ...(confirms ? [confirms] : []),
    ]);
    effect.corrections.push([index, correction]);
    const unsure = confirms ? setAt(before, confirms, "") : before;
    if (widens(record === before ? unsure : before, record)) effect.widened.push(index);
    const findings = correction && findingsAfter(subject, rebase(subject, correction, source), options);
    if (findings && verdictOf(findings) !== "fails") effect.mended++;
    const [old = [], fresh = []] = [unsure, record].map(
      (one) => toDspaceValues({ ...one, files: [] }, options.fieldMap).values,
    );
    for (const { field, value } of fresh.filter((one) => !old.some((other) => isSame(one, other))))
      effect.values.set(`${field} ${value}`, (effect.values.get(`${field} ${value}`) ?? 0) + 1);
  }
  yield effect;
}
