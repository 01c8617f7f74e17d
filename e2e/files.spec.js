import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { fixturePath } from "./support/command.js";
import { askedAccess, zipTexts } from "./support/packages.js";
import { button, expect, expectAccessible, field, openRecord, test } from "./support/page.js";
import { zipOf } from "./support/workbook.js";
import { attach, drop, expectSaved, fillThesis, inStore, notice, packSaf, pdf } from "./support/works.js";

const [use, access] = ["Uso del archivo", "Acceso al archivo"].map(
  (label) => (page, index) => field(page, label).nth(index),
);
const names = (page) => page.locator(".file-head strong");

test("a letter never opens, and its package comes back with the same bytes, uses and access", async ({
  page,
  visit,
}) => {
  await visit();
  await fillThesis(page, "embargado");
  await attach(page, pdf("carta.pdf"), pdf("tesis.pdf"), pdf("anexo.pdf"));
  await use(page, 0).selectOption("administrative");
  await expect(use(page, 1)).toHaveValue("main");
  await access(page, 1).selectOption("restricted");
  await expectAccessible(page);
  const zip = await packSaf(page);
  const contents = zipTexts(zip)["item_0000001/contents"];
  expect(contents).toMatch(/^documento-administrativo-1\.pdf\tbundle:ADMINISTRATIVE\tpermissions:-r 'Administrator'/m);
  expect(askedAccess(zip)).toMatchObject({
    "item_0000001/tesis.pdf": "2027-12-21",
    "item_0000001/anexo.pdf": "closed",
  });

  await button(page, "Nuevo").click();
  await openRecord(page, { name: "paquete.zip", mimeType: "application/zip", buffer: zip });
  await expect(names(page)).toHaveCount(3);
  expect(zipTexts(await packSaf(page))).toEqual(zipTexts(zip));
});

test("a file of DSpace's own export is not packed until somebody gives its access", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await attach(page, pdf("tesis.pdf"));
  const item = zipTexts(await packSaf(page));
  const exported = Object.entries(item).flatMap(([name, text]) => (name.startsWith("item") ? [[name, text]] : []));
  const buffer = Buffer.from(
    zipOf({
      ...Object.fromEntries(exported),
      "item_0000001/contents": "tesis.pdf\tbundle:ORIGINAL\n",
      "item_0000001/handle": "123456789/7",
    }),
  );
  await openRecord(page, { name: "export.zip", mimeType: "application/zip", buffer });
  await expect(access(page, 0)).toHaveValue("unknown");
  await button(page, "Finalizar").click();
  await expect(page.getByRole("link", { name: /No se sabe si «tesis.pdf» estaba cerrado/ })).toBeVisible();
  await access(page, 0).selectOption("open");
  expect(askedAccess(await packSaf(page))).toEqual({ "item_0000001/tesis.pdf": "open" });
});

test("a corrected file replaces the old one, as closed as it was, until that is undone", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await attach(page, pdf("tesis.pdf"), pdf("entrevistas.pdf", "primera"));
  await access(page, 1).selectOption("restricted");
  await attach(page, pdf("entrevistas.pdf", "corregida"));
  await expect(notice(page)).toContainText("Se reemplazó «entrevistas.pdf»");
  const zip = await packSaf(page);
  expect(askedAccess(zip)).toEqual({ "item_0000001/tesis.pdf": "open", "item_0000001/entrevistas.pdf": "closed" });
  expect(zipTexts(zip)["item_0000001/entrevistas.pdf"]).toContain("corregida");
  await button(page, "Deshacer").click();
  expect(zipTexts(await packSaf(page))["item_0000001/entrevistas.pdf"]).toContain("primera");
});

test("an annex more open than its record is named, and one press closes it", async ({ page, visit }) => {
  await visit();
  await fillThesis(page, "restringido");
  await attach(page, pdf("tesis.pdf"), pdf("anexo.pdf"));
  await access(page, 1).selectOption("open");
  await expect(page.getByText(/Excepción, con un acceso más amplio: .*anexo\.pdf/)).toBeVisible();
  await button(page, "Darle el acceso del registro").click();
  await expect(access(page, 1)).toHaveValue("");
});

test("every dropped file is taken: documents are attached, and a record opens with its own", async ({
  page,
  visit,
}) => {
  await visit();
  await drop(page, pdf("a.pdf"), pdf("b.pdf"), pdf("c.pdf"));
  await expect(names(page)).toHaveText(["a.pdf", "b.pdf", "c.pdf"]);
  const record = (name) => ({ name, mimeType: "text/xml", buffer: readFileSync(fixturePath("thesis.dim.xml")) });
  await drop(page, pdf("tesis.pdf"), record("uno.xml"), record("dos.xml"));
  await expect(field(page, "Fin del embargo")).toHaveValue("2028-03-01");
  await expect(names(page)).toHaveText(["tesis.pdf"]);
  await expect(notice(page)).toContainText(/No se tomó: .*dos\.xml/);
});

test("an empty file is pending, with a link to its row", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await attach(page, { ...pdf("tesis.pdf"), buffer: Buffer.alloc(0) });
  await button(page, "Finalizar").click();
  await page.getByRole("link", { name: /«tesis.pdf» está vacío/ }).click();
  await expect(page.locator('[data-path="files.0"] :focus')).toHaveCount(1);
});

test("a file that changes on disk says so, after a reload too, until it is replaced", async ({ page, visit }) => {
  const path = test.info().outputPath("tesis.pdf");
  writeFileSync(path, "%PDF primera");
  await visit();
  await fillThesis(page, "restringido");
  await field(page, "Elegir archivos").setInputFiles(path);
  await expect.poll(() => inStore(page, "getAllKeys")).toContain("file:");
  writeFileSync(path, "%PDF corregida");
  utimesSync(path, 1e9, 1e9);
  await button(page, "Finalizar").click();
  await expect(page.getByRole("link", { name: /cambió en el disco/ })).toBeVisible();
  await expectSaved(page, "changedFiles");
  await page.reload();
  await field(page, "Reemplazar el archivo").setInputFiles(path);
  expect(zipTexts(await packSaf(page))["item_0000001/tesis.pdf"]).toBe("%PDF corregida");
});

test("a package that the browser cannot hold is refused, and the command is named", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await attach(page, pdf("tesis.pdf"));
  // This is how a browser that has run out of room for blobs behaves.
  await page.evaluate(() => {
    const { slice } = Blob.prototype;
    const unreadable = { arrayBuffer: () => Promise.reject(new DOMException("", "NotReadableError")) };
    Blob.prototype.slice = function (...range) {
      return this.type === "application/zip" ? unreadable : slice.apply(this, range);
    };
  });
  await button(page, "Finalizar").click();
  await button(page, "Descargar SAF").click();
  await expect(page.getByText(/no cabe en este navegador.*radica convert/)).toBeVisible();
});
