import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { COMMAND, radica, scratchFolder } from "./support/command.js";
import { ACCOUNT } from "./support/dspace/configuration.js";
import { startDspace } from "./support/dspace/server.js";

const HEAD =
  "dc.title,dc.contributor.author,dc.date.issued,dc.type,dc.rights,dc.date.accepted,dc.date.available,filename";
const embargoed = (title, files) =>
  `${title},"Ejemplo, Ana",2026,master thesis,embargoed access,2026-12-01,2028-03-01,${files}`;
const ROWS = [
  embargoed("Aves", "aves.pdf||carta-aves.pdf"),
  'Ríos,"Ejemplo, Luis",2026,master thesis,open access,,,pdf/ríos.pdf||carta-aves.pdf',
  embargoed("Suelos", "suelos.pdf"),
];

let dspace;
let folder;
const env = { RADICA_PASSWORD: ACCOUNT.password };
const sheet = (rows) => writeFileSync(join(folder, "tesis.csv"), [HEAD, ...rows].join("\n"));
const call = (collection = dspace.collections[0].uuid) =>
  `deposit tesis.csv --json --url ${dspace.url} --user ${ACCOUNT.user} --collection ${collection}`.split(" ");
const titles = () => dspace.items.map(({ metadata }) => metadata["dc.title"]?.[0].value);

async function deposit(...flags) {
  const result = await radica([...call(), ...flags], { cwd: folder, env });
  const lines = result.stdout.split("\n").slice(0, -1).map(JSON.parse);
  return { ...result, lines, states: Object.fromEntries(lines.map(({ title, state }) => [title, state])) };
}

beforeEach(async () => {
  [dspace, folder] = [await startDspace(), scratchFolder()];
  mkdirSync(join(folder, "pdf"));
  for (const name of ["aves.pdf", "carta-aves.pdf", "pdf/ríos.pdf", "suelos.pdf"])
    writeFileSync(join(folder, name), `El texto de ${name}`);
  sheet(ROWS);
});
afterEach(() => dspace.stop());

test("a dry run says who would read each file, and changes nothing here or there", async () => {
  const { status, lines } = await deposit("--dry-run", "--collection", "123456789/2");
  expect([status, lines.map(({ state }) => state)]).toEqual([0, ["ready", "ready", "ready"]]);
  expect(lines[0].messages.join()).toMatch(/aves.pdf: Closed until.*2028.*carta-aves.pdf: .*administrators/);
  expect([dspace.items, existsSync(join(folder, "radica-deposits.jsonl"))]).toEqual([[], false]);
});

test("a faulty row stops only itself, and a sheet that is mended, sorted and added to repeats nothing", async () => {
  sheet([ROWS[0], ROWS[1], embargoed("Suelos", "perdido.pdf"), ROWS[0]]);
  const first = await deposit();
  expect(first.lines.map(({ number, state }) => `${number} ${state}`).sort()).toEqual([
    "1 deposited",
    "2 deposited",
    "3 invalid",
    "4 invalid",
  ]);
  expect(first.status).toBe(1);
  expect(first.lines.at(-1)).toMatchObject({ source: "tesis.csv", item: dspace.items[1].uuid, handle: /^123456789/ });
  expect(await Promise.all(dspace.items.map(dspace.downloads))).toEqual([
    { "aves.pdf": 401, "documento-administrativo-1.pdf": 401 },
    { "ríos.pdf": 200, "documento-administrativo-1.pdf": 401 },
  ]);

  sheet([ROWS[2], ROWS[1], ROWS[0].replace("Aves", "Aves del Tolima")]);
  const second = await deposit();
  expect(second.states).toEqual({ Suelos: "deposited", Ríos: "skipped", "Aves del Tolima": "skipped" });
  expect(second.lines.map(({ messages }) => messages.length)).toEqual([0, 1, 0]);
  expect([second.status, titles()]).toEqual([0, ["Aves", "Ríos", "Suelos"]]);
});

test("a closed work's file is not published under another row that names it by mistake", async () => {
  sheet([ROWS[1].replace("pdf/ríos.pdf", "suelos.pdf"), ROWS[2]]);
  expect((await deposit()).states).toEqual({ Ríos: "invalid", Suelos: "deposited" });
});

test("a run that is killed as an item goes in, with half a line written, is taken up with no duplicate", async () => {
  const child = spawn("node", [COMMAND, "--today", "2026-12-21", ...call()], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  let rival;
  dspace.fault = async ({ line }) => {
    if (!/^POST .*workflowitems/.test(line) || dspace.items.length < 2) return undefined;
    dspace.fault = undefined;
    rival = await deposit();
    child.kill("SIGKILL");
    return "unheard";
  };
  await once(child, "close");
  expect(rival).toMatchObject({ status: 2, stderr: expect.stringContaining("Another run") });
  appendFileSync(join(folder, "radica-deposits.jsonl"), '{"id":"cut sh');
  expect((await deposit()).states).toEqual({ Aves: "skipped", Ríos: "deposited", Suelos: "deposited" });
  expect(titles()).toEqual(["Aves", "Ríos", "Suelos"]);
});

test("a session that ends is begun again, and a file that comes out open stops the rest", async () => {
  dspace.collections[0].leaky = true;
  dspace.fault = (_, number) => (number === 22 ? "expired" : undefined);
  const { status, states, stderr } = await deposit();
  expect([status, states]).toEqual([2, { Aves: "deposited", Ríos: "pending", Suelos: "pending" }]);
  expect(stderr).toContain("no further work was sent");
});

test.each([
  ["no password", [], { RADICA_PASSWORD: "" }, "RADICA_PASSWORD"],
  ["a collection that is not the account's", ["--collection", "1/999"], env, "1/999 does not exist"],
  ["the sheet as its own journal", ["--journal", "tesis.csv"], env, "not from a journal"],
])("%s is refused before anything is sent", async (_, flags, env, message) => {
  const { status, stderr } = await radica([...call(), ...flags], { cwd: folder, env });
  expect([status, dspace.items]).toEqual([2, []]);
  expect(stderr).toContain(message);
});
