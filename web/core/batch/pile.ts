// Sorts a pile of files into works, by their names and folders alone.

import { isLetter, isPdfName, LETTER, nameOf, wordsOf } from "../record/file-words";
import { isAttached, termsOf } from "../record/files";
import type { MetadataRecord, RecordFile } from "../record/record";
import { folderOf } from "../syntax/folders";

const ANNEX = /^(?:anexos?|apendices?|annex(?:es)?|appendix|appendices)$/;

/** Words that any work's file may have in its name. */
const COMMON = /^(?:tesis|thesis|trabajo|grado|documento|final|firmad[ao]|signed|formato|publicacion|de|del|la|el|y)$/;

/** “Tesis con anexos” is a work. */
const isAnnex = (path: string) =>
  wordsOf(path).some((word, at, all) => ANNEX.test(word) && !/^(?:con|sin|y|with|and)$/.test(all[at - 1] ?? ""));

const isWork = (path: string) => isPdfName(path) && !isLetter(path) && !isAnnex(path);

/** More likely some work's own text than something to publish beside this one. */
const isManuscript = (path: string) => /\.(?:docx?|odt|rtf)$/i.test(path) && !isLetter(path) && !isAnnex(path);

const ownWords = (path: string) =>
  wordsOf(path).filter((word) => ![LETTER, ANNEX, COMMON].some((kind) => kind.test(word)));

const namesDiffer = (...lists: string[][]) => {
  const [one = [], other = []] = lists.map((words) => words.filter((word) => /\p{L}{3}/u.test(word)));
  return one.length > 0 && other.length > 0 && !one.some((word) => other.includes(word));
};

/** The one work that a letter or an annex goes with: alone in its folder, or named as it is. A doubt gives none. */
function ownerOf(path: string, works: string[]): string | undefined {
  if (isManuscript(path)) return undefined;
  const own = ownWords(path);
  const beside = works.filter((work) => folderOf(work) === folderOf(path));
  const near = beside.length > 0 ? beside : works.filter((work) => path.startsWith(folderOf(work)));
  // Even beside one work, a file that is named after something else may be another's.
  const [only] = near.length === 1 ? near : [];
  if (only && !(isAnnex(path) && namesDiffer(own, ownWords(only)))) return only;
  const scored = (near.length > 0 ? near : works).map((work) => {
    const words = ownWords(work);
    const shared = words.filter((word) => own.includes(word));
    // “anexo 2” is somebody's second annex, and no part of “tesis 2”.
    const tells = shared.some((word) => /\p{L}{2}|\d{4}/u.test(word)) || isLetter(path);
    const holds = shared.length === words.length || shared.length === own.length;
    return { work, score: tells && holds ? shared.length / (words.length + own.length - shared.length) : 0 };
  });
  const [best, next] = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  return best?.score === next?.score ? undefined : best?.work;
}

/** Each work's paths, its PDF first, and those that belong to none. */
export function sortPile(paths: string[]): { works: string[][]; strays: string[] } {
  const mains = paths.filter(isWork).sort((a, b) => a.localeCompare(b, "es", { numeric: true }));
  const works = new Map(mains.map((main) => [main, [main]]));
  const strays: string[] = [];
  for (const path of paths.filter((one) => !works.has(one)))
    (works.get(ownerOf(path, mains) ?? "") ?? strays).push(path);
  return { works: [...works.values()], strays };
}

/** The one path that a sheet means by a file's name: from the sheet's folder, else anywhere. */
export function pathNamed(name: string, sheet: string, paths: string[]): string | undefined {
  const plain = (text: string) => text.normalize().replaceAll("\\", "/").replace(/^\.\//, "");
  const exact = paths.filter((path) => plain(path) === plain(folderOf(sheet) + plain(name)));
  // Files that were chosen one by one have lost their folders.
  const loose = (path: string) => `/${plain(path)}`.endsWith(`/${plain(name)}`) || plain(path) === nameOf(plain(name));
  const found = exact.length > 0 ? exact : paths.filter(loose);
  return found.length === 1 ? found[0] : undefined;
}

/** A file with a letter's name, beside the work's own and with no use or access said, is kept from the public. */
export function withLettersApart(
  record: MetadataRecord,
  isOne = ({ name = "" }: RecordFile) => isLetter(name),
): MetadataRecord {
  const letters = record.files.filter(
    (file) => isAttached(file) && !file.use && !file.main && !file.access?.right && isOne(file),
  );
  if (letters.length === 0 || letters.length === record.files.length) return record;
  const apart = { use: "administrative", access: termsOf("restricted") } as const;
  return { ...record, files: record.files.map((file) => (letters.includes(file) ? { ...file, ...apart } : file)) };
}
