import type { ResourceKey } from "i18next";
import { useTranslation } from "react-i18next";
import type { Translate } from "../core/rules/finding";
import { createTranslator } from "../core/rules/wording";

// scripts/locale-parts.ts cuts each locale file in two: what the first screen says, and the rest.
const PARTS = {
  first: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=first.json", import: "default" }),
  later: import.meta.glob<ResourceKey>("../../locales/*.json", { query: "?part=later.json", import: "default" }),
};

export const languages = Object.keys(PARTS.first).map((path) => path.replace(/.*\/|\.json/g, ""));

export const translator = createTranslator("es", {});

/** For code outside components; those use `useWords`, and so follow a change of language. */
export const t = translator.t as Translate;

const needed = new Set<keyof typeof PARTS>(["first"]);

async function loadNeeded(language: string) {
  const parts = await Promise.all([...needed].map((part) => PARTS[part][`../../locales/${language}.json`]?.()));
  for (const words of parts) translator.addResourceBundle(language, "translation", words, true, true);
}

let wanted = translator.language;

export async function setLanguage(language: string): Promise<void> {
  wanted = language;
  await loadNeeded(language);
  if (wanted !== language) return;
  await translator.changeLanguage(language);
  document.documentElement.lang = language;
}

export async function loadLaterWords(): Promise<void> {
  needed.add("later");
  await Promise.all([translator.language, wanted].map(loadNeeded));
}

export function useWords(): { t: Translate; language: string } {
  const { t, i18n } = useTranslation();
  return { t: t as Translate, language: i18n.language };
}
