// Built as a small script of its own, which runs while the large one is still on its way. It asks at once for
// what the page will need next.
import { unlessBlocked } from "../ui/web-storage";
import { fetchWords, languages, type Part } from "../ui/word-parts";

export const LANGUAGE_KEY = "radica.language";

export const address = new URLSearchParams(location.search);

export function startingLanguage(configured?: string[]): string {
  const wanted = [
    address.get("lang"),
    unlessBlocked(() => localStorage.getItem(LANGUAGE_KEY)),
    configured?.[0],
    ...navigator.languages,
  ];
  const offered = configured ?? languages;
  return wanted.map((tag) => tag?.split("-")[0]?.toLowerCase() ?? "").find((tag) => offered.includes(tag)) ?? "es";
}

export const configText = fetch("config.json", { cache: "no-cache" }).then((response) => {
  // Some servers answer a missing file with their own page.
  if (response.status === 404 || (response.ok && response.headers.get("content-type")?.includes("html"))) return "{}";
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
});

// The configuration is not checked yet. If it is mistaken, so is this guess, and the page asks again.
configText
  .then((text) => {
    const language = startingLanguage(JSON.parse(text).languages);
    const parts: Part[] = ["first"];
    if (address.has("view")) parts.push("plain");
    if (address.has("embed")) parts.push("rules", "later");
    const words = parts.map((part) => fetchWords(part, language));
    // A browser takes long over its first name of a language, and now it has nothing else to do.
    new Intl.DisplayNames(language, { type: "language" }).of("es")?.localeCompare("", language);
    return Promise.all(words);
  })
  .catch(() => {});
