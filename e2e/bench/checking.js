import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, fixturePath, scratchFolder } from "../support/command.js";
import { noReference, referenceText } from "../support/reference.js";
import { median, row, times } from "./figures.js";

const RECORDS = 20_000;
const ROUNDS = 7;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function samples() {
  if (noReference)
    return [
      `<record><metadata>${readFileSync(fixturePath("thesis.dim.xml"), "utf8").replace(/<\?.*\?>/, "")}</metadata></record>`,
    ];
  return referenceText("records/dim/pt-uminho-listrecords.xml")
    .match(/<record>.*?<\/record>/gs)
    .filter((record) => record.includes("<metadata>"));
}

export function writeList(path, count) {
  const records = samples();
  writeFileSync(path, '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>');
  for (let index = 0; index < count; index++)
    appendFileSync(path, records[index % records.length].replace("</identifier>", `-${index}</identifier>`));
  appendFileSync(path, "</ListRecords></OAI-PMH>");
  return path;
}

function run(command, ...args) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(command, args, { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
  if (error || status > 1) throw error ?? new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: (/peak (\d+)/.exec(stderr)?.[1] * 1024) / 1e6 };
}

export function checking() {
  const folder = scratchFolder();
  const [whole, tenth] = [
    writeList(join(folder, "whole.xml"), RECORDS),
    writeList(join(folder, "tenth.xml"), RECORDS / 10),
  ];
  const check = (...args) => run("node", "--import", REPORT_MEMORY, COMMAND, "check", ...args);
  const rounds = Array.from({ length: ROUNDS }, () => ({
    xmllint: run("xmllint", "--stream", "--noout", whole),
    whole: check(whole),
    json: check(whole, "--json"),
    tenth: check(tenth),
  }));
  const middle = (name, figure) => median(rounds.map((round) => round[name][figure]));
  const input = `${RECORDS} ${noReference ? "example" : "real"} dim records (${Math.round(statSync(whole).size / 1e6)} MB)`;
  const baseline = middle("xmllint", "seconds");
  for (const [name, what] of [
    ["whole", `\`radica check\`, ${input}`],
    ["json", "The same with `--json`"],
  ]) {
    row(
      what,
      `${middle(name, "seconds").toFixed(2)} s`,
      `${baseline.toFixed(2)} s for xmllint`,
      times(middle(name, "seconds"), baseline),
      "7×",
    );
  }
  const [peak, smallPeak] = [middle("whole", "megabytes"), middle("tenth", "megabytes")];
  row(
    "Its peak memory",
    `${Math.round(peak)} MB`,
    `${Math.round(smallPeak)} MB for a tenth`,
    times(peak, smallPeak),
    "250 MB and 1.5×",
  );
  rmSync(folder, { recursive: true });
}
