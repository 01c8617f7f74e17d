// From the page, as a depositor who is no administrator.
import { readFileSync } from "node:fs";
import { fixturePath } from "../support/command.js";
import { acceptAndDeposit, chooseCollection, dialog, signIn } from "../support/dspace/journey.js";
import { button, expect, field, openRecord, preview } from "../support/page.js";
import { noReference, referencePath } from "../support/reference.js";
import { inMonths, recordsIn, test } from "./fixtures.js";
import { downloads, harvested } from "./server.js";

const END = inMonths(14);
const ANNEX = 'el "mejor" mapa ñ.txt';
const ID = "0000-0002-1825-0097";
const MIXED = { "tesis.pdf": 401, [ANNEX]: 200, "actas.pdf": 401 };

const dimField = (element, qualifier, value, more = "") =>
  `<dim:field mdschema="dc" element="${element}" qualifier="${qualifier}" ${more}>${value}</dim:field>`;

/** The example thesis with a second abstract, authority keys, an iD and an earlier handle. */
const THESIS = readFileSync(fixturePath("thesis.dim.xml"), "utf8").replace(
  "</dim:dim>",
  `${dimField("description", "abstract", "Un resumen más.", 'lang="spa"')}
   ${dimField("description", "abstract", "One more abstract.", 'lang="eng"')}
   ${dimField("contributor", "author", "Paz, Luis", `authority="${ID}" confidence="600"`)}
   ${dimField("contributor", "editor", "Mora, Eva", 'authority="rp07" confidence="600"')}
   ${dimField("description", "affiliation", "Fil: Paz, Luis. Universidad de Ejemplo")}
   ${dimField("identifier", "uri", "https://hdl.handle.net/10336/77")}</dim:dim>`,
);

async function describe(page, site, record = THESIS) {
  await page.goto(site);
  await openRecord(page, record);
  // A title would not tell: the last draft is on screen until then.
  await expect(page.getByText("Se abrió el registro.")).toBeAttached();
  await page.getByRole("radio", { name: "Acceso embargado" }).check();
  await field(page, "Inicio del embargo").fill(inMonths(-1));
  await field(page, "Fin del embargo").fill(END);
  const files = Object.keys(MIXED).map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) }));
  await page.getByLabel("Elegir archivos").setInputFiles(files);
  await field(page, "Acceso al archivo").nth(1).selectOption("open");
  await field(page, "Acceso al archivo").nth(2).selectOption("restricted");
}

async function deposit(page, dspace, collection, ending = "Depósito publicado") {
  await button(page, "Depositar").click();
  await signIn(page, dspace.depositor);
  await chooseCollection(page, collection.name);
  const plan = await dialog(page).textContent();
  await acceptAndDeposit(page);
  await expect(dialog(page).getByRole("heading", { name: ending })).toBeVisible();
  return plan;
}

const onlyItem = async (dspace, collection) => {
  const items = Object.values(await dspace.items(collection));
  expect(items).toHaveLength(1);
  return items[0];
};

/** The values that the preview's dim tab shows, as `[field, value]`. */
const previewed = async (page) =>
  page.evaluate(
    (xml) => {
      const fields = [...new DOMParser().parseFromString(xml, "text/xml").documentElement.children];
      const nameOf = (one) => ["mdschema", "element", "qualifier"].flatMap((part) => one.getAttribute(part) ?? []);
      return fields.map((one) => [nameOf(one).join("."), one.textContent]);
    },
    (await preview(page).innerText()).match(/<dim:dim.*<\/dim:dim>/s)[0],
  );

test("a thesis goes in whole, a visitor downloads only its open file, and OAI says embargoed", async ({
  page,
  site,
  dspace,
}) => {
  const collection = await dspace.collection("Tesis");
  await describe(page, site);
  const values = await previewed(page);
  await deposit(page, dspace, collection);
  await expect(dialog(page)).toContainText("Comprobado");

  const item = await onlyItem(dspace, collection);
  expect(await downloads(item)).toEqual(MIXED);
  const elsewhere = values.filter(([name, value]) => !item.values[name]?.includes(value)).map(([name]) => name);
  expect(new Set(elsewhere)).toEqual(new Set(["dc.identifier.uri", "local.shelf", "dc.description.affiliation"]));
  expect(item.values).toMatchObject({
    "dc.identifier.other": expect.arrayContaining(["https://hdl.handle.net/10336/77"]),
    "person.identifier.orcid": [`Paz, Luis [${ID}]`],
    "person.affiliation.name": ["Paz, Luis [Universidad de Ejemplo]"],
  });
  expect(item.metadata["dc.contributor.editor"]).toMatchObject([{ authority: "rp07" }]);

  await dspace.publish();
  const [record] = Object.values(await recordsIn(await harvested(collection, "xoai")));
  expect(record.access).toMatchObject({ right: "embargoed", embargo: { end: END }, doubts: [] });
  expect(record.creators.at(-1)).toMatchObject({ identifiers: [{ value: ID }] });
  expect(await harvested(collection, "oai_openaire", "openaire4")).toContain("c_f1cf");
});

test("an administrative file goes in under a neutral name, and stays closed in a new version", async ({
  page,
  site,
  dspace,
}) => {
  const collection = await dspace.collection("Con carta");
  await describe(page, site);
  await field(page, "Uso del archivo").nth(2).selectOption("administrative");
  await page.getByRole("radio", { name: "Acceso abierto" }).check();
  await deposit(page, dspace, collection);
  const item = await onlyItem(dspace, collection);
  const expected = { "tesis.pdf": 200, [ANNEX]: 200, "documento-administrativo-1.pdf": 401 };
  expect(await downloads(item)).toEqual(expected);
  await dspace.publish();
  expect(await harvested(collection, "xoai")).not.toContain("actas");
  expect(await downloads(await dspace.newVersion(item))).toEqual(expected);
});

test("after a lost reply, a later visit finds the item and makes no other", async ({ page, site, dspace }) => {
  const collection = await dspace.collection("Sin respuesta");
  await describe(page, site);
  let isDown = false;
  await page.route("**/server/api/**", async (route) => {
    if (!isDown && !route.request().url().endsWith("workflowitems")) return route.fallback();
    if (!isDown) await route.fetch();
    isDown = true;
    return route.abort();
  });
  await deposit(page, dspace, collection, "El depósito se detuvo");
  const later = await page.context().newPage();
  await page.close();
  await later.goto(site);
  await expect(field(later, "Fin del embargo")).toHaveValue(END);
  await deposit(later, dspace, collection);
  await expect(dialog(later)).toContainText("Comprobado");
  expect(await downloads(await onlyItem(dspace, collection))).toEqual(MIXED);
});

test("a real record goes in with its values", async ({ page, site, dspace }) => {
  test.skip(noReference);
  const collection = await dspace.collection("Artículos");
  await describe(page, site, referencePath("records/dim/pt-uminho-getrecord.xml"));
  const values = await previewed(page);
  const plan = await deposit(page, dspace, collection);
  const item = await onlyItem(dspace, collection);
  expect(await downloads(item)).toEqual(MIXED);
  const absent = values.filter(([name, value]) => !item.values[name]?.includes(value));
  expect(absent.filter(([name]) => !plan.includes(name))).toEqual([]);
  expect(values.length - absent.length).toBeGreaterThan(15);
});

test("the stock form takes a thesis in two languages, with authority keys", async ({ page, site, dspace }) => {
  const collection = await dspace.collection("De fábrica", { stockForm: true });
  await describe(page, site);
  const plan = await deposit(page, dspace, collection);
  const item = await onlyItem(dspace, collection);
  expect(await downloads(item)).toEqual(MIXED);
  expect(item.values["dc.contributor.author"]).toContain("Paz, Luis");
  expect(plan.includes("admite uno solo")).toBe(dspace.release >= 10);
  expect(item.values["dc.description.abstract"].includes("One more abstract.")).toBe(dspace.release < 10);
});

test("under review nothing is public, and afterwards only the open file", async ({ page, site, dspace }) => {
  const collection = await dspace.collection("Con revisión", { reviewed: true });
  await describe(page, site);
  await deposit(page, dspace, collection, "Depósito en revisión");
  await dspace.approve(async (item) => expect(Object.values(await downloads(item))).toEqual([401, 401, 401]));
  expect(await downloads(await onlyItem(dspace, collection))).toEqual(MIXED);
  await dspace.publish();
  expect(await harvested(collection, "oai_openaire", "openaire4")).toContain("c_f1cf");
});

test("a collection that hides its items is told from one that reviews them, even when the reply is lost", async ({
  page,
  site,
  dspace,
}) => {
  await page.route("**/workflowitems", (route) => route.fetch().then(() => route.abort()));
  for (const reviewed of [false, true]) {
    const collection = await dspace.collection("Reservada", { hidden: true, reviewed });
    await describe(page, site, THESIS.replace("Un resumen más", `Resumen ${reviewed}`));
    await deposit(page, dspace, collection, reviewed ? "Depósito en revisión" : "Archivado, pero no es público");
    if (reviewed) await dspace.approve(() => {});
    expect(await downloads(await onlyItem(dspace, collection))).toEqual(MIXED);
  }
});
