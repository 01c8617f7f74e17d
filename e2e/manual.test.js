// The manual's two languages say the same things, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const pages = ["README.md", "README.es.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
const translated = pages.filter((path) => path.endsWith(".es.md")).map((path) => path.replace(".es.md", ""));

const BLOCK = /```.*?```/gs;
const textOf = (path) => readFileSync(path, "utf8");
const proseOf = (path) => textOf(path).replace(BLOCK, "");

/** What no language changes, under each heading. */
const skeleton = (path) =>
  textOf(path)
    .split(/^(?=#+ )/m)
    .map((section) => ({
      level: section.indexOf(" "),
      blocks: section.match(BLOCK)?.map((block) => block.replace(/ +# .*/g, "")),
      codes: [...new Set(section.replace(BLOCK, "").match(/`[^`]+`/g))].sort(),
      rows: section.match(/^ *(?:\||- |\d+\. )/gm)?.length,
    }));

test("what an administrator needs is in Spanish", () =>
  expect(translated).toEqual(
    expect.arrayContaining([
      "README",
      "docs/guide",
      "docs/review",
      "docs/command",
      "docs/configuration",
      "docs/dspace",
    ]),
  ));

test.each(translated)("%s has the same headings, commands and keys in both languages", (page) =>
  expect(skeleton(`${page}.es.md`)).toEqual(skeleton(`${page}.md`)),
);

const anchorsIn = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("every link in %s leads to a page and a heading", (page) => {
  const broken = [...proseOf(page).matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
