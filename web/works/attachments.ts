import type { RecordFile } from "../core/record/record";

/** The bytes of files added from disk, by `RecordFile.id`. The Record itself stays plain JSON. */
export const attachments = new Map<string, Blob>();

/** `crypto.randomUUID` is missing over plain HTTP, where many repositories still run. */
export const randomId = () => [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("");

export function attach(file: File): RecordFile {
  const id = randomId();
  attachments.set(id, file);
  return { id, name: file.name, size: file.size, mediaType: file.type };
}

export function fileFault({ id = "" }: RecordFile, { changedFiles }: { changedFiles?: string[] }) {
  const blob = attachments.get(id);
  if (changedFiles?.includes(id)) return "changed";
  return !blob ? "absent" : blob.size === 0 ? "empty" : undefined;
}
