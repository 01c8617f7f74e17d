import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readEvents, readReference, write } from "../../e2e/support/core.js";
import { noReference, referencePath, referenceText, schemaErrors } from "../../e2e/support/reference.js";

const sources = noReference
  ? []
  : referenceText("records/SOURCES.tsv")
      .split("\n")
      .map((row) => row.split("\t"));

describe.skipIf(noReference)("real records", () => {
  test.each(["xoai", "oai_dc"])(
    "every %s file gives the records that it is known to hold",
    async (format) => {
      const rows = sources.filter(([file]) => file.startsWith(`${format}/`));
      expect(rows.length).toBeGreaterThan(4);
      for (const [file, , , , , records, deleted] of rows) {
        const events = await readEvents(readFileSync(referencePath(`records/${file}`)));
        const count = (wanted) => String(events.filter((event) => (event.format ?? event.kind) === wanted).length);
        expect([file, count(format), count("deleted"), count("failed")]).toEqual([file, records, deleted, "0"]);
      }
    },
    60_000,
  );

  test.each(["xoai", "oai_dc", "marcxml"])(
    "every dim record gives valid %s",
    async (format) => {
      const files = readdirSync(referencePath("records/dim")).filter((file) => !file.includes("malformed"));
      const readings = (await Promise.all(files.map((file) => readReference(`dim/${file}`)))).flat();
      const texts = await Promise.all(readings.map(async ({ record }) => (await write(record, format)).text));
      expect(texts.length).toBeGreaterThan(90);
      expect(schemaErrors(format, ...texts)).toEqual([]);
    },
    60_000,
  );
});
