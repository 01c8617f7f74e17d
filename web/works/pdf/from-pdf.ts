import { addFiles } from "../../core/edits/files";
import { startFromPdfs } from "../../core/formats/pdf/proposals";
import { type PdfReading, readPdf } from "../../core/formats/pdf/read";
import { currentDay } from "../../core/record/dates";
import { isLetter } from "../../core/record/file-words";
import { attach } from "../attachments";
import { newRecord } from "../new-record";
import type { Settings } from "../settings";
import { newWork, type Work } from "../work";
import { withPdf } from "./engine";
import "./findings";

const SMALLEST_PDF = 100;

/** A signed letter is mostly a scan, or locked by its signature, and then only its name tells. */
export async function readPdfFile(file: Blob, name = ""): Promise<PdfReading> {
  // An empty or cut-off download is not worth fetching pdf.js for.
  if (file.size < SMALLEST_PDF) return { kind: "broken", found: {}, personalPages: [] };
  const reading = await withPdf(file, (opening) => readPdf(opening, currentDay()));
  const isUnread = ["scan", "locked", "broken"].includes(reading.kind);
  return isUnread && isLetter(name) ? { ...reading, kind: "letter", personalPages: [1] } : reading;
}

/** A new work that holds the PDF, with what it proposes. Where pdf.js does not arrive, the work has the file alone. */
export async function workFromPdf(file: File, settings: Settings): Promise<Work> {
  const attached = attach(file);
  const reading = await readPdfFile(file, file.name).catch(() => undefined);
  const pdfs = reading && attached.id ? { [attached.id]: reading } : {};
  const context = {
    profile: settings.profile,
    today: currentDay(),
    institution: settings.config.institution?.name,
    tell() {},
  };
  const { record, proposals } = startFromPdfs(addFiles([attached])(newRecord(settings), context), pdfs, context);
  return newWork(record, { pdfs, proposals });
}
