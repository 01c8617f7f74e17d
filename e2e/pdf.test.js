import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { radica } from "./support/command.js";
import { LETTER, pdfOf, THESIS, thesisPdf } from "./support/thesis-pdf.js";

const cwd = mkdtempSync(join(tmpdir(), "radica-"));
writeFileSync(join(cwd, "tesis.pdf"), thesisPdf({ bound: [LETTER] }));
writeFileSync(join(cwd, "escaneo.pdf"), pdfOf([[]]));
writeFileSync(join(cwd, "rota.pdf"), readFileSync(join(cwd, "tesis.pdf")).subarray(0, 200));

test("a PDF is one more input, with no access right and a word on its personal data", async () => {
  const { stdout, stderr, status } = await radica(["convert", "tesis.pdf", "--to", "json", "--lang", "en"], { cwd });
  const record = JSON.parse(stdout);
  expect([status, record.titles, record.files[0].name]).toEqual([
    0,
    [{ value: THESIS.title, lang: "spa" }],
    "tesis.pdf",
  ]);
  expect(record.access?.right).toBeFalsy();
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/^radica: tesis.pdf: Taken from the PDF.*Title/),
    expect.stringMatching(/Page 3 seems to hold an ID number/),
  ]);
});

test("one that comes down a pipe is checked, and lacks its access right", async () => {
  const { stdout, status } = await radica(["check", "-", "--json"], { input: thesisPdf() });
  const errors = JSON.parse(stdout.split("\n")[0]).findings.filter(({ severity }) => severity === "error");
  expect([status, errors.map(({ rule }) => rule)]).toEqual([1, ["access-missing"]]);
});

test("a scan and a broken file each get one line, and a record that only names them", async () => {
  const { stdout, stderr } = await radica(["convert", "escaneo.pdf", "rota.pdf", "--to", "json", "--lang", "en"], {
    cwd,
  });
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining("is a scan"),
    expect.stringContaining("seems damaged"),
  ]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .map(({ files, titles }) => [files[0].name, titles]),
  ).toEqual([
    ["escaneo.pdf", undefined],
    ["rota.pdf", undefined],
  ]);
});
