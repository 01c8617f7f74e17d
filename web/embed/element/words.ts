// Built as `embed-words.js`, so that `embed.js` does not grow with each language.

export type Words = Record<"form" | "rights" | "loading" | "unavailable" | "refused", string>;

const LOCALES = import.meta.glob<Words>("../../../locales/*.json", {
  query: "?part=element.json",
  import: "element",
  eager: true,
});

const inLanguage = (tag: string) => LOCALES[`../../../locales/${tag.split("-")[0]?.toLowerCase()}.json`];

export const wordsFor = (tag: string) => [tag, navigator.language, "es"].map(inLanguage).find(Boolean) as Words;
