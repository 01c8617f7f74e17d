// Whatever goes wrong, the command costs the user no file.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, fixturePath, radica, scratchFolder } from "./support/command.js";

const THESIS = fixturePath("thesis.dim.xml");

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return { cwd, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

/** For what only a shell can set up. `$0` is the command, and `$1` the example thesis. */
const inShell = (line, cwd) =>
  spawnSync("sh", ["-c", line.replace("radica", 'node "$0" --lang en'), COMMAND, THESIS], { cwd, encoding: "utf8" });

const EXPORT = "id,dc.title,dc.rights\n11111111-1111-4111-8111-111111111111,Ejemplo,openAccess\n";

test.each([["convert", "--to", "dim"], ["convert", "--to", "csv"], ["convert", "--to", "saf"], ["migrate"]])(
  "when an input is missing, %s %s %s leaves --out as it was, and says where the rest is",
  async (command, ...flags) => {
    const { cwd, read } = folderWith({ "a.csv": EXPORT, "good.out": "good", "good.partial.out": "older" });
    const { status, stderr } = await radica([command, "a.csv", "missing.csv", ...flags, "--out", "good.out"], { cwd });
    expect([status, read("good.out"), read("good.partial.out")]).toEqual([2, "good", "older"]);
    expect(stderr).toContain("What was read is in good.partial2.out.");
    expect(read("good.partial2.out")).not.toBe("");
  },
);

test.each([
  ["a.csv", "convert - --to dim --out a.csv < a.csv"],
  ["a.csv", "migrate - --out a.csv < a.csv"],
  ["c.json", "convert a.csv --to json --config c.json --out c.json"],
  ["anexos.zip", "convert a.csv --to saf --out anexos.zip"],
  ["lote/item_1/dublin_core.xml", "convert lote --to dim --out lote/item_1/dublin_core.xml"],
])("%s is an input of `%s`, and is not written over", (name, line) => {
  const files = {
    "a.csv": "dc.title,dc.rights,filename\nEjemplo,openAccess,anexos.zip\n",
    "c.json": "{}",
    "anexos.zip": "anexos",
    "lote/item_1/dublin_core.xml": '<dublin_core><dcvalue element="title">A</dcvalue></dublin_core>',
  };
  const { cwd, read } = folderWith(files);
  const { status, stderr } = inShell(`radica ${line}`, cwd);
  expect([status, read(name)]).toEqual([2, files[name]]);
  expect(stderr).toContain("is also an input");
});

test.each([
  ["ulimit -f 1; radica convert $1 --to openaire > o.xml", "could not be written (EFBIG)"],
  ...(existsSync("/dev/full") ? [["radica convert $1 --to json > /dev/full", "the disk is full"]] : []),
])("`%s` fails, and says why", (line, reason) => {
  const { status, stderr } = inShell(line, scratchFolder());
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s leaves no part of a file behind", async (signal) => {
  const cwd = scratchFolder();
  const child = spawn("node", [COMMAND, "convert", "-", "--to", "dim", "--out", "o.xml"], { cwd });
  await expect.poll(() => readdirSync(cwd), { timeout: 30_000 }).toHaveLength(1);
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  expect(readdirSync(cwd)).toEqual([]);
});

test("a file that is replaced keeps its mode", async () => {
  const out = join(scratchFolder(), "o.xml");
  copyFileSync(THESIS, out);
  chmodSync(out, 0o600);
  await radica(["convert", THESIS, "--to", "openaire", "--out", out]);
  expect([statSync(out).mode & 0o777, readFileSync(out, "utf8").includes("oaire:resource")]).toEqual([0o600, true]);
});

test("several MARC records come in MARC's own collection", async () => {
  const { stdout } = await radica(["convert", THESIS, THESIS, "--to", "marcxml"]);
  expect(stdout).toMatch(
    /^<\?xml.*\n<collection xmlns="http:\/\/www.loc.gov\/MARC21\/slim">\n<record[\s\S]*<\/collection>\n$/,
  );
});

test("each unread column is named, once", async () => {
  const { stderr } = await radica(["convert", "-", "--to", "dim"], {
    input: "Título,Sede,Estante\nA,Tunja,1\nB,Cali,2\n",
  });
  expect(stderr.match(/(?<=The column “)\w+/g)).toEqual(["Sede", "Estante"]);
});

test("a CSV that DSpace would not import at once stays one file, and says so", async () => {
  const { stdout, stderr } = await radica(["convert", "-", "--to", "csv"], {
    input: `dc.title,dc.date.issued\n${"Ejemplo,2026\n".repeat(1001)}`,
  });
  expect(stdout.trim().split("\n")).toHaveLength(1002);
  expect(stderr).toContain("1001 items, and DSpace imports 1000 at a time");
});

test("a package reads back from a pipe as it does from its file", async () => {
  const zip = join(scratchFolder(), "a.zip");
  await radica(["convert", THESIS, "--to", "saf", "--out", zip]);
  const [named, piped] = [
    await radica(["convert", zip, "--to", "dim"]),
    await radica(["convert", "-", "--to", "dim"], { input: readFileSync(zip) }),
  ];
  expect(piped.stdout).toContain('element="title"');
  expect(piped).toEqual(named);
});
