// A frame that deposits, and what its host hears.

import { ACCOUNT, OTHER_ACCOUNT } from "./support/dspace/configuration.js";
import { acceptAndDeposit, describeThesis, dialog, signIn } from "./support/dspace/journey.js";
import { plantItem } from "./support/dspace/planted.js";
import { startDspace } from "./support/dspace/server.js";
import { test as base, events, frameOf, heard, iframe, inForm } from "./support/host.js";
import { button, expect, field } from "./support/page.js";

const test = base.extend({
  /** `dspace.allow(...origins)` configures Radica to deposit there for those hosts. */
  dspace: async ({ page, site }, use) => {
    const dspace = await startDspace({ allowedOrigins: [new URL(site).origin] });
    await page.clock.setSystemTime("2026-12-21T15:00:00Z");
    dspace.allow = (...origins) => {
      const json = { dspaceUrl: dspace.url, allowedOrigins: origins.length > 0 ? origins : undefined };
      return page.route("**/config.json", (route) => route.fulfill({ json }));
    };
    await use(dspace);
    dspace.stop();
  },
});

test("on a phone, a listed host names the collection and alone hears of the deposit", async ({
  page,
  site,
  host,
  dspace,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  // DSpace's cookie needs a host on its own site.
  await dspace.allow(host.other);
  const below = iframe(`${host.origin}/other`).replace("1200", "200");
  await host.show(inForm(site, 'name="m" lang="es" collection="123456789/0"') + below, host.other);
  const element = page.locator("radica-form");
  const frame = frameOf(element);
  await describeThesis(frame);
  await expect(frame.getByText("«tesis.pdf» no viaja con el formulario de esta página")).toBeVisible();
  await element.evaluate((form) => form.setAttribute("preview", "off"));
  await expect(button(frame, "Vista previa")).toHaveCount(0);

  // Only the frame's foot is on the screen.
  await button(frame, "Depositar").waitFor();
  await element.evaluate((form) => scrollBy(0, form.getBoundingClientRect().bottom - 150));
  await button(frame, "Depositar").dispatchEvent("click");
  await expect(button(frame, "Iniciar sesión")).toBeInViewport({ ratio: 1 });
  await expect(dialog(frame)).toBeInViewport({ ratio: 1 });
  await signIn(frame, ACCOUNT);
  await expect(frame.getByRole("alert")).toContainText("La colección 123456789/0 no existe");
  await expect(frame.getByRole("alert")).toBeInViewport({ ratio: 1 });

  const reviewed = dspace.collections[1];
  await element.evaluate((form, uuid) => form.setAttribute("collection", uuid), reviewed.uuid);
  await expect(dialog(frame)).toHaveCount(0);
  await button(frame, "Depositar").click();
  await expect(dialog(frame)).toContainText(reviewed.name);
  await acceptAndDeposit(frame);
  await frame.getByRole("heading", { name: "Depósito en revisión" }).waitFor();
  await expect
    .poll(() => events(page, "deposit"))
    .toEqual([{ type: "deposit", item: dspace.items[0].uuid, handle: null, awaitsReview: true, exposed: [] }]);
  expect(dspace.items).toMatchObject([{ collection: reviewed, files: [{ name: "tesis.pdf" }, { name: "anexo.csv" }] }]);
  expect(await page.frame({ url: /other$/ }).evaluate(() => window.heard)).toEqual([]);
});

test("a host names an item to amend, and hears when it is saved", async ({ page, site, host, dspace }) => {
  await dspace.allow(host.other);
  const { uuid, handle } = plantItem(dspace, { end: "2028-03-01" });
  await host.show(inForm(site, `lang="es" item="${handle}"`), host.other);
  const frame = frameOf(page);
  await signIn(frame, OTHER_ACCOUNT);
  await expect(field(frame, "Título")).toHaveValue(/páramos/);
  await field(frame, "Título").fill("Corregido");
  expect(await events(page, "deposit")).toEqual([]);
  await button(frame, "Guardar cambios").click();
  await button(frame, "Guardar ahora").click();
  await expect.poll(() => events(page, "deposit")).toMatchObject([{ item: uuid, handle, awaitsReview: false }]);
  expect(dspace.items).toMatchObject([{ metadata: { "dc.title": [{ value: "Corregido" }] } }]);
});

test("a page outside allowedOrigins starts no deposit and hears of none, nor does the demo", async ({
  page,
  site,
  host,
  dspace,
}) => {
  const { handle } = plantItem(dspace);
  const asking = inForm(site, `lang="es" deposit="on" item="${handle}" collection="${dspace.collections[0].uuid}"`);
  await dspace.allow();
  await host.show(asking);
  await expect(frameOf(page).getByRole("dialog").getByRole("alert")).toBeVisible();
  await expect(frameOf(page).getByText(/^(Contraseña|Depositar)$/)).toHaveCount(0);
  expect(await heard(page, "deposit")).toEqual([]);

  await dspace.allow(host.other, new URL(site).origin);
  await host.show(asking);
  await expect(page.getByRole("alert")).toContainText("allowedOrigins");
  expect(await page.evaluate(() => window.heard.map(({ type }) => type))).toEqual(["error"]);

  await page.goto(`${site}demo.html?lang=es`);
  await expect(button(frameOf(page, 1), "Enviar")).toBeVisible();
  await expect(button(frameOf(page, 1), "Depositar")).toHaveCount(0);
  expect(dspace.requests).toEqual([]);
});
