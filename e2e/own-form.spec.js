// An institution's own form, imported by the command and served with its configuration.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, radica, scratchFolder, serve } from "./support/command.js";
import { button, expect, expectAccessible, field, preview, test } from "./support/page.js";

test("an imported form is filled in, stores the institution's values, and survives an undo and a reload", async ({
  page,
}) => {
  const folder = scratchFolder();
  const out = join(folder, "config.json");
  writeFileSync(out, JSON.stringify({ institution: { name: "Universidad de Ejemplo" } }));
  expect((await radica(["import-form", fixturePath("form/submission-forms.xml"), "--out", out])).stderr).toContain(
    "marked private",
  );
  const config = JSON.parse(readFileSync(out, "utf8"));
  writeFileSync(join(folder, "areas.json"), JSON.stringify(config.form.lists.areas));
  config.form.lists.areas = "areas.json";
  writeFileSync(out, JSON.stringify(config));
  const server = await serve("--config", out);
  try {
    await page.goto(`${server.url}?lang=es`);
    await expect(page.getByRole("banner")).toContainText("Universidad de Ejemplo");
    await expect(field(page, "Nivel")).toHaveCount(0);
    await field(page, "Clase de obra").selectOption("Tesis");
    await field(page, "Nivel").selectOption("Maestría");
    await field(page, "Nombre de la obra").pressSequentially("Páramos");
    await field(page, "Autoría").fill("Ejemplo, Ana");
    await field(page, "Documento de identidad").pressSequentially("AB12");
    await field(page, "Tipo: Documento de identidad").selectOption("Pasaporte");
    await field(page, "Dirección").fill("Ejemplo, Luis");
    await field(page, "Año").fill("2026");
    await field(page, "Abstract").fill("In English");
    await field(page, "Resumen").fill("En español");
    await field(page, "Área").fill("hidro");
    await page.getByRole("option", { name: "Hidrología" }).click();
    await page.getByRole("radiogroup", { name: "Nivel de acceso" }).getByLabel("Acceso restringido").check();
    await field(page, "¿Cuál de estas opciones?").selectOption("Solo la biblioteca");

    await button(page, "Finalizar").click();
    await expect(page.getByRole("alert").getByRole("link")).toHaveText(["Complete «Facultad»."]);
    await page.getByRole("alert").getByRole("link").click();
    await expect(field(page, "Facultad")).toBeFocused();
    await expectAccessible(page);
    await field(page, "Facultad").selectOption("Ciencias");
    await expect(preview(page).locator(".lit")).toContainText('element="facultad">CIE<');

    await field(page, "Clase de obra").selectOption("Artículo");
    await expect(preview(page)).not.toContainText("Tesis de maestria");
    await button(page, "Deshacer").click();
    await expect(field(page, "Nivel")).toHaveValue("Tesis de maestria");
    await expect(async () => {
      await page.reload();
      await expect(field(page, "Nivel")).toHaveValue("Tesis de maestria", { timeout: 5000 });
    }).toPass();
    for (const text of [
      '"rights">biblioteca<',
      '"description">En español<',
      'lang="eng">In English<',
      '"area">Ciencias::Hidrología<',
      '"created">2026<',
    ])
      await expect(preview(page)).toContainText(text);
    const secret = preview(page).locator("[data-note=privado]");
    await expect(secret).toContainText('"pasaporte">AB12<');
    await secret.click();
    await expect(field(page, "Documento de identidad")).toBeFocused();

    await page.goto(`${server.url}?lang=en&collection=123456789/77`);
    await expect(field(page, "Pie de foto")).toHaveValue("Páramos");
  } finally {
    server.stop();
  }
});

test("a configuration's words are text, and a mistake costs one setting", async ({ page, visit }) => {
  const label = "$t(fields.issued.label) {{value}} <img src=x>";
  const fields = [
    { key: "issued", label, help: "<b>Ayuda</b>" },
    { key: "access.right", hidden: true },
    { key: "funding", hidden: true },
    { field: "local.code", label: "Code", pattern: "(a+)+$" },
  ];
  await visit("lang=en", { form: { fields } });
  await expect(page.getByRole("alert")).toContainText("form.fields.1.hidden");
  await expect(page.getByRole("radiogroup", { name: "Access rights" })).toBeVisible();
  await expect(page.getByLabel("<img src=x>")).toBeVisible();
  await expect(page.getByText("<b>Ayuda</b>")).toBeVisible();
  await expect(button(page, "Funding")).toHaveCount(0);
  await field(page, "Code").fill(`${"a".repeat(80)}!`);
  await field(page, "Code").blur();
  await expect(page.getByText("is not in the form that “Code” asks for")).toBeVisible();
  await button(page, "Other fields").click();
  await expect(field(page, "Value")).toHaveCount(0);
});
