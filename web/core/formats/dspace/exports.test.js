// What running servers gave for items whose true access is known.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixturePath } from "../../../../e2e/support/command.js";
import { findings, readAll, write } from "../../../../e2e/support/core.js";

const exported = (file) => readAll(readFileSync(fixturePath(`exports/${file}`)));

const item = async (file, title) =>
  (await exported(file)).find(({ record }) => record.titles[0].value.startsWith(title));

describe.each(["9.3/xoai.xml", "9.3/dim.xml", "9.3/export-all.csv", "9.3/saf.zip"])("%s", (file) => {
  test.each([
    ["Artículo abierto", "open", "", ""],
    ["Tesis embargada", "embargoed", "2026-09-01", "2028-03-01"],
    ["Informe restringido", "restricted", "", ""],
    ["Libro sin archivo", "metadata-only", "", ""],
  ])("%s is %s", async (title, right, start, end) => {
    expect((await item(file, title)).record.access).toMatchObject({ right, embargo: { start, end }, doubts: [] });
  });

  test.each(["dim", "xoai", "openaire", "datacite", "oai_dc"])(
    "keeps title, access and licence through %s",
    async (format) => {
      const facts = ({ titles, access, license }) => [titles[0].value, access.right, access.embargo.end, license.url];
      for (const { record } of await exported(file)) {
        if (record.access.doubts.length > 0) continue;
        const [back] = await readAll((await write(record, format)).text);
        expect(facts(back.record)).toEqual(facts(record));
      }
    },
  );
});

test("where only the main file's access is told, no other file is called open", async () => {
  const { record, notes } = await item("7.6.7/xoai.xml", "Mixta: abierta");
  const files = (await write(record, "openaire")).text.match(/<oaire:file.*/g);
  expect(files.map((line) => line.includes("c_abf2"))).toEqual([true, false, false]);
  expect(notes.filter(({ rule }) => rule === "file-access-unknown")).toHaveLength(2);
  expect((await write(record, "xoai")).text.match(/Anonymous/g)).toHaveLength(1);
});

test.each(["7.6.7", "9.3"])(
  "on %s, of a policy's day and the metadata's the later is kept, and both are named",
  async (release) => {
    const warned = ({ notes }) => notes.filter(({ rule }) => rule === "embargo-policy-differs");
    const reading = await item(`${release}/xoai.xml`, "X6");
    expect(reading.record.access.embargo.end).toBe("2029-06-01");
    expect(warned(reading)).toMatchObject([
      { severity: "warning", values: { stated: "2028-03-01", enforced: "2029-06-01" } },
    ]);
    expect(warned(await item(`${release}/xoai.xml`, "Tesis embargada"))).toEqual([]);

    const sooner = readFileSync(fixturePath(`exports/${release}/xoai.xml`), "utf8").replaceAll(
      "2029-06-01",
      "2027-06-01",
    );
    const early = (await readAll(sooner)).find(({ record }) => record.titles[0].value.startsWith("X6"));
    expect([early.record.access.embargo.end, warned(early).length]).toEqual(["2028-03-01", 1]);
  },
);

test.each(["9.3/xoai.xml", "9.3/item-mixed.json"])("in %s, a file's embargo needs no start", async (file) => {
  const { record } = await item(file, "Mixta: abierta");
  expect(record.files.map(({ access }) => access?.embargo.end)).toContain("2027-07-01");
  expect(findings(record).filter(({ rule }) => rule.startsWith("embargo"))).toEqual([]);
});

test("the issue date that stock oai_openaire repeats as Accepted is no embargo's start", async () => {
  const { record } = await item("9.3/oai_openaire.xml", "Tesis embargada");
  expect(record.access).toMatchObject({ right: "embargoed", embargo: { start: "" } });
});
