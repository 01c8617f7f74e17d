import { gzipSync } from "node:zlib";
import {
  ask,
  events,
  frameOf,
  heard,
  iframe,
  inForm,
  press,
  save,
  snippets,
  THESIS,
  test,
  withRecord,
} from "./support/host.js";
import { button, downloaded, expect, expectAccessible, field } from "./support/page.js";

async function expectFitted(page) {
  const overhang = (body) => Math.abs(innerHeight - body.getBoundingClientRect().height);
  await expect.poll(() => frameOf(page).locator("body").evaluate(overhang)).toBeLessThan(1);
  return (await page.locator("iframe").boundingBox()).height;
}

test("embed.js needs no other file and is under 6 kB, sent gzipped to any origin", async ({ site }) => {
  const response = await fetch(`${site}embed.js`);
  const code = await response.text();
  expect(gzipSync(code).length).toBeLessThan(6000);
  expect(code).not.toMatch(/\bimport\b(?![.(])/);
  // Or each new language would count against the limit.
  expect(code).not.toContain("Deposit form");
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-encoding": "gzip",
    "access-control-allow-origin": "*",
  });
});

test("a backward range does not stop the server", async ({ site }) => {
  expect((await fetch(`${site}embed.js`, { headers: { range: "bytes=5-2" } })).status).toBe(200);
});

test("the manual's form: errors block it, it fits its content, resets, and posts", async ({ page, site, host }) => {
  await host.show(snippets(site)[0]);
  const frame = frameOf(page);
  await expect(frame.getByRole("radio")).toHaveCount(4);
  await expect(frame.getByRole("heading", { level: 2 })).toHaveText(["Access and licence"]);
  await expect(page.locator("iframe")).toHaveAttribute("title", "Access and licence");
  const short = await expectFitted(page);

  await field(frame, "Embargoed access").check();
  await field(frame, "Embargo end").fill("");
  await press(page, "Save");
  await expect(frame.locator(".error-summary")).toBeFocused();
  await expect(frame.getByRole("alert")).toContainText("Embargo end");
  expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
  expect(await expectFitted(page)).toBeGreaterThan(short);

  await press(page, "Reset");
  await expect(frame.getByRole("radio", { checked: true })).toHaveCount(0);
  expect(await expectFitted(page)).toBe(short);
  await page.evaluate(() => document.forms[0].requestSubmit());
  await expect(frame.getByRole("alert")).toContainText("Access rights");
  expect(host.posts).toEqual([]);

  await field(frame, "Open access").check();
  expect((await save(page, host)).metadata).toContain("c_abf2");
  await page.goBack();
  await expect(field(frame, "Open access")).toBeChecked();
});

test("a submit carries a key press that the host has not yet heard of", async ({ page, site, host }) => {
  // Drops the frame's news, as if it were still on its way.
  const deaf = `<script>addEventListener("message", (e) => window.deaf && e.data.type === "change" && e.stopImmediatePropagation())</script>`;
  await host.show(deaf + inForm(site, `name="m" format="openaire" ${withRecord(THESIS)}`));
  const title = field(frameOf(page), "Title");
  await expect(title).toHaveValue(/páramos/);
  await title.fill("");
  await expect.poll(() => page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
  await page.evaluate(() => {
    window.deaf = true;
    document.forms[0].onsubmit = ({ target }) => {
      sessionStorage.seen = `${sessionStorage.seen ?? ""}${new FormData(target).get("m")}`;
    };
  });
  await title.press("Z");
  const { m } = await save(page, host);
  expect(m).toContain(">Z</datacite:title>");
  expect(await page.evaluate(() => sessionStorage.seen)).toBe(m.replaceAll("\r\n", "\n"));
});

test("two elements keep apart, and the widget returns the rest unchanged", async ({ page, site, host }) => {
  const loaded = `name="a" format="json" sections="rights" ${withRecord(THESIS)}`;
  await host.show(inForm(site, loaded, `name="b" sections="rights" lang="es" accent="#800"`));
  const [first, second] = [frameOf(page, 0), frameOf(page, 1)];
  await expect(field(first, "Embargo end")).toHaveValue("2028-03-01");
  const before = JSON.parse(await page.evaluate(() => document.querySelector("radica-form").get()));
  await expect(second.locator("html")).toHaveCSS("--brand", "#800");

  await field(first, "Open access").check();
  await press(page, "Reset");
  await expect(field(first, "Embargoed access")).toBeChecked();
  await field(first, "Open access").check();
  await press(page, "Save");
  await expect(second.getByRole("alert")).toContainText("Derechos de acceso");
  await expect(first.getByRole("alert")).toHaveCount(0);
  const { record } = (await events(page, "change")).findLast(({ valid }) => valid);
  expect(record.access).toMatchObject({ right: "open", embargo: { start: "", end: "" } });

  await field(second, "Acceso restringido").check();
  const { a, b } = await save(page, host);
  expect(JSON.parse(a)).toEqual({ ...before, access: record.access });
  expect(b).toContain("c_16ec");
  expect(b).not.toContain("páramos");
});

test("methods and attributes drive the frame, whose own button submits the form", async ({ page, site, host }) => {
  await host.show(inForm(site, 'name="m"'));
  const element = page.locator("radica-form");
  const frame = frameOf(page);
  const loaded = await element.evaluate((form, text) => form.load(text), THESIS);
  expect(loaded.valid).toBe(true);
  expect(loaded.notes[0]).toMatchObject({ severity: "note", message: expect.stringMatching(/\w+ \w+/) });
  expect(await element.evaluate((form) => form.value)).toContain("páramos");
  expect(await element.evaluate((form) => form.get("pdf").catch(({ code }) => code))).toBe("bad-message");

  await element.evaluate((form) => form.setAttribute("lang", "es"));
  await field(frame, "Título").fill("Otro");
  await expect.poll(() => element.evaluate((form) => form.value)).toContain(">Otro<");
  await element.evaluate((form) => {
    form.setAttribute("format", "oai_dc");
    form.setAttribute("preview", "off");
    form.parentNode.prepend(form);
  });
  await expect(frame.getByRole("tabpanel")).toHaveCount(0);
  await expect(field(frame, "Título")).toHaveValue("Otro");

  await button(frame, "Enviar").click();
  await page.getByRole("heading", { name: "Saved" }).waitFor();
  expect(host.posts).toEqual([{ m: expect.stringMatching(/<dc:title[^>]*>Otro</) }]);
});

test("in a tall frame, the preview, dialogs and notices are where the user looks", async ({ page, site, host }) => {
  await page.setViewportSize({ width: 1440, height: 700 });
  await host.show(inForm(site, withRecord(THESIS)));
  const frame = frameOf(page);
  await expect(field(frame, "Title")).toHaveValue(/páramos/);
  expect(await expectFitted(page)).toBeGreaterThan(1600);

  await page.evaluate(() => scrollTo(0, 600));
  await expect(frame.getByRole("tablist")).toBeInViewport({ ratio: 1 });
  // Playwright's own click scrolls the page when its target has just moved.
  await frame.getByRole("button", { name: /^Copy/ }).dispatchEvent("click");
  await expect(frame.locator(".notice")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => scrollY)).toBe(600);

  await page.evaluate(() => scrollTo(0, 1e4));
  const bottom = await page.evaluate(() => scrollY);
  await frame.locator(".status").getByRole("button").dispatchEvent("click");
  await expect(frame.getByRole("dialog")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => scrollY)).toBe(bottom);
});

test("a frame that never answers is reported to the host and the user", async ({ page, site, host }) => {
  await page.clock.install();
  await page.route(`${site}?*`, (route) => route.fulfill({ status: 503 }));
  await host.show(inForm(site, 'name="m"'));
  // The element's words must have come before the clock jumps.
  await expect(page.locator("iframe")).toHaveAttribute("title", "Deposit form");
  await page.clock.fastForward(15_000);
  await expect(page.getByRole("alert")).toContainText("does not respond");
  expect(await events(page, "error")).toMatchObject([{ code: "unavailable" }]);
  await press(page, "Save");
  await expect(page.getByRole("alert")).toBeFocused();
  expect(await save(page, host, "Later")).toEqual({});
  expect(host.posts).toHaveLength(1);
});

test("a blank record never passes for an unreadable initial one", async ({ page, site, host }) => {
  await host.show(inForm(site, 'name="m" sections="rights" record="<dim"'));
  await expect(page.getByRole("alert")).toContainText("XML");
  expect(await events(page, "error")).toMatchObject([{ code: "unreadable" }]);
  expect(await events(page, "change")).toEqual([]);
  await press(page, "Save");
  await expect(page.getByRole("alert")).toBeFocused();
  await page.locator("radica-form").evaluate((form) => form.load({ access: { right: "open" } }));
  await save(page, host);
  expect(host.posts).toEqual([{ m: expect.stringContaining("c_abf2") }]);
});

test("the manual's bare iframe, and each message", async ({ page, site, host }) => {
  await host.show(snippets(site)[1]);
  const frame = frameOf(page);
  await expect(page.locator("#xml")).toContainText(">An example</datacite:title>");
  await expectFitted(page);

  await host.show(iframe(`${site}?lang=en&embed=${host.origin}`));
  const { value } = await ask(page, { type: "validate" });
  expect(value.valid).toBe(false);
  expect(value.findings).toContainEqual({
    rule: "access-missing",
    severity: "error",
    path: "access.right",
    message: expect.any(String),
  });
  await button(frame, "Submit").click();
  expect(await ask(page, { id: "x", type: "language", lang: "es-CO" })).toEqual({
    radica: 1,
    type: "result",
    id: "x",
    value: "es",
  });
  expect((await heard(page, "change")).at(-1).findings).not.toEqual(value.findings);
  await ask(page, { type: "load", text: THESIS });
  await button(frame, "Enviar").click();
  await expect.poll(() => heard(page, "submit")).toMatchObject([{ record: { access: { right: "embargoed" } } }]);
});

test("it works in a sandbox, where storage is blocked", async ({ page, site, host }) => {
  await host.show(iframe(`${site}?lang=en&embed=${host.origin}`, 'sandbox="allow-scripts allow-downloads"'));
  const frame = frameOf(page);
  await ask(page, { type: "load", text: THESIS });
  await expect(frame.locator("body").evaluate(() => localStorage)).rejects.toThrow(/sandboxed/);
  await field(frame, "Title").fill("Sandboxed");
  expect((await ask(page, { type: "get", format: "marcxml" })).value).toContain("Sandboxed");
  const file = await downloaded(page, () => frame.getByRole("button", { name: /^Download/ }).click());
  expect(String(file)).toContain("Sandboxed");
});

for (const [lang, colorScheme, open, saveLabel] of [
  ["es", "light", "Acceso abierto", "Guardar"],
  ["en", "dark", "Open access", "Save"],
]) {
  test(`the demo shows both forms and their snippets (${lang})`, async ({ page, site, host: _ }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(`${site}demo.html?lang=${lang}`);
    await expect(page.getByRole("figure").first()).toContainText(`<script type="module" src="${site}embed.js">`);
    await expect(page.locator("[data-say]:empty")).toHaveCount(0);
    await frameOf(page, 1).getByRole("tabpanel").waitFor();
    await field(frameOf(page), open).check();
    await press(page, saveLabel);
    await expect(page.locator("figure:focus")).toContainText("c_abf2");
    await expectAccessible(page);
  });
}
