import { expect, test } from "vitest";
import { fixture, readOne, write } from "../../../../e2e/support/core.js";
import { emptyRecord } from "../../record/record";
import { parseRecord } from "./parse-record";

// People keep these files, so the fixture is never edited: a later format gets a fixture of its own.
const VERSION_1 = fixture("every-key.json");

test("a version 1 record with every key filled opens, and is saved, with nothing lost", async () => {
  const { record, notes } = await readOne(VERSION_1);
  expect(record).toMatchObject(JSON.parse(VERSION_1));
  expect(notes).toEqual([]);
  // Nothing in it is open, so the form hides its route, and no output has a hidden value.
  const saved = JSON.parse(VERSION_1);
  expect(JSON.parse((await write(record, "json")).text)).toEqual({ ...saved, access: { ...saved.access, route: "" } });
});

test("what a record leaves out is filled in, and shared with no other record", () => {
  const first = parseRecord({ radica: 1 });
  expect(first).toEqual(emptyRecord());
  first.titles.push({ value: "a" });
  first.access.doubts.push("a");
  first.thesis.level.value = "a";
  first.origins.access = {};
  expect(parseRecord({ radica: 1 })).toEqual(emptyRecord());
});

const nested = (depth) => ({ name: "a", attributes: {}, text: "", children: depth ? [nested(depth - 1)] : [] });

test.each([
  [null, "radica"],
  [{ radica: "1" }, "radica"],
  [{ radica: 1, title: "a" }, "title"],
  [{ radica: 1, titles: [{ value: 3 }] }, "titles.0.value"],
  [{ radica: 1, creators: [{ name: "a" }] }, "creators.0.name"],
  [{ radica: 1, access: { right: "public" } }, "access.right"],
  [{ radica: 1, otherElements: [nested(500)] }, "otherElements"],
])("a faulty record is refused with the place (%#)", (value, path) => {
  expect(() => parseRecord(value)).toThrow(expect.objectContaining({ key: "errors.record-invalid", values: { path } }));
});

test("a newer record is refused as such", () => {
  expect(() => parseRecord({ radica: 2, novelty: true })).toThrow("errors.record-newer");
});
