// Memory and processor time on inputs that are large, or past a limit.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, scratchFolder } from "../support/command.js";
import { zipOf } from "../support/workbook.js";
import { row, times } from "./figures.js";

const REPORT =
  'data:text/javascript,process.on("exit",()=>console.error("used",JSON.stringify(process.resourceUsage())))';

export function run(expected, ...args) {
  const { status, stderr } = spawnSync("node", ["--import", REPORT, COMMAND, ...args], {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (!expected.includes(status)) throw new Error(stderr.slice(-2000));
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(/^used (.*)/m.exec(stderr)[1]);
  return { megabytes: Math.round((maxRSS * 1024) / 1e6), seconds: (userCPUTime + systemCPUTime) / 1e6 };
}

const HEADINGS = "id dc.title dc.contributor.author dc.date.issued dc.type dc.rights dc.description.abstract".split(
  " ",
);
const WORDS =
  "agua suelo páramo estudio análisis región cultivo efecto muestra modelo ejemplo sobre entre para de la el en".split(
    " ",
  );

/** An example item whose abstract is like no other's. */
function cells(number, rounds) {
  const hash = (round) => createHash("sha512").update(`${number} ${round}`).digest();
  const abstract = Array.from({ length: rounds }, (_, round) =>
    [...hash(round)].map((byte) => WORDS[byte % WORDS.length]).join(" "),
  );
  const id = `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;
  return [id, `Ejemplo ${number}`, `Modelo ${number % 997}`, "2020", "Article", "openAccess", abstract.join(" ")];
}

const rowsOf = (count, rounds) => [HEADINGS, ...Array.from({ length: count }, (_, number) => cells(number, rounds))];

const csv = (count) =>
  rowsOf(count, 2)
    .map((one) => `${one.join()}\n`)
    .join("");

/** With shared strings, as Excel writes it. */
function xlsx(count) {
  const strings = new Map();
  const cell = (text) => `<c t="s"><v>${strings.get(text) ?? strings.set(text, strings.size).size - 1}</v></c>`;
  const rows = rowsOf(count, 1).map((one) => `<row>${one.map(cell).join("")}</row>`);
  return zipOf({
    "xl/workbook.xml": '<workbook><sheets><sheet name="Hoja" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Type="worksheet" Target="a.xml"/></Relationships>',
    "xl/sharedStrings.xml": `<sst>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/a.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
  });
}

export function large() {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  const file = (name, content) => writeFileSync(at(name), content) ?? at(name);
  const convert = (input, format, out) => run([0], "convert", input, "--to", format, "--out", at(out));
  const memory = (what, whole, tenth) =>
    row(
      what,
      `${whole.megabytes} MB`,
      `${tenth.megabytes} MB for a tenth`,
      times(whole.megabytes, tenth.megabytes),
      "1.6×",
    );
  const check = (path) => run([0, 1], "check", path);

  const [tenth, whole] = [file("tenth.csv", csv(10_000)), file("whole.csv", csv(100_000))];
  const [dim, saf] = [convert(tenth, "dim", "a.xml"), convert(tenth, "saf", "a.zip")];
  const cost = ({ seconds }) => `${seconds.toFixed(1)} s`;
  row("`convert --to saf`, 10,000 records", cost(saf), `${cost(dim)} as dim`, times(saf.seconds, dim.seconds), "3×");
  const migrate = (path) => run([0, 1], "migrate", path, "--out", at("migration.csv"));
  memory("`migrate`, 100,000 rows", migrate(whole), migrate(tenth));
  memory(
    "`check`, a workbook of 100,000 rows",
    check(file("b.xlsx", xlsx(100_000))),
    check(file("a.xlsx", xlsx(10_000))),
  );
  convert(file("few.csv", csv(2000)), "saf", "few.zip");
  convert(file("many.csv", csv(20_000)), "saf", "many.zip");
  memory("`check`, a zip of 20,000 items", check(at("many.zip")), check(at("few.zip")));
  const [small, big] = [50e6, 500e6].map((size) => {
    file("video.mp4", Buffer.alloc(size));
    convert(file("video.csv", "dc.title,dc.rights,filename\nEjemplo,openAccess,video.mp4"), "saf", "video.zip");
    return statSync(at("video.zip")).size > size && check(at("video.zip"));
  });
  memory("`check`, a zip with a 500 MB file", big, small);

  const huge = "x".repeat(1e8);
  const field = (element, text) => `<field mdschema="dc" element="${element}">${text}</field>`;
  const refusals = Object.entries({
    "record.xml": `<dim>${field("title", huge)}</dim>`,
    "record.csv": `dc.title,dc.type\n${huge},Article`,
    "record.json": `{"radica":1,"titles":[{"value":"${huge}"}]}`,
    "record.ris": `TY  - THES\nTI  - ${huge}`,
    "creators.xml": `<dim>${field("creator", "Modelo").repeat(20_000)}</dim>`,
    "deep.xml": "<a>".repeat(1e6),
    "record.zip": zipOf({ "a/dublin_core.xml": huge }),
  }).map(([name, content]) => ({ name, ...run([2], "check", file(name, content)) }));
  const worst = (figure) => refusals.toSorted((a, b) => b[figure] - a[figure])[0];
  const [slowest, largest] = [worst("seconds"), worst("megabytes")];
  row(
    "Refusing input past a limit, at worst",
    `${cost(slowest)} (${slowest.name}), ${largest.megabytes} MB (${largest.name})`,
    "",
    "",
    "1 s and 300 MB",
  );
  rmSync(folder, { recursive: true });
}
