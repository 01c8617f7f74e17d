// Which of the chosen works go, and why the others stay.
import { alikeAmong } from "../../core/batch/alike";
import type { Notice } from "../../core/formats/package-plan";
import type { MetadataRecord } from "../../core/record/record";
import { checkFiles } from "../../works/catch-up";
import type { Editor } from "../../works/editor";
import { loadShelf } from "../../works/shelf";
import { type Standing, standingOf } from "../../works/standing";
import type { Work } from "../../works/work";

/** A work as it was shown. Nothing goes that has changed since. */
export interface Candidate extends Standing {
  work: Work;
  record: MetadataRecord;
  /** It might become a second item, so it goes only if somebody says so. */
  doubt?: "packed" | "alike";
}

export async function candidatesAmong(editor: Editor, ids: string[]): Promise<Candidate[]> {
  const { works } = await loadShelf(editor);
  const chosen = works.filter(({ id }) => ids.includes(id));
  for (const work of chosen) await checkFiles(editor, work);
  const alike = alikeAmong(works);
  const hasGone = ({ facts }: Work) =>
    facts.deposit || facts.item || facts.attempt?.draft || facts.packed !== undefined;
  // Of two that look alike neither is the better guess: they may differ in who can read them.
  const isTwin = (work: Work) => alike.get(work)?.some((other) => chosen.includes(other) || hasGone(other));
  return chosen.map((work) => {
    const doubt = work.facts.packed !== undefined ? "packed" : isTwin(work) ? "alike" : undefined;
    return { work, record: work.record, doubt, ...standingOf(editor, work) };
  });
}

export interface Sorted<Plan> {
  going: (Candidate & { plan: Plan })[];
  staying: (Candidate & { stops: Notice[] })[];
  doubtful: Candidate[];
}

/** `planOf` says what would be sent of a work, and what stops it. */
export function sortOut<Plan>(
  candidates: Candidate[],
  takesDoubtful: boolean,
  planOf: (candidate: Candidate) => [Plan, Notice[]],
): Sorted<Plan> {
  const sorted: Sorted<Plan> = { going: [], staying: [], doubtful: [] };
  for (const candidate of candidates.filter(({ state }) => state !== "deposited")) {
    const [plan, stops] = candidate.errors.length > 0 ? [undefined, []] : planOf(candidate);
    if (!plan || stops.length > 0) {
      sorted.staying.push({ ...candidate, stops });
      continue;
    }
    if (candidate.doubt) sorted.doubtful.push(candidate);
    if (!candidate.doubt || takesDoubtful) sorted.going.push({ ...candidate, plan });
  }
  return sorted;
}
