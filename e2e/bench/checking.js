import { execSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, fixturePath, scratchFolder } from "../support/command.js";
import { noReference, referenceText } from "../support/reference.js";
import { median, row, times } from "./figures.js";

const RECORDS = 20_000;
const ROUNDS = 5;
const FIRST_RELEASE = "9d46c180511c31ee48a90d57f9855ccbc2120b56";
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

/** The first release's command, built once from the project's history. */
function firstRelease() {
  const folder = join("node_modules/.cache", `radica-${FIRST_RELEASE}`);
  const command = join(folder, "dist/cli/radica.js");
  if (existsSync(command)) return command;
  const source = scratchFolder();
  execSync(`git archive ${FIRST_RELEASE} | tar -x -C "$SOURCE"`, { env: { ...process.env, SOURCE: source } });
  execSync("npm ci --include=dev --ignore-scripts && npm run build", { cwd: source });
  for (const part of ["dist", "package.json"]) cpSync(join(source, part), join(folder, part), { recursive: true });
  rmSync(source, { recursive: true });
  return command;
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
  const released = firstRelease();
  const rounds = Array.from({ length: ROUNDS }, () => ({
    xmllint: run("xmllint", "--stream", "--noout", whole),
    released: run("node", released, "check", whole),
    whole: check(whole),
    json: check(whole, "--json"),
    tenth: check(tenth),
  }));
  const middle = (name, figure) => median(rounds.map((round) => round[name][figure]));
  const input = `${RECORDS} ${noReference ? "example" : "real"} dim records (${Math.round(statSync(whole).size / 1e6)} MB)`;
  const seconds = (name) => `${middle(name, "seconds").toFixed(2)} s`;
  for (const [what, name, baseline, whose, target] of [
    [`\`radica check\`, ${input}`, "whole", "released", "the first release", "0.7×"],
    ["The same", "whole", "xmllint", "xmllint", ""],
    ["The same with `--json`", "json", "xmllint", "xmllint", ""],
  ]) {
    const ratio = times(middle(name, "seconds"), middle(baseline, "seconds"));
    row(what, seconds(name), `${seconds(baseline)} for ${whose}`, ratio, target);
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
