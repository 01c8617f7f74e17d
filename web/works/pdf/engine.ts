// pdf.js in the page. It parses in a worker, and only its core is loaded: no viewer and no scripting.
import type { PDFDocumentProxy, PDFWorker } from "pdfjs-dist";
import PdfWorker from "pdfjs-dist/legacy/build/pdf.worker.mjs?worker";
import { PDF_OPTIONS } from "../../core/syntax/pdf/pages";

/** No sound file takes this long, and a damaged one must not hold up the next. */
const PATIENCE_MS = 60_000;

let running: { port: Worker; worker?: PDFWorker; failed: Promise<never> } | undefined;

function stop() {
  running?.port.terminate();
  running = undefined;
}

function start() {
  const port = new PdfWorker();
  const failed = new Promise<never>((_, reject) => port.addEventListener("error", reject));
  failed.catch(stop);
  return { port, failed };
}

/** Opens a file for the length of one job. It rejects if pdf.js did not arrive, and the next call tries afresh. */
export async function withPdf<T>(file: Blob, job: (opening: Promise<PDFDocumentProxy>) => Promise<T>): Promise<T> {
  running ??= start();
  const engine = running;
  const pdfjs = await import("pdfjs-dist/legacy/build/pdf.mjs");
  engine.worker ??= pdfjs.PDFWorker.create({ port: engine.port, verbosity: 0 });
  const task = file.arrayBuffer().then((data) => pdfjs.getDocument({ ...PDF_OPTIONS, data, worker: engine.worker }));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stuck = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      stop();
      reject(new Error("pdf.js did not answer"));
    }, PATIENCE_MS);
  });
  try {
    return await Promise.race([job(task.then(({ promise }) => promise)), engine.failed, stuck]);
  } finally {
    clearTimeout(timer);
    task.then((opened) => opened.destroy()).catch(() => {});
  }
}
