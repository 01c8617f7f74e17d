// Journeys through the whole profile. The works and people are examples.
import { showFormat } from "./support/formats.js";
import { button, downloaded, expect, expectAccessible, field, openRecord, preview, test } from "./support/page.js";
import { noReference, schemaErrors } from "./support/reference.js";

const radio = (scope, name) => scope.getByRole("radio", { name, exact: true });
const fold = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) });
const combobox = (page, name) => page.getByRole("combobox", { name, exact: true });

async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

/** Types in a searchable list, and picks the option by its name. */
async function pick(page, label, typed, option) {
  await combobox(page, label).fill(typed);
  await page.getByRole("listbox").getByRole("option", { name: option }).first().click();
}

async function output(page, format) {
  await showFormat(page, format);
  return String(await downloaded(page, () => button(page, "Download").click()));
}

async function expectValid(page, formats) {
  if (noReference) return;
  for (const format of formats) expect(schemaErrors(format.toLowerCase(), await output(page, format))).toEqual([]);
}

function expectParts(text, ...parts) {
  for (const part of parts) expect(text).toContain(part);
}

test("a thesis is completed, from its MinCiencias product to its files", async ({ page, visit }) => {
  await visit("lang=en");
  await expect(field(page, "Degree level")).toHaveCount(0);
  await combobox(page, "MinCiencias product type").pressSequentially("MASTER thesis");
  await expect(page.getByRole("listbox").getByRole("option")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(field(page, "Resource type")).toHaveValue("c_bdcc");
  await expect(field(page, "Volume")).toHaveCount(0);

  await fill(page, { Title: "An example thesis", Creator: "Example, Ana", "Issue date": "2026-11" });
  await fold(page, "Details ?: Creator").click();
  await fill(page, {
    "Creator identifier": " https://orcid.org/0000000218250097/",
    Affiliation: "Example University",
    "Institution’s ROR": "ror.org/059YX9A68",
    "Advisor or contributor": "Example, Luis",
    "Degree name": "Magíster en Hidrología",
  });
  await expect(field(page, "Creator identifier")).toHaveValue("0000-0002-1825-0097");
  await expect(field(page, "Institution’s ROR")).toHaveValue("https://ror.org/059yx9a68");
  await field(page, "Degree level").selectOption("Master's");
  await button(page, "Add advisor or contributor").click();
  await field(page, "Advisor or contributor 2").fill("Example, Eva");
  await combobox(page, "Role").last().click();
  await page.keyboard.type("referee");
  await page.keyboard.press("Enter");
  await button(page, "Add OECD field").click();
  await pick(page, "OECD field", "optica", /^Optics/);
  await field(page, "Resource language").selectOption("spa");

  await radio(page, "Embargoed access").check();
  await button(page, "12 months").click();
  await field(page, "Licence").selectOption("CC-BY-4.0");
  const pdf = (name) => ({ name, mimeType: "application/pdf", buffer: Buffer.from("%PDF") });
  await field(page, "Choose files").setInputFiles([pdf("thesis.pdf"), pdf("summary.pdf")]);
  const summary = page.getByRole("group", { name: "summary.pdf" });
  await field(summary, "File access").selectOption("open");
  await summary.getByRole("button", { name: /^Technical details/ }).click();
  await expect(
    page.getByText(/most open file, by the OpenAIRE Graph’s order, is “summary.pdf”: Open access\./),
  ).toBeVisible();
  await field(summary, "File use").selectOption("main");
  await field(summary, "File access").focus();
  await page.keyboard.press("Tab");
  await expect(field(summary, "File access")).toHaveAttribute("aria-invalid", "true");
  await field(page.getByRole("group", { name: "thesis.pdf" }), "File use").selectOption("main");
  await fold(page, "Open-access route").click();
  await radio(page, "Hybrid").check();

  expectParts(
    await output(page, "dim"),
    "resource_type/TM<",
    'qualifier="advisor">Example, Luis<',
    'qualifier="referee">Example, Eva<',
    'qualifier="level">Maestría<',
    ">Óptica<",
  );
  expectParts(await output(page, "DataCite"), "0000-0002-1825-0097<", '"https://ror.org/059yx9a68"', ">2027-12-21<");
  const graph = JSON.parse(await output(page, "Graph"));
  expect(graph.bestAccessRight.label).toBe("OPEN");
  expect(graph.instances.map(({ accessRight }) => accessRight)).toMatchObject([
    { label: "EMBARGO" },
    { label: "OPEN", openAccessRoute: "hybrid" },
  ]);
  await expectValid(page, ["OpenAIRE", "DataCite", "xoai", "oai_dc", "MARCXML"]);
  await button(page, "Finish").click();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("an article is completed, with its journal, funding and identifiers", async ({ page, visit }) => {
  await visit("lang=en");
  await field(page, "Resource type").selectOption("c_6501");
  await pick(page, "MinCiencias product type", "research art", /^Research article/);
  await expect(field(page, "Resource type")).toHaveValue("c_6501");
  await button(page, /^Use the resource type/).click();
  await expect(field(page, "Resource type")).toHaveValue("c_2df8fbb1");
  await fill(page, {
    Title: "An example article",
    Creator: "Example, Ana",
    "Issue date": "2026",
    Identifier: "doi:10.1234/example",
    "Journal, book or event": "Example Journal",
    Volume: "12",
    "First page": "101",
  });
  await expect(field(page, "Conference place")).toHaveCount(0);
  await expect(field(page, "Degree level")).toHaveCount(0);
  await radio(page, "Open access").check();
  await field(page, "Resource language").selectOption("Another language…");
  await pick(page, "Resource language", "wayuu", /^Wayuu/);
  await expect(field(page, "Resource language")).toBeFocused();

  await fold(page, "Funding").click();
  await button(page, "Add funding").click();
  await fill(page, { Funder: "Example Fund", "Funder identifier": "10.13039/100000001", "Award number": "A-1" });
  await fold(page, "Identifiers and relations").click();
  await button(page, "Add alternate identifier").click();
  await field(page, "Alternate identifier").fill("https://hdl.handle.net/123456789/7");
  await button(page, "Add related resource").click();
  await field(page, "Related resource").fill("0378-5955");
  await pick(page, "Relation", "is part", /^Is part of/);
  await field(page, "Related resource").fill("0378-5954");
  await fold(page, "Version, dates and format").click();
  await expect(field(page, "Related resource")).toHaveAccessibleDescription(/0378-5954.*ISSN/);
  await field(page, "Related resource").fill("0378-5955");
  await field(page, "Resource version").selectOption("VoR");

  expectParts(
    await output(page, "OpenAIRE"),
    'identifierType="DOI">https://doi.org/10.1234/example<',
    "<oaire:citationTitle>Example Journal<",
    "<oaire:citationVolume>12<",
    "<dc:language>guc<",
    '"Crossref Funder ID">https://doi.org/10.13039/100000001<',
    '"Handle">123456789/7<',
    'relatedIdentifierType="ISSN" relationType="IsPartOf">0378-5955<',
    "version/c_970fb48d4fbd8a85",
  );
  await expectValid(page, ["OpenAIRE", "DataCite"]);
  await field(page, "Resource type").selectOption("c_5794");
  await expect(field(page, "Conference place")).toBeVisible();
});

test("a RAiD block is completed within RAiD's limits", async ({ page, visit }) => {
  await visit("lang=en&profile=raid");
  await expect(radio(page, "Open access")).toBeChecked();
  await expect(page.locator(".form-pane").getByRole("heading")).toHaveText(["Access to the RAiD"]);
  for (const name of ["Restricted access", "Metadata only access"]) {
    await expect(radio(page, name)).toBeDisabled();
    await expect(radio(page, name)).toHaveAccessibleDescription(/RAiD does not allow it/);
  }
  await expect(field(page, "Registration date")).toHaveValue("2026-12-21");

  await radio(page, "Embargoed access").check();
  await fill(page, { "Registration date": "2026-08-31", "Embargo end": "2028-03-01" });
  await expect(page.getByText("Last day allowed: 29 February 2028.")).toBeVisible();
  await button(page, "Finish").click();
  await expect(page.locator(".error-summary").getByRole("link")).toHaveText([/29 February 2028/, /RAiD/]);
  await expectAccessible(page);
  await button(page, "Use the last day").click();
  await field(page, "Access note").fill("x".repeat(1001));
  await expect(field(page, "Access note")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Access note")).toHaveAccessibleDescription(/1,001 of 1,000 characters/);
  await field(page, "Access note").fill("Patent pending.");
  await field(page, "Language of the note").selectOption("eng");

  const rights = "https://vocabularies.coar-repositories.org/access_rights/";
  expect(JSON.parse(await output(page, "RAiD")).access).toEqual({
    type: { id: `${rights}c_f1cf/`, schemaUri: rights },
    embargoExpiry: "2028-02-29",
    statement: {
      text: "Patent pending.",
      language: { id: "eng", schemaUri: "https://www.iso.org/standard/74575.html" },
    },
  });
});

test("other fields are edited, added and removed", async ({ page, visit }) => {
  const local = (element, text) => `<field mdschema="local" element="${element}">${text}</field>`;
  await visit("lang=en");
  await openRecord(page, `<dim>${local("shelf", "T-1")}${local("box", "B-2")}</dim>`);
  await fold(page, "Other fields 2 values").click();
  await fill(page, { Field: "local.room", Value: "R-9" });
  await button(page, "Remove: Other fields 2").click();
  await button(page, "Add field").click();
  await fill(page, { "Field 2": "no name", "Value 2": "Donated" });
  await expect(field(page, "Field 2")).toHaveAttribute("aria-invalid", "true");
  await field(page, "Field 2").fill("local.note");
  await expect(preview(page)).toContainText(/"room">R-9<.*"note">Donated</s);
  await expect(preview(page)).not.toContainText(/shelf|B-2/);
});
