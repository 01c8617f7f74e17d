import { describe, expect, test } from "vitest";
import { findings, recordWith, ruleNames, write } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { formatNames } from "../formats/registry";
import { fileAccess, fileUseAt, termsOf } from "../record/files";
import { setValue } from "./couplings";
import { addFiles, chooseFileAccess, chooseFileUse } from "./files";
import { fixesFor } from "./fixes";

const EMBARGO = termsOf("embargoed", "2026-12-21", "2027-12-21");
const file = (name) => ({ id: `id-${name}`, name, size: 4 });
const withFiles = (access, ...names) => recordWith({ access, files: names.map(file) });
const uses = ({ files }) => files.map((_, index) => fileUseAt(files, index));
const rights = (record) => record.files.map((one) => fileAccess(one, record).right);
const fileRules = (record) => ruleNames(record).filter((rule) => rule.startsWith("file-"));

describe("a file that is main only by its order", () => {
  const start = withFiles(termsOf("open"), "carta.pdf", "tesis.pdf");

  test.each([
    ["closed", chooseFileAccess(0, "restricted"), "annex"],
    ["made administrative", chooseFileUse(0, "administrative"), "administrative"],
  ])("gives way when it is %s", (_, edit, use) => {
    const { record } = edited(start, edit);
    expect([uses(record), rights(record), fileRules(record)]).toEqual([[use, "main"], ["restricted", "open"], []]);
  });

  test("unlike one that was chosen, whose conflict is never settled by opening it", () => {
    const { record } = edited(start, chooseFileUse(0, "main"), chooseFileAccess(0, "restricted"));
    const conflict = findings(record).find(({ rule }) => rule === "file-access-conflict");
    expect(fixesFor(conflict, record, conflict.path)).toEqual([]);
  });
});

describe("an administrative file", () => {
  const { record: start } = edited(withFiles(EMBARGO, "tesis.pdf", "carta.pdf"), chooseFileUse(1, "administrative"));

  test("stays closed whatever the record's access, and when it takes another use", () => {
    const { record } = edited(start, setValue("access.right", "open"));
    expect(rights(record)).toEqual(["open", "restricted"]);
    expect(rights(edited(record, chooseFileUse(1, "annex")).record)).toEqual(["open", "restricted"]);
  });

  test.each(formatNames.filter((name) => name !== "json"))("is not named in %s", async (format) => {
    const linked = { ...start, files: start.files.map((one) => ({ ...one, url: `https://example.org/${one.name}` })) };
    for (const record of [start, linked]) expect((await write(record, format)).text).not.toContain("carta");
  });
});

test.each(formatNames.filter((name) => name !== "json"))(
  "%s names no attached file of a metadata-only record",
  async (format) => {
    const { record } = edited(
      withFiles(termsOf("metadata-only"), "tesis.pdf", "anexo.pdf"),
      chooseFileAccess(1, "open"),
    );
    expect((await write(record, format)).text).not.toMatch(/tesis\.pdf|anexo\.pdf/);
  },
);

test("a file known only by its address stays in a metadata-only record", async () => {
  const record = recordWith({ access: termsOf("metadata-only"), files: [{ url: "https://example.org/a.pdf" }] });
  expect((await write(record, "openaire")).text).toContain("https://example.org/a.pdf");
});

test.each(["Entrevistas año 1.pdf", "entrevistas_ano_1.pdf"])(
  "%s replaces the file of that name, and is as closed",
  (name) => {
    const start = withFiles(termsOf("open"), "tesis.pdf", "Entrevistas año 1.pdf");
    const { record, told } = edited(start, chooseFileAccess(1, "restricted"), addFiles([{ id: "new", name }]));
    expect([record.files.map(({ id }) => id), rights(record)]).toEqual([
      ["id-tesis.pdf", "new"],
      ["open", "restricted"],
    ]);
    expect(told).toMatchObject([{ key: "fileReplaced" }]);
  },
);

describe("a file's own embargo", () => {
  const start = withFiles(EMBARGO, "tesis.pdf", "anexo.pdf");

  test("that the record outlasts is a finding, and one press follows the record", () => {
    const { record } = edited(start, chooseFileAccess(1, "embargoed"), setValue("access.embargo.end", "2029-12-21"));
    const finding = findings(record).find(({ rule }) => rule === "file-more-open");
    expect(finding.values).toMatchObject({ own: "2027-12-21", end: "2029-12-21" });
    const followed = edited(record, fixesFor(finding, record, finding.path)[0].edit).record;
    expect(fileAccess(followed.files[1], followed).embargo.end).toBe("2029-12-21");
  });

  test.each(["embargoed", "restricted"])("takes no hidden dates when it is %s", (right) => {
    const { record } = edited(start, setValue("access.right", "open"), chooseFileAccess(1, right));
    expect(record.files[1].access).toEqual(termsOf(right));
    expect(ruleNames(record).includes("embargo-end-missing")).toBe(right === "embargoed");
  });
});

test("beside another file, a picture with a letter's name is administrative", () => {
  const uses = (...names) =>
    addFiles(names.map((name) => ({ id: name, name })))(recordWith(), { tell() {} }).files.map(({ use }) => use);
  expect(uses("Carta firmada.jpg", "tesis.pdf", "mapa.jpg")).toEqual(["administrative", undefined, undefined]);
  expect(uses("carta.jpg")).toEqual([undefined]);
});

test("a letter that came alone is set apart when the work follows, unless somebody gave it a use", () => {
  const useOf = (first) =>
    edited(recordWith(), addFiles([first]), addFiles([{ id: "b", name: "tesis.pdf" }])).record.files[0].use;
  expect(useOf({ id: "a", name: "carta.jpg" })).toBe("administrative");
  expect(useOf({ id: "a", name: "carta.jpg", main: true })).toBeUndefined();
  expect(useOf({ id: "a", name: "carta.jpg", use: "annex" })).toBe("annex");
});
