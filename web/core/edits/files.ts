import { activeEmbargo } from "../record/access";
import { isLetter, isPdfName } from "../record/file-words";
import { type FileUse, fileLabel, isAdministrative, isMoreOpen, mainFileIndex, termsOf } from "../record/files";
import { setAt } from "../record/paths";
import type { AccessTerms, RecordFile } from "../record/record";
import { asciiName, simplify } from "../record/text";
import type { Edit } from "./edit";

/** A package respells names, so the same file may come back without its accents or signs. */
function nameKey(name = ""): string {
  const isLatin = !/(?!\p{sc=Latin})\p{L}/u.test(name);
  return simplify(isLatin ? asciiName(name) : name)
    .replace(/[ _]+/g, "_")
    .replaceAll("anio", "ano");
}

/** Gives a row other bytes. Its use and its access stay. */
export const replaceFile =
  (index: number, added: RecordFile): Edit =>
  (record, { tell }) => {
    const known = record.files[index];
    if (!known) return record;
    if (known.id) tell("fileReplaced", { name: fileLabel(known) });
    const mediaType = (added.name === known.name && known.mediaType) || added.mediaType || known.mediaType;
    // It may have been administrative by its name alone.
    const use = isAdministrative(known) && { use: "administrative" as const };
    return setAt(record, `files.${index}`, { ...known, ...added, ...use, mediaType });
  };

/** A photograph of a signed letter must not open with the work. A PDF is judged by what it says. */
const apartIfLetter = (file: RecordFile): RecordFile =>
  !(file.use || file.main || file.access || file.url) && file.name && isLetter(file.name) && !isPdfName(file.name)
    ? { ...file, use: "administrative", access: termsOf("restricted") }
    : file;

/** A file that the record already names takes that one's place: beside it, it would follow the record instead. */
export const addFiles =
  (files: RecordFile[]): Edit =>
  (start, context) => {
    const free = start.files.map(({ name }) => name);
    return files.reduce((record, file) => {
      const exact = free.indexOf(file.name);
      const index = exact >= 0 ? exact : free.findIndex((name) => name && nameKey(name) === nameKey(file.name));
      const all = [...record.files, file];
      if (index < 0) return setAt(record, "files", all.length > 1 ? all.map(apartIfLetter) : all);
      free[index] = undefined;
      return replaceFile(index, file)(record, context);
    }, start);
  };

/** With no right, the file follows the record. */
export const chooseFileAccess =
  (index: number, right: AccessTerms["right"]): Edit =>
  (record, { tell }) => {
    const { accessUnknown: _, access: old, ...file } = record.files[index] ?? {};
    // Only dates that are on show are taken, and only for an embargo.
    const source = [old, record.access].find((terms) => terms?.right === "embargoed");
    const access = right === "embargoed" && source ? { right, embargo: activeEmbargo(source) } : termsOf(right);
    const changed = setAt(record, `files.${index}`, right ? { ...file, access } : file);
    if (file.main || index !== mainFileIndex(record.files) || !isMoreOpen(record.access, access)) return changed;
    // It was the main file only by its place, and a closed one beside the work is more likely its letter.
    const passed = setAt(changed, `files.${index}.use`, "annex");
    const heir = passed.files[mainFileIndex(passed.files)];
    if (!heir || heir.access?.right) return changed;
    tell("mainFile", { name: fileLabel(heir) });
    return passed;
  };

/** An administrative file that takes another use stays closed until somebody opens it. */
export const chooseFileUse =
  (index: number, use: FileUse): Edit =>
  (record) => ({
    ...record,
    files: record.files.map((file, at) => {
      const { main: _main, use: _use, ...plain } = file;
      if (at !== index) return use === "main" && file.main ? plain : file;
      const closed = (use === "administrative" || isAdministrative(file)) && { access: termsOf("restricted") };
      return { ...plain, ...closed, ...(use === "main" ? { main: true } : { use }) };
    }),
  });
