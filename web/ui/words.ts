import type { Translate } from "../core/rules/finding";
import { createTranslator } from "../core/rules/wording";
import { createStore, useStore } from "./store";
import { fetchWords, type Part } from "./word-parts";

export const translator = createTranslator("es", {});

/** For code outside components; those use `useWords`, and so follow a change of language. */
export const t = translator.t as Translate;

const needed = new Set<Part>(["first"]);

const added = new Set<unknown>();

async function loadNeeded(language: string) {
  const parts = [...needed].map(async (part) => {
    const bundle = await fetchWords(part, language);
    if (added.has(bundle)) return;
    added.add(bundle);
    translator.addResourceBundle(language, "translation", bundle, true, part === "plain");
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

const current = (language = translator.language) => ({ t: translator.getFixedT(language) as Translate, language });

const words = createStore(current());

// Words that arrive late replace what stood in for them.
const refresh = () => words.update(current());
translator.on("languageChanged", refresh);
translator.store.on("added", refresh);

export const useWords = () => useStore(words, (state) => state);
