import { askedAccess } from "./support/packages.js";
import { button, expect, field, openRecord, test } from "./support/page.js";
import { attach, expectSaved, fillThesis, inStore, notice, packSaf, pdf, right } from "./support/works.js";

const dialog = (page) => page.getByRole("dialog");
const storedFiles = async (page) =>
  JSON.parse(await inStore(page, "getAllKeys")).filter((key) => key.startsWith("file:"));

async function secondTab(page) {
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(field(other, "Título")).toHaveValue(/^Aves/);
  return other;
}

/** Makes every write whose key starts with `prefix` fail as it does in a full store; no prefix frees the space. */
const fillStorage = (page, prefix) =>
  page.evaluate((prefix) => {
    window.realPut ??= IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (value, key) {
      if (prefix && key.startsWith(prefix)) throw new DOMException("Full", "QuotaExceededError");
      return window.realPut.call(this, value, key);
    };
  }, prefix);

test("a copy is listed as one, and holds no file of its original", async ({ page, visit }) => {
  await visit();
  await fillThesis(page, "restringido");
  await attach(page, pdf("tesis-rojas.pdf"));
  await expectSaved(page, "tesis-rojas.pdf");
  await button(page, "Borradores").click();
  await page.getByRole("button", { name: /^Duplicar/ }).click();
  await dialog(page)
    .getByRole("button", { name: /^Aves.*Copia/ })
    .click();
  await expect(page.getByText("Es una copia: no tiene los archivos")).toBeVisible();
  await right(page, "abierto").check();
  expect(askedAccess(await packSaf(page))).toEqual({});
});

test("the next work is not open by inheritance, says what it kept, and outlives a reload", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await button(page, "Otro como este").click();
  await expect(notice(page)).toContainText(/Se conservó: .*Tipo de recurso/);
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await expectSaved(page, "another");
  await page.reload();
  await expect(field(page, "Tipo de recurso")).toHaveValue("c_bdcc");
  await expect(field(page, "Título")).toHaveValue("");
});

test("templates have one name each, are renamed and updated, and say when they choose open", async ({
  page,
  visit,
}) => {
  const saveAs = async (name) => {
    await field(page, "Nombre de la plantilla nueva").fill(name);
    await button(page, "Guardar plantilla").click();
  };
  await visit();
  await page
    .getByRole("button", { name: /^Detalles/ })
    .first()
    .click();
  await button(page, "Borradores").click();
  await expect(dialog(page)).toContainText("Aún no hay borradores.");
  await saveAs("Vacía");
  await expect(dialog(page)).toContainText("no tiene nada que una plantilla conserve");
  await page.keyboard.press("Escape");
  await fillThesis(page, "restringido");
  await button(page, "Borradores").click();
  await saveAs("Biología");
  await expect(button(page, "Renombrar: Biología")).toBeVisible();
  await saveAs("biología");
  await expect(dialog(page)).toContainText("Ya hay una plantilla con ese nombre");
  await button(page, "Renombrar: Biología").click();
  await field(page, "Nuevo nombre de «Biología»").fill("Ciencias");
  await button(page, "Guardar el nombre").click();
  await expect(button(page, "Renombrar: Ciencias")).toBeVisible();
  await page.keyboard.press("Escape");
  await right(page, "abierto").check();
  await button(page, "Borradores").click();
  await button(page, "Actualizar con el formulario: Ciencias").click();
  await expect(page.getByText("Se actualizó «Ciencias».")).toBeVisible();
  await dialog(page)
    .getByRole("button", { name: /^Ciencias/ })
    .click();
  await expect(page.getByText("La plantilla «Ciencias» eligió acceso abierto")).toBeVisible();
});

test("a draft's download is named after it and says that it lacks the files", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await attach(page, pdf("tesis.pdf"));
  await expectSaved(page, "tesis.pdf");
  await button(page, "Borradores").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Descargar: Aves/ }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/aves-del-tolima/i);
  await expect(page.getByText("La descarga no incluye los archivos adjuntos")).toBeVisible();
});

test("the RAiD form and the deposit form keep their drafts apart", async ({ page, visit }) => {
  await visit();
  await fillThesis(page, "restringido");
  await expectSaved(page, "restricted");
  await visit("lang=es&profile=raid");
  await right(page, "embargado").check();
  await right(page, "abierto").check();
  await expectSaved(page, '"raid"');
  await visit();
  await expect(right(page, "restringido")).toBeChecked();
  await button(page, "Borradores").click();
  await expect(dialog(page).locator(".choice")).toHaveCount(1);
});

test("the notes of a reading stay with the draft", async ({ page, visit }) => {
  await visit();
  await openRecord(
    page,
    '<dim><field mdschema="dc" element="rights">info:eu-repo/semantics/closedAccess</field><field mdschema="dc" element="language" qualifier="iso">es</field></dim>',
  );
  const notes = await page.getByText(/^Nota de lectura/).textContent();
  await expectSaved(page, "notes");
  await page.reload();
  await expect(page.getByText(/^Nota de lectura/)).toHaveText(notes);
});

test("a work that another tab has closed is not packed open", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await attach(page, pdf("tesis.pdf"));
  await expect.poll(() => storedFiles(page)).toHaveLength(1);
  const other = await secondTab(page);
  await right(other, "restringido").check();
  await expectSaved(other, "restricted");
  await other.close();
  const zip = await packSaf(page);
  await expect(right(page, "restringido")).toBeChecked();
  expect(askedAccess(zip)).toEqual({ "item_0000001/tesis.pdf": "closed" });
});

test("a failed write is tried again, and nothing replaces unsaved work without asking", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await expectSaved(page, '"open"');
  await fillStorage(page, "item:");
  await right(page, "restringido").check();
  await expect(page.getByText("No se está guardando", { exact: true })).toBeVisible();
  const asked = page.waitForEvent("dialog").then((question) => question.dismiss());
  await button(page, "Nuevo").click();
  await asked;
  await expect(field(page, "Título")).toHaveValue(/^Aves/);
  await fillStorage(page);
  await expectSaved(page, "restricted");
  await page.reload();
  await expect(right(page, "restringido")).toBeChecked();
});

test("a file that does not fit says so, holds back leaving, and is pending after it", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await fillStorage(page, "file:");
  await attach(page, pdf("tesis.pdf"));
  await expect(page.getByText("No guardado: no cabe en este navegador")).toBeVisible();
  const asked = page.waitForEvent("dialog").then((question) => question.accept().then(() => question.type()));
  await page.reload();
  expect(await asked).toBe("beforeunload");
  await expect(button(page, /^1 dato pendiente/)).toBeVisible();
  await expect(field(page, "Adjuntar de nuevo")).toBeAttached();
});

test("a removed file's bytes are freed, and stored again by an undo", async ({ page, visit }) => {
  await visit();
  await attach(page, pdf("tesis.pdf"));
  await expect.poll(() => storedFiles(page)).toHaveLength(1);
  await page.getByRole("button", { name: /^Quitar: (Archivo|tesis)/ }).click();
  await expect.poll(() => storedFiles(page)).toHaveLength(0);
  await button(page, "Deshacer").click();
  await expect.poll(() => storedFiles(page)).toHaveLength(1);
});

test("erasing everything reaches every tab", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await expectSaved(page, '"open"');
  const other = await secondTab(page);
  await button(page, "Borradores").click();
  await button(page, "Borrar todo de este equipo").click();
  await button(page, "Sí, borrar todo").click();
  await expect(field(other, "Título")).toHaveValue("");
  await field(other, "Autor").fill("Después");
  await expectSaved(other, "Después");
  expect(await inStore(other, "getAll")).not.toContain("Aves");
});

test("a record past the limit on creators is saved, opens again, and is marked at that row", async ({
  page,
  visit,
}) => {
  await visit();
  const creators = Array.from({ length: 10_000 }, (_, index) => ({ value: `Ejemplo, ${index}` }));
  await openRecord(page, JSON.stringify({ radica: 1, titles: [{ value: "Muchos" }], creators }));
  await expect(field(page, "Título")).toHaveValue("Muchos");
  await button(page, "Agregar autor").click();
  await page.keyboard.insertText("Uno de más");
  await expect(page.getByText(/admite hasta 10.000 autores/)).toBeVisible();
  await expectSaved(page, "Uno de más");
  await page.reload();
  await expect(field(page, "Título")).toHaveValue("Muchos");
});

for (const isGranted of [true, false]) {
  test(`lasting storage is asked for, and its lack is told: granted ${isGranted}`, async ({ page, visit }) => {
    await page.addInitScript((isGranted) => {
      navigator.storage.persist = async () => (window.isLasting = isGranted);
      navigator.storage.persisted = async () => !!window.isLasting;
    }, isGranted);
    await visit();
    await field(page, "Título").fill("Aves");
    await page.waitForFunction(() => "isLasting" in window);
    await button(page, "Borradores").click();
    await expect(dialog(page).locator(".choice")).toHaveCount(1);
    await expect(page.getByText("El navegador puede borrar los borradores")).toHaveCount(isGranted ? 0 : 1);
  });
}
