import fc from "fast-check";
import { expect, test } from "vitest";
import { SEED } from "../../../e2e/support/arbitrary-record.js";
import { recordWith, TODAY } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { isDay } from "../record/dates";
import { fileAccess, fileUses, isWithheld } from "../record/files";
import { licenseChoices } from "../record/licenses";
import { accessRightNames } from "../vocab/access-rights";
import { setValue } from "./couplings";
import { addFiles, chooseFileAccess, chooseFileUse } from "./files";
import { advance, redo, startHistory, undo } from "./history";
import { moveRow, removeRow, spreadRows } from "./lists";
import { chooseLicense, embargoFor, embargoUntil } from "./rights";
import { anotherLike, copyOf, templateFrom } from "./starts";

const among = (...values) => fc.constantFrom(...values);
const row = fc.nat(3);
const day = among("2027-03-01", "2028-03-01", "2031-03-01", "2028", "");
const name = among("Rojas, Ana", "Mora, Eva", "");
const ofFile =
  (edit) =>
  (index, ...rest) =>
  (record, context) =>
    record.files[index] ? edit(index, ...rest)(record, context) : record;

let attached = 0;
const attach = (fileName) => (record, context) => addFiles([{ id: `${attached++}`, name: fileName }])(record, context);

/** Each edit, its arguments, and which files it is meant to open: all that follow the record, or the one at its row. */
const EDITS = {
  right: [(right) => setValue("access.right", right), [among(...accessRightNames)], "record"],
  end: [(end) => setValue("access.embargo.end", end), [day], "record"],
  months: [(months) => embargoFor("access", months), [among(6, 24)], "record"],
  fileAccess: [ofFile(chooseFileAccess), [row, among("", ...accessRightNames)], "row"],
  start: [(start) => setValue("access.embargo.start", start), [day]],
  offer: [embargoUntil, [among("2027-03-01", "2029-03-01")]],
  attach: [
    attach,
    [among("tesis.pdf", "Carta año.pdf", "carta_ano.pdf", "anexo.pdf", "documento-administrativo-1.pdf")],
  ],
  use: [ofFile(chooseFileUse), [row, among(...fileUses)]],
  removeFile: [(index) => removeRow("files", index), [row]],
  moveFile: [(from, to) => moveRow("files", from, to), [row, row]],
  type: [(type) => setValue("resourceType", type), [among("c_bdcc", "c_db06", "c_6501", "")]],
  license: [chooseLicense, [among(...licenseChoices, "other", undefined), fc.boolean()]],
  licenseStart: [(start) => setValue("license.startDate", start), [day]],
  paste: [(...names) => spreadRows("creators", 0, names, true), [name, name]],
  template: [() => (record) => templateFrom(record), []],
  another: [() => (record) => anotherLike(record, recordWith()), []],
  copy: [() => copyOf, []],
};

const WEIGHTS = { attach: 5, fileAccess: 4, use: 3, right: 3 };
const action = fc.oneof(
  ...Object.entries(EDITS).map(([kind, [, args]]) => ({
    arbitrary: fc.tuple(fc.constant(kind), ...args),
    weight: WEIGHTS[kind] ?? 1,
  })),
  { arbitrary: among(["undo"], ["redo"]), weight: 5 },
);

/** The day on which anyone can download the file. With no sound answer, nothing is sent. */
function opensOn(file, record) {
  const { right, embargo } = fileAccess(file, record);
  if (isWithheld(file, record)) return "never";
  return right === "open" ? TODAY : right === "embargoed" && isDay(embargo.end) ? embargo.end : "never";
}

/** The indexes of the files that open sooner than they did. Accents aside, a name is one file. */
function openedBy(before, after) {
  const key = (file) => file.name.toLowerCase().replace(" año", "_ano");
  return after.files.flatMap((file, index) => {
    const old = before.files.find((one) => key(one) === key(file));
    const { right, embargo } = old ? fileAccess(old, before) : {};
    // Terms that are still to be completed have no day to bring forward.
    const wasDecided = right === "embargoed" ? isDay(embargo.end) : right;
    return wasDecided && opensOn(file, after) < opensOn(old, before) ? [index] : [];
  });
}

test("no edit changes an earlier record or opens a file unasked, and undoing them all gives back the first", () => {
  const first = recordWith({
    access: { right: "open" },
    creators: [{ value: "Paz, Iván", affiliations: [{ value: "U" }] }],
  });
  let openings = 0;
  const property = fc.property(fc.array(action, { minLength: 10, maxLength: 60, size: "max" }), (actions) => {
    let history = startHistory(first);
    for (const [kind, ...args] of actions) {
      if (!EDITS[kind]) {
        history = (kind === "undo" ? undo : redo)(history);
        continue;
      }
      const [make, , opens] = EDITS[kind];
      const before = history.now;
      // This freezes the record, so an edit that changed it would throw.
      history = advance(history, edited(before, make(...args)).record);
      expect(undo(history).now).toBe(before);
      expect(redo(undo(history)).now).toBe(history.now);
      const isMeant = (index) =>
        opens === "row" ? index === args[0] : opens === "record" && !before.files[index].use?.startsWith("admin");
      const opened = openedBy(before, history.now);
      openings += opened.length;
      expect(opened.filter((index) => !isMeant(index))).toEqual([]);
    }
    while (history.past.length > 0) history = undo(history);
    expect(history.now).toBe(first);
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
  expect(openings).toBeGreaterThan(100);
});

test("a new step ends what could be redone", () => {
  const history = advance(undo(advance(startHistory("a"), "b")), "c");
  expect([redo(history).now, undo(history).now]).toEqual(["c", "a"]);
});
