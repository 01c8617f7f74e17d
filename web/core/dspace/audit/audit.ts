import { idOf, textAt } from "../../formats/dspace/rest-items";
import type { ReadOptions } from "../../interpret/reading";
import { Problem } from "../../rules/problem";
import { createOaiFinder, listedFiles } from "./files";
import { listItems } from "./items";
import { type AuditFinding, judgeFiles } from "./judge";
import { type Stance, stanceOf } from "./stance";
import type { Visitor } from "./visitor";

export interface Audited {
  id: string;
  handle: string;
  title: string;
  says: Stance["says"];
  findings: AuditFinding[];
  /** A closed item that OAI-PMH lacks, so that any hidden bundle of it went unseen. */
  mayHideFiles: boolean;
  /** How many items the audit has in all. */
  total: number;
}

interface AuditOptions extends ReadOptions {
  scope?: string;
  /** Items that an earlier part of this audit found sound, each with its `mayHideFiles`. */
  sound: Map<string, boolean>;
}

/** Each item, with what a visitor finds of its files. */
export async function* audit(visitor: Visitor, { scope, sound, ...options }: AuditOptions): AsyncGenerator<Audited> {
  const findInOai = createOaiFinder(visitor);

  async function examine(item: unknown, stance: Stance) {
    const listed = await listedFiles(visitor, item);
    const named = await findInOai(textAt(item, "handle"));
    const hidden = named?.filter(({ uuid }) => !listed.some((file) => file.uuid === uuid)) ?? [];
    const findings = await judgeFiles(visitor, stance, [...listed, ...hidden], options.today);
    return { findings, mayHideFiles: stance.says === "closed" && !named };
  }

  function unlistable(cause: unknown) {
    if (!(cause instanceof Problem) || cause.key !== "cli.audit.noFiles") throw cause;
    const finding: AuditFinding = { rule: "file-unchecked", severity: "warning", values: { context: "unlisted" } };
    return { findings: [finding], mayHideFiles: false };
  }

  for await (const { item, total } of listItems(visitor, scope)) {
    const [id, stance] = [idOf(item), stanceOf(item, options)];
    const mayHideFiles = sound.get(id);
    const found =
      mayHideFiles === undefined ? await examine(item, stance).catch(unlistable) : { findings: [], mayHideFiles };
    yield { id, handle: textAt(item, "handle"), title: textAt(item, "name"), says: stance.says, total, ...found };
  }
}
