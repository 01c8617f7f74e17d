import type { PDFDocumentProxy } from "pdfjs-dist";
import { linesOf, type Page, type Run } from "./lines";

/** What reading needs of a document that pdf.js has opened. The page and the command each start pdf.js their own way. */
export type PdfDocument = Pick<PDFDocumentProxy, "numPages" | "getPage">;

/** A PDF is data: nothing in it is run, and nothing that it names is fetched. */
export const PDF_OPTIONS = { isEvalSupported: false, enableXfa: false, useWasm: false, verbosity: 0 };

/** Its signature may come after some junk. */
export const isPdf = (head: Uint8Array) => /^[^<{[]{0,64}?%PDF-\d/.test(String.fromCharCode(...head.subarray(0, 80)));

export async function readPage(pdf: PdfDocument, number: number): Promise<Page> {
  const page = await pdf.getPage(number);
  const view = page.getViewport({ scale: 1 });
  const runs = (await page.getTextContent()).items.flatMap((item): Run[] => {
    if (!("str" in item)) return [];
    const [a, b, , , x, y] = item.transform;
    const [left, baseline] = view.convertToViewportPoint(x, y);
    const [toX, toY] = view.convertToViewportPoint(x + a, y + b);
    // Watermarks and the text of seals run aslant.
    if (Math.abs(toY - baseline) * 10 >= toX - left) return [];
    return [{ text: item.str, left, right: left + item.width, baseline, size: item.height, font: item.fontName }];
  });
  return { number, width: view.width, height: view.height, lines: linesOf(runs) };
}
