import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { fixturePath, radica, scratchFolder } from "./support/command.js";
import { dim, fixture } from "./support/core.js";
import { xmlLeaves } from "./support/xml-leaves.js";

const THESIS = fixturePath("thesis.dim.xml");
const TITLES = ["Zeta", "Alfa", "Eme"];
const SEVERAL = `<records>${TITLES.map((title) => dim(["dc.title", title])).join("")}</records>`;

const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const titlesIn = (xml) => xmlLeaves(xml).flatMap(({ name, text }) => (name === "title" ? text : []));

function configFile(config) {
  const path = join(scratchFolder(), "config.json");
  writeFileSync(path, JSON.stringify(config));
  return path;
}

describe("help", () => {
  test.each([
    [["--help"], /Usage: radica.*check.*convert.*serve/s],
    [["convert", "--help"], /--to <format>.*dim, openaire, datacite.*--today/s],
    [["check", "-h", "--lang", "es"], /Uso: radica check/],
    [["--version"], new RegExp(`^${version}\n$`)],
  ])("%j", async (args, expected) => {
    expect(await radica(args)).toEqual({ status: 0, stderr: "", stdout: expect.stringMatching(expected) });
  });

  test("is in Spanish where the terminal's language is not on offer", async () => {
    expect((await radica(["--help"], { env: { LC_ALL: "C" } })).stdout).toMatch(/^Uso:/);
  });

  test("no command shows it, as a wrong call", async () => {
    expect(await radica([])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
  });
});

test("converting says how many records a harvester may reject", async () => {
  const convert = (input) => radica(["convert", "-", THESIS, "--to", "datacite"], { input });
  expect(await convert(SEVERAL)).toMatchObject({ status: 0, stderr: expect.stringContaining("3 records have errors") });
  expect((await convert(fixture("thesis.dim.xml"))).stderr).not.toContain("errors");
});

test.each([
  [["frobnicate"], "“frobnicate”"],
  [["two\nlines"], "“two lines”"],
  [["l'été"], "“l'été”"],
  [["check", THESIS, "--jsn"], "“--jsn”"],
  [["check"], "input file"],
  [["convert", THESIS], "--to"],
  [["convert", THESIS, "--to"], "needs a value"],
  [["convert", THESIS, "--to", "pdf"], "“pdf”. The choices are: dim,"],
  [["check", THESIS, "--lang", "fr"], "“fr”"],
  [["check", THESIS, "--today", "2027-02-30"], "“2027-02-30”"],
  [["check", THESIS, "--config", "absent.json"], "absent.json"],
  [["check", THESIS, "--config", THESIS], "JSON"],
  [["convert", "absent.xml", "--to", "dim"], "absent.xml"],
  [["convert", THESIS, "--to", "dim", "--out", join(THESIS, "a.xml")], "thesis.dim.xml"],
  [["convert", "-", "--to", "dim"], "empty"],
  [["check", "-"], "100", `${"<a>".repeat(101)}${"</a>".repeat(101)}`],
  [["check", "-"], "10000", `<dc>${"<creator>A</creator>".repeat(10_001)}</dc>`],
  [["check", "-"], "line 2", '<!DOCTYPE dc [<!ENTITY name "Example">]>\n<dc><title>&name;</title></dc>'],
  [["convert", "-", "--to", "dim"], "line 2", "<dim>\n<a></dim>"],
  [["convert", "-", "--to", "dim"], "titles", '{"radica": 1, "titles": 3}'],
])("%j is refused in one line that says %s, with status 2", async (args, words, input) => {
  const { status, stdout, stderr } = await radica(args, { input });
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^radica: .*\n$/),
  });
  expect(stderr).toContain(words);
});

describe("convert", () => {
  test("gives the same bytes from a file or standard input, in either language", async () => {
    const file = await radica(["convert", THESIS, "--to", "openaire"]);
    const piped = await radica(["convert", "-", "--to", "openaire", "--lang", "es"], {
      input: fixture("thesis.dim.xml"),
    });
    expect([file.status, piped.stdout]).toEqual([0, file.stdout]);
    expect(file.stdout).toContain('<datacite:date dateType="Available">2028-03-01<');
    expect(file.stderr).toContain("“T-2026-001” is left out");
  });

  test("never writes over its input", async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "a.xml"), fixture("thesis.dim.xml"));
    expect((await radica(["convert", "a.xml", "--to", "oai_dc", "--out", "./a.xml"], { cwd })).status).toBe(2);
    expect(readFileSync(join(cwd, "a.xml"), "utf8")).toBe(fixture("thesis.dim.xml"));
  });

  test("says that a value moved only where it did", async () => {
    const said = async (to, ...terms) => {
      const input = dim(...terms.map((term) => ["dc.rights", term]));
      return (await radica(["convert", "-", "--to", to], { input })).stderr;
    };
    const [openaire, conflict] = await Promise.all([
      said("openaire", "openAccess"),
      said("dim", "openAccess", "closedAccess"),
    ]);
    expect(openaire.trim().split("\n")).toEqual([expect.stringContaining("1 record has errors")]);
    expect(conflict).toContain("“closedAccess” was moved from dc.rights to dc.rights.coar");
    expect(conflict).toContain("“openAccess” leaves dc.rights");
  });

  test("names each other field that is left out, and a closed file under an open record", async () => {
    const input = dim(
      ["dc.rights", "openAccess"],
      ["oaire.file.restrictedaccess", "https://example.edu/a.pdf"],
      ["local.a", "1"],
      ["local.b", "2"],
    );
    const { stderr } = await radica(["convert", "-", "--to", "openaire"], { input });
    expect(stderr).toMatch(/main document.*local\.a: “1”.*local\.b: “2”/s);
  });

  test("prints several records in one document, or as JSON Lines", async () => {
    const { stdout } = await radica(["convert", "-", "--to", "datacite"], { input: SEVERAL });
    expect([stdout.split("\n")[1], titlesIn(stdout)]).toEqual(["<records>", TITLES]);
    const json = await radica(["convert", "-", "--to", "json"], { input: stdout });
    expect(jsonLines(json.stdout).map(({ titles }) => titles[0].value)).toEqual(TITLES);
  });

  test("writes a file for each into a folder, sorting in input order", async () => {
    const out = join(scratchFolder(), "new");
    expect(await radica(["convert", "-", "--to", "openaire", "--out", out], { input: SEVERAL })).toMatchObject({
      status: 0,
      stdout: "",
    });
    expect(
      readdirSync(out)
        .sort()
        .flatMap((name) => titlesIn(readFileSync(join(out, name), "utf8"))),
    ).toEqual(TITLES);
  });

  test("writes one file, which a later failure leaves whole", async () => {
    const out = join(scratchFolder(), "all.xml");
    const convert = (input) => radica(["convert", "-", "--to", "openaire", "--out", out], { input });
    expect([(await convert("<a")).status, existsSync(out)]).toEqual([2, false]);
    expect([(await convert(SEVERAL)).status, (await convert("<a")).status]).toEqual([0, 2]);
    expect(titlesIn(readFileSync(out, "utf8"))).toEqual(TITLES);
  });

  test("goes on after an unreadable input, and ends with status 2", async () => {
    const { status, stdout } = await radica(["convert", "absent.xml", THESIS, "--to", "datacite"]);
    expect([status, titlesIn(stdout).length]).toEqual([2, 1]);
  });

  test("takes its map from --fields before the configuration, whose overrides still apply", async () => {
    const config = configFile({ fieldMap: "redcol", fields: { embargoEnd: "local.embargo.lift" } });
    const { stdout } = await radica(["convert", THESIS, "--to", "dim", "--fields", "dspace", "--config", config]);
    expect(stdout).toMatch(/"dcterms" element="accessRights"/);
    expect(stdout).toContain('element="embargo" qualifier="lift">2028-03-01<');
  });

  test.each(["America/Bogota", "Pacific/Auckland"])("moves no date in three trips under %s", async (TZ) => {
    let input = fixture("thesis.dim.xml").replace("2028-03-01", "2027-12-31");
    for (const format of ["json", "openaire", "dim"]) {
      input = (await radica(["convert", "-", "--to", format], { input, env: { TZ } })).stdout;
      expect(new Set(input.match(/202[78]-\d\d-\d\d/g))).toEqual(new Set(["2027-12-31"]));
    }
    const { stdout } = await radica(["check", "-", "--json", "--today", "2027-12-31"], { input, env: { TZ } });
    expect(stdout).toContain("31 December 2027");
  });
});

describe("check --json", () => {
  const errors = ({ stdout }) =>
    jsonLines(stdout).map(({ findings }) =>
      findings.filter(({ severity }) => severity === "error").map(({ rule }) => rule),
    );

  test("prints a line for each record, and ends with 1 where one has errors", async () => {
    const result = await radica(["check", THESIS, "-", "--json"], { input: SEVERAL });
    const [thesis, other] = jsonLines(result.stdout);
    expect([result.status, errors(result).map((rules) => rules.length)]).toEqual([1, [0, 4, 4, 4]]);
    expect(thesis).toEqual({
      source: THESIS,
      id: "https://hdl.handle.net/123456789/1",
      verdict: "fixable",
      findings: expect.any(Array),
    });
    expect(other.findings[0]).toEqual({
      rule: "type-missing",
      severity: "error",
      path: "resourceType",
      message: expect.any(String),
    });
  });

  test("ends with 0 on warnings alone, and with 2 where an input is unreadable", async () => {
    const warned = await radica(["check", THESIS, "--json", "--today", "2030-01-01"]);
    expect([warned.status, warned.stdout]).toEqual([0, expect.stringContaining("embargo-expired")]);
    expect((await radica(["check", "absent.xml", "-", "--json"], { input: SEVERAL })).status).toBe(2);
  });

  test("follows the configuration and the profile", async () => {
    expect(errors(await radica(["check", THESIS, "--json", "--config", configFile({ maxEmbargoMonths: 12 })]))).toEqual(
      [["embargo-too-long"]],
    );
    expect(errors(await radica(["check", THESIS, "--json", "--profile", "raid"]))).toEqual([
      ["raid-statement-missing"],
    ]);
  });
});
