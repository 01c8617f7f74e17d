import type { DspaceValue } from "../../catalogue/field-map";
import { attemptRecord, failure, type ReadEvent, type ReadOptions } from "../../interpret/reading";
import type { RecordFile } from "../../record/record";
import { LIMITS, recordTooLarge } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import { decodeWhole } from "../../syntax/decode";
import { inFolderOrder } from "../../syntax/folders";
import { childNamed } from "../../syntax/xml-elements";
import { parseXml } from "../../syntax/xml-parse";
import { fromDspaceValues } from "../dspace/from-values";
import { withoutHandleCopies } from "../dspace/handles";
import { followRecord, listedFile, skippedFiles, wasInRepository } from "./contents";
import { safValues } from "./read-xml";

/** One item's folder, on a disk or in a zip. */
export interface ItemFolder {
  name: string;
  /** Each file's name and size. */
  sizes: Map<string, number>;
  load: (file: string) => Promise<Uint8Array | undefined> | AsyncIterable<Uint8Array>;
}

export const marksItem = (file: string) => /^dublin_core\.xml$/i.test(file);

const isMetadata = (file: string) => marksItem(file) || /^metadata_.+\.xml$/i.test(file);

/** Notepad adds `.txt` unasked, and the permissions in such a file still count. */
const isContents = (file: string) => /^contents(?:\.txt)?$/i.test(file);

export const describesItem = (file: string) => isMetadata(file) || isContents(file);

function metadataIn(text: string): DspaceValue[] {
  const root = childNamed(parseXml(text), "dublin_core");
  if (!root) throw new Problem("errors.format-unknown");
  return safValues(root);
}

export async function readItem({ name, sizes, load }: ItemFolder, options: ReadOptions): Promise<ReadEvent> {
  let values: DspaceValue[] = [];
  let files: RecordFile[] = [];
  let isOurs = false;
  /** What DSpace would import, and the Record has no place for. */
  const skipped = [...sizes.keys()].filter((file) => /^(?:collections|relationships)$/i.test(file));
  const described = [...sizes.keys()].filter(describesItem).sort(inFolderOrder);
  if (!described.some(marksItem)) return failure(name, new Problem("errors.saf-incomplete"));
  for (const file of described) {
    try {
      if ((sizes.get(file) ?? 0) > LIMITS.recordBytes) throw recordTooLarge();
      const bytes = (await load(file)) ?? [];
      const text = await decodeWhole(bytes instanceof Uint8Array ? [bytes] : bytes);
      isOurs ||= isContents(file) && text.includes("\tradica-access:");
      if (isMetadata(file)) values = values.concat(metadataIn(text));
      else files = files.concat(text.split(/[\r\n]+/).flatMap((line) => listedFile(line.split("\t"), skipped)));
    } catch (cause) {
      return failure([name, file].filter(Boolean).join("/"), cause);
    }
  }
  for (const file of files) {
    const size = sizes.get(file.name?.normalize() ?? "");
    if (size !== undefined) file.size = size;
  }
  // DSpace exports closed files like any other, and none of their policies.
  const lacksPolicies = !isOurs && (sizes.has("handle") || wasInRepository(values));
  const event = attemptRecord("", "saf", () => {
    const reading = fromDspaceValues(withoutHandleCopies(values), options, { files, lacksPolicies });
    followRecord(reading.record);
    reading.notes.push(...skippedFiles(skipped));
    return reading;
  });
  return "id" in event ? { ...event, id: event.id || name } : event;
}
