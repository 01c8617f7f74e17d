// Needs the Universidad del Rosario's thesis form for the community "Formulario propio": see docs/testing.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { acceptAndHandIn, attachThesisAndLetter, receipt } from "../support/author.js";
import { scratchFolder } from "../support/command.js";
import { button, expect, field } from "../support/page.js";
import { noReference, referencePath } from "../support/reference.js";
import { command, test } from "./fixtures.js";
import { downloads, SERVER } from "./server.js";

async function ownCollection(dspace) {
  const found = await dspace.admin("GET /discover/search/objects?dsoType=community&query=%22Formulario%20propio%22");
  const parent = found._embedded.searchResult._embedded.objects?.[0]?._embedded.indexableObject;
  test.skip(!parent, "The server has no community with a form of its own");
  return dspace.collection("Tesis", { parent });
}

async function begin(page, site, collection, config) {
  await page.route("**/config.json", (route) => route.fulfill({ json: { ...config, dspaceUrl: SERVER } }));
  await page.goto(`${site}?lang=es&view=author&collection=${collection.handle}`);
  await attachThesisAndLetter(page);
  await field(page, "Título").fill("Páramos (ejemplo)");
}

async function signIn(page, { user, password }) {
  await button(page, "Entregar").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox").first().fill(user);
  await dialog.getByLabel("Contraseña").fill(password);
  await page.keyboard.press("Enter");
  return dialog;
}

test("a thesis goes in through the imported form, with its letter closed and a receipt", async ({
  page,
  site,
  dspace,
}) => {
  test.skip(noReference);
  const collection = await ownCollection(dspace);
  const out = join(scratchFolder(), "config.json");
  await command([
    "import-form",
    referencePath("forms/co-urosario/submission-forms.xml"),
    "--form",
    "tesis",
    "--out",
    out,
  ]);
  await begin(page, site, collection, JSON.parse(readFileSync(out, "utf8")));
  await field(page, "Autor (es)").fill("Ejemplo Rojas, Camila");
  await field(page, "Director(es), co-director(es) y/o tutor(es)").fill("Ejemplo Paz, Luis");
  await field(page, "Año").fill("2026");
  await field(page, "Resumen").fill("Un resumen.");
  await field(page, "Abstract").fill("An abstract.");
  await field(page, "Tipo de documento en español").selectOption("Trabajo de grado");
  await field(page, "Título obtenido").fill("antropologo");
  await page.getByRole("option", { name: "Antropólogo" }).first().click();
  await field(page, "Formato").selectOption("application/pdf");
  await page.getByRole("radio", { name: "Acceso abierto" }).check();
  await signIn(page, dspace.depositor);
  await acceptAndHandIn(page);
  await expect(receipt(page)).toContainText("Ejemplo Rojas, Camila");

  const [item] = Object.values(await dspace.items(collection));
  await expect(receipt(page)).toContainText(item.handle);
  expect(await downloads(item)).toEqual({ "tesis.txt": 200, "documento-administrativo-1.txt": 401 });
  const byDspace = /^dc\.(?:date\.(?:accessioned|available|issued)|identifier\.uri|description\.provenance)$/;
  expect(Object.fromEntries(Object.entries(item.values).filter(([name]) => !byDspace.test(name)))).toEqual({
    "dc.title": ["Páramos (ejemplo)"],
    "dc.creator": ["Ejemplo Rojas, Camila"],
    "dc.contributor.advisor": ["Ejemplo Paz, Luis"],
    "dc.date.created": ["2026"],
    "dc.description": ["Un resumen."],
    "dc.description.abstract": ["An abstract."],
    "dc.type": ["bachelorThesis"],
    "dc.type.spa": ["Trabajo de grado"],
    "dc.creator.degree": ["Antropólogo"],
    "dc.format.mimetype": ["application/pdf"],
    "dc.rights.accesRights": ["info:eu-repo/semantics/openAccess"],
    "dc.rights.acceso": ["Abierto (Texto Completo)"],
  });
});

test("with Radica's own form, what that collection requires is asked for on the spot", async ({
  page,
  site,
  dspace,
}) => {
  const collection = await ownCollection(dspace);
  await begin(page, site, collection, {});
  await field(page, "Tipo de recurso").selectOption("c_bdcc");
  await field(page, "Autor").fill("Ejemplo Rojas, Camila");
  await field(page, "Fecha de publicación").fill("2026");
  await page.getByRole("radio", { name: "Acceso restringido" }).check();
  const dialog = await signIn(page, dspace.depositor);
  await acceptAndHandIn(page);
  await expect(field(dialog, "Autor (es)")).toBeFocused();
  const typed = {
    "Autor (es)": "Ejemplo Rojas, Camila",
    "Director(es), co-director(es) y/o tutor(es)": "Ejemplo Paz, Luis",
    Año: "2026",
    Resumen: "Un resumen.",
  };
  for (const [label, text] of Object.entries(typed)) await field(dialog, label).fill(text);
  await field(dialog, "Tipo de documento en español").selectOption("Tesis");
  await field(dialog, "Formato").selectOption({ label: "Documento PDF" });
  await acceptAndHandIn(page);
  await expect(receipt(page)).toBeVisible();

  const [item] = Object.values(await dspace.items(collection));
  expect(await downloads(item)).toEqual({ "tesis.txt": 401, "documento-administrativo-1.txt": 401 });
  expect(item.values).toMatchObject({
    "dc.type.spa": ["Tesis"],
    "dc.format.mimetype": ["application/pdf"],
    "dc.date.created": ["2026"],
  });
});
