// What a work's PDFs add to its findings. Loading this module makes every editor report them.
import { differences } from "../../core/formats/pdf/compare";
import { keyOf } from "../../core/formats/pdf/proposals";
import { isPictureName } from "../../core/record/file-words";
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
  const unread: string[] = [];
  for (const [index, file] of record.files.entries()) {
    const { kind, personalPages: pages = [] } = facts.pdfs?.[keyOf(file)] ?? {};
    // An embargo ends, and the file is then public too.
    const isPublic = ["open", "embargoed"].includes(fileAccess(file, record).right) && !isWithheld(file, record);
    if (!isPublic) continue;
    const isUndecided = file.id && !file.use && !file.access && index !== mainFileIndex(record.files);
    if (isUndecided && (kind === "scan" || isPictureName(file.name))) unread.push(fileLabel(file));
    if (pages.length > 0)
      yield warning("file-personal-data", `files.${index}`, {
        name: fileLabel(file),
        pages: pages.join(", "),
        count: pages.length,
      });
  }
  // A letter that was scanned or photographed, under a name that says nothing.
  if (unread.length > 0)
    yield warning("file-personal-data", "files", { name: unread.join(", "), count: unread.length, context: "unread" });
}

laterRules.add(pdfFindings);
