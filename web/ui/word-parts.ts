import type { ResourceKey } from "i18next";

// scripts/locale-parts.ts cuts each locale file into what the first screen says, the findings' messages, the rest, and
// what the author's view says besides or in their place.
const PARTS = {
  first: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=first.json", import: "default" }),
  rules: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=rules.json", import: "default" }),
  later: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=later.json", import: "default" }),
  plain: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=plain.json", import: "default" }),
};

export type Part = keyof typeof PARTS;

export const languages = Object.keys(PARTS.first).map((path) => path.replace(/.*\/|\.json/g, ""));

export const fetchWords = (part: Part, language: string) => PARTS[part][`../../locales/${language}.json`]?.();
