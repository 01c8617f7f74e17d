import { unzipSync } from "fflate";
import { fixturePath, radica } from "./support/command.js";
import { askedAccess, zipTexts } from "./support/packages.js";
import { button, downloaded, expect, expectAccessible, field, openRecord, test } from "./support/page.js";

const THESIS = fixturePath("thesis.dim.xml");
const PDF = Buffer.alloc(3e6, "páramo");

const files = [
  { name: "tesis.pdf", mimeType: "application/pdf", buffer: PDF },
  { name: "anexo técnico.txt", mimeType: "text/plain", buffer: Buffer.from("anexo") },
];

async function openThesis(page, visit, source = THESIS) {
  await visit();
  await openRecord(page, source);
  await expect(field(page, "Fin del embargo")).toHaveValue("2028-03-01");
}

const save = (page, format) => downloaded(page, () => button(page, `Descargar ${format}`).click());

test("an embargoed thesis with an open annex becomes a package that closes the first alone", async ({
  page,
  visit,
}) => {
  await openThesis(page, visit);
  await field(page, "Elegir archivos").setInputFiles(files);
  await field(page, "Acceso al archivo").nth(1).selectOption("open");
  await button(page, "Finalizar").click();

  const offer = page.getByRole("region", { name: "Paquete para DSpace" });
  await expect(offer.getByRole("list", { name: "Archivos del paquete" }).getByRole("listitem")).toHaveText([
    /tesis\.pdf.*Cerrado hasta el 1 de marzo de 2028/,
    /anexo tecnico\.txt.*Abierto/,
  ]);
  await expect(offer).toContainText("No debe importarse con flujo de trabajo (-w)");
  await field(page, "Colección de destino").fill("https://repositorio.example.edu/handle/123456789/42?locale=es");
  const zip = await save(page, "SAF");
  expect(askedAccess(zip)).toEqual({
    "item_0000001/tesis.pdf": "2028-03-01",
    "item_0000001/anexo tecnico.txt": "open",
  });
  expect(PDF.equals(unzipSync(zip)["item_0000001/tesis.pdf"])).toBe(true);
  expect(zipTexts(zip)["LEAME.txt"]).toContain(" -c 123456789/42 ");
  await expect(offer.getByRole("status")).toContainText(".saf.zip");

  await offer.getByText(/cambios u omisiones/).click();
  await expectAccessible(page);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
  expect(await page.getByRole("dialog").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("the CSV and the XML are the command's, and a mistaken collection is caught", async ({ page, visit }) => {
  await openThesis(page, visit);
  await button(page, "Finalizar").click();
  const collection = field(page, "Colección de destino");
  await collection.fill("Tesis de maestría");
  await expect(page.getByRole("button", { name: /^Descargar/ }).and(page.locator("dialog *"))).toHaveText([
    "Descargar SAF",
  ]);
  await page.getByText("Otros formatos").click();
  await button(page, "Descargar CSV").click();
  await expect(collection).toBeFocused();
  await expect(collection).toHaveAccessibleDescription(/no es una colección/);

  await collection.fill("123456789/42");
  const convert = async (...flags) => (await radica(["convert", THESIS, "--to", ...flags])).stdout;
  expect(String(await save(page, "CSV"))).toBe(await convert("csv", "--collection", "123456789/42"));
  expect(String(await save(page, "MARCXML"))).toBe(await convert("marcxml"));
  await page.keyboard.press("Escape");
  await expect(button(page, "Finalizar")).toBeFocused();
});

test("a metadata-only record's package holds no file", async ({ page, visit }) => {
  await openThesis(page, visit);
  await field(page, "Elegir archivos").setInputFiles(files);
  await page.getByRole("radio", { name: "Acceso a solo metadatos" }).check();
  await button(page, "Finalizar").click();
  await expect(page.getByText("«tesis.pdf» no va en el paquete")).toBeVisible();
  expect(askedAccess(await save(page, "SAF"))).toEqual({});
});

test("there is no package until a reopened record's file is attached again", async ({ page, visit }) => {
  const record = JSON.parse((await radica(["convert", THESIS, "--to", "json"])).stdout);
  await openThesis(page, visit, JSON.stringify({ ...record, files: [{ name: "tesis.pdf" }] }));
  await button(page, "Finalizar").click();
  await expect(page.getByRole("link", { name: /nombra «tesis.pdf», pero no lo contiene/ })).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expectAccessible(page);

  await field(page, "Adjuntar de nuevo").setInputFiles(files[0]);
  await button(page, "Finalizar").click();
  expect(askedAccess(await save(page, "SAF"))).toEqual({ "item_0000001/tesis.pdf": "2028-03-01" });
});
