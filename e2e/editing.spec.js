import { button, expect, field, openRecord, preview, test } from "./support/page.js";
import { fillThesis, notice, paste, right } from "./support/works.js";

const values = (page, label) =>
  page
    .getByRole("textbox", { name: new RegExp(`^${label}(?: \\d+)?$`) })
    .evaluateAll((all) => all.map(({ value }) => value));
const expectValues = (page, label, texts) => expect.poll(() => values(page, label)).toEqual(texts);

test("the keys and the buttons take back the last change, wherever it was, and repeat it", async ({ page, visit }) => {
  await visit();
  await paste(field(page, "Resumen"), "Un resumen.");
  await paste(field(page, "Palabra clave"), "aves; bosque seco; Tolima");
  await right(page, "restringido").check();
  await page.keyboard.press("Control+z");
  await expect(right(page, "restringido")).not.toBeChecked();
  await expect(notice(page)).toContainText("Derechos de acceso");
  await button(page, "Deshacer").click();
  await expectValues(page, "Palabra clave", [""]);
  await expect(field(page, "Resumen")).toHaveValue("Un resumen.");
  await page.keyboard.press("Control+Shift+z");
  await expectValues(page, "Palabra clave", ["aves", "bosque seco", "Tolima"]);
  await button(page, "Rehacer").click();
  await expect(right(page, "restringido")).toBeChecked();
});

test("a list pasted over a name is one step, and removed rows come back in order", async ({ page, visit }) => {
  await visit();
  await field(page, "Autor").pressSequentially("Rojas, Ana");
  await field(page, "Autor").selectText();
  await paste(field(page, "Autor"), "Díaz, Luis\nMora, Eva\nPaz, Iván");
  await button(page, "Quitar: Autor 3").click();
  await button(page, "Quitar: Autor 2").click();
  await page.clock.fastForward("10:00");
  await button(page, "Deshacer").click();
  await button(page, "Deshacer").click();
  await expectValues(page, "Autor", ["Díaz, Luis", "Mora, Eva", "Paz, Iván"]);
  await page.keyboard.press("Control+z");
  await expectValues(page, "Autor", ["Rojas, Ana"]);
});

test("keywords split at commas, unless the person keeps them as one", async ({ page, visit }) => {
  await visit();
  await paste(field(page, "Palabra clave"), "aves, bosque seco, Tolima.");
  await expectValues(page, "Palabra clave", ["aves", "bosque seco", "Tolima"]);
  await button(page, "Dejar como una sola").click();
  await expectValues(page, "Palabra clave", ["aves, bosque seco, Tolima."]);
});

test("Enter starts a list's next row and elsewhere parts words, and typed semicolons part people", async ({
  page,
  visit,
}) => {
  await visit();
  for (const label of ["Título", "Palabra clave"]) await field(page, label).pressSequentially("aves\nbosque");
  await expect(field(page, "Título")).toHaveValue("aves bosque");
  await expectValues(page, "Palabra clave", ["aves", "bosque"]);
  await field(page, "Autor").pressSequentially("Díaz, Luis; Mora, Eva");
  await field(page, "Tipo de recurso").focus();
  await expectValues(page, "Autor", ["Díaz, Luis", "Mora, Eva"]);
  await field(page, "Tipo de recurso").selectOption("c_bdcc");
  for (const text of ["Maestría en\n", "Biología"]) await paste(field(page, "Programa académico"), text);
  await expect(field(page, "Programa académico")).toHaveValue("Maestría en Biología");
});

test("text from a PDF is mended, and one undo gives it as it was pasted", async ({ page, visit }) => {
  await visit();
  await paste(field(page, "Título"), "Conserva-\nción de aves");
  await expect(field(page, "Título")).toHaveValue("Conservación de aves");
  await paste(field(page, "Resumen"), "la distri-\nbución de la\nﬂora");
  await expect(field(page, "Resumen")).toHaveValue("la distribución de la flora");
  await expect(notice(page)).toContainText("Se unieron las líneas");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Resumen")).toHaveValue("la distri-\nbución de la\nﬂora");
});

test("another name loses the iD, with a notice and an undo, and a mended accent keeps it", async ({ page, visit }) => {
  const ORCID = "0000-0002-1825-0097";
  await visit();
  await openRecord(
    page,
    JSON.stringify({ radica: 1, creators: [{ value: "Rios, Ana", identifiers: [{ value: ORCID, type: "ORCID" }] }] }),
  );
  await expect(preview(page)).toContainText(ORCID);
  const overtype = async (name) => {
    await field(page, "Autor").selectText();
    await page.keyboard.type(name);
    await field(page, "Título").focus();
  };
  await overtype("Ríos, Ana");
  await expect(preview(page)).toContainText(`Ríos, Ana [${ORCID}]`);
  await overtype("Mora, Eva");
  await expect(preview(page)).not.toContainText(ORCID);
  await expect(notice(page)).toContainText("Se quitaron el ORCID");
  await button(page, "Deshacer").click();
  await expect(preview(page)).toContainText(`Ríos, Ana [${ORCID}]`);
});

test("a search box chooses only what was meant, and keeps text that matches nothing", async ({ page, visit }) => {
  await visit();
  await fillThesis(page);
  await field(page, "Director o colaborador").fill("Gómez, Sara");
  const role = page.getByRole("combobox", { name: "Rol" });
  await role.click();
  await page.getByRole("option", { name: "Curador de datos" }).hover();
  await page.keyboard.press("Tab");
  await expect(preview(page)).toContainText('qualifier="advisor">Gómez');
  await role.fill("Jurado");
  await page.keyboard.press("Tab");
  await expect(preview(page)).toContainText('qualifier="referee">Gómez');
  await role.fill("Padrino");
  await page.keyboard.press("Tab");
  await expect(role).toHaveValue("Padrino");
  await expect(role).toHaveAccessibleDescription(/no está en la lista/);
});

test("a date with two readings asks, and one press settles it", async ({ page, visit }) => {
  await visit("lang=en");
  await page.getByRole("radio", { name: "Embargoed access" }).check();
  const enter = async (label, text) => {
    await field(page, label).fill(text);
    await field(page, label).blur();
  };
  await enter("Embargo end", "12/1/2027");
  await expect(page.getByRole("button", { name: /12 January 2027/ })).toBeVisible();
  await page.getByRole("button", { name: /1 December 2027/ }).click();
  await expect(field(page, "Embargo end")).toHaveValue("2027-12-01");
  await enter("Embargo end", "12/31/2027");
  await expect(field(page, "Embargo end")).toHaveValue("2027-12-31");
  await enter("Issue date", "2026-2");
  await page.getByRole("button", { name: /February 2026/ }).click();
  await expect(field(page, "Issue date")).toHaveValue("2026-02");
  await button(page, "Español").click();
  await enter("Fin del embargo", "12/1/2027");
  await expect(field(page, "Fin del embargo")).toHaveValue("2027-01-12");
});

test("a shortcut that shortens an embargo says so, and can be undone", async ({ page, visit }) => {
  await visit();
  await right(page, "embargado").check();
  await field(page, "Inicio del embargo").fill("2026-01-15");
  await field(page, "Fin del embargo").fill("2029-01-15");
  await button(page, "12 meses").click();
  await expect(notice(page)).toContainText("el 15 de enero de 2027, y no el 15 de enero de 2029");
  await button(page, "Deshacer").click();
  await expect(field(page, "Fin del embargo")).toHaveValue("2029-01-15");
});

test("a reference opens, and the embargo that its note names waits to be accepted", async ({ page, visit }) => {
  await visit();
  const text = "TY  - THES\nTI  - Ejemplo\nN1  - Embargado hasta el 1 de marzo de 2028\nER  - \n";
  await openRecord(page, { name: "tesis.ris", mimeType: "text/plain", buffer: Buffer.from(text) });
  await expect(field(page, "Título")).toHaveValue("Ejemplo");
  await expect(preview(page)).not.toContainText("2028-03-01");
  await button(page, "Embargar hasta el 1 de marzo de 2028").click();
  await expect(right(page, "embargado")).toBeChecked();
  await expect(field(page, "Fin del embargo")).toHaveValue("2028-03-01");
});
