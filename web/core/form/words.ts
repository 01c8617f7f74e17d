import { say, textsIn, type Words } from "../catalogue/own-form";

export { say, textsIn };

export const languages = Object.keys(import.meta.glob("../../../locales/*.json")).map((path) =>
  path.replace(/.*\/|\.json/g, ""),
);

/** A finding has no language, so it holds the label in each, and each locale's message quotes its own. */
export const labelValues = (label: Words) =>
  Object.fromEntries(languages.map((language) => [`label_${language}`, say(label, language)]));
