import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, serve } from "./support/command.js";
import { ACCOUNT } from "./support/dspace/configuration.js";
import { acceptAndDeposit, chooseCollection, describeThesis, signIn } from "./support/dspace/journey.js";
import { startDspace } from "./support/dspace/server.js";
import { ask, events, frameOf, heard, iframe, THESIS, test } from "./support/host.js";
import { button, expect, expectAccessible, field } from "./support/page.js";
import { workbook } from "./support/workbook.js";

/** As on a static server, which sends no `frame-ancestors`. */
const configure = (page, json) => page.route("**/config.json", (route) => route.fulfill({ json }));

const LOAD = { radica: 1, id: 1, type: "load", record: { titles: [{ value: "Intruder" }] } };

test("the frame hears only its parent, though a sibling has the same origin", async ({ page, site, host }) => {
  await host.show(iframe(`${site}?lang=en&embed=${host.origin}`) + iframe("/sibling"));
  await ask(page, { type: "load", text: THESIS });
  await page.frame({ url: /sibling/ }).evaluate((message) => parent.frames[0].postMessage(message, "*"), LOAD);
  await expect.poll(() => heard(page.frame({ url: /embed=/ }), "load")).toHaveLength(2);
  expect((await ask(page, { type: "get", format: "dim" })).value).toContain("páramos");
});

test("a parent at another origin than `embed=` is neither heard nor told", async ({ page, site, host }) => {
  await host.show(iframe(`${site}?lang=en&embed=${host.other}`));
  await field(frameOf(page), "Title").fill("Private");
  await page.evaluate((message) => frames[0].postMessage(message, "*"), LOAD);
  const frame = page.frame({ url: /embed=/ });
  await expect.poll(() => heard(frame, "load")).toHaveLength(1);
  await frame.waitForLoadState("networkidle");
  await expect(field(frame, "Title")).toHaveValue("Private");
  await frame.evaluate(() => parent.postMessage("last", "*"));
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(["last"]);
});

test("a bad message gets an error and changes nothing", async ({ page, site, host }) => {
  await host.show(iframe(`${site}?lang=en&embed=${host.origin}`));
  await ask(page, { type: "load", record: { titles: [{ value: "Kept" }], access: { right: "restricted" } } });
  const changes = await heard(page, "change");
  const dim = THESIS.replace(/<\?xml.*/, "");
  for (const [message, code] of [
    [{ radica: 2, type: "validate" }, "bad-message"],
    [{ id: undefined, type: "validate" }, "bad-message"],
    [{ type: "constructor" }, "bad-message"],
    [{ type: "get", format: ["dim"] }, "bad-message"],
    [{ type: "language", lang: "fr" }, "bad-message"],
    [{ type: "load" }, "bad-message"],
    [{ type: "load", text: THESIS, record: {} }, "bad-message"],
    [{ type: "load", record: [] }, "bad-message"],
    [{ type: "load", record: { titles: "x" } }, "unreadable"],
    [{ type: "load", record: { dspaceUrl: host.origin } }, "unreadable"],
    [{ type: "load", text: THESIS.slice(0, 400) }, "unreadable"],
    [{ type: "load", text: `<records>${dim}${dim}</records>` }, "unreadable"],
    [{ type: "get", format: "raid" }, "unwritable"],
  ]) {
    const id = "id" in message ? undefined : 1;
    const error = { radica: 1, type: "error", id, code, message: expect.stringMatching(/\w+ \w+/) };
    expect(await ask(page, message), JSON.stringify(message)).toEqual(error);
  }
  await page.evaluate(() => {
    const value = "é".repeat(10_000_001);
    const cycle = {};
    cycle.titles = [cycle];
    for (const content of [{ text: value }, { record: { titles: [{ value }] } }, { record: cycle }])
      frames[0].postMessage({ radica: 1, id: "late", type: "load", ...content }, "*");
  });
  const late = async () => (await heard(page, "error")).filter(({ id }) => id === "late").map(({ code }) => code);
  await expect.poll(late).toEqual(["too-large", "too-large", "bad-message"]);
  expect(await heard(page, "change")).toEqual(changes);
  await expect(frameOf(page).getByRole("alert")).toHaveCount(0);
});

test("a host outside allowedOrigins gets a refusal, whatever it claims", async ({ page, site, host }) => {
  await configure(page, { allowedOrigins: [host.other] });
  for (const query of [`embed=${host.other}`, "", `embed=${host.origin}`]) {
    await host.show(iframe(`${site}?lang=en&${query}`));
    await expect(frameOf(page).getByRole("main")).toHaveText(/^This form is not allowed/);
    await expect(frameOf(page).getByRole("textbox")).toHaveCount(0);
  }
  await expectAccessible(page, ["iframe", "main"]);
  await host.show(`<script type="module" src="${site}embed.js"></script><radica-form></radica-form>`);
  await expect(page.getByRole("alert")).toContainText(host.origin);
  expect(await events(page, "error")).toMatchObject([{ code: "refused" }]);
  expect(await heard(page, "ready")).toEqual([]);
});

test("radica serve sends the matching frame-ancestors", async ({ page, site, host }) => {
  const path = join(scratchFolder(), "config.json");
  writeFileSync(path, JSON.stringify({ allowedOrigins: [host.origin] }));
  const server = await serve("--config", path);
  const policyAt = async (url) => (await fetch(url)).headers.get("content-security-policy");
  try {
    expect(await policyAt(server.url)).toBe(`${await policyAt(site)}; frame-ancestors 'self' ${host.origin}`);
    await host.show(iframe(`${server.url}?embed=${host.origin}`));
    await expect(frameOf(page).getByRole("radiogroup")).toBeVisible();
  } finally {
    server.stop();
  }
});

test("a frame reaches no draft, even one whose storage it shares", async ({ page, site, host }) => {
  await page.goto(`${site}?lang=en`);
  await field(page, "Title").fill("A private draft");
  await page.waitForFunction(() => sessionStorage["radica.draft"]);
  await page.reload();
  await expect(field(page, "Title")).toHaveValue("A private draft");

  // On the same site as Radica, so the browser does not partition the frame's storage.
  await host.show(iframe(`${site}?lang=en&embed=${host.other}`), host.other);
  await page.waitForLoadState("networkidle");
  const stores = await frameOf(page)
    .locator("body")
    .evaluate(() => indexedDB.databases());
  expect(stores).toMatchObject([{ name: "radica" }]);
  expect((await ask(page, { type: "get", format: "json" })).value).not.toContain("private");
  await expect(button(frameOf(page), "Drafts")).toHaveCount(0);
  await field(frameOf(page), "Title").fill("The host's record");
  await page.goto(`${site}?lang=en`);
  await expect(field(page, "Title")).toHaveValue("A private draft");
});

test("only a listed host may deposit, at the configured address, and it hears no secret", async ({
  page,
  site,
  host,
}) => {
  const dspace = await startDspace({ allowedOrigins: [new URL(site).origin] });
  const address = `${site}?lang=es&embed=${host.other}&dspaceUrl=${host.other}`;
  const frame = frameOf(page);
  await page.clock.setSystemTime("2026-12-21T15:00:00Z");
  try {
    await configure(page, { dspaceUrl: dspace.url });
    await host.show(iframe(address), host.other);
    await expect(button(frame, "Enviar")).toBeVisible();
    await expect(frame.getByText(/Depositar|Elegir archivos/)).toHaveCount(0);

    await configure(page, { dspaceUrl: dspace.url, allowedOrigins: [host.other] });
    await host.show(iframe(address), host.other);
    await ask(page, { type: "load", record: {}, dspaceUrl: host.other });
    await describeThesis(frame);
    await button(frame, "Depositar").click();
    await signIn(frame, ACCOUNT);
    await chooseCollection(frame, "Tesis de doctorado");
    await acceptAndDeposit(frame);
    await expect(frame.getByRole("heading", { name: "Depósito publicado" })).toBeInViewport();

    await ask(page, { type: "get", format: "json" });
    const all = JSON.stringify(await page.evaluate(() => window.heard));
    const tokens = [...dspace.sessions.keys()].map((header) => header.replace("Bearer ", ""));
    expect(tokens).not.toEqual([]);
    expect(all).toContain("tesis.pdf");
    for (const secret of [ACCOUNT.user, ACCOUNT.password, ...tokens]) expect(all).not.toContain(secret);
    expect(host.posts).toEqual([]);
  } finally {
    dspace.stop();
  }
});

test("the policy lets a large spreadsheet unpack, which takes a worker", async ({ page, site, host: _ }) => {
  await page.goto(`${site}?lang=en`);
  const abstract = randomBytes(300_000).toString("hex");
  const buffer = Buffer.from(
    workbook([
      ["Title", "Author", "Abstract"],
      ["Large", "Example, A.", abstract],
    ]),
  );
  await field(page, "Open record").setInputFiles({ name: "a.xlsx", mimeType: "application/zip", buffer });
  await expect(field(page, "Title")).toHaveValue("Large");
});

test("a record's text stays text, and the page's own policy stops inline script", async ({ page, site }) => {
  // Without the header, as on a static server.
  await page.route(`${site}?*`, async (route) =>
    route.fulfill({ contentType: "text/html", body: await (await route.fetch()).text() }),
  );
  await page.goto(`${site}?lang=en`);
  const markup = '<img src="x" onerror="window.ran = true">';
  const link = "javascript:window.ran=true";
  const record = {
    radica: 1,
    titles: [{ value: markup }],
    issued: { value: markup },
    identifier: { value: link },
    access: { right: "open" },
    license: { name: markup, url: link },
    rightsStatements: [{ value: markup, uri: link }],
    files: [{ name: markup, url: link }],
  };
  await field(page, "Open record").setInputFiles({
    name: "record.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(record)),
  });
  await expect(field(page, "Title")).toHaveValue(markup);
  await button(page, "Finish").click();
  await expect(page.getByRole("alert")).toContainText(markup);
  await expect(page.locator('main img, a:not([href^="#"], [href^="http"])')).toHaveCount(0);

  const attempts = () =>
    new Promise((resolve) => {
      const blocked = [];
      addEventListener("securitypolicyviolation", ({ blockedURI }) => blocked.push(blockedURI) > 1 && resolve(blocked));
      document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
      setTimeout(() => setTimeout("window.ran = true"));
    });
  expect(await page.evaluate(attempts)).toEqual(["inline", "eval"]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});
