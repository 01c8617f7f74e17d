import { expect, test } from "vitest";
import { dim, readOne, ruleNames, write } from "../../../../e2e/support/core.js";

const PUBLISHER = "https://editorial.example.edu/libros/7";

test.each([
  ["dc.identifier.uri", "https://hdl.handle.net/123456789/101"],
  ["dc.identifier.url", "https://repositorio.example.edu/handle/123456789/101"],
])("a handle in %s outranks an address before it, and dim keeps their order", async (field, handle) => {
  const { record } = await readOne(dim(["dc.identifier.uri", PUBLISHER], [field, handle]));
  expect([record.identifier.value, record.alternateIdentifiers[0].value]).toEqual([handle, PUBLISHER]);
  expect((await write(record, "dim")).text).toMatch(/qualifier="uri">https:\/\/editorial.*123456789/s);
});

test.each([
  ["Artículo de reflexión", "c_6501"],
  ["Capítulo de libro de investigación", "c_3248"],
  ["Trabajo final de maestría", "c_bdcc"],
  ["Tesis de especialización", "c_46ec"],
  ["Informe de práctica", "c_93fc"],
  ["Caja de herramientas", ""],
])("a known type with a qualifier is still that type: %s", async (label, type) => {
  expect((await readOne(dim(["dc.type", label]))).record.resourceType).toBe(type);
});

test.each([
  [["thesis.degree.level", "Maestría"], "c_bdcc"],
  [["renati.level", "https://purl.org/pe-repo/renati/level#doctor"], "c_db06"],
  [["dc.type.redcol", "http://purl.org/redcol/resource_type/TM"], "c_bdcc"],
  [["dc.type", "Tesis doctoral"], "c_db06"],
  [["dc.subject", "Maestría"], "c_7a1f"],
])("%j settles which degree a trabajo de grado is for", async (value, type) => {
  const { record } = await readOne(dim(["dc.type", "Trabajo de grado"], value));
  expect(record.resourceType).toBe(type);
  expect(ruleNames(record)).not.toContain("type-level-conflict");
});

const ID = "0000-0002-1825-0097";

test.each([
  `<dim><field mdschema="dc" element="contributor" qualifier="author" authority="12" orcid_id="${ID}">Ejemplo, Ana</field></dim>`,
  `<metadata><element name="dc"><element name="contributor"><element name="author"><element name="none"><field name="value">Ejemplo, Ana</field><field name="orcid_id">${ID}</field></element></element></element></element></metadata>`,
])("an iD beside a name is that person's: %#", async (text) => {
  expect((await write((await readOne(text)).record, "datacite")).text).toContain(`${ID}</nameIdentifier>`);
});
