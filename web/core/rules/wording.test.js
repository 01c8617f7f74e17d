import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import es from "../../../locales/es.json";
import { createTranslator, findingMessage } from "./wording";

const locales = import.meta.glob("../../../locales/*.json", { eager: true, import: "default" });

const flatten = (words, prefix = "") =>
  Object.entries(words).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );

/** Key → its placeholders. Languages differ in their plural forms, which are therefore pooled. */
function placeholders(words) {
  const found = {};
  for (const [key, text] of flatten(words)) {
    const stem = key.replace(/_(?:zero|one|two|few|many|other)$/, "_plural");
    const names = (text.match(/\{\{.*?\}\}/g) ?? []).map((name) => name.replace(/ |(?<=label)_\w+/g, ""));
    found[stem] = [...new Set([...(found[stem] ?? []), ...names])].sort();
  }
  return found;
}

test("there are at least two languages", () => expect(Object.keys(locales).length).toBeGreaterThan(1));

describe.each(Object.entries(locales))("%s", (_, words) => {
  test("has the keys and placeholders of the Spanish", () => expect(placeholders(words)).toEqual(placeholders(es)));

  test("has no blank message", () => expect(flatten(words).filter(([, text]) => !text.trim())).toEqual([]));
});

test.each(["{{value}} {{field}}", "$t(rules.title-missing)", "$& <b>"])("a message quotes %s as text", (value) => {
  const { t } = createTranslator("es", { es: { translation: es } });
  const message = findingMessage(t, { rule: "date-invalid", path: "issued", values: { value } });
  expect(message.replaceAll("{ {", "{{")).toContain(`«${value}»`);
});

test("the manual lists every rule", () => {
  const manual = readFileSync("docs/formats.md", "utf8");
  const rules = Object.keys(es.rules).map((key) => key.split("_")[0]);
  expect(rules.filter((rule) => !manual.includes(`\`${rule}\``))).toEqual([]);
});
