// What an amendment asks of an item's files.
import {
  administrativeName,
  fileAccess,
  fileLabel,
  isAdministrative,
  isWithheld,
  mainFileIndex,
} from "../../record/files";
import type { MetadataRecord, RecordFile } from "../../record/record";
import type { Problem } from "../../rules/problem";
import type { Requirements } from "../rest/discover";
import { type BlobOf, type Condition, conditionsFor, isReason, stop } from "../rest/plan-files";
import { heldAs, isOwnFile } from "./item-record";
import { asOf, NEVER, type Opening, openingOf } from "./opening";
import { type HeldFile, refusal, type Standing } from "./standing";

/** A work's tie to an item: how the item stood, and the record that the person was given. */
export interface Basis {
  standing: Standing;
  before: MetadataRecord;
}

export interface FileChange {
  /** Absent for a new file. */
  uuid?: string;
  name: string;
  /** Its access when the item was opened, or that of the file which it replaces. */
  from?: Opening;
  /** Absent where its access is left alone. */
  to?: Opening;
  conditions?: Condition[];
  /** The neutral name that an administrative file takes. */
  as?: string;
  blob?: Blob;
  becomesMain?: boolean;
}

/** An archived file's policies know no limit of the submission's. */
const ANY_CONDITION = [{ name: "openaccess" }, { name: "administrator" }, { name: "embargo", hasStartDate: true }].map(
  (option) => ({ ...option, maxStartDate: undefined }),
);

interface Context {
  today: string;
  blobOf: BlobOf;
  /** Absent once the item is archived. */
  requirements?: Requirements;
}

function neutralNames({ files }: Standing) {
  let number = files.filter(({ name }) => isAdministrative({ name })).length;
  return (row: RecordFile) => {
    const isTaken = (name: string) => files.some((file) => file.name === name);
    while (isTaken(administrativeName(row, ++number)));
    return administrativeName(row, number);
  };
}

export function planFiles({ standing, before }: Basis, record: MetadataRecord, context: Context) {
  const { today, blobOf, requirements } = context;
  const options = requirements ? (requirements.upload?.accessConditionOptions ?? []) : ANY_CONDITION;
  const [changes, stops]: [FileChange[], Problem[]] = [[], []];
  const nextName = neutralNames(standing);
  const mainOf = ({ files }: MetadataRecord) => files[mainFileIndex(files)];
  const kept = new Set<HeldFile | undefined>();

  for (const row of record.files) {
    const [held, name] = [heldAs(standing, row), fileLabel(row)];
    const isNew = !!row.id && !isWithheld(row, record);
    if (!isNew && (!held || kept.has(held))) continue;
    if (!isNew) kept.add(held);
    const was = before.files.find((old) => held && heldAs(standing, old) === held);
    const [terms, from] = [fileAccess(row, record), held?.opens && asOf(held.opens, today)];
    const wanted = openingOf(terms, today);
    const change: FileChange = { name, from, ...(isNew ? { blob: blobOf(row.id ?? "") } : { uuid: held?.uuid }) };
    const isTouched = isNew || !was || wanted !== openingOf(fileAccess(was, before), today);
    if (isTouched || (from && wanted && from < wanted)) {
      // A file that is already there stays, shut, under a record of metadata only.
      const found = conditionsFor(wanted === NEVER ? { ...terms, right: "restricted" } : terms, options, today);
      if (isReason(found)) stops.push(stop(found[0], { name, ...found[1] }));
      else Object.assign(change, { to: wanted, conditions: found });
    }
    const hasNeutralName = isAdministrative({ name });
    if (isAdministrative(row) && !hasNeutralName && (isNew || !isAdministrative(was ?? {}))) change.as = nextName(row);
    if (hasNeutralName && !isAdministrative(row)) stops.push(refusal("neutral-name", { name }));
    if (isNew && !change.blob) stops.push(stop("no-bytes", { name }));
    change.becomesMain = row === mainOf(record) && (isNew || was !== mainOf(before));
    if (isNew || change.to || change.as || change.becomesMain) changes.push(change);
  }
  const removed = standing.files.filter((file) => isOwnFile(file) && !kept.has(file));
  // DSpace gives a file added to an archived item its bundle's policies, so it would be public for a moment.
  if (!requirements)
    for (const { name } of [...changes.filter(({ blob }) => blob), ...removed].slice(0, 1))
      stops.push(refusal("archived-files", { name }));
  return { changes, removed, stops };
}

export interface AccessStep {
  file: HeldFile;
  from?: Opening;
  to: Opening;
  /** Readers would get it sooner, or nobody can tell that they would not. */
  widens: boolean;
  conditions?: Condition[];
}

/** Extracted text and thumbnails are named after their source: `tesis.pdf.txt`. */
export const isNamedAfter = ({ name }: HeldFile, source?: string) => !!source && name.startsWith(`${source}.`);

/**
 * The files whose access is not yet what is asked. What DSpace derived from a file is never more open than the
 * file, and opens with it if it had the file's access. One that is named after no file answers to the main one.
 */
export function accessSteps(changes: FileChange[], { files }: Standing, today: string, release: number) {
  const current = ({ opens }: HeldFile) => opens && asOf(opens, today);
  const own = files.filter(isOwnFile).map((file) => {
    const change = changes.find(({ uuid }) => uuid === file.uuid);
    return { file, change, to: change?.to ?? current(file) };
  });
  const works = own.filter(({ file, change }) => !change?.as && !isAdministrative(file));
  const main = works.find(({ change }) => change?.becomesMain) ?? works.find(({ file }) => file.primary) ?? works[0];

  function derivedOpening(file: HeldFile): Opening | undefined {
    const named = own.filter((one) =>
      [one.file.name, one.change?.name, one.change?.as].some((name) => isNamedAfter(file, name)),
    );
    const [now, ceiling] = [
      current(file),
      (named.length > 0 ? named : [main])
        .map((one) => one?.to ?? "")
        .sort()
        .at(-1),
    ];
    if (!now || !ceiling || now < ceiling) return now && ceiling;
    // DSpace 10 keeps extracted text shut, on open items too.
    const staysShut = release >= 10 && file.bundle === "TEXT";
    const follows = named.length > 0 && named.every(({ change }) => change?.to && change.from === now);
    return follows && !staysShut ? ceiling : undefined;
  }
  const derived = files
    .filter((file) => !isOwnFile(file))
    .map((file) => ({ file, change: undefined, to: derivedOpening(file) }));
  return [...own, ...derived].flatMap(({ file, change, to }): AccessStep[] => {
    const from = current(file);
    if (!to || to === from) return [];
    return [{ file, from, to, widens: from ? to < from : to !== NEVER, conditions: change?.conditions }];
  });
}
