// What DSpace's fields leave open: who is a person, who is an advisor, and what repeats.
import { expect, test } from "vitest";
import { dim, readOne, ruleNames, write } from "../../../../e2e/support/core.js";

const recordOf = async (...pairs) => (await readOne(dim(["dc.title", "Ejemplo"], ...pairs))).record;
const textOf = async (record, format) => (await write(record, format)).text;

test.each([
  ["Universidad de Ejemplo. Facultad de Ciencias", false],
  ["Grupo de Investigación en Aves", false],
  ["Colombia, Ministerio de Ejemplo", false],
  ["Peña Modelo, Inés", true],
  ["Museo Modelo, Inés", true],
])("“%s” stays an author in dim, and is a person: %s", async (name, isPerson) => {
  const record = await recordOf(["dc.contributor.author", name]);
  expect((await textOf(record, "openaire")).includes("Personal")).toBe(isPerson);
  expect(await textOf(record, "marcxml")).toContain(`tag="${isPerson ? 100 : 110}"`);
  expect(await textOf(record, "dim")).toContain(`qualifier="author">${name}<`);
});

test.each(["director", "codirector"])("a %s is a thesis's advisor, and not a film's", async (qualifier) => {
  const director = [`dc.contributor.${qualifier}`, "Soto Muestra, Raúl"];
  const level = ["renati.level", "https://purl.org/pe-repo/renati/level#tituloSegundaEspecialidad"];
  const thesis = await recordOf(["dc.type", "info:eu-repo/semantics/masterThesis"], director, level);
  expect(thesis.contributors).toMatchObject([{ role: "Advisor" }]);
  expect(ruleNames(thesis).filter((rule) => /advisor|degree-level/.test(rule))).toEqual([]);
  expect(await textOf(thesis, "openaire")).toContain("Soto Muestra");
  const film = await recordOf(["dc.type", "Video"], director);
  expect(film.contributors).toEqual([]);
  for (const record of [thesis, film]) expect(await textOf(record, "dim")).toContain(`qualifier="${qualifier}">Soto`);
});

test("a language is harvested once, and dim keeps each spelling", async () => {
  const record = await recordOf(["dc.language", "Español"], ["dc.language.iso", "spa"], ["dc.language.iso", "en"]);
  const languages = async (format) => (await textOf(record, format)).match(/(?<=<dc:language>)[^<]+/g);
  expect(await languages("openaire")).toEqual(["spa", "eng"]);
  expect(await languages("oai_dc")).toEqual(["spa", "en"]);
  expect((await textOf(record, "dim")).match(/element="language"/g)).toHaveLength(3);
});

test.each([
  ["publicdomain/zero/1.0", "CC No comercial, sin obras derivadas.", true],
  ["licenses/by-nc/4.0", "Atribución, sin obras derivadas", true],
  ["licenses/by/4.0", "CC No comercial, sin obras derivadas.", true],
  ["licenses/by-nc-nd/4.0", "CC No comercial, sin obras derivadas.", false],
  ["publicdomain/zero/1.0", "Solo para uso académico.", false],
])("beside %s, “%s” is a conflict: %s", async (address, words, isConflict) => {
  const record = await recordOf(["dc.rights.uri", `http://creativecommons.org/${address}/`], ["dc.rights.use", words]);
  expect(ruleNames(record).includes("license-conflict")).toBe(isConflict);
});
