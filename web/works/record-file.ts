import { fileStem } from "../core/formats/file-stem";
import { type FormatName, formats } from "../core/formats/registry";
import type { MetadataRecord } from "../core/record/record";
import { download } from "../ui/download";

/** Saves a record's output under a name made from its title. */
export function downloadRecord(record: MetadataRecord, format: FormatName, text: string): void {
  const { syntax } = formats[format];
  download(`${fileStem(record.titles[0]?.value ?? "") || "radica"}.${format}.${syntax}`, text, `application/${syntax}`);
}
