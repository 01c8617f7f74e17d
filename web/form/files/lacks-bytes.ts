import type { RecordFile } from "../../core/record/record";
import { attachments } from "../../works/attachments";

/** A file from a draft or a sheet, which the record names but the page does not hold. */
export const lacksBytes = ({ id, name, url }: RecordFile) => !url && !!(id || name) && !attachments.has(id ?? "");
