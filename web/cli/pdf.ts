// A PDF as one more input. pdf.js lies beside the command rather than in it, so that only this input waits for it.
import { basename } from "node:path";
import { startFromPdfs } from "../core/formats/pdf/proposals";
import { readPdf } from "../core/formats/pdf/read";
import type { ReadEvent } from "../core/interpret/reading";
import { pastedDoi } from "../core/lookup/pasted-doi";
import { emptyRecord } from "../core/record/record";
import { fieldLabel } from "../core/rules/wording";
import { PDF_OPTIONS } from "../core/syntax/pdf/pages";
import type { Session } from "./session";

/** On loading, pdf.js looks for a canvas and warns if there is none. Reading text needs only this one class's name. */
async function loadPdfjs() {
  const { warn } = console;
  globalThis.DOMMatrix ??= class {} as never;
  console.warn = () => {};
  try {
    return await import("pdfjs-dist/legacy/build/pdf.mjs");
  } finally {
    console.warn = warn;
  }
}

/** One record, which names the PDF as its file. It never has an access right. */
export async function* readPdfInput(
  source: string,
  data: Buffer,
  { config, today, t }: Session,
): AsyncGenerator<ReadEvent> {
  const size = data.length;
  const task = (await loadPdfjs()).getDocument({ ...PDF_OPTIONS, data: new Uint8Array(data) });
  const reading = await readPdf(task.promise, today).finally(() => task.destroy());
  const file = { name: source === "-" ? "document.pdf" : basename(source), size, mediaType: "application/pdf" };
  const context = { profile: config.profile ?? "redcol", today, institution: config.institution?.name, tell() {} };
  const { record, proposals } = startFromPdfs({ ...emptyRecord(), files: [file] }, { [file.name]: reading }, context);
  const doi = pastedDoi(reading.doi ?? "");
  const { kind, personalPages } = reading;
  const fields = [...new Set(proposals.map(({ path }) => fieldLabel(t, path)))].join(", ");
  yield { kind: "caveat", key: fields ? "pdf.taken" : `pdf.kinds.${kind}`, values: { fields } };
  if (personalPages.length > 0)
    yield {
      kind: "caveat",
      key: "pdf.personal",
      values: { pages: personalPages.join(", "), count: personalPages.length },
    };
  yield {
    kind: "record",
    id: "",
    format: "pdf",
    record: doi ? { ...record, identifier: { value: doi } } : record,
    notes: [],
  };
}
