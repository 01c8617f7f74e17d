import { identitiesOf, rankOf } from "../../core/batch/join";
import { judge } from "../../core/batch/judge";
import { questionsOf } from "../../core/batch/questions";
import { createReviewer, isExported } from "../../core/batch/subject";
import { readRecords } from "../../core/formats/read";
import { readItem } from "../../core/formats/saf/read-item";
import type { RecordEvent } from "../../core/interpret/reading";
import { Problem } from "../../core/rules/problem";
import {
  type Advance,
  createOpener,
  type Fault,
  faultFrom,
  type Input,
  optionsOf,
  type Row,
  type SafFolder,
  signatureOf,
  type Terms,
} from "./jobs";
import { packed, storeBatch } from "./record-store";

/** What some part of one file held. */
export interface Stretch {
  source: string;
  rows: Row[];
  faults: Fault[];
  deleted: number;
}

const BATCH_LENGTH = 1e6;

/** Reads and judges every record, a batch at a time, so that a cancelled review keeps what it had read. */
export async function* readFiles({ files, terms }: { files: Input[]; terms: Terms }, advance: Advance) {
  const [{ options, review }, { open, load }] = [createReviewer(optionsOf(terms)), createOpener(files, advance)];

  async function* readFolder({ items }: SafFolder) {
    for (const item of items) {
      const named = new Map(item.files.map((file) => [file.name.normalize(), file]));
      const sizes = new Map([...named].map(([name, { size }]) => [name, size]));
      yield await readItem({ name: item.name, sizes, load: (name) => load(named.get(name)) }, options);
    }
  }

  async function* readFile(file: Input): AsyncGenerator<Stretch> {
    const source = signatureOf(file);
    const seen = new Map<string, number>();
    const emptyStretch = (): Stretch => ({ source, rows: [], faults: [], deleted: 0 });
    let [stretch, lines, length, count]: [Stretch, string[], number, number] = [emptyStretch(), [], 0, 0];

    function add(event: RecordEvent) {
      const { subject, findings } = review(event, source);
      const judgement = judge(subject, findings, terms.today);
      const identities = identitiesOf(subject, judgement);
      // Within one file, a second record of the same name is a row of its own.
      const repeats = seen.get(identities[0] as string) ?? 0;
      seen.set(identities[0] as string, repeats + 1);
      const part = { source, line: lines.length, rank: rankOf(subject), hasPolicy: !!subject.policy };
      stretch.rows.push({
        ...judgement,
        keys: (repeats > 0 ? [`${identities[0]} ${repeats}`] : identities) as Row["keys"],
        parts: [part as Row["parts"][0]],
        isExported: isExported(subject),
        questions: questionsOf(subject.record, findings),
      });
      const line = packed(subject);
      lines.push(line);
      length += line.length;
    }

    function take(): Stretch {
      const [full, batch] = [stretch, storeBatch(lines)];
      for (const { parts } of full.rows) parts[0].batch = batch;
      [stretch, lines, length] = [emptyStretch(), [], 0];
      return full;
    }

    try {
      for await (const event of "items" in file ? readFolder(file) : readRecords(await open(file), options)) {
        if (event.kind === "caveat")
          stretch.faults.push({ place: file.name, key: event.key, values: event.values, isCaveat: true });
        if ("id" in event) count++;
        if (event.kind === "deleted") stretch.deleted++;
        if (event.kind === "failed")
          stretch.faults.push({ place: `${file.name} ${event.id}`.trim(), ...event.problem });
        if (event.kind === "record") add(event);
        if (length > BATCH_LENGTH) yield take();
      }
      if (count === 0) throw new Problem("errors.no-records");
    } catch (cause) {
      stretch.faults.push(faultFrom(file.name, cause));
    }
    yield take();
  }

  for (const file of files) yield* readFile(file);
}
