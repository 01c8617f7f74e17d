import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixturePath, radica, scratchFolder } from "./support/command.js";

const EXPORT = "id,dc.title,dc.rights[es]\n1,Example,openAccess||© Example\n2,Example,openAccess||closedAccess\n";

test("shows the changes and the doubts, and writes only the certain", async () => {
  const out = join(scratchFolder(), "fixes.csv");
  const { stdout, status } = await radica(["migrate", "-", "--out", out, "--fields", "dspace"], { input: EXPORT });
  expect(stdout).toContain("- dc.rights[es]: openAccess\n");
  expect(stdout).toContain("2: The record says “openAccess” and also “closedAccess”");
  expect(stdout).toContain("Editing metadata opens or closes no file");
  expect(readFileSync(out, "utf8")).toBe(
    "id,dc.rights[es],dcterms.accessRights\r\n1,© Example,http://purl.org/coar/access_right/c_abf2\r\n",
  );
  expect(status).toBe(0);
});

test("never writes over its input, nor anything for an input that is no export", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "export.csv"), EXPORT);
  expect((await radica(["migrate", "export.csv", "--out", "./export.csv"], { cwd })).status).toBe(2);
  expect(readFileSync(join(cwd, "export.csv"), "utf8")).toBe(EXPORT);
  expect((await radica(["migrate", "-", "--out", "fixes.csv"], { cwd, input: "<dim/>" })).status).toBe(2);
  expect(existsSync(join(cwd, "fixes.csv"))).toBe(false);
});

test("a long migration is also written in parts, each with the headings", async () => {
  const cwd = scratchFolder();
  const input = ["id,dc.rights", ...[1, 2, 3, 4, 5].map((id) => `${id},openAccess`)].join("\n");
  const { stdout } = await radica(["migrate", "-", "--out", "fixes.csv", "--part-size", "2"], { cwd, input });
  const [headings, ...rows] = readFileSync(join(cwd, "fixes.csv"), "utf8").split(/(?<=\n)/);
  const parts = [1, 2, 3].map((number) => readFileSync(join(cwd, `fixes.part${number}.csv`), "utf8"));
  expect(parts).toEqual([0, 2, 4].map((at) => headings + rows.slice(at, at + 2).join("")));
  expect([rows.length, stdout]).toEqual([5, expect.stringContaining("3 parts")]);
});

test("--release-ended names each work that it opens", async () => {
  const args = ["migrate", fixturePath("review/corrections.csv"), "--release-ended", "--out", "-"];
  const { stdout, stderr } = await radica(args);
  expect(stderr.match(/.*migrate-released.*/g)).toEqual([expect.stringContaining("CasoD vencido")]);
  expect(stdout).toMatch(/^31111111.*c_abf2/m);
  expect(stdout).not.toMatch(/^61111111.*c_abf2/m);
});
