// What the command says and writes for the things that a real DSpace does on import and export.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixturePath, radica, scratchFolder } from "./support/command.js";
import { readOne } from "./support/core.js";
import { accessCommands, askedAccess, zipTexts } from "./support/packages.js";

async function convert(sheet, to) {
  const out = join(scratchFolder(), `out.${to}`);
  const { stderr } = await radica(["convert", fixturePath(`import/${sheet}`), "--to", to, "--out", out]);
  return { said: stderr, bytes: readFileSync(out) };
}

test("every closed file gets a lasting condition before any date, and OAI is updated last", async () => {
  const { bytes, said } = await convert("closed.csv", "saf");
  expect(Object.values(askedAccess(bytes))).toEqual(["closed", "closed", "2031-06-01"]);
  expect(
    accessCommands(bytes)
      .map(({ accessConditions: [{ name }] }) => name)
      .join(" "),
  ).toBe("administrator administrator administrator embargo");
  expect(zipTexts(bytes)["README.txt"].trimEnd()).toMatch(/dspace oai import -c$/);
  expect(said.match(/“obra.txt” ends on 1 June 2031.*startDateLimit/g)).toHaveLength(1);
});

test.each(["saf", "csv"])("in %s, a handle also goes where DSpace keeps it, and reads back once", async (to) => {
  const { bytes, said } = await convert("old-handle.csv", to);
  const text = to === "saf" ? zipTexts(bytes)["item_0000001/dublin_core.xml"] : String(bytes);
  expect(text.match(/987654321\/55/g)).toHaveLength(2);
  expect(said).toMatch(/new handle.*dc\.identifier\.other/);
  const { record } = await readOne(bytes);
  expect([record.identifier.value, record.alternateIdentifiers]).toEqual(["https://hdl.handle.net/987654321/55", []]);
});

test.each(["saf", "csv"])("in %s, each field that nothing registers is named once", async (to) => {
  const input = "dc.title,dc.rights.coar,local.estante,local.sala\nA,openAccess,1,\nB,openAccess,2,3\n";
  const { stderr } = await radica(["convert", "-", "--to", to, "--out", join(scratchFolder(), "out.zip")], { input });
  expect(stderr.match(/(?<=The field )\S+/g)).toEqual(["local.estante", "local.sala"]);
});

test.each([499, 500, 501])("an export of %i items is suspected only at DSpace's limit", async (count) => {
  const row = (_, at) => `00000000-0000-4000-8000-${String(at).padStart(12, "0")},Obra\n`;
  const input = `id,dc.title\n${Array.from({ length: count }, row).join("")}`;
  for (const args of [["check"], ["check", "--json"], ["migrate", "--out", "-"]])
    expect((await radica([...args, "-"], { input })).stderr.includes("bulkedit.export.max.items")).toBe(count === 500);
});

test("a migration takes the OpenAIRE 3 terms away only when asked, and says what that costs", async () => {
  const migrate = (...flags) => radica(["migrate", fixturePath("import/openaire3.csv"), "--out", "-", ...flags]);
  expect((await migrate()).stdout).not.toMatch(/,dc\.(?:rights|type)[,\r]/);
  const { stdout, stderr } = await migrate("--remove-legacy");
  expect(stdout).toMatch(/,dc\.rights,.*,dc\.type,/);
  expect(stderr).toContain("leave a stock DSpace’s /oai/openaire");
});
