import { expect, test } from "vitest";
import { check, read, write } from "../dist/library/radica.js";
import { radica } from "./support/command.js";
import { fixture, TODAY } from "./support/core.js";

/** The command also judges an item as its repository holds it, which a Record does not tell. */
const isOfRecord = ({ rule }) => !/^(?:term-|product-certain)/.test(rule);

const THESIS = fixture("thesis.dim.xml");

test.each([THESIS, Buffer.from(THESIS), new Blob([THESIS])])(
  "reads, checks and writes as the command does (%#)",
  async (source) => {
    const options = { lang: "en", today: TODAY };
    const [{ record, notes }] = await read(source, options);
    const checked = JSON.parse((await radica(["check", "-", "--json"], { input: THESIS })).stdout);
    expect([...check(record, options), ...notes]).toEqual(checked.findings.filter(isOfRecord));
    expect(await write(record, "openaire")).toBe(
      (await radica(["convert", "-", "--to", "openaire"], { input: THESIS })).stdout,
    );
  },
);

test("goes by the configuration", async () => {
  const [{ record }] = await read(THESIS);
  const config = { maxEmbargoMonths: 6, fieldMap: "dspace" };
  expect(check(record, { config }).map(({ rule }) => rule)).toContain("embargo-too-long");
  expect(await write(record, "dim", { config })).toContain('element="accessRights"');
});

test("what is no record never passes, and is refused in words", async () => {
  await expect(read("<dim><field>", { lang: "en" })).rejects.toThrow(/line 1/);
  await expect(read("")).rejects.toThrow(/vacío/);
  expect(() => check({ access: { right: "public" } })).toThrow(/access\.right/);
  expect(check({}).map(({ rule }) => rule)).toContain("access-missing");
  expect(() => check({}, { config: { maxEmbargoMonths: "6" } })).toThrow(/maxEmbargoMonths/);
  await expect(write({}, "pdf")).rejects.toThrow(RangeError);
  await expect(write({ access: { right: "restricted" } }, "raid")).rejects.toThrow(/RAiD/);
});
