import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readEvents } from "../../e2e/support/core.js";
import { noReference, referencePath, referenceText } from "../../e2e/support/reference.js";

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
});
