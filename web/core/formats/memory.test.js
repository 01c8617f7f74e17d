import { expect, test } from "vitest";
import { anyRecord, sampleRecords } from "../../../e2e/support/arbitrary-record.js";
import { dim, readOne, write } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { setValue } from "../edits/couplings";
import { insertRows, moveRow, removeRow } from "../edits/lists";

const EDITS = [
  insertRows("creators", 0, [{ value: "Ejemplo, Ana", nameType: "Conference" }, { value: "" }]),
  setValue("creators.1.value", "Ejemplo, Eva"),
  moveRow("creators", 0, 2),
  (record) => ({ ...record, contributors: record.creators }),
  removeRow("creators", 1),
];

test.each(["dim", "openaire", "datacite"])("a memory changes nothing in %s, edit after edit", async (format) => {
  const author = (name) => ["dc.contributor.author", name];
  const read = await readOne(dim(author("A"), ["dc.title", "T"], author("B"), ["dc.subject", "S"], author("C")));
  for (let record of [read.record, ...sampleRecords(anyRecord, 40)]) {
    const memory = new WeakMap();
    for (const edit of EDITS) {
      record = edited(record, edit).record;
      expect(await write(record, format, { memory })).toEqual(await write(record, format));
    }
  }
});
