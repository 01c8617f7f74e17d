import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./support/command.js";
import { ACCOUNT } from "./support/dspace/configuration.js";
import { acceptAndDeposit, isUpload, signIn, test } from "./support/dspace/journey.js";
import { askedAccess, zipTexts } from "./support/packages.js";
import { button, downloaded, expect, expectAccessible, field } from "./support/page.js";
import { addPile, chip, counting, embargoSelection, pileOf, rows, titleOf } from "./support/pile.js";
import { letterPdf } from "./support/thesis-pdf.js";
import { drop, expectSaved, inStore, pdf, right } from "./support/works.js";

const dialog = (page) => page.getByRole("dialog");

async function expectSound(page) {
  await dialog(page).waitFor();
  await expectAccessible(page, "dialog");
  expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
}

const SHEET = [
  "dc.title,dc.contributor.author,dc.date.issued,dc.type,dc.rights,filename",
  'Aves,"Ejemplo, Ana",2026,master thesis,restricted access,pdf/aves.txt||carta-aves.txt',
  'Ríos,"Ejemplo, Luis",2026,master thesis,,pdf/rios.txt||firma.pdf',
  'Suelos,"Ejemplo, Eva",2026,master thesis,restricted access,pdf/suelos.txt',
].join("\n");

async function addSheet(page, sheet = SHEET) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "pdf"));
  for (const name of ["pdf/aves.txt", "pdf/rios.txt", "pdf/suelos.txt", "carta-aves.txt", "sobra.pdf"])
    writeFileSync(join(folder, name), name);
  writeFileSync(join(folder, "firma.pdf"), letterPdf());
  writeFileSync(join(folder, "tesis.csv"), sheet);
  await button(page, "Borradores").click();
  await field(page, "Agregar una carpeta").setInputFiles(folder);
  await expect(page.getByText(/^\d obras seleccionadas/)).toBeVisible();
}

test("thirty theses with their letters are each looked at, and become one closed package", async ({ page, visit }) => {
  test.slow();
  const count = counting();
  await visit();
  await addPile(page, pileOf(30), 30, count);
  await expect(chip(page, "Incompletas")).toHaveText(/30/);
  await embargoSelection(page, count);
  await expect(chip(page, "Listas")).toHaveText(/30/);

  await count(1, rows(page).first().locator(".choice").click());
  for (let place = 1; place <= 30; place++) {
    await page.getByText(`Obra ${place} de 30`).waitFor();
    await expect(field(page, "Título").first()).toHaveValue(new RegExp(titleOf(place - 1), "i"));
    await count(1, page.keyboard.press("Alt+PageDown"));
  }
  await count(1, button(page, "Finalizar las obras listas").click());
  await expect(dialog(page)).toContainText("30 archivos. Cerrado hasta el 21 de diciembre de 2027");
  const zip = await downloaded(page, () => count(1, button(page, "Descargar SAF").click()));
  await count(1, button(page, "Volver a la lista").click());
  expect(count.total / 30).toBeLessThanOrEqual(5);

  const item = (index) => `item_${String(index + 1).padStart(7, "0")}`;
  const closed = Array.from({ length: 30 }, (_, index) => [
    [`${item(index)}/tesis-${index + 1}.pdf`, "2027-12-21"],
    [`${item(index)}/documento-administrativo-1.pdf`, "closed"],
  ]);
  expect(askedAccess(zip)).toEqual(Object.fromEntries(closed.flat()));
  expect(Object.keys(zipTexts(zip)).filter((name) => name.endsWith("LEAME.txt"))).toHaveLength(1);

  await expect(chip(page, "Empaquetadas")).toHaveText(/30/);
  await button(page, "Finalizar las obras listas").click();
  await expect(dialog(page)).toContainText("30 obras podrían quedar dos veces");
  await expect(button(page, "Descargar SAF")).toHaveAttribute("aria-disabled", "true");
});

test("a change to many opens no closed work unasked, and one undo takes it all back", async ({ page, visit }) => {
  await visit();
  await page.setViewportSize({ width: 390, height: 800 });
  await addSheet(page, `${SHEET}\nSuelos,"Eva Ejemplo",2026,master thesis,,`);
  await expect(dialog(page)).toContainText(/No se sabe de qué obra.*sobra.pdf/);
  await expect(rows(page)).toHaveText([
    /carta-aves.txt \(administrativo\).*Lista/,
    /firma.pdf \(administrativo\).*Por completar: Derechos de acceso/,
    /duplicado/,
    /duplicado/,
  ]);
  await expectSound(page);

  await field(page, "Seleccionar todas").uncheck();
  await rows(page).first().locator(".choice").focus();
  for (const key of ["Shift+ArrowDown", "Shift+ArrowDown"]) await page.keyboard.press(key);
  await button(page, "Cambiar").click();
  await field(dialog(page), "Programa académico").fill("Biología");
  await field(dialog(page), "Derechos de acceso").selectOption("open");
  await expect(page.getByRole("region", { name: "Qué cambiará" })).toContainText(
    /Biología3 obras.*Acceso abierto1 obra$/,
  );
  await expect(page.getByRole("alert")).toContainText(/más abiertas.*AvesSuelos/);
  await expectSound(page);
  await button(page, "Aplicar a 3 obras").click();
  await expect(rows(page)).toHaveText([
    /Biología.*restringido/,
    /Biología.*abierto/,
    /Biología.*restringido/,
    /Por completar/,
  ]);

  await button(dialog(page), "Deshacer").click();
  await expect(dialog(page)).not.toContainText(/Biología|Acceso abierto/);
  await button(page, "Finalizar la selección").click();
  await expect(dialog(page)).toContainText(/2 obras en un solo paquete.*1 obra se queda en la listaRíos/);
  await expectSound(page);
});

test("a run of deposits outlives a failure, another tab and a reload, with one item for each work", async ({
  page,
  visit,
  dspace,
  context,
}) => {
  async function finish() {
    await page.getByRole("button", { name: /^Finalizar (las|la)/ }).click();
    await signIn(page, ACCOUNT);
    await page.getByRole("button", { name: /^Tesis de doctorado/ }).click();
  }
  await visit("lang=es", { dspaceUrl: dspace.url });
  await addSheet(page, SHEET.replace("thesis,,", "thesis,open access,"));
  await finish();
  await expect(dialog(page)).toContainText(/3 obras por depositar.*1 archivo. Abierto/);

  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, "Borradores").click();
  await other.getByRole("button", { name: /^Ríos/ }).click();
  await right(other, "restringido").first().check();
  await expect(other.getByText("Acceso restringido, como el registro")).toBeAttached();
  await expect.poll(async () => (await inStore(other, "getAll")).includes('"right":"open"')).toBe(false);
  await other.close();

  dspace.fault = (request) => (isUpload(request) && dspace.items.length === 1 ? "500" : undefined);
  await acceptAndDeposit(page);
  await expect(dialog(page)).toContainText(/Se depositó 1 obra.*Fallaron 2 obras.*error interno.*otra pestaña/);
  await expectSound(page);

  // The last request of a deposit goes through, and the page is gone before its reply.
  const reloaded = new Promise((resolve) => {
    dspace.fault = async ({ line }) => {
      if (!/^POST .*workflowitems/.test(line)) return;
      dspace.fault = undefined;
      await expectSaved(page, '"submitted":true');
      await page.reload().then(resolve);
    };
  });
  page.on("dialog", (question) => question.accept());
  await button(page, "Depositar ahora").click();
  await reloaded;
  await button(page, "Borradores").click();
  await expect(rows(page)).toHaveText([/Falló/, /restringido.*Lista/, /Depositado: 123456789/]);
  await finish();
  await acceptAndDeposit(page);
  await expect(dialog(page)).toContainText("Se depositaron 2 obras");
  expect(dspace.items.map(({ metadata }) => metadata["dc.title"][0].value).sort()).toEqual(["Aves", "Ríos", "Suelos"]);
  const statuses = await Promise.all(dspace.items.map(dspace.downloads));
  expect(statuses.flatMap(Object.values)).toEqual([401, 401, 401, 401, 401]);
});

test("a handful of PDFs dropped on the form are several works or one, as the person says", async ({ page, visit }) => {
  const files = ["uno", "dos", "tres", "cuatro"].map((name) => pdf(`${name}.pdf`));
  await visit();
  await drop(page, ...files);
  await expectSound(page);
  await button(page, "Son varias obras").click();
  await expect(rows(page)).toHaveCount(4);
  await drop(page, files[0]);
  await expect(dialog(page)).toContainText("su obra ya está en la lista: uno.pdf");
  await button(page, "Eliminar").click();
  await expect(dialog(page)).toContainText("Aún no hay borradores");
  await page.keyboard.press("Escape");
  await drop(page, ...files);
  await button(page, "Son de una sola obra").click();
  await expect(field(page, "Uso del archivo")).toHaveCount(4);
});
