import { askedAccess } from "./support/packages.js";
import { button, downloaded, expect, expectAccessible, field, preview, test } from "./support/page.js";
import { counting } from "./support/pile.js";
import { letterPdf, pdfFile, thesisPdf } from "./support/thesis-pdf.js";
import { attach, fillThesis, notice, right } from "./support/works.js";

test("a first embargoed thesis with its letter takes at most fifteen actions", async ({ page, visit }) => {
  const count = counting();
  await visit();
  await count(2, attach(page, pdfFile("tesis.pdf", thesisPdf()), pdfFile("carta.pdf", letterPdf())));
  await expect(field(page, "Programa académico")).toHaveValue(/Ingeniería Ambiental/);
  await count(1, right(page, "embargado").check());
  await count(1, button(page, "12 meses").click());
  await count(2, field(page, "Licencia").selectOption("CC-BY-4.0"));
  await count(1, button(page, "Finalizar").click());
  const zip = await downloaded(page, () => count(1, button(page, "Descargar SAF").click()));
  await count(1, page.keyboard.press("Escape"));
  expect(askedAccess(zip)).toEqual({
    "item_0000001/tesis.pdf": "2027-12-21",
    "item_0000001/documento-administrativo-1.pdf": "closed",
  });
  expect(count.total).toBeLessThanOrEqual(15);
  const cards = await page.locator(".form-pane section.card h2").allTextContents();
  expect(cards.slice(0, 4)).toEqual(["Archivos", "Datos básicos", "Tesis o trabajo de grado", "Acceso y licencia"]);
});

test("a name and a title are put right at a press, and an article is asked its version", async ({ page, visit }) => {
  await visit("lang=es", { institution: { name: "Universidad de Ejemplo" } });
  await field(page, "Título").fill("CALIDAD DEL AGUA EN LA QUEBRADA.");
  await field(page, "Autor").fill("maria fernanda rios gomez");
  await field(page, "Fecha de publicación").fill("2026-03-15");
  await button(page, "Usar «Calidad del agua en la quebrada»").click();
  await expectAccessible(page, ".form-pane");
  await button(page, "Usar «Rios Gomez, Maria Fernanda»").click();
  await expect(field(page, "Autor")).toHaveValue("Rios Gomez, Maria Fernanda");

  await field(page, "Tipo de recurso").selectOption("c_2df8fbb1");
  await expect(field(page.getByRole("region", { name: "Dónde se publicó" }), "Versión del recurso")).toBeVisible();
  await expect(field(page, "Editor")).toHaveValue("");
  await right(page, "embargado").check();
  await button(page, "12 meses").click();
  await expect(field(page, "Fin del embargo")).toHaveValue("2027-03-15");
  await expect(notice(page)).toContainText("desde la publicación, el 15 de marzo de 2026");
  await button(page, "English").click();
  await expect(notice(page)).toContainText("counted from publication");
});

test("the keyboard reaches every format, each card and the main button, and loses no control", async ({
  page,
  visit,
}) => {
  await visit();
  await fillThesis(page);
  await field(page, "Más formatos").focus();
  const reached = new Set();
  const formats = (await field(page, "Más formatos").locator("option").count()) - 1;
  for (let press = 0; press < formats; press++) {
    await page.keyboard.press("ArrowDown");
    reached.add(await page.getByRole("tab", { selected: true }).textContent());
  }
  expect(reached.size).toBe(formats);

  await field(page, "Licencia").selectOption("CC-BY-4.0");
  await right(page, "a solo metadatos").check();
  await field(page, "Licencia").focus();
  for (const choice of ["other", ""]) await field(page, "Licencia").selectOption(choice);
  await expect(field(page, "Licencia")).toBeFocused();

  await field(page, "Título").focus();
  await page.keyboard.press("Alt+Shift+ArrowDown");
  await expect(field(page, "Director o colaborador")).toBeFocused();
  await page.keyboard.press("Alt+Shift+ArrowDown");
  await expect(right(page, "a solo metadatos")).toBeFocused();
  await page.keyboard.press("Control+Enter");
  await expect(button(page, "Descargar SAF")).toBeVisible();
});

test("on a phone the preview is at hand and keeps the place, and Back closes a dialog", async ({
  page,
  visit,
  site,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`${site}icon.svg`);
  await visit();
  await fillThesis(page);
  await field(page, "Programa académico").fill("Biología");
  const place = await page.evaluate(() => scrollY);
  await expect(button(page, "Vista previa")).toBeInViewport();
  await button(page, "Vista previa").dispatchEvent("click");
  await field(page, "Más formatos").selectOption("marcxml");
  await expect(preview(page)).toBeInViewport();
  await expect(page.getByRole("tab", { selected: true })).toBeInViewport({ ratio: 0.9 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await button(page, "Formulario").click();
  expect(await page.evaluate(() => scrollY)).toBe(place);

  await button(page, "Finalizar").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.evaluate(() => history.back());
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(field(page, "Programa académico")).toHaveValue("Biología");
  await button(page, "Finalizar").click();
  await button(page.getByRole("dialog"), "Cerrar").click();
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL(/icon.svg$/);
});
