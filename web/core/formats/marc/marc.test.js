import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recordWith, write } from "../../../../e2e/support/core.js";
import { fullThesis } from "../../../../e2e/support/full-thesis.js";
import { resourceTypes } from "../../vocab/resource-types";

/** Each field on a line, as cataloguers write it: `245 10 $a Title.` */
async function fields(record) {
  const { text } = await write(record, "marcxml");
  return [...text.matchAll(/<datafield tag="(...)" ind1="(.)" ind2="(.)">(.*?)<\/datafield>/gs)].map(
    ([, tag, ind1, ind2, body]) =>
      `${tag} ${(ind1 + ind2).replaceAll(" ", "#")}${body.replace(/\s*<subfield code="(.)">(.*)<\/subfield>\s*/g, " $$$1 $2")}`,
  );
}

const tagged = async (record, tag) => (await fields(record)).filter((line) => line.startsWith(tag));

const fixedField = async (record) => (await write(record, "marcxml")).text.match(/tag="008">(.*)</)[1];

test("access is in 506, the licence in 540, and dates in 008, 046 and 264", async () => {
  expect(await fixedField(fullThesis())).toBe("260615s2026    xx |||||om   |||| ||spa d");
  expect(await fields(fullThesis())).toEqual(
    expect.arrayContaining([
      "046 ## $k 2026-06-15 $2 edtf",
      "046 ## $j 2026-07-01 $2 edtf",
      "100 1# $a Ejemplo Pérez, Ana, $e author. $u Universidad de Ejemplo $0 https://orcid.org/0000-0002-1825-0097 $4 aut",
      "245 13 $a La regulación hídrica en páramos (ejemplo) : $b ¿cuánta agua guardan?.",
      "264 #1 $a Bogotá : $b Universidad de Ejemplo, $c 2026-06-15.",
      "506 1# $a embargoed access (2026-09-01/2028-03-01) $f No online access $g 20280301 $u http://purl.org/coar/access_right/c_f1cf $2 star",
      "506 1# $a Patente en trámite.",
      "540 ## $a Creative Commons Attribution-NonCommercial 4.0 International $g 20280301 $u https://creativecommons.org/licenses/by-nc/4.0/",
      "700 1# $a Ejemplo Muñoz, Luis, $e thesis advisor. $4 ths",
      "710 2# $a Instituto de Ejemplo, $e author. $4 aut",
    ]),
  );
});

test("open access hides the embargo, and no right gives no 506", async () => {
  const embargo = { start: "2026-09-01", end: "2028-03-01" };
  expect(await tagged(recordWith({ access: { right: "open", embargo } }), "506")).toEqual([
    "506 0# $a open access $f Unrestricted online access $u http://purl.org/coar/access_right/c_abf2 $2 star",
  ]);
  expect(await fields(recordWith({ access: { embargo } }))).toEqual([]);
});

test("008 has 40 characters for every type", async () => {
  for (const resourceType of ["", ...Object.keys(resourceTypes)])
    expect(await fixedField(recordWith({ resourceType, issued: { value: "2020" } }))).toHaveLength(40);
});

test.each([
  ["A propósito del agua", "spa", 0],
  ["A study of water", "eng", 2],
  ["¿El agua?", "", 4],
  ["L'eau", "fr", 2],
  ["Lagos", "spa", 0],
])("filing “%s” in %s skips %i characters", async (value, lang, skipped) => {
  expect((await tagged(recordWith({ titles: [{ value, lang }] }), "245"))[0].slice(0, 6)).toBe(`245 0${skipped}`);
});

test("a long abstract is split between words into fields that ISO 2709 can hold", async () => {
  const value = "páramo 水 ".repeat(2000).trim();
  const pieces = (await tagged(recordWith({ descriptions: [{ type: "abstract", value }] }), "520")).map((f) =>
    f.slice(10),
  );
  expect(pieces.join(" ")).toBe(value);
  expect(Math.max(...pieces.map((piece) => Buffer.byteLength(piece)))).toBeLessThan(9990);
});

test("a mistyped ISBN goes to the subfield for invalid numbers", async () => {
  const alternateIdentifiers = ["ISBN-13: 978-0-306-40615-7 (pbk)", "978-0-306-40615-8"].map((value) => ({
    type: "ISBN",
    value,
  }));
  expect(await tagged(recordWith({ alternateIdentifiers }), "020")).toEqual([
    "020 ## $a 9780306406157",
    "020 ## $z 978-0-306-40615-8",
  ]);
});

// Debian's libmarc-lint-perl and libmarc-xml-perl.
const noLint = spawnSync("perl", ["-MMARC::Lint", "-MMARC::File::XML", "-e1"]).status !== 0;

test.skipIf(noLint)("marclint has no complaint about a full thesis, or an article", async () => {
  const citation = {
    ...fullThesis().citation,
    title: { value: "Revista" },
    volume: { value: "3" },
    edition: { value: "2" },
  };
  const toIso2709 = 'binmode STDOUT, ":utf8"; local $/; print MARC::Record->new_from_xml(<STDIN>, "UTF-8")->as_usmarc';
  const folder = mkdtempSync(join(tmpdir(), "radica-marc-"));
  for (const record of [fullThesis(), { ...fullThesis(), resourceType: "c_6501", citation }]) {
    const { text } = await write(record, "marcxml");
    const binary = spawnSync("perl", ["-MMARC::Record", "-MMARC::File::XML", "-e", toIso2709], { input: text }).stdout;
    writeFileSync(join(folder, "record.mrc"), binary);
    const report = spawnSync("marclint", ["--quiet", "record.mrc"], { cwd: folder, encoding: "utf8" }).stdout;
    expect(report.replace(/\s+/g, " ").trim()).toBe("Recs Errs Filename ----- ----- -------- 1 0 record.mrc");
  }
  rmSync(folder, { recursive: true });
});
