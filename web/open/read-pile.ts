// Makes works of a pile of files: one of each record that they hold, or else one of each PDF.

import { pathNamed, sortPile, withLettersApart } from "../core/batch/pile";
import { marksItem } from "../core/formats/saf/read-item";
import { isPdfName } from "../core/record/file-words";
import { isAttached, mainFileIndex } from "../core/record/files";
import type { MetadataRecord } from "../core/record/record";
import { Problem, problemMessage } from "../core/rules/problem";
import { t } from "../ui/words";
import { attach, attachments } from "../works/attachments";
import type { Editor } from "../works/editor";
import type { Pile } from "../works/listing";
import { changeWorks } from "../works/shelf";
import { type Facts, newWork, type Work } from "../works/work";
import { readFile } from "./read-file";
import { withPackedFiles } from "./sort-files";

const MAY_HOLD_RECORDS = /\.(?:[ct]sv|xlsx?|xml|jsonl?|zip|ris|bib)$/i;
const LITTER = /(?:^|\/)(?:\.|~\$|__MACOSX\/|Thumbs\.db$|desktop\.ini$|radica-deposits\.jsonl)/i;

/** More than a day's work belongs to the review, or to the command. */
const MOST_WORKS = 500;

const lacksBytes = (file: MetadataRecord["files"][number]) => isAttached(file) && !attachments.has(file.id ?? "");

export interface PileReading {
  total: number;
  works: AsyncIterable<Work>;
  /** What became of the files that made no work, by the key that words it. */
  remarks: Record<"given" | "repeated" | "stray" | "unread", string[]>;
}

/** A PDF beside the work's own will be public too, and may be a letter or hold an identity number. */
async function withLettersRead(record: MetadataRecord, facts: Facts): Promise<Work> {
  const pdfs = { ...facts.pdfs };
  for (const { id = "", name = "", use } of record.files.length > 1 ? record.files : []) {
    const bytes = !use && !pdfs[id] && isPdfName(name) && attachments.get(id);
    if (!bytes) continue;
    const { readPdfFile } = await import("../works/pdf/from-pdf");
    pdfs[id] = await readPdfFile(bytes, name).catch(() => undefined);
  }
  const isLetter = ({ id = "" }) => pdfs[id]?.kind === "letter";
  return newWork(withLettersApart(record, isLetter), { ...facts, pdfs });
}

export async function readPile(editor: Editor, pile: Pile, listed: Work[]): Promise<PileReading> {
  const paths = [...pile.keys()].filter((path) => !LITTER.test(path));
  const fileAt = (path: string) => pile.get(path) as File;
  // Its files' permissions would be lost on the way.
  if (paths.some((path) => marksItem(fileAt(path).name))) throw new Problem("queue.add.safFolder");
  const remarks: PileReading["remarks"] = { given: [], repeated: [], stray: [], unread: [] };
  const used = new Set<string>();

  function withBytes(record: MetadataRecord, sheet: string, among: string[]): MetadataRecord {
    const files = record.files.map((file) => {
      const path = lacksBytes(file) && pathNamed(file.name ?? "", sheet, among);
      if (path) used.add(path);
      const bytes = path && attach(fileAt(path));
      return bytes ? { ...file, ...bytes, mediaType: file.mediaType || bytes.mediaType } : file;
    });
    return files.some((file, index) => file !== record.files[index]) ? { ...record, files } : record;
  }

  const read: Work[] = [];
  const faults = new Map<string, string[]>();
  for (const path of paths.filter((one) => MAY_HOLD_RECORDS.test(one))) {
    if (used.has(path)) continue;
    const { records, problems, caveats } = await readFile(fileAt(path), editor.options());
    faults.set(path, [...new Set([...problems, ...caveats].map((cause) => `${path}: ${problemMessage(t, cause)}`))]);
    if (records.length > MOST_WORKS) throw new Problem("queue.add.tooMany", { most: MOST_WORKS });
    // An annex may be a sheet too, and have a column called “title”.
    if (!records.some(({ record }) => record.creators.length + record.files.length > 0 || record.resourceType))
      continue;
    used.add(path);
    remarks.unread.push(...(faults.get(path) ?? []));
    for (const event of records) {
      const record = withLettersApart(withBytes(await withPackedFiles(event, fileAt(path)), path, paths));
      read.push(newWork(record, { source: { kind: "file" }, notes: event.notes }));
    }
  }

  // A sheet may have come before its files. A name that two works want is given to neither.
  const waiting = listed.filter(({ facts, record }) => facts.pile && !facts.deposit && record.files.some(lacksBytes));
  const wanted = waiting.flatMap(({ record }) =>
    record.files.filter(lacksBytes).map(({ name = "" }) => pathNamed(name, "", paths)),
  );
  const free = paths.filter((path) => !used.has(path) && wanted.filter((one) => one === path).length === 1);
  const given = waiting
    .map((work) => ({ work, before: work.record, after: withBytes(work.record, "", free) }))
    .filter(({ before, after }) => after !== before);
  for (const change of given) change.after = (await withLettersRead(change.after, change.work.facts)).record;
  if (given.length > 0) await changeWorks(editor, given);
  remarks.given = free.filter((path) => used.has(path));

  const rest = paths.filter((path) => !used.has(path));
  // Beside a sheet that names its files, one that it does not name is more likely a slip than a work.
  const namesFiles = read.some(({ record }) => record.files.some(isAttached)) || given.length > 0;
  const { works: groups, strays } = namesFiles ? { works: [], strays: rest } : sortPile(rest);
  if (groups.length > MOST_WORKS) throw new Problem("queue.add.tooMany", { most: MOST_WORKS });
  remarks.stray = strays;
  remarks.unread.push(...strays.flatMap((path) => faults.get(path) ?? []));

  const mains = listed.flatMap(({ record: { files } }) => files[mainFileIndex(files)] ?? []);
  const fresh: string[][] = [];
  for (const group of groups) {
    const pdf = fileAt(group[0] ?? "");
    const twins = mains.filter(({ name, size }) => name === pdf.name && size === pdf.size);
    const isListed = await Promise.all(twins.map(({ id = "" }) => haveSameBytes(pdf, attachments.get(id))));
    if (isListed.includes(true)) remarks.repeated.push(...group);
    else fresh.push(group);
  }

  async function* works() {
    for (const { record, facts } of read) yield await withLettersRead(record, facts);
    for (const group of fresh) {
      const { workFromPdf } = await import("../works/pdf/from-pdf");
      const [pdf, ...others] = group.map(fileAt) as [File, ...File[]];
      const { record: alone, facts } = await workFromPdf(pdf, editor.settings);
      // Its name did not say that it is a letter, but its text does.
      if (mainFileIndex(alone.files) < 0) {
        remarks.stray.push(...group);
        continue;
      }
      const record = withLettersApart({ ...alone, files: [...alone.files, ...others.map(attach)] });
      yield await withLettersRead(record, { ...facts, source: { kind: "file" } });
    }
  }
  return { total: read.length + fresh.length, works: works(), remarks };
}

/** Enough of a PDF's end to hold its identifier and its table of contents. */
const TAIL = 2 ** 16;

async function haveSameBytes(...blobs: (Blob | undefined)[]): Promise<boolean> {
  const [one, other] = await Promise.all(
    blobs.map((blob) =>
      blob
        ?.slice(-TAIL)
        .text()
        .catch(() => undefined),
    ),
  );
  return one !== undefined && one === other;
}
