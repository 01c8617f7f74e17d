// How far each work has got, for the list and for whatever finishes many at once.
import { placeOf } from "../core/formats/pdf/proposals";
import type { Finding, Translate } from "../core/rules/finding";
import type { Editor } from "./editor";
import type { Work } from "./work";
import "./pdf/findings";

export const workStates = ["incomplete", "ready", "failed", "packed", "deposited"] as const;

export interface Standing {
  state: (typeof workStates)[number];
  errors: Finding[];
  /** The warnings that a file may be more open than was meant. */
  risks: Finding[];
  /** Whether it holds values from its PDF that nobody has looked at. */
  isUnseen: boolean;
}

export const RISKS = /^(?:file-more-open|embargo-expired|available-future|access-elsewhere|file-personal-data)/;

export function standingOf(editor: Editor, work: Work): Standing {
  const { deposit, item, failure, attempt, packed, proposals = [] } = work.facts;
  const findings = editor.findingsOf(work);
  const errors = findings.filter(({ severity }) => severity === "error");
  const holds = {
    deposited: deposit || item,
    incomplete: errors.length > 0,
    failed: failure || attempt?.draft,
    packed: packed !== undefined,
  };
  const isUnseen = proposals.some((proposal) => !proposal.isSeen && placeOf(work.record, proposal));
  const state = (Object.keys(holds) as (keyof typeof holds)[]).find((name) => holds[name]) ?? "ready";
  return { state, errors, risks: findings.filter(({ rule }) => RISKS.test(rule)), isUnseen };
}

/** What a person knows a work by. A scan has only its file's name. */
export const workTitle = (t: Translate, { record: { titles, files } }: Pick<Work, "record">) =>
  titles[0]?.value.trim() || files[0]?.name || t("more.open.untitled");
