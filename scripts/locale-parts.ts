import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { depositCards } from "../web/core/catalogue/fields.ts";

/** The sections of a locale file that the first screen needs, and those that the page never reads. The rest come later. */
const FIRST = "fields vocab severity losses errors ui app open form licenses preview autosave embed find edits".split(
  " ",
);
const ELSEWHERE = ["cli", "element", "demo", "plain", "rules", "fixes", "author"];

const FIRST_FIELDS = depositCards.flatMap(({ name, section, rows }) =>
  name === section ? rows.map(({ path }) => path.split(".")[0]) : [],
);

/** The keys of those first sections that only later parts say. */
const LATER_KEYS: Record<string, RegExp> = {
  errors: /^(?!unexpected|config-)/,
  embed: /^(?!refused|badOrigin)/,
  fields: new RegExp(`^(?!(?:${FIRST_FIELDS.join("|")})$)`),
  form: /^(?:summary|readingNotes|source)/,
  app: /^unstarted/,
  autosave: /^kept/,
  edits: /^(?:otherType|typeLicense)/,
};

const PARTS: Record<string, (section: string) => boolean> = {
  first: (section) => FIRST.includes(section),
  later: (section) => !FIRST.includes(section) && !ELSEWHERE.includes(section),
  library: (section) => ["fields", "vocab", "lists", "rules", "losses", "errors"].includes(section),
  rules: (section) => ["rules", "fixes", "licenses"].includes(section),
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
      const locale = JSON.parse(readFileSync(file, "utf8"));
      if (part === "plain") return JSON.stringify({ ...locale.plain, author: locale.author, public: locale.public });
      const sections = Object.entries<object>(locale).flatMap(([section, words]) => {
        const later = (part === "first" || part === "later") && LATER_KEYS[section];
        if (!later) return PARTS[part]?.(section) ? [[section, words]] : [];
        const own = Object.entries(words).filter(([key]) => later.test(key) === (part === "later"));
        return [[section, Object.fromEntries(own)]];
      });
      // What a licence allows is said only once one is chosen.
      const keep = (key: string, words: unknown) => (part === "first" && key === "allows" ? undefined : words);
      return JSON.stringify(Object.fromEntries(sections), keep);
    },
  };
}
