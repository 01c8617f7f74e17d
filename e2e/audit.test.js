import { rmSync } from "node:fs";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { radica, scratchFolder } from "./support/command.js";
import { answer, publicSite, REFUSED, SERVED } from "./support/dspace/public-site.js";

const cache = scratchFolder();
afterAll(() => rmSync(cache, { recursive: true }));

const CLOSED = { "dc.rights": "info:eu-repo/semantics/restrictedAccess" };
const OPEN = { "dc.rights": "info:eu-repo/semantics/openAccess" };
const until = (end) => ({ "dc.rights": "embargoed access", "dc.date.available": end });

const item = (id, values, reply) => ({ id, values, files: { "t.pdf": reply } });

async function site(items, onSearch) {
  const server = await publicSite(items, onSearch);
  onTestFinished(server.stop);
  const run = (...args) => radica(["audit", server.url, "--rate", "1000", ...args], { env: { XDG_CACHE_HOME: cache } });
  async function rules(...args) {
    const { stdout, ...rest } = await run("--json", ...args);
    const lines = stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
    const found = lines.map(({ id, findings }) => [id, findings.map(({ rule }) => rule.replace("file-", "")).join()]);
    return { ...rest, lines, found: Object.fromEntries(found) };
  }
  const probed = () => server.requests.flatMap(({ pathname }) => /bitstreams\/(\w+)-/.exec(pathname)?.[1] ?? []);
  return { ...server, run, rules, probed };
}

test("a file is judged by what its record says today", async () => {
  const cases = {
    leak: [CLOSED, SERVED, "exposed"],
    coverPage: [CLOSED, answer(200, { "Content-Type": "application/pdf;charset=UTF-8" }, "%PDF, longer"), "exposed"],
    shut: [CLOSED, REFUSED, ""],
    running: [until("2026-12-22"), SERVED, "exposed"],
    thisYear: [until("2026"), SERVED, "exposed"],
    endless: [until("9999-12-31"), SERVED, "exposed"],
    unreadable: [until("pronto"), SERVED, "exposed"],
    ended: [until("2026-12-21"), SERVED, ""],
    endsToday: [until("2026-12-21"), REFUSED, ""],
    notLifted: [until("2026-12-20"), REFUSED, "unreachable"],
    bothRights: [{ ...OPEN, "dcterms.accessRights": "restricted access" }, SERVED, "exposed"],
    markerAlone: [{ "dc.date.embargo": "2030-01-01" }, SERVED, "exposed"],
    sentence: [{ "dc.rights": "Documento confidencial" }, SERVED, "exposed"],
    doubt: [{ ...OPEN, "dcterms.rights": "Solo para la comunidad universitaria" }, SERVED, "unchecked"],
    open: [OPEN, SERVED, ""],
    lost: [OPEN, answer(404), "unreachable"],
    silent: [{ "dc.title": "Obra" }, SERVED, ""],
  };
  const { rules, requests } = await site(Object.entries(cases).map(([id, [values, reply]]) => item(id, values, reply)));
  const { found, status, lines } = await rules("--page", "https://example.edu/radica/?lang=es");
  expect(found).toEqual(Object.fromEntries(Object.entries(cases).map(([id, [, , rule]]) => [id, rule])));
  expect(status).toBe(1);
  expect(lines[0]).toMatchObject({
    handle: "123456789/leak",
    findings: [{ severity: "error", amend: "https://example.edu/radica/?lang=es&item=123456789/leak" }],
  });
  for (const { method, pathname, headers } of requests) {
    expect([method, headers.cookie, headers.authorization]).toEqual(["GET", undefined, undefined]);
    expect(headers.range).toBe(pathname.endsWith("/content") ? "bytes=0-0" : undefined);
  }
});

test("no other reply than DSpace's refusal passes for closed, nor any other than the file for a leak", async () => {
  const page = { "Content-Type": "text/html" };
  const replies = {
    login: answer(200, page, "<p>Sign in, please</p>"),
    wall: answer(403, page),
    redirect: answer(302, { Location: "/login" }),
    broken: answer(500),
    gone: answer(404),
    cut: (response) => response.destroy(),
  };
  const items = Object.entries(replies).map(([id, reply]) => item(id, CLOSED, reply));
  const { rules } = await site([...items, { id: "unlisted", values: CLOSED, files: { unlistable: true } }]);
  const { found, status, stderr } = await rules();
  expect(Object.values(found)).toEqual(Array(7).fill("unchecked"));
  expect([status, stderr]).toEqual([2, expect.stringContaining("may be exposed: 7")]);
});

test("it waits for a busy server, stops for one that wants long, and resumes without asking twice", async () => {
  const busy = [answer(429, { "Retry-After": "0" }), answer(503, { "Retry-After": "3600" })];
  const items = [
    item("a", CLOSED, REFUSED),
    item("b", CLOSED, SERVED),
    item("c", CLOSED, (response) => (busy.shift() ?? REFUSED)(response)),
  ];
  const { rules, probed } = await site(items);
  expect(await rules()).toMatchObject({ status: 2, stderr: expect.stringMatching(/--resume.*3600 s/s) });
  expect(await rules("--resume")).toMatchObject({ status: 1, found: { a: "", b: "exposed", c: "" } });
  expect(probed().join("")).toBe("abccbc");
  await rules("--resume");
  expect(probed().slice(6).join(""), "a finished audit leaves nothing to resume").toBe("abc");
});

test("an answer over a week old is not taken up", async () => {
  const { rules, probed } = await site([item("a", CLOSED, REFUSED), item("b", CLOSED, answer(500))]);
  await rules();
  await rules("--resume", "--today", "2026-12-29");
  expect(probed().join("")).toBe("abab");
});

test("an item that moves to a page already read is still audited, and a missing sort order is done without", async () => {
  const items = ["a", "b", "c", "d"].map((id) => item(id, CLOSED, id === "c" ? SERVED : REFUSED));
  const { rules } = await site(items, (page, response, query) => {
    if (page === 1 && items.length === 4) items.shift();
    return query.has("sort") && answer(400)(response);
  });
  expect(await rules()).toMatchObject({ status: 1, found: { a: "", b: "", c: "exposed", d: "" } });
});

test("the report names the file, its use and the way to amend it, and says what an audit cannot see", async () => {
  const { run } = await site([{ id: "a", values: CLOSED, files: { "t.pdf": REFUSED, "datos.csv": SERVED } }]);
  const { stdout } = await run();
  expect(stdout).toMatch(/^123456789\/a Obra a\n {2}Error: Annex “datos.csv”: anyone .*\n.* \?item=123456789\/a\n/);
  expect(stdout).toContain("cannot see items that are private");
});

test("a clean audit exits with 0, and a wrong call audits nothing", async () => {
  const { run, url, probed } = await site([item("a", CLOSED, REFUSED)]);
  const wrong = [
    [await run("--collection", "123456789/9"), "no collection or community “123456789/9”"],
    [await run("--rate", "0"), "--rate takes"],
    [await run("--page", "javascript:1"), "--page takes"],
    [await radica(["audit", `${url}/x/server`]), "does not answer at"],
  ];
  for (const [result, words] of wrong)
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(probed()).toEqual([]);
  expect((await run()).status).toBe(0);
});
