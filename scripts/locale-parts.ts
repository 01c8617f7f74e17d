import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

type Words = { [key: string]: string | Words };

/** Sections of a locale file that the page never reads, and those that its first screen can do without. */
const ELSEWHERE = ["cli", "element", "demo"];
const LATER = ["lists", "more", "deposit", "packages", "review", "migrate", "lookup", "drafts"];

const PARTS: Record<string, (section: string) => boolean> = {
  all: () => true,
  first: (section) => !ELSEWHERE.includes(section) && !LATER.includes(section),
  later: (section) => LATER.includes(section),
  element: (section) => section === "element",
  demo: (section) => section === "demo",
};

function merge(into: Words, from: Words): Words {
  for (const [key, value] of Object.entries(from)) {
    into[key] = typeof value === "string" ? value : merge((into[key] ?? {}) as Words, value);
  }
  return into;
}

/** Serves `locales/es.json?part=first.json`, so that a language stays one file and the first screen loads only its share. */
export function localeParts(): Plugin {
  return {
    name: "locale-parts",
    enforce: "pre",
    load(id) {
      const [, file, folder, language, part = "all"] =
        /^((.*\/locales)\/([\w-]+)\.json)(?:\?part=(\w+))?/.exec(id) ?? [];
      if (!file || id.includes("node_modules")) return undefined;
      const extra = readdirSync(`${folder}/parts`).filter((name) => name.endsWith(`.${language}.json`));
      const words = [file, ...extra.map((name) => `${folder}/parts/${name}`)].reduce(
        (all, path) => merge(all, JSON.parse(readFileSync(path, "utf8"))),
        {} as Words,
      );
      return JSON.stringify(Object.fromEntries(Object.entries(words).filter(([section]) => PARTS[part]?.(section))));
    },
  };
}
