import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseWholeConfig } from "../form/field-map";
import { configJsonSchema, configSchema } from "./json-schema";

const languages = ["es", "en"];

test("the published schema is up to date (`npx vitest run -u` rewrites it)", () =>
  expect(`${JSON.stringify(configJsonSchema(languages), null, 2)}\n`).toMatchFileSnapshot(
    "../../../public/config.schema.json",
  ));

const examples = ["configuration.md", "form.md", "authors.md"].flatMap((name) => {
  const manual = readFileSync(new URL(`../../../docs/${name}`, import.meta.url), "utf8");
  return [...manual.matchAll(/```json(.*?)```/gs)].map(([, json]) => JSON.parse(json));
});

const verdicts = (config) => [
  configSchema(languages).safeParse(config).success,
  parseWholeConfig(JSON.stringify(config), languages).problems.length === 0,
];

test("the schema and the page both take the manual's examples", () => {
  for (const config of examples) expect(verdicts(config), JSON.stringify(config)).toEqual([true, true]);
});

test("the schema and the page agree on a wrong value in any key", () => {
  for (const key of [...Object.keys(examples[0]), "unknown"])
    for (const value of [null, -1, 1.5, "x", true, ["x y"], { other: 1 }]) {
      const [bySchema, byPage] = verdicts({ [key]: value });
      expect(bySchema, `${key}: ${JSON.stringify(value)}`).toBe(byPage);
    }
});
