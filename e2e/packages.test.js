import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { COMMAND, fixturePath, radica, scratchFolder } from "./support/command.js";
import { askedAccess, zipTexts } from "./support/packages.js";

let [top, cwd] = [];
beforeEach(() => {
  top = scratchFolder();
  cwd = join(top, "batch");
  mkdirSync(join(cwd, "pdf"), { recursive: true });
  for (const name of ["a.pdf", "pdf/b.pdf", "pdf/tesís.pdf".normalize("NFD"), "../private.txt"])
    writeFileSync(join(cwd, name), `bytes of ${name}`);
});
afterEach(() => rmSync(top, { recursive: true }));

const sheet = (...rows) =>
  writeFileSync(join(cwd, "sheet.csv"), ["dc.title,dc.rights,dc.date.available,filename", ...rows, ""].join("\n"));
const toSaf = (...more) =>
  radica(["convert", "batch/sheet.csv", "--to", "saf", "--out", "out.zip", ...more], { cwd: top });
const zip = (name = "out.zip") => readFileSync(join(top, name));

test("a sheet beside its files becomes one package", async () => {
  sheet("Uno,embargoed access,2028-03-01,a.pdf||pdf\\b.pdf", "Dos,open access,,pdf/tesís.pdf", "Tres,open access,,");
  const { status, stderr } = await toSaf("--collection", "123456789/42");
  expect([status, stderr]).toEqual([0, expect.stringContaining("workflow mode (-w)")]);
  expect(askedAccess(zip())).toEqual({
    "item_0000001/a.pdf": "2028-03-01",
    "item_0000001/b.pdf": "2028-03-01",
    "item_0000002/tesis.pdf": "open",
  });
  expect(zipTexts(zip())).toMatchObject({
    "item_0000001/b.pdf": "bytes of pdf/b.pdf",
    "item_0000003/collections": "123456789/42\n",
    "README.txt": expect.stringContaining(" -c 123456789/42 "),
  });
});

test("a letter beside an open work goes closed, under a neutral name", async () => {
  writeFileSync(join(cwd, "Autorización 1020.pdf"), "signed");
  sheet("Uno,open access,,Autorización 1020.pdf||a.pdf");
  await toSaf();
  expect(zipTexts(zip())["item_0000001/contents"]).toMatch(
    /^documento-administrativo-1\.pdf\tbundle:ADMINISTRATIVE\tpermissions:-r 'Administrator'/m,
  );
  expect(askedAccess(zip())["item_0000001/a.pdf"]).toBe("open");
});

test("a row that opens a file which another keeps closed is named", async () => {
  sheet("Uno,open access,,a.pdf||pdf\\b.pdf", "Dos,restricted access,,./pdf/b.pdf");
  const { status, stderr } = await toSaf();
  expect([status, stderr]).toEqual([0, expect.stringMatching(/#1: .*opens a file that record 2 of/)]);
});

test("the bytes are the same in any language and time zone", async () => {
  sheet("Uno,embargoed access,2028-03-01,a.pdf");
  for (const [lang, TZ] of Object.entries({ es: "America/Bogota", en: "Pacific/Auckland" }))
    await radica(["convert", "sheet.csv", "--to", "saf", "--lang", lang, "--out", `../${lang}.zip`], {
      cwd,
      env: { TZ },
    });
  expect(zip("es.zip").equals(zip("en.zip"))).toBe(true);
});

test("every fault is named, and an earlier package survives", async () => {
  sheet("Uno,open access,,a.pdf", "Dos,open access,,gone.pdf", "Tres,,,a.pdf", "Cuatro,open access,,pdf");
  writeFileSync(join(top, "out.zip"), "earlier");
  const { status, stderr } = await toSaf();
  expect(status).toBe(2);
  expect(stderr).toMatch(/no file gone\.pdf.*no access rights.*“pdf” is not an ordinary file.*No package was made/s);
  expect([String(zip()), readdirSync(top).sort()]).toEqual(["earlier", ["batch", "out.zip", "private.txt"]]);
});

test("a name cannot reach outside the sheet's folder", async () => {
  symlinkSync(join(top, "private.txt"), join(cwd, "link.txt"));
  symlinkSync(top, join(cwd, "up"));
  const names = [
    "../private.txt",
    "..\\private.txt",
    "pdf/../../private.txt",
    "../gone.txt",
    "link.txt",
    "up/private.txt",
  ];
  sheet(...[...names, join(top, "private.txt")].map((name) => `Uno,open access,,${name}`));
  const { status, stderr } = await toSaf();
  expect([status, stderr.match(/outside the input’s folder/g).length]).toEqual([2, 7]);
  expect(readdirSync(top)).not.toContain("out.zip");
});

test("files are not looked for beside standard input or beside another package", async () => {
  sheet("Uno,restricted access,,a.pdf");
  const piped = await radica(["convert", "-", "--to", "saf"], { cwd, input: readFileSync(join(cwd, "sheet.csv")) });
  expect(piped).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Standard input has no folder"),
  });
  await toSaf("--out", "batch/first.zip");
  const again = await radica(["convert", "first.zip", "--to", "saf"], { cwd });
  expect(again).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("already in a SAF package") });
});

test("csv takes the collection, and names each value that DSpace would split", async () => {
  const input = ["a || b", "std::map", "x\u2028y"].map((value) => JSON.stringify({ radica: 1, titles: [{ value }] }));
  const { stdout, stderr, status } = await radica(["convert", "-", "--to", "csv", "--collection", "1/2"], {
    input: input.join("\n"),
  });
  expect([status, stdout]).toEqual([
    0,
    "id,collection,dc.title\r\n+,1/2,a || b\r\n+,1/2,std::map\r\n+,1/2,x\u2028y\r\n",
  ]);
  expect(stderr).toMatch(/#1: dc.title: DSpace will cut “a \|\| b”.*#2: .*“std::map” at “::”/s);
});

test("with a folder as --out, a package is one file in it", async () => {
  const thesis = fixturePath("thesis.dim.xml");
  for (const to of ["csv", "saf"]) await radica(["convert", thesis, thesis, "--to", to, "--out", "out/"], { cwd });
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["metadata.csv", "saf.zip"]);
});

test.each([
  [["--to", "saf", "--collection", "1/2 -w"], "is not a collection"],
  [["--to", "csv", "--collection", "00000000-0000-4000-8000-000000000001"], "needs the collection’s handle"],
  [["--to", "dim", "--collection", "1/2"], "goes only with"],
])("refuses %j", async (flags, message) => {
  const result = await radica(["convert", fixturePath("thesis.dim.xml"), ...flags]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a file larger than the memory allowed goes through", () => {
  const [size, allowed] = [300e6, 250e6];
  sheet("Uno,restricted access,,a.pdf");
  truncateSync(join(cwd, "a.pdf"), size);
  const meter = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";
  const args = ["--import", meter, COMMAND, "convert", "sheet.csv", "--to", "saf", "--out", "big.zip"];
  const { status, stdout } = spawnSync("node", args, { cwd, encoding: "utf8" });
  expect(status).toBe(0);
  expect(statSync(join(cwd, "big.zip")).size).toBeGreaterThan(size);
  expect(Number.parseInt(stdout, 10) * 1024).toBeLessThan(allowed);
});
