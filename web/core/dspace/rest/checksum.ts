import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { StoredFile } from "./replies";

/** Small enough for the page to answer between two of them. */
const SLICE = 2 ** 21;

async function md5Of(blob: Blob): Promise<string> {
  const hash = md5.create();
  for (let at = 0; at < blob.size; at += SLICE)
    hash.update(new Uint8Array(await blob.slice(at, at + SLICE).arrayBuffer()));
  return bytesToHex(hash.digest());
}

/** Whether DSpace holds these very bytes. Its stores all use MD5; under any other algorithm the size must do. */
export async function holdsSameBytes(
  { sizeBytes, checkSum }: Pick<StoredFile, "sizeBytes" | "checkSum">,
  blob: Blob,
): Promise<boolean> {
  if (sizeBytes !== blob.size) return false;
  return checkSum?.checkSumAlgorithm?.toUpperCase() !== "MD5" || checkSum.value?.toLowerCase() === (await md5Of(blob));
}
