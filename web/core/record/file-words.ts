// What a file's name says of it.
import { simplify } from "./text";

export const LETTER =
  /^(?:carta|acta|aval|cesion|licencia|cedula|letter|consent(?:imiento)?|(?:autoriza|aproba)cion|authori[sz]ation|approval|administrativo)$/;

export const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

export const wordsOf = (path: string): string[] =>
  simplify(
    nameOf(path)
      .replace(/\.\w+$/, "")
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"),
  ).match(/\p{L}+|\d+/gu) ?? [];

export const isPdfName = (path: string) => /\.pdf$/i.test(path);

export const isLetter = (path: string) => wordsOf(path).some((word) => LETTER.test(word));

export const isPictureName = (path = "") => /\.(?:jpe?g|png|hei[cf]|webp|tiff?)$/i.test(path);
