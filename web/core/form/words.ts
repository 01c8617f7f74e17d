import type { Words } from "../catalogue/own-form";
import { lookUp } from "../record/text";

export const languages = Object.keys(import.meta.glob("../../../locales/*.json")).map((path) =>
  path.replace(/.*\/|\.json/g, ""),
);

export const textsIn = (words: Words = {}) => (typeof words === "string" ? [words] : Object.values(words));

/** In that language, else in the first that it has. */
export const say = (words: Words | undefined, language: string) =>
  (typeof words === "object" && lookUp(words, language)) || (textsIn(words)[0] ?? "");

/** A finding has no language, so it holds the label in each, and each locale's message quotes its own. */
export const labelValues = (label: Words) =>
  Object.fromEntries(languages.map((language) => [`label_${language}`, say(label, language)]));
