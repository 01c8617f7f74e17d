// Reviewing and amending in the page, against the double.
import { ACCOUNT, OTHER_ACCOUNT } from "./support/dspace/configuration.js";
import { acceptAndDeposit, chooseCollection, describeThesis, signIn, test } from "./support/dspace/journey.js";
import { plantItem, RIGHTS, textsOf, until } from "./support/dspace/planted.js";
import { banner, heading, openPlan, openReturned, openToReview, pickFrom, saveItem } from "./support/items.js";
import { button, downloaded, expect, expectAccessible, field } from "./support/page.js";

const END = "2028-03-01";
const dialog = (page) => page.getByRole("dialog").last();

test("a reviewer who may not correct returns a thesis that would be open, and approves it once mended", async ({
  page,
  visit,
  dspace,
}) => {
  const collection = Object.assign(dspace.collections[1], { steps: [{ people: [OTHER_ACCOUNT.user] }] });
  const item = plantItem(dspace, {
    collection,
    end: END,
    state: "workflow",
    files: [{ name: "tesis.pdf", policies: [] }],
  });
  plantItem(dspace, { collection, state: "workflow", values: { "dc.title": ["Otro <b>envío</b>"] } });
  await visit("lang=es", { dspaceUrl: dspace.url });
  await openToReview(page, OTHER_ACCOUNT, "páramos");
  await expect(banner(page, "Envío en revisión")).toContainText("tesis.pdfSin condición propia");
  await expectAccessible(page, ".item-banner");
  await field(page, "Fecha de publicación").fill("2025");
  await openPlan(page, "Decidir");
  await expect(dialog(page)).toContainText("«tesis.pdf» no tiene condición de acceso");
  await expect(dialog(page).getByRole("button", { name: /probar/ })).toHaveCount(0);
  await button(page, "Devolver…").click();
  await expect(field(page, "Motivo de la devolución")).toHaveValue(/Acceso al archivo.*escriba «2025»/s);
  // Neither the correction nor the reason is lost by leaving and choosing the submission again.
  await field(page, "Motivo de la devolución").pressSequentially("Ojo. ");
  await page.keyboard.press("Escape");
  await button(page, "Por revisar").click();
  await pickFrom(page, "Por revisar", "páramos");
  await expect(page.getByText("Se recuperó su borrador.").first()).toBeVisible();
  await expect(field(page, "Fecha de publicación")).toHaveValue("2025");
  await openPlan(page, "Decidir");
  await button(page, "Devolver…").click();
  await expect(field(page, "Motivo de la devolución")).toHaveValue(/Ojo\./);
  await expectAccessible(page, "dialog");
  await button(page, "Devolver al autor").click();
  await expect(page.getByRole("list", { name: "Por revisar" })).toContainText("Otro <b>envío</b>");
  await expectAccessible(page, "dialog");
  await page.reload();
  await expect(button(page, "Depositar")).toBeVisible();

  await visit("lang=es&view=author");
  await openReturned(page, ACCOUNT, "páramos");
  await expect(banner(page, "Trabajo devuelto")).toContainText("escriba «2025»");
  await field(page, "Acceso al archivo").selectOption("");
  await button(page, "Voy a publicarlo").click();
  await field(page, "Licencia").selectOption("CC-BY-NC-4.0");
  await openPlan(page, "Reenviar");
  await button(page, "Enviar ahora").click();
  await expect(page.getByRole("article")).toContainText(item.uuid);

  await visit("lang=es");
  await openToReview(page, OTHER_ACCOUNT, "páramos");
  await button(page, "Por revisar").click();
  await expect(dialog(page)).toContainText("Usted ya lo tomó");
  await page.keyboard.press("Escape");
  await openPlan(page, "Decidir");
  await expectAccessible(page, "dialog");
  await button(page, "Aprobar").click();
  await expect(heading(page, "Aprobado y publicado")).toBeVisible();
  expect(await dspace.downloads(item)).toEqual({ "tesis.pdf": 401 });
  await pickFrom(page, "Por revisar", "Otro");
  await expect(field(page, "Título")).toHaveValue("Otro <b>envío</b>");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(button(page, "Deshacer")).toBeDisabled();
});

test("an embargo is lifted only on confirmation, through a reload, somebody's edit and an expired session", async ({
  page,
  visit,
  dspace,
}) => {
  const item = plantItem(dspace, { end: END });
  await visit("lang=es&item=123456789/999", { dspaceUrl: dspace.url });
  await signIn(page, OTHER_ACCOUNT);
  await expect(page.getByRole("alert")).toContainText("no tiene el handle 123456789/999");
  await page.keyboard.press("Escape");
  await button(page, "Repositorio").click();
  await field(page, "Corregir un ítem").fill("páramos");
  await page.keyboard.press("Enter");
  await expect(dialog(page)).toContainText("1 ítem.");
  await expectAccessible(page, "dialog");
  await pickFrom(page, "Ítems encontrados", item.handle);
  await page.getByRole("radio", { name: "Acceso abierto" }).check();
  await page.reload();

  item.metadata["dc.date.available"] = [{ value: "2029-01-01" }];
  for (const file of item.files.filter(({ name }) => name.startsWith("tesis"))) file.policies = [until("2029-01-01")];
  await button(page, "Guardar cambios").click();
  await signIn(page, OTHER_ACCOUNT);
  await expect(page.getByRole("alert")).toContainText("guardar pasaría por encima: dc.date.available, tesis.pdf");
  await expect(button(page, "Guardar ahora")).toHaveCount(0);
  await page.getByRole("button", { name: /como está ahora/ }).click();
  await expect(banner(page, "Ítem del repositorio")).toContainText("Cerrado hasta el 1 de enero de 2029");

  await page.getByRole("radio", { name: "Acceso abierto" }).check();
  await openPlan(page, "Guardar cambios");
  await button(page, "Guardar ahora").click();
  await expect(page.getByRole("alert")).toContainText("Confírmelo para continuar");
  await expectAccessible(page, "dialog");
  expect((await dspace.downloads(item))["tesis.pdf"]).toBe(401);
  const confirm = () => page.getByLabel(/tesis.pdf, tesis.pdf.txt, tesis.pdf.jpg/).check();
  await confirm();
  dspace.sessions.clear();
  await button(page, "Guardar ahora").click();
  await signIn(page, OTHER_ACCOUNT);
  await confirm();
  await saveItem(page);
  expect(Object.values(await dspace.downloads(item))).toEqual([200, 200, 200, 200]);
  await button(page, "Listo").click();
  await expect(button(page, "Deshacer")).toBeDisabled();
});

test("a date mended after a deposit amends that item, or goes as a CSV if the account may not", async ({
  page,
  visit,
  dspace,
}) => {
  await visit("lang=es", { dspaceUrl: dspace.url });
  await describeThesis(page);
  await button(page, "Depositar").click();
  await signIn(page, ACCOUNT);
  await chooseCollection(page, "Tesis de doctorado");
  await acceptAndDeposit(page);
  await button(page, "Listo").click();
  const [item] = dspace.items;
  const values = textsOf(item);
  await field(page, "Fecha de publicación").fill("2025");
  await button(page, "Depositar").click();
  await button(page, "Corregir ese ítem").click();
  await expect(dialog(page).getByRole("insertion")).toHaveText(["Se agrega: 2025"]);
  await expect(dialog(page)).toContainText("El CSV no cambia la política de acceso de ningún archivo");
  expect(String(await downloaded(page, () => button(page, "Descargar el CSV").click()))).toMatch(
    new RegExp(`${item.uuid}.*2025`),
  );

  await button(page, "Cambiar de cuenta").click();
  await signIn(page, OTHER_ACCOUNT);
  await saveItem(page);
  expect(dspace.items.map(textsOf)).toEqual([{ ...values, "dc.date.issued": ["2025"] }]);
  expect(await dspace.downloads(item)).toEqual({ "tesis.pdf": 401, "anexo.csv": 200 });
});

test("a review's ended embargoes are released in the repository, but not one whose file is still shut", async ({
  page,
  visit,
  dspace,
}) => {
  const items = ["Terminado", "Prorrogado"].map((title) =>
    plantItem(dspace, { end: "2026-06-01", values: { "dc.title": [title] } }),
  );
  items[1].files[0].policies = [until(END)];
  const fields = Object.keys(items[0].metadata);
  const rows = items.map((item) => [item.uuid, ...fields.map((name) => `"${textsOf(item)[name].join("||")}"`)]);
  const buffer = Buffer.from([["id", ...fields], ...rows].join("\n"));
  await visit("lang=es", { dspaceUrl: dspace.url });
  await button(page, "Revisar lote").click();
  await field(page, "Elegir archivos").setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer });
  await button(page, "Liberar 2 embargos vencidos").click();
  await dialog(page).getByRole("checkbox").check();
  await dialog(page)
    .getByRole("button", { name: /^Aplicar/ })
    .click();
  await button(page, "Migrar a COAR").click();
  await button(page, "Aplicar en el repositorio").waitFor();
  await button(page, "Aplicar en el repositorio").click();
  await signIn(page, OTHER_ACCOUNT);
  await expect(page.getByRole("list", { name: "Obras que se abren" }).getByRole("link")).toHaveCount(2);
  await page.getByLabel(/Confirmo que estas 2 obras/).check();
  await button(page, "Aplicar ahora").click();
  await expect(dialog(page).getByRole("status")).toContainText("Corregidos: 1 · Ya lo estaban: 0 · Por resolver: 1");
  await expect(dialog(page)).toContainText("Prorrogado: «tesis.pdf» tiene un acceso distinto");
  await expect(heading(page, "2 ítems corregidos")).toBeFocused();
  await expectAccessible(page, "dialog dialog");
  expect(items.map((item) => textsOf(item)["dc.rights.coar"])).toEqual([[RIGHTS.open], [RIGHTS.embargoed]]);
  expect((await dspace.downloads(items[1]))["tesis.pdf"]).toBe(401);
});
