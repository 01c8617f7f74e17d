import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Sections of a locale file that the page never reads, and those that its first screen can do without. */
const ELSEWHERE = ["cli", "element", "demo"];
const LATER = ["lists", "more", "deposit", "packages", "review", "migrate", "lookup", "drafts", "errors"];

/** The errors that need no later part to happen. The rest come of reading a record. */
const FIRST_ERROR = /^(?:unexpected|config-)/;

const PARTS: Record<string, (section: string) => boolean> = {
  first: (section) => !ELSEWHERE.includes(section) && !LATER.includes(section),
  later: (section) => LATER.includes(section),
  library: (section) => ["fields", "vocab", "lists", "rules", "losses", "errors"].includes(section),
  element: (section) => section === "element",
  lists: (section) => section === "lists",
  demo: (section) => section === "demo",
};

/** Serves `locales/es.json?part=first.json`, so that a language stays one file and each bundle takes only its share. */
export function localeParts(): Plugin {
  return {
    name: "locale-parts",
    enforce: "pre",
    load(id) {
      const [, file, part = ""] = /^(.*\/locales\/[\w-]+\.json)\?part=(\w+)/.exec(id) ?? [];
      if (!file) return undefined;
      const words = JSON.parse(readFileSync(file, "utf8"));
      const pick = (all: object, isWanted = (_key: string) => false) =>
        Object.fromEntries(Object.entries(all).filter(([key]) => isWanted(key)));
      const errors = part === "first" && { errors: pick(words.errors, (key) => FIRST_ERROR.test(key)) };
      return JSON.stringify({ ...pick(words, PARTS[part]), ...errors });
    },
  };
}
