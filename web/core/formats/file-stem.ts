import { squash } from "../record/text";

/** A few plain words from a title or an identifier, safe in any file name. */
export const fileStem = (text: string) =>
  text
    .split(/[^\p{L}\p{N}]+/u)
    .map(squash)
    .join("-")
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
