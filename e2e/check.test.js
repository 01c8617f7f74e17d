import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test } from "vitest";
import { fixturePath, radica, scratchFolder } from "./support/command.js";
import { dim } from "./support/core.js";
import { oaiServer, reply } from "./support/oai-server.js";

const example = (...pairs) =>
  dim(
    ["dc.title", "Example"],
    ["dc.creator", "Example, Author"],
    ["dc.date.issued", "2020"],
    ["dc.type", "info:eu-repo/semantics/article"],
    ...pairs,
  );
const embargoed = (end) =>
  example(["dc.rights", "embargoedAccess"], ["dc.date.accepted", "2020-01-01"], ["dc.date.available", end]);

describe("for people", () => {
  test("one record gets its findings and no summary", async () => {
    const { stdout, status } = await radica(["check", "-"], { input: example() });
    expect(stdout).toContain("Error: Choose the access rights. [access-missing]");
    expect(stdout).toContain("0 of 1 record");
    expect(stdout).not.toContain("by records affected");
    expect(status).toBe(1);
  });

  test("rows without an identifier go by their titles", async () => {
    const { stdout } = await radica(["check", "-"], { input: "Título,Año\nUno,2020\nDos,2021\n" });
    expect(stdout).toMatch(/^-: Uno\n.*\n-: Dos\n/s);
  });

  test("many get a summary, with findings ranked and embargoes listed", async () => {
    const ends = ["2026-12-21", "2027-03-21", "2027-03-22"];
    const input = `<all>${example().repeat(2)}${example(["dc.rights", "openAccess"]).repeat(7)}${ends.map(embargoed).join("")}</all>`;
    const { stdout } = await radica(["check", "-", "--profile", "openaire"], { input });
    expect(stdout).toMatch(/^0 of 12 records \(0%\) comply with the openaire profile.\nOnce migrated.*10 of 12/);
    expect(stdout).toMatch(/10 +Fixable for certain\n +2 +Needs a person/);
    expect(stdout).toMatch(/7 +Open access +█+\n +3 +Embargoed access/);
    expect(stdout).toMatch(/10 +Warning +No licence +license-missing\n +2 +Error +No access rights/);
    expect(stdout).toMatch(/have ended: 1\n +2026-12-21/);
    expect(stdout).toMatch(/within 3 months: 1\n +2027-03-21/);
    expect(stdout).not.toContain("Choose the access rights");
  });
});

test("each line has its verdict, and the inventory a row for each item", async () => {
  const out = join(scratchFolder(), "inventory.csv");
  const { stdout } = await radica(["check", fixturePath("exports/9.3/xoai.xml"), "--json", "--inventory", out]);
  const verdicts = stdout.match(/(?<="verdict":")\w+/g);
  const [headings, ...rows] = readFileSync(out, "utf8").trimEnd().split("\r\n");
  expect([verdicts.length, rows.length, [...new Set(verdicts)].sort()]).toEqual([16, 16, ["complies", "fails"]]);
  expect(headings).toMatch(/^\ufeffIdentifier,Handle,Link,Title,Authors,Advisors,Programme,Type,Year,Collection,/);
  expect(rows.find((row) => row.includes("X4"))).toMatch(
    /123456789\/177.*123456789\/2",Embargoed access,2028-03-01,.*Needs a person$/,
  );
});

test("another profile is suggested only where none was named", async () => {
  const input = `<all>${example().repeat(2)}</all>`;
  expect((await radica(["check", "-"], { input })).stdout).toContain("--profile openaire may fit");
  expect((await radica(["check", "-", "--profile", "redcol"], { input })).stdout).not.toContain("may fit");
});

describe("harvesting", () => {
  let server;
  afterEach(() => server.stop());

  test("goes on through throttling and a dropped connection, and counts deleted records", async () => {
    const throttle = (response) => response.writeHead(503, { "retry-after": 0 }).end();
    server = await oaiServer({ mishaps: { 1: [throttle], 2: [(response) => response.destroy()] } });
    const { stdout, stderr, status } = await radica(["check", server.url, "--set", "theses"]);
    expect(stdout).toContain("5 of 5 records (100%)");
    expect(stdout).toContain("1 deleted record");
    expect(stderr).toContain("HTTP status 503. Trying again");
    expect(server.requests[1].set).toBe("theses");
    expect(status).toBe(0);
  });

  test.each([
    [["check"], /2 of 2 records.*incomplete/s],
    [["check", "--json"], /^(?:\{"source".*\n){2}$/],
    [["convert", "--to", "dim"], /Example 1.*<\/records>/s],
  ])("%j cut short gives what it got, says so and fails", async (args, output) => {
    const expired = (response) => response.end(reply('<error code="badResumptionToken"/>'));
    server = await oaiServer({ mishaps: { 1: [expired] } });
    const { stdout, stderr, status } = await radica([...args, server.url]);
    expect(stdout).toMatch(output);
    expect(stderr).toMatch(/badResumptionToken.*cut short after 2 records/s);
    expect(status).toBe(2);
  });
});

test("--set without an address is a wrong call", async () => {
  expect(await radica(["check", "-", "--set", "a"], { input: example() })).toMatchObject({ stdout: "", status: 2 });
});
