import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { readPdf } from "../../web/core/formats/pdf/read";
import { PDF_OPTIONS } from "../../web/core/syntax/pdf/pages";
import { TODAY } from "./core.js";

export const openPdf = (bytes) => getDocument({ ...PDF_OPTIONS, data: new Uint8Array(bytes) }).promise;

export const readingOf = (bytes) => readPdf(openPdf(bytes), TODAY);

/** A reading's texts, by topic. */
export const textsIn = ({ found }) =>
  Object.fromEntries(Object.entries(found).map(([topic, some = []]) => [topic, some.map(({ value }) => value)]));
