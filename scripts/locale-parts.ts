import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Sections of a locale file that the page never reads, and those that its first screen can do without. */
const ELSEWHERE = ["cli", "element", "demo"];
const LATER = ["lists", "more", "deposit", "packages", "review", "migrate", "lookup", "drafts"];

const PARTS: Record<string, (section: string) => boolean> = {
  first: (section) => !ELSEWHERE.includes(section) && !LATER.includes(section),
  later: (section) => LATER.includes(section),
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
      const sections = Object.entries(JSON.parse(readFileSync(file, "utf8")));
      return JSON.stringify(Object.fromEntries(sections.filter(([section]) => PARTS[part]?.(section))));
    },
  };
}
