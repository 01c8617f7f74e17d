// A correction made to an export of an item, carried out on the item as it stands today.
import { toDspaceValues } from "../../formats/dspace/to-values";
import { activeEmbargo } from "../../record/access";
import { isMoreOpen, mainFileIndex } from "../../record/files";
import type { ItemName } from "../../record/handle";
import { isUuid } from "../../record/identifiers";
import type { MetadataRecord } from "../../record/record";
import { changedFields } from "../changes/change";
import { topicAt, topics } from "../changes/topics";
import { addedErrors, type Corrected } from "../migration/plan-item";
import type { DspaceClient } from "../rest/client";
import { amend } from "./amend";
import { resolveItem } from "./find";
import { heldAs, itemRecord } from "./item-record";
import { NOW, openingOf } from "./opening";
import type { PlanOptions } from "./plan";
import { prepare } from "./prepare";
import { readStanding, refusal, type Standing } from "./standing";

export type Correction = ItemName & Corrected;

type Options = Omit<PlanOptions, "blobOf" | "requirements">;

const accessOf = ({ access }: MetadataRecord) =>
  [access.right, activeEmbargo(access).end, access.doubts.length > 0].join();

/** Whether it lets readers in sooner than the export did, or than was certain. */
export const opensWork = ({ before, record }: Corrected) =>
  isMoreOpen(record.access, before.access) || (record.access.right === "open" && accessOf(before) !== accessOf(record));

export const referenceTo = ({ id, handle }: ItemName) => (isUuid(id) ? id : handle || id);

/** An export is a picture of the past. Gives what is still to do, or refuses if the item has gone another way since. */
function stillToDo({ before, record }: Corrected, live: MetadataRecord, { fieldMap }: Options): Corrected {
  const touchesAccess = accessOf(before) !== accessOf(record);
  /** The fields that differ. A right, a licence and their like have many spellings, and are compared by meaning. */
  function differences(a: MetadataRecord, b: MetadataRecord) {
    const [own = [], other = []] = [a, b].map((one) =>
      toDspaceValues({ ...one, files: [] }, fieldMap).values.filter(({ source }) => !topicAt(source[0] ?? "")),
    );
    return [
      ...changedFields(own, other).map(({ field }) => field),
      ...topics.flatMap(({ name, meaning }) => (meaning(a) === meaning(b) ? [] : name)),
      ...(accessOf(a) === accessOf(b) ? [] : ["access"]),
    ];
  }
  const corrected = differences(before, record);
  const departures = (from: MetadataRecord) => differences(from, live).filter((name) => corrected.includes(name));
  if (departures(record).length === 0) return { before: live, record: live };
  if (departures(before).length > 0) throw refusal("since-export");
  // An access that nobody corrected is whatever the item says today.
  const current = (one: MetadataRecord) => ({ ...one, access: { ...live.access, note: one.access.note } });
  return touchesAccess ? { before, record } : { before: current(before), record: current(record) };
}

/** The item's own files in place of the export's. A corrected access also closes a main file that is more open. */
function withFiles(correction: Corrected, { before, record }: Corrected, live: MetadataRecord, standing: Standing) {
  const rows = live.files.filter(({ origin }) => !origin);
  const main = rows[mainFileIndex(rows)];
  const corrected = rows.map((row) => {
    const [was, now] = [correction.before, correction.record].map(({ files }) =>
      files.find((file) => heldAs(standing, file) === heldAs(standing, row)),
    );
    if (was && now && JSON.stringify(was.access) !== JSON.stringify(now.access)) return { ...row, access: now.access };
    const closes = accessOf(correction.before) !== accessOf(correction.record) && row === main && row.access;
    return closes && isMoreOpen(closes, record.access) ? { ...row, access: undefined } : row;
  });
  const named = ({ files }: MetadataRecord) => files.filter(({ origin }) => origin);
  return {
    before: { ...before, files: [...rows, ...named(before)] },
    record: { ...record, files: [...corrected, ...named(record)] },
  };
}

/** Throws a Problem for whatever needs a person. It may be called again for an item that is done, or half done. */
export async function applyCorrection(client: DspaceClient, correction: Correction, options: Options) {
  const { today } = options;
  if (addedErrors(correction, options).length > 0) throw refusal("faulty");
  const standing = await readStanding(client, await resolveItem(client, referenceTo(correction)), today);
  if (standing.stage !== "archived") throw refusal("moved-on");
  const live = itemRecord(standing, options).record;
  const { before, record } = withFiles(correction, stillToDo(correction, live, options), live, standing);
  const planning = { ...options, blobOf: () => undefined };
  const { plan, mayEdit, steps, exposed } = await prepare(client, { standing, before }, record, planning, standing);
  if (!mayEdit) throw refusal("forbidden");
  if (plan.contradictions[0]) throw refusal("contradicted", { value: plan.contradictions[0] });

  // Many at once open only the files that were keeping step with their record. Any other was shut by somebody.
  const main = record.files[mainFileIndex(record.files)];
  const staysShut =
    opensWork(correction) &&
    main?.access &&
    openingOf(main.access, today) !== NOW &&
    isMoreOpen(record.access, main.access);
  const unasked = steps.find(({ widens, from }) => widens && (!from || !opensWork(correction)))?.file;
  const [differing] = [staysShut ? main : undefined, unasked].flatMap((file) => file ?? []);
  if (differing) throw refusal("file-differs", { name: differing.name });

  const isIdle = plan.isEmpty && steps.length === 0 && plan.stops.length === 0;
  const ending = isIdle ? undefined : await amend({ client, plan, seen: standing });
  return {
    isChanged: !isIdle,
    exposed: [...new Set([...exposed.map(({ name }) => name), ...(ending?.exposed ?? [])])],
    leftOut: plan.leftOut,
  };
}
