// What a work's PDFs add to its findings. Loading this module makes every editor report them.
import { differences } from "../../core/formats/pdf/compare";
import { keyOf } from "../../core/formats/pdf/proposals";
import { fileAccess, fileLabel, isWithheld, mainFileIndex } from "../../core/record/files";
import { type Finding, warning } from "../../core/rules/finding";
import { laterRules } from "../editor";
import type { Contents } from "../work";

export const mainReading = ({ record: { files }, facts }: Contents) => facts.pdfs?.[keyOf(files[mainFileIndex(files)])];

export function differencesOf(contents: Contents) {
  const reading = mainReading(contents);
  return reading ? differences(contents.record, reading, contents.facts.proposals) : [];
}

function* pdfFindings(contents: Contents): Iterable<Finding> {
  const { record, facts } = contents;
  for (const { at, mine, theirs, source } of differencesOf(contents)) {
    const context = !mine ? "lacking" : theirs ? undefined : "unnamed";
    yield warning("pdf-differs", at, { value: theirs ?? mine, page: source.page, context });
  }
  for (const [index, file] of record.files.entries()) {
    const pages = facts.pdfs?.[keyOf(file)]?.personalPages ?? [];
    // An embargo ends, and the file is then public too.
    const isPublic = ["open", "embargoed"].includes(fileAccess(file, record).right) && !isWithheld(file, record);
    if (pages.length > 0 && isPublic)
      yield warning("file-personal-data", `files.${index}`, {
        name: fileLabel(file),
        pages: pages.join(", "),
        count: pages.length,
      });
  }
}

laterRules.add(pdfFindings);
