import type { Plan } from "../../core/formats/package-plan";
import { type PackageName, packages } from "../../core/formats/registry";
import type { RecordFile } from "../../core/record/record";
import { Problem } from "../../core/rules/problem";
import { attachments } from "../../works/attachments";

const SLICE = 2 ** 20;

/** Chunks are handed to the browser this often, since it can keep a Blob on disk. */
const CHUNKS_PER_PART = 256;

const blobOf = ({ id = "" }: RecordFile) => attachments.get(id);

/** A browser that cannot hold a Blob says so only when it is read. */
async function held(parts: BlobPart[], type?: string): Promise<Blob> {
  const blob = new Blob(parts, { type });
  await blob
    .slice(-1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Problem("packages.tooLarge")));
  return blob;
}

interface Options {
  collection?: string;
  signal: AbortSignal;
  onProgress: (percent: number) => void;
}

export async function packageBlob(name: PackageName, plans: Plan[], { collection, signal, onProgress }: Options) {
  const total = plans.flatMap(({ files }) => files).reduce((sum, { file }) => sum + (blobOf(file)?.size ?? 0), 0);
  let done = 0;
  async function* open(file: RecordFile) {
    const unreadable = () => Promise.reject(new Problem("packages.notices.file-missing", { name: file.name }));
    const blob = blobOf(file) ?? (await unreadable());
    for (let at = 0; at < blob.size; at += SLICE) {
      signal.throwIfAborted();
      const bytes = await blob
        .slice(at, at + SLICE)
        .arrayBuffer()
        .catch(unreadable);
      done += bytes.byteLength;
      onProgress(Math.floor((100 * done) / total));
      yield new Uint8Array(bytes);
    }
  }

  const { load, mediaType } = packages[name];
  const parts: Blob[] = [];
  const chunks: BlobPart[] = [];
  for await (const chunk of (await load()).write(
    plans.map((plan) => ({ plan, open })),
    { collection },
  ))
    if (chunks.push(chunk as BlobPart) === CHUNKS_PER_PART) parts.push(await held(chunks.splice(0)));
  return held([...parts, ...chunks], mediaType);
}
