import { button, expect, expectAccessible, field, preview, test } from "./support/page.js";
import { LETTER, letterPdf, pdfFile, pdfOf, THESIS, thesisPdf } from "./support/thesis-pdf.js";
import { attach, expectSaved, right } from "./support/works.js";

const thesis = (given) => pdfFile("tesis.pdf", thesisPdf(given));
const said = (page) => page.locator(".from-pdf");
const viewer = (page) => page.getByRole("region", { name: "Página del PDF" });

/** What the label of the field at a path is marked with. */
const markAt = (page, path) =>
  page.locator(`.field[data-path="${path}"] > .label`).evaluate((label) => getComputedStyle(label, "::before").content);

test("a thesis and its letter fill the form, marked and beside their page, and nothing opens", async ({
  page,
  visit,
  site,
}) => {
  page.on("request", (request) => expect(request.url()).toContain(site));
  await visit();
  await field(page, "Fecha de publicación").fill("2025-06");
  await attach(page, pdfFile("a.pdf", letterPdf()), thesis({ bound: [LETTER] }));
  await expect(field(page, "Título")).toHaveValue(THESIS.title);
  await expect(field(page, "Fecha de publicación")).toHaveValue("2025-06");
  await expect(field(page, "Uso del archivo").first()).toHaveValue("administrative");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await expect(viewer(page).locator("mark")).toBeVisible();
  await expect(viewer(page)).toContainText("Página 2 de 8");
  expect([await markAt(page, "titles.0"), await markAt(page, "issued")]).toEqual([
    expect.stringContaining("PDF"),
    "none",
  ]);
  await expectAccessible(page);

  await field(page, "Resumen").focus();
  await expect(viewer(page)).toContainText("Página 4 de 8");
  expect(await markAt(page, "descriptions.0")).toBe("none");

  const warning = page.getByText("«tesis.pdf» será público, y su página 3");
  await right(page, "embargado").check();
  await expect(warning).toBeVisible();
  await field(page, "Título").fill("Calidad del agua, corregido");
  await expectSaved(page, "corregido");
  await page.reload();
  await expect(warning).toBeVisible();
  await expect(field(page, "Título")).toHaveValue("Calidad del agua, corregido");
  await expect(said(page)).not.toContainText("de otra manera");
  expect([await markAt(page, "creators.0"), await markAt(page, "titles.0")]).toEqual([
    expect.stringContaining("PDF"),
    "none",
  ]);
  await attach(page, pdfFile("escaneo.pdf", pdfOf([[]])));
  await button(page, "12 meses").click();
  await page.getByText("«escaneo.pdf» será público, y es una imagen").waitFor();
  await button(page, "Finalizar").click();
  await expect(page.getByRole("dialog")).toContainText(/«tesis.pdf» será público.*«escaneo.pdf» será público/);
  await page.keyboard.press("Escape");
  await right(page, "restringido").check();
  await expect(warning).toBeHidden();

  await button(page, "Ya lo revisé").click();
  await expect(viewer(page)).toBeHidden();
  expect(await markAt(page, "creators.0")).toBe("none");
});

test("a filled record is checked against its PDF, and one undo takes the proposals back", async ({ page, visit }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit();
  await field(page, "Título").fill("Calidad del aire");
  await field(page, "Autor").fill("Ríos, María");
  await attach(page, pdfFile("carta.pdf", pdfOf([[]])), thesis());
  await expect(said(page)).toContainText("La portada del PDF da 1 dato de otra manera.");
  await expect(page.getByText(`La portada del PDF (página 2) dice «${THESIS.title}».`)).toBeVisible();
  await button(page, "Ver la página").click();
  await expect(viewer(page).locator("canvas")).toBeVisible();
  await expectAccessible(page);

  await button(page, "Deshacer").click();
  await expect(field(page, "Fecha de publicación")).toHaveValue("");
  await expect(field(page, "Uso del archivo").first()).toHaveValue("administrative");
  await button(page, `Usar «${THESIS.title}»`).click();
  await expect(field(page, "Título")).toHaveValue(THESIS.title);
  await page.getByRole("button", { name: /^Completar \d+ campos vacíos/ }).click();
  await expect(field(page, "Fecha de publicación")).toHaveValue("2025");
});

test("an article's DOI goes to the lookup, and a locked file gets one calm line", async ({ page, visit }) => {
  const message = { DOI: "10.1234/ejemplo.5", type: "journal-article", title: ["Un artículo de ejemplo"] };
  await page.route(/^https:/, (route) =>
    route.fulfill({
      status: route.request().url().includes("crossref") ? 200 : 404,
      json: { message },
      headers: { "Access-Control-Allow-Origin": "*" },
    }),
  );
  await visit();
  await attach(page, pdfFile("tesis.pdf", pdfOf([["Privado"]], { locked: true })));
  await expect(said(page)).toHaveText("El PDF pide una contraseña, así que no se leyó.");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await attach(
    page,
    pdfFile("tesis.pdf", pdfOf([["Revista de Ejemplo, vol. 3", "https://doi.org/10.1234/ejemplo.5"]])),
  );
  await expect(preview(page)).toContainText("Un artículo de ejemplo");
});

test("a reader that does not arrive leaves the file attached, and can be tried again", async ({ page, visit }) => {
  await visit();
  await page.route("**/pdf.worker-*", (route) => route.abort());
  await attach(page, thesis());
  await expect(said(page)).toContainText("El PDF quedó adjunto");
  await field(page, "Elegir archivos").press("Alt+Shift+ArrowDown");
  await expect(field(page, "Tipo de recurso")).toBeFocused();
  await page.unroute("**/pdf.worker-*");
  await said(page).getByRole("button").click();
  await expect(field(page, "Título")).toHaveValue(THESIS.title);
});

test("an author is told only of the proposals in fields that they can see", async ({ page, visit }) => {
  await visit("lang=es&view=author");
  await attach(page, thesis());
  await expect(said(page)).toContainText("Título");
  await expect(said(page)).not.toContainText("Extensión");
});
