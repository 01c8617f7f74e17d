import { judge } from "../../core/batch/summary";
import { readRecords } from "../../core/formats/read";
import { readItem } from "../../core/formats/saf/read-item";
import { Problem } from "../../core/rules/problem";
import {
  type Advance,
  createOpener,
  type Fault,
  faultFrom,
  findingsOf,
  type Input,
  type Row,
  readOptions,
  type SafFolder,
  type Terms,
} from "./jobs";
import { storeBatch } from "./record-store";

/** What some part of the files held. */
export interface Stretch {
  rows: Row[];
  faults: Fault[];
  deleted: number;
}

const BATCH_LENGTH = 2e6;

interface Request {
  files: Input[];
  /** How many of them, from the first, have been read already. */
  known: number;
  terms: Terms;
}

/** Reads and checks every record, a batch at a time, so that a cancelled review keeps what it had read. */
export async function* readFiles({ files, known, terms }: Request, advance: Advance) {
  const [options, { open, load }] = [readOptions(terms), createOpener(files.slice(known), advance)];
  let waiting: { row: Omit<Row, "storedAt">; json: string }[] = [];
  let [faults, deleted, length]: [Fault[], number, number] = [[], 0, 0];
  function takeBatch(): Stretch {
    const batch = storeBatch(waiting.map(({ json }) => json));
    const found = { rows: waiting.map(({ row }, line) => ({ ...row, storedAt: { batch, line } })), faults, deleted };
    [waiting, faults, deleted, length] = [[], [], 0, 0];
    return found;
  }

  async function* readFolder({ items }: SafFolder) {
    for (const item of items) {
      const named = new Map(item.files.map((file) => [file.name.normalize(), file]));
      const sizes = new Map([...named].map(([name, { size }]) => [name, size]));
      yield await readItem({ name: item.name, sizes, load: (name) => load(named.get(name)) }, options);
    }
  }

  for (const [fileNumber, file] of [...files.entries()].slice(known)) {
    let count = 0;
    try {
      for await (const event of "items" in file ? readFolder(file) : readRecords(open(file), options)) {
        if (event.kind === "caveat")
          faults.push({ place: file.name, key: event.key, values: event.values, isCaveat: true });
        if (!("id" in event)) continue;
        const key = `${fileNumber}:${count++}`;
        if (event.kind === "deleted") deleted++;
        if (event.kind === "failed") faults.push({ place: `${file.name} ${event.id}`.trim(), ...event.problem });
        if (event.kind !== "record") continue;
        const { id, record, notes } = event;
        const verdict = judge(id, record, findingsOf(event, terms), terms.today);
        const json = JSON.stringify({ record, notes });
        waiting.push({ row: { ...verdict, key, source: file.name }, json });
        length += json.length;
        if (length > BATCH_LENGTH) yield takeBatch();
      }
      if (count === 0) throw new Problem("errors.no-records");
    } catch (cause) {
      faults.push(faultFrom(file.name, cause));
    }
  }
  yield takeBatch();
}
