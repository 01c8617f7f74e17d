import type { RecordFile } from "../../core/record/record";
import { createStore } from "../../ui/store";
import { attachments } from "../attachments";

export const isPdfFile = ({ name = "", mediaType }: RecordFile) =>
  mediaType === "application/pdf" || /\.pdf$/i.test(name);

/** The main document of an item in the form, which its repository holds. No other address is ever fetched. */
export const heldFile = createStore<{ url?: string; bytes?: () => Promise<Blob> }>({});

/** How to get a file's bytes, where they can be had. */
export function pdfBytes({ id = "", url = "" }: RecordFile): (() => Promise<Blob>) | undefined {
  const attached = attachments.get(id);
  return attached ? async () => attached : url === heldFile.get().url ? heldFile.get().bytes : undefined;
}
