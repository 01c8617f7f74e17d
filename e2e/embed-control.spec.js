// The element as one more control of a host's form.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { radica, scratchFolder, serve } from "./support/command.js";
import { chooseEmbargo, events, frameOf, inForm, press, save, THESIS, test, withRecord } from "./support/host.js";
import { button, expect, expectAccessible, field } from "./support/page.js";

const lastChange = async (page) => (await events(page, "change")).at(-1);

const rules = async (page) => (await lastChange(page))?.findings.map(({ rule }) => rule);

const set = (page, name, value) =>
  page.locator("radica-form").evaluate((form, pair) => form.setAttribute(...pair), [name, value]);

test("the widget says how to close the files, and claims it only for a host that does", async ({
  page,
  site,
  host,
}) => {
  await host.show(inForm(site, 'name="m" sections="rights"'));
  const frame = frameOf(page);
  await expect.poll(() => lastChange(page)).toMatchObject({ accessConditions: [{ name: "administrator" }] });
  await chooseEmbargo(frame);
  const accessConditions = [{ name: "embargo", startDate: "2099-03-01" }];
  await expect.poll(() => lastChange(page)).toMatchObject({ valid: true, accessConditions });
  expect(await page.locator("radica-form").evaluate((form) => form.get("access").then(JSON.parse))).toEqual(
    accessConditions,
  );
  expect(await rules(page)).toContain("file-not-closed");
  await expect(frame.getByText("only records the choice")).toBeVisible();
  await expect(frame.locator(".outcome")).not.toContainText("Closed");

  await set(page, "closes-files", "on");
  await expect(frame.locator(".outcome")).toContainText("Closed until");
  await expect.poll(() => rules(page)).not.toContain("file-not-closed");
});

test("the command accepts a RAiD that the element accepted, and names an unknown section", async ({
  page,
  site,
  host,
}) => {
  await host.show(inForm(site, 'name="m" profile="raid" sections="rights"'));
  const frame = frameOf(page);
  await field(frame, "Embargoed access").check();
  await frame
    .locator('[data-path="access.embargo.end"] input')
    .first()
    .fill(`${new Date().getFullYear() + 1}-01-31`);
  await frame.locator('[data-path="access.note"]').getByRole("textbox").first().fill("A patent is pending");
  const { m: input } = await save(page, host);
  const check = (sections) =>
    radica(
      ["check", "-", "--profile", "raid", "--sections", sections, "--today", new Date().toISOString().slice(0, 10)],
      { input },
    );
  expect(await check("rights")).toMatchObject({ status: 0 });
  expect(await check("right")).toMatchObject({ status: 2, stderr: expect.stringContaining("essentials") });
});

test("it is as invalid as a native control, says so when hidden, and keeps the pressed button", async ({
  page,
  site,
  host,
}) => {
  await host.show(`<script type="module" src="${site}embed.js"></script><form method="post" action="/items">
    <input name="other" value="kept"><div id="tab"><radica-form name="m" sections="rights"></radica-form></div>
    <button id="own">Check</button><button name="action" value="publish">Publish</button></form>
    <script>
      const form = document.forms[0];
      own.onclick = (event) => { event.preventDefault(); document.title = [form.checkValidity(), form.reportValidity()]; };
      form.addEventListener("invalid", () => (tab.hidden = false), true);
    </script>`);
  const frame = frameOf(page);
  for (const noValidate of [false, true]) {
    await expect(frame.getByRole("radiogroup")).toBeVisible();
    await page.evaluate((noValidate) => Object.assign(document.forms[0], { noValidate }), noValidate);
    await page.locator("#tab").evaluate((tab) => Object.assign(tab, { hidden: true }));
    await press(page, "Publish");
    await expect(frame.getByRole("alert")).toContainText("Access rights");
  }
  await chooseEmbargo(frame, "", "");
  await expect.poll(() => rules(page)).toContain("embargo-end-missing");
  await press(page, "Check");
  await expect(page).toHaveTitle("false,false");
  expect(host.posts).toEqual([]);

  await field(frame, "Open access").check();
  await button(page, "Publish").evaluate((publish) => {
    const disable = () => [publish, publish.form.other].map((control) => Object.assign(control, { disabled: true }));
    publish.onclick = () => setTimeout(disable);
  });
  expect(await save(page, host, "Publish")).toEqual({
    action: "publish",
    other: "kept",
    m: expect.stringContaining("c_abf2"),
  });
});

test("a host's record is its value from the start, has no example over it, and survives a late echo", async ({
  page,
  site,
  host,
}) => {
  const early = `<script>addEventListener("radica-ready", () => document.forms[0].submit())</script>`;
  await host.show(early + inForm(site, `name="m" ${withRecord(THESIS)}`));
  await page.waitForURL("**/items");
  expect(host.posts[0].m.replaceAll("\r", "")).toBe(THESIS);

  await host.show(inForm(site, 'name="m" preview="off"'));
  const [frame, element] = [frameOf(page), page.locator("radica-form")];
  await expect(button(frame, "See an example")).toBeVisible();
  await element.evaluate(async (form) => {
    await form.load({ issued: { value: "2026" } });
    form.addEventListener("radica-change", () => setTimeout(form.setAttribute.bind(form), 200, "record", form.value));
  });
  await expect(button(frame, "See an example")).toHaveCount(0);
  await field(frame, "Title").pressSequentially("Señales del páramo andino", { delay: 30 });
  await expect(element).toHaveAttribute("record", /Señales del páramo andino/);
  await expect(field(frame, "Title")).toHaveValue("Señales del páramo andino");
});

test("what the posted format leaves out is shown at its field", async ({ page, site, host }) => {
  await page.route("**/config.json", (route) => route.fulfill({ json: { fields: { publishers: null } } }));
  await host.show(inForm(site, 'name="m" preview="off"'));
  const publisher = frameOf(page).locator('[data-path="publishers.0"]').last();
  await publisher.getByRole("textbox").fill("Editorial de Ejemplo");
  await publisher.getByRole("textbox").blur();
  await expect(publisher).toContainText("“Editorial de Ejemplo” will not reach this page");
  expect((await lastChange(page)).findings).toContainEqual(
    expect.objectContaining({ rule: "value-left-out", path: "publishers.0" }),
  );
});

test("it fills the host's own controls, follows them, and resets with them", async ({ page, site, host }) => {
  const terms = { "http://purl.org/coar/access_right/c_abf2": "yes", "http://purl.org/coar/access_right/c_16ec": "no" };
  const inputs = JSON.stringify({ "dc.rights.coar": { value: "public", terms }, "dc.description": "why" });
  await host.show(
    inForm(site, `sections="rights" inputs='${inputs}'`).replace(
      "<radica-form",
      `<label><input type="radio" name="public" value="yes">Yes</label>
      <label><input type="radio" name="public" value="no" checked>No</label>$&`,
    ),
  );
  const frame = frameOf(page);
  await expect(field(frame, "Restricted access")).toBeChecked();
  await field(frame, "Open access").check();
  await expect(field(page, "Yes")).toBeChecked();
  await press(page, "Reset");
  await expect(field(frame, "Restricted access")).toBeChecked();
  await field(page, "Yes").check();
  await expect(field(frame, "Open access")).toBeChecked();

  await field(frame, "Metadata only access").check();
  await press(page, "Save");
  await expect(frame.getByRole("alert")).toContainText("nowhere to save this access right");
  await field(page, "No").check();
  await expect(field(frame, "Restricted access")).toBeChecked();
  await frame.locator('[data-path="access.note"]').getByRole("textbox").fill("A patent");
  expect(await save(page, host)).toEqual({ public: "no", why: "A patent" });

  await host.show(inForm(site, `inputs='{"title": "t"}'`));
  await expect(page.getByRole("alert")).toContainText("inputs.title");
});

test("it follows the host's language and scheme, and takes its look", async ({ page, site, host }) => {
  const json = { institution: { name: "Universidad de Ejemplo" }, theme: { radius: 2, font: "Verdana" } };
  await page.route("**/config.json", (route) => route.fulfill({ json }));
  const look = `sections="rights" font="inherit" logo="${host.copy}icon.svg"`;
  await host.show(
    `<style>main{font-family:Georgia} .dark{color-scheme:dark}</style><main><h1>Host</h1>${inForm(site, look)}</main>`,
  );
  const frame = frameOf(page);
  await expect(frame.locator(".letterhead")).toHaveText("Universidad de Ejemplo");
  await expect(frame.locator(".letterhead img")).not.toHaveJSProperty("naturalWidth", 0);
  await expect(frame.locator("body")).toHaveCSS("font-family", /^Georgia/);
  await expect(frame.locator(".card")).toHaveCSS("border-radius", "3px");
  await expectAccessible(page);

  // Playwright's own scheme would override the one that a frame gets from its host.
  await page.emulateMedia({ colorScheme: null });
  await page.evaluate(() => Object.assign(document.documentElement, { lang: "es-CO", className: "dark" }));
  await expect(field(frame, "Acceso abierto")).toBeVisible();
  await expect(frame.locator(".card")).toHaveCSS("background-color", "rgb(27, 32, 31)");
  await set(page, "scheme", "light");
  await set(page, "radius", "0");
  await expect(frame.locator(".card")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(frame.locator(".card")).toHaveCSS("border-radius", "0px");
});

test("a host that the server's header shuts out is told of allowedOrigins", async ({ page, host }) => {
  const path = join(scratchFolder(), "config.json");
  writeFileSync(path, JSON.stringify({ allowedOrigins: [host.other] }));
  const server = await serve("--config", path);
  try {
    await host.show(inForm(server.url, ""));
    await expect(page.getByRole("alert")).toContainText(`allowedOrigins, in config.json: ${host.origin}`);
    expect(await events(page, "error")).toMatchObject([{ code: "refused" }]);
  } finally {
    server.stop();
  }
});
