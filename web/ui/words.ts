import type { ResourceKey } from "i18next";
import { useTranslation } from "react-i18next";
import type { Translate } from "../core/rules/finding";
import { createTranslator } from "../core/rules/wording";

// scripts/locale-parts.ts cuts each locale file into what the first screen says, the rest, and what the author's view
// says in their place.
const PARTS = {
  first: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=first.json", import: "default" }),
  later: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=later.json", import: "default" }),
  plain: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=plain.json", import: "default" }),
};

export const languages = Object.keys(PARTS.first).map((path) => path.replace(/.*\/|\.json/g, ""));

export const translator = createTranslator("es", {});

/** For code outside components; those use `useWords`, and so follow a change of language. */
export const t = translator.t as Translate;

const needed = new Set<keyof typeof PARTS>(["first"]);

async function loadNeeded(language: string) {
  const parts = [...needed].map(async (part) => {
    const words = await PARTS[part][`../../locales/${language}.json`]?.();
    translator.addResourceBundle(language, "translation", words, true, part === "plain");
  });
  await Promise.all(parts);
}

let wanted = translator.language;

export async function setLanguage(language: string): Promise<void> {
  wanted = language;
  await loadNeeded(language);
  if (wanted !== language) return;
  await translator.changeLanguage(language);
  document.documentElement.lang = language;
}

export async function loadLaterWords(part: keyof typeof PARTS = "later"): Promise<void> {
  needed.add("later").add(part);
  await Promise.all([translator.language, wanted].map(loadNeeded));
}

export function useWords(): { t: Translate; language: string } {
  const { t, i18n } = useTranslation();
  return { t: t as Translate, language: i18n.language };
}
