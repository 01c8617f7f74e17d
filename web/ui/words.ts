import { createContext, createElement, type ReactNode, use, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { Translate } from "../core/rules/finding";
import { createTranslator } from "../core/rules/wording";
import { fetchWords, type Part } from "./word-parts";

export const translator = createTranslator("es", {});

/** For code outside components; those use `useWords`, and so follow a change of language. */
export const t = translator.t as Translate;

const needed = new Set<Part>(["first"]);

const added = new Set<unknown>();

async function loadNeeded(language: string) {
  const parts = [...needed].map(async (part) => {
    const words = await fetchWords(part, language);
    if (added.has(words)) return;
    added.add(words);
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

export async function loadWords(...parts: Part[]): Promise<void> {
  for (const part of parts) needed.add(part);
  await Promise.all([translator.language, wanted].map(loadNeeded));
}

const WordsContext = createContext({ t, language: translator.language });

const FOLLOWING = { i18n: translator, bindI18nStore: "added" };

/** Asks for the translator once for the whole page: a hook in each field was a tenth of the first drawing. */
export function WordsProvider({ children }: { children: ReactNode }) {
  const { t, i18n } = useTranslation(undefined, FOLLOWING);
  const value = useMemo(() => ({ t: t as Translate, language: i18n.language }), [t, i18n.language]);
  return createElement(WordsContext, { value }, children);
}

export const useWords = () => use(WordsContext);
