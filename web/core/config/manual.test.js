import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { licenseChoices, licenseId } from "../record/licenses";
import { configChecks, parseConfig } from "./parse";

const manual = readFileSync(new URL("../../../docs/configuration.md", import.meta.url), "utf8");
const keys = Object.keys(configChecks([]));

const found = (pattern, text = manual) => [...text.matchAll(pattern)].map(([, match]) => match);

test("the manual lists every key, and no other", () => expect(found(/^\| `([\w$]+)` \|/gm)).toEqual(keys));

test("the manual's example uses every key, with no mistake", () => {
  const { config, problems } = parseConfig(found(/```json(.*?)```/gs)[0], ["es", "en"]);
  expect([Object.keys(config), problems]).toEqual([keys, []]);
});

test("the manual lists every licence", () => {
  const [rows] = found(/Values of `defaultLicense`(.*?)\n\n/gs);
  expect(found(/`(.*?)`/g, rows).sort()).toEqual(licenseChoices.map(licenseId).sort());
});
