// Playwright drives only its own build of Firefox, so Puppeteer drives the system's.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { onPath } from "../scripts/programs.js";
import { scratchFolder, serve } from "./support/command.js";
import { ACCOUNT } from "./support/dspace/configuration.js";
import { startDspace } from "./support/dspace/server.js";
import { snippets, startHost } from "./support/host.js";
import { test as base, expect } from "./support/page.js";
import { expectSaved } from "./support/works.js";

const executablePath = onPath("firefox-esr", "firefox");

const test = base.extend({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
      await use(browser);
      await browser.close();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  tab: async ({ firefox }, use) => {
    const [tab, errors] = [await firefox.newPage(), []];
    // Firefox logs this of any custom control that it finds invalid, though it does focus the control's anchor.
    tab.on("pageerror", ({ message }) => message.includes("is not focusable") || errors.push(message));
    await tab.setViewport({ width: 1440, height: 900 });
    await use(tab);
    expect(errors).toEqual([]);
  },
});

test.skip(!executablePath, "Firefox is not installed");
// One worker takes them all, so that Firefox starts once.
test.describe.configure({ mode: "default" });

/** The control with this label, or the button with this text, once it is there. */
function control(frame, name) {
  const find = (name) => {
    const named = [...document.querySelectorAll("label, button")].findLast((one) => one.textContent.trim() === name);
    return named?.control ?? named;
  };
  return frame.waitForFunction(find, { polling: 100 }, name);
}

async function press(frame, name) {
  const element = await control(frame, name);
  await element.focus();
  await element.press(" ");
}

async function type(frame, name, text) {
  const element = await control(frame, name);
  await element.evaluate((input) => input.select());
  await element.type(text);
}

const shows = (frame, text) =>
  frame.waitForFunction((text) => document.body.textContent.includes(text), { polling: 100 }, text);

const END = `${new Date().getFullYear() + 2}-03-01`;

test("a thesis is described, embargoed, kept over a reload and deposited closed", async ({ tab }) => {
  const folder = scratchFolder();
  const dspace = await startDspace({ today: new Date().toISOString().slice(0, 10) });
  writeFileSync(join(folder, "config.json"), JSON.stringify({ dspaceUrl: dspace.url }));
  writeFileSync(join(folder, "tesis.txt"), "El texto de la tesis");
  const server = await serve("--config", join(folder, "config.json"));
  dspace.allowedOrigins.push(new URL(server.url).origin);
  try {
    await tab.goto(`${server.url}?lang=es&collection=${dspace.collections[0].uuid}`);
    await press(tab, "Ver un ejemplo");
    await shows(tab, "Cerrado hasta");
    await type(tab, "Título", "Señales del páramo");
    await type(tab, "Fin del embargo", END);
    await (await control(tab, "Elegir archivos")).uploadFile(join(folder, "tesis.txt"));
    await shows(tab, "tesis.txt");
    await shows(tab, `>${END}</dim:field>`);
    await expectSaved(tab, "tesis.txt");
    await tab.reload();
    await shows(tab, ">Señales del páramo</dim:field>");

    await press(tab, "Depositar");
    await type(tab, "Correo o usuario", ACCOUNT.user);
    await type(tab, "Contraseña", ACCOUNT.password);
    await press(tab, "Iniciar sesión");
    await press(tab, "Leí y acepto la licencia de depósito");
    await press(tab, "Depositar ahora");
    await shows(tab, "Depósito publicado");
    expect(dspace.items).toMatchObject([{ metadata: { "dc.title": [{ value: "Señales del páramo" }] } }]);
    expect(await dspace.downloads(dspace.items[0])).toEqual({ "tesis.txt": 401 });
  } finally {
    server.stop();
    dspace.stop();
  }
});

test("the manual's two lines block an error, post, and come back", async ({ tab, site }) => {
  const host = await startHost((address) => tab.goto(address));
  const widget = () => tab.waitForFrame((frame) => frame.url().startsWith(site));
  try {
    await host.show(snippets(site)[0]);
    const frame = await widget();
    await press(frame, "Embargoed access");
    await press(tab, "Save");
    await frame.waitForSelector(".error-summary:focus");
    expect([host.posts, await tab.evaluate(() => document.forms[0].checkValidity())]).toEqual([[], false]);

    await type(frame, "Embargo start", "2026-03-01");
    await type(frame, "Embargo end", END);
    await press(tab, "Save");
    await expect.poll(() => host.posts).toEqual([{ metadata: expect.stringContaining(`>${END}<`) }]);
    await shows(tab, "Saved");
    await tab.evaluate(() => history.back());
    await expect(async () => expect(await tab.$eval("radica-form", ({ value }) => value)).toContain(END)).toPass();
  } finally {
    host.stop();
  }
});
