import { afterEach, describe, expect, test } from "vitest";
import { radica } from "../../e2e/support/command.js";
import { TODAY } from "../../e2e/support/core.js";
import { oaiServer, reply } from "../../e2e/support/oai-server.js";
import { createFieldMap } from "../core/catalogue/field-map";
import { harvest } from "./harvest";
import { PATIENCE } from "./patient-fetch";

let server;
afterEach(() => server.stop());

async function run(behaviour, { query = "", ...options } = {}) {
  server = await oaiServer(behaviour);
  const result = { ids: [], retries: [] };
  const onRetry = ({ key }, seconds) => result.retries.push([key.replace("cli.harvest.", ""), seconds]);
  const patience = { pauseMs: 1, attempts: 3, laterAttempts: 3, ...options.patience };
  const all = { fieldMap: createFieldMap(), today: TODAY, onRetry, ...options, patience };
  try {
    for await (const event of harvest(server.url + query, all))
      if (event.kind !== "continued") result.ids.push(Number(event.id.split(":").at(-1)));
  } catch (cause) {
    result.fault = cause.key;
  }
  return result;
}

const ALL = [0, 1, 2, 3, 4, 5];

describe("what is asked for", () => {
  test.each([
    [["oai_dc", "mets", "dim", "xoai"], "xoai"],
    [["oai_dc", "oai_openaire", "dim"], "dim"],
    [["oai_datacite", "oai_dc", "oai_openaire"], "oai_openaire"],
    [["marc", "oai_dc", "oai_datacite"], "oai_datacite"],
    [["marc"], "oai_dc"],
    [["oai_dc", "oai_openaire_jats"], "oai_dc"],
    [["oai_openaire_jats", "oai_openaire"], "oai_openaire"],
  ])("among %j, %s", async (prefixes, chosen) => {
    await run({ prefixes });
    expect(server.requests[1].metadataPrefix).toBe(chosen);
  });

  test("the set goes with the first request, and a token goes alone and intact", async () => {
    expect(await run({}, { set: "col_1 a&b", query: "?site=x" })).toEqual({ ids: ALL, retries: [] });
    expect(server.requests.slice(1, 3)).toEqual([
      { site: "x", verb: "ListRecords", metadataPrefix: "dim", set: "col_1 a&b" },
      { site: "x", verb: "ListRecords", resumptionToken: "dim/+ &=%/1" },
    ]);
  });

  test("a harvest that stops gives the address that resumes it", async () => {
    server = await oaiServer({ mishaps: { 1: [(response) => response.writeHead(404).end()] } });
    const { stderr } = await radica(["check", server.url]);
    const { stdout } = await radica(["convert", /use this address: (\S+)/.exec(stderr)[1], "--to", "json"]);
    expect(stdout.match(/(?<="value":"Example )\d(?=",)/g).join("")).toMatch(/^2+3+4+$/);
  });

  test("a pasted request keeps its own arguments", async () => {
    await run({}, { query: "?verb=Identify&metadataPrefix=oai_dc&from=2026-01-01" });
    expect(server.requests[0]).toEqual({ verb: "ListRecords", metadataPrefix: "oai_dc", from: "2026-01-01" });
  });
});

describe("the second page fails once", () => {
  const throttle = (status, wait) => (response) => response.writeHead(status, { "retry-after": wait }).end();
  test.each([
    ["Retry-After in seconds", throttle(503, "0"), ["status", 0]],
    ["Retry-After as a date", throttle(429, "Mon, 01 Jan 2001 00:00:00 GMT"), ["status", 0]],
    ["a gateway error", (response) => response.writeHead(502).end(), ["status", 1]],
    ["a dropped connection", (response) => response.destroy(), ["connection", 1]],
    [
      "a drop in mid-page",
      (response, page) => response.write(page.slice(0, -80), () => response.destroy()),
      ["connection", 1],
    ],
    ["half a page, properly closed", (response, page) => response.end(page.slice(0, -80)), ["broken-off", 1]],
    ["a maintenance page", (response) => response.end("<html>Back soon</html>"), ["not-oai", 1]],
  ])("%s: every record comes, once", async (_, mishap, retry) => {
    expect(await run({ mishaps: { 1: [mishap] } })).toEqual({ ids: ALL, retries: [retry] });
  });
});

describe("the second page never comes", () => {
  const always = (mishap) => ({ mishaps: { 1: Array(9).fill(mishap) } });
  test.each([
    ["dropped", (response) => response.destroy(), "cli.harvest.connection", 2],
    ["throttled", (response) => response.writeHead(503, { "retry-after": 0 }).end(), "cli.harvest.status", 2],
    [
      "put off for a day",
      (response) => response.writeHead(503, { "retry-after": 86400 }).end(),
      "cli.harvest.come-back",
      0,
    ],
    ["forbidden", (response) => response.writeHead(403).end(), "cli.harvest.status", 0],
    ["expired", (response) => response.end(reply('<error code="badResumptionToken"/>')), "errors.oai-error", 0],
    ["the first again", (response) => response.end(server.page(0)), "cli.harvest.loop", 0],
  ])("%s", async (_, mishap, fault, retries) => {
    const result = await run(always(mishap));
    expect(result).toMatchObject({ ids: [0, 1], fault });
    expect(result.retries).toHaveLength(retries);
  });
});

test("a silent server is given up on", async () => {
  const options = { query: "?metadataPrefix=dim", patience: { silenceMs: 20 } };
  expect(await run({ mishaps: { 0: Array(9).fill(() => {}) } }, options)).toMatchObject({
    fault: "cli.harvest.silent",
  });
});

test("a page with only a token does not end the list", async () => {
  const empty = (response, page) => response.end(page.replace(/<record>.*<\/record>/s, ""));
  expect(await run({ mishaps: { 1: [empty] } })).toEqual({ ids: [0, 1, 4, 5], retries: [] });
});

describe("a long harvest", () => {
  const busy = (count) => Array(count).fill((response) => response.writeHead(503).end());

  test("waits out an outage of five minutes once a page has come, and not before", async () => {
    const pauses = Array.from({ length: PATIENCE.laterAttempts - 1 }, (_, at) =>
      Math.min(PATIENCE.longestPauseMs, PATIENCE.pauseMs * 2 ** at),
    );
    expect(pauses.reduce((sum, pause) => sum + pause)).toBeGreaterThan(300_000);
    const patience = { longestPauseMs: 2, laterAttempts: PATIENCE.laterAttempts };
    expect((await run({ mishaps: { 1: busy(pauses.length) } }, { patience })).ids).toEqual(ALL);
    server.stop();
    expect(await run({ mishaps: { 0: busy(3) } }, { patience })).toMatchObject({
      ids: [],
      fault: "cli.harvest.status",
    });
  });

  test("names the record with a byte that is not UTF-8, and keeps the others' accents", async () => {
    const spoil = (response, page) => {
      const [before, after] = page.replace("Example 3", "Peña").split("Example 2");
      response.end(Buffer.concat([Buffer.from(before), Buffer.from([0xf1]), Buffer.from(after)]));
    };
    server = await oaiServer({ mishaps: { 1: [spoil] } });
    const { stdout, stderr } = await radica(["convert", server.url, "--to", "dim"]);
    expect(stdout).toMatch(/Peña.*Example 4/s);
    expect(stderr).toContain("oai:example.edu:2 holds bytes that are not UTF-8");
  });

  test.each([
    ["HTTP_PROXY", "", true],
    ["http_proxy", "", true],
    ["HTTP_PROXY", "127.0.0.1", false],
  ])("with %s and NO_PROXY “%s”, goes through the proxy: %s", async (name, exempt, isProxied) => {
    // The double answers whatever host it is asked for, so it serves as a proxy too.
    const proxy = await oaiServer();
    server = await oaiServer();
    const env = { [name]: new URL(proxy.url).origin, NO_PROXY: exempt, no_proxy: exempt };
    const { stdout } = await radica(["convert", server.url, "--to", "dim"], { env });
    proxy.stop();
    expect(stdout).toContain("Example 4");
    expect([proxy.requests.length > 0, server.requests.length > 0]).toEqual([isProxied, !isProxied]);
  });
});
