import { doiOf } from "../record/identifiers";

const CLOSERS: Record<string, string> = { ")": "(", "]": "[", ">": "<" };

/** Less the punctuation of the sentence around it. A bracket that the DOI itself opened is its own. */
function trimmed(doi: string): string {
  const last = doi.slice(-1);
  const opener = CLOSERS[last];
  const isStray = opener ? doi.split(last).length > doi.split(opener).length : /[.,;:"'”»]/.test(last);
  return isStray ? trimmed(doi.slice(0, -1)) : doi;
}

/** The DOI in what was pasted: any spelling of one, a reference that cites one, or an address that ends in one. */
export function pastedDoi(text: string): string | undefined {
  const [, before = "", found = ""] =
    /(\S*?)\b(10\.\d{4,9}(?:\.\d+)*(?:\/|%2f)\S+)/i.exec(text.slice(0, 2000).replace(/\p{Cf}|\p{Cs}/gu, "")) ?? [];
  const isAddress = before.includes("/");
  const doi = trimmed(isAddress ? found.replace(/[?#].*/, "") : found);
  return doiOf(isAddress ? `https://doi.org/${doi}` : doi);
}
