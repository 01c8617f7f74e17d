import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dim, findings, fixture, readOne, recordWith, TODAY } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { noReference, referencePath, referenceText, schemaErrors } from "../../../e2e/support/reference.js";
import { createFieldMap } from "../catalogue/field-map";
import { setValue } from "../edits/couplings";
import { giveBack } from "./give-back";
import { readGiven } from "./given";
import { createHandover } from "./handover";
import { isWrittenIn } from "./signs";

const THESIS = fixture("thesis.dim.xml");

const optionsFor = (map) => ({ fieldMap: createFieldMap(map), today: TODAY });

async function after(text, format, edits, map) {
  const given = await readGiven(text, optionsFor(map));
  return giveBack(format, edited(given.record, ...edits).record, given, optionsFor(map));
}

const lines = (text) => text.split("\n").map((line) => line.trim());
const onlyIn = (text, other) => lines(text).filter((line) => !lines(other).includes(line));

const restrict = setValue("access.right", "restricted");
const retitle = setValue("titles.0.value", "Otro & título");

test("a host's OpenAIRE is whole, even of what the stock map could not store", async () => {
  const funded = setValue("funding", [{ funder: { value: "Fondo de Ejemplo" } }]);
  expect((await after(THESIS, "openaire", [funded], "dspace")).text).toContain("funderName>Fondo de Ejemplo<");
});

describe.each(["redcol", "dspace"])("a host's dim, under the %s map", (map) => {
  test("comes back byte for byte while nobody edits it", async () =>
    expect(await after(THESIS, "dim", [], map)).toMatchObject({ text: THESIS, losses: [] }));

  test("differs by the one value that was edited", async () => {
    const { text, losses } = await after(THESIS, "dim", [retitle], map);
    expect(text).toBe(THESIS.replace("Regulación hídrica en páramos (ejemplo)", "Otro &amp; título"));
    expect(losses).toEqual([]);
  });

  test("keeps its own spellings of all but the rights, when those change", async () => {
    const given = THESIS.replace(">2026-06<", ">marzo de 2018<").replace(
      "</dim:dim>",
      '  <dim:field mdschema="dc" element="type" qualifier="version">info:eu-repo/semantics/acceptedVersion</dim:field>\n</dim:dim>',
    );
    const { text } = await after(given, "dim", [restrict], map);
    for (const line of [...onlyIn(text, given), ...onlyIn(given, text)])
      expect(line).toMatch(/rights|embargo|accepted"|available/i);
    expect((await readOne(text)).record.access).toMatchObject({ right: "restricted", doubts: [] });
  });

  test("takes an access note back into its box, where it can be replaced", async () => {
    const note = (value) => setValue("access.note.value", value);
    const first = await after(dim(["dc.title", "T"]), "dim", [restrict, note("Patente en trámite")], map);
    expect((await readOne(first.text)).record.access.note.value).toBe("Patente en trámite");
    const { text } = await after(first.text, "dim", [note("Otra"), setValue("access.right", "open")], map);
    expect(text).toContain(">Otra<");
    expect(text).not.toMatch(/Patente|restricted|c_16ec/);
  });
});

test("DSpace's REST metadata goes in and comes back with the one change", async () => {
  const entry = (value, more) => ({ value, language: null, authority: null, confidence: -1, place: 0, ...more });
  const metadata = {
    "dc.title": [entry("T", { language: "es" })],
    "dc.contributor.author": [entry("Ejemplo, Ana", { authority: "a-1", confidence: 600 })],
    "local.shelf": [entry("T-1")],
  };
  const { text } = await after(JSON.stringify({ metadata }), "rest", [retitle], "dspace");
  expect(JSON.parse(text)).toEqual({
    metadata: { ...metadata, "dc.title": [entry("Otro & título", { language: "es" })] },
  });
});

test("a value that the posted format has no place for is a finding at its path", async () => {
  const identifiers = [{ type: "ORCID", value: "0000-0002-1825-0097" }];
  const record = recordWith({ creators: [{ value: "Ejemplo, Ana", givenName: "Ana", identifiers }] });
  const post = (format) =>
    createHandover({ record: recordWith(), notes: [] }).post(record, { format, options: optionsFor(), sections: [] });
  expect(await post("dim")).toMatchObject({ value: expect.stringContaining("1825-0097"), findings: [] });
  expect((await post("graph")).findings).toContainEqual(
    expect.objectContaining({ rule: "value-left-out", severity: "warning", path: "creators.0.identifiers.0" }),
  );
});

const OPENAIRE = `<o:resource xmlns:o="http://namespace.openaire.eu/schema/oaire/" xmlns:d="http://datacite.org/schema/kernel-4" xmlns:e="http://purl.org/dc/elements/1.1/">
  <d:titles><d:title>T</d:title></d:titles>
  <e:description odd="kept">One</e:description>
  <e:description odd="also">Two</e:description>
  <e:rights>info:eu-repo/semantics/openAccess</e:rights>
</o:resource>`;

describe("a host's XML of another kind", () => {
  test("keeps what Radica does not read, and names what an edit takes with it", async () => {
    const { text, losses } = await after(OPENAIRE, "openaire", [setValue("descriptions.1.value", "Three")]);
    expect(onlyIn(OPENAIRE, text)).toEqual(['<e:description odd="also">Two</e:description>']);
    expect(text).toContain('<dc:description xmlns:dc="http://purl.org/dc/elements/1.1/">Three<');
    expect(losses).toMatchObject([{ value: "also" }]);
  });

  test("does not go on saying open in a place of its own once the work is closed", async () => {
    const { text } = await after(OPENAIRE, "openaire", [restrict]);
    expect(text).not.toContain("openAccess");
    expect(text).toMatch(/c_16ec/);
    expect(text).toContain('odd="kept"');
  });
});

test("a whole RAiD keeps all but its access block", async () => {
  const type = { id: "https://vocabularies.coar-repositories.org/access_rights/c_abf2/", schemaUri: "x" };
  const given = JSON.stringify({ title: [{ text: "T" }], access: { type } });
  const { text } = await after(given, "raid", [setValue("access.note.value", "Why")]);
  expect(JSON.parse(text)).toMatchObject({ title: [{ text: "T" }], access: { statement: { text: "Why" } } });
});

test("a format is told at a glance, and a reply is not its record", () => {
  expect(["dim", "openaire", "xoai", "json"].filter((format) => isWrittenIn(THESIS, format))).toEqual(["dim"]);
  expect(["openaire", "datacite"].filter((format) => isWrittenIn(OPENAIRE, format))).toEqual(["openaire"]);
  expect(isWrittenIn(`<OAI-PMH>${OPENAIRE}</OAI-PMH>`, "openaire")).toBe(false);
});

describe.skipIf(noReference)("real records", () => {
  test.each(["es-riunet.xml", "de-bielefeld-getrecord.xml"])("%s loses no text or attribute", async (name) => {
    const given = referenceText(`records/oai_openaire/${name}`);
    const own = /<(?:\w+:)?resource[\s>].*<\/(?:\w+:)?resource>/s.exec(given)[0];
    const { text, losses } = await after(given, "openaire", [retitle]);
    expect(onlyIn(own, text).filter((line) => !/title|resource[\s>]/.test(line))).toHaveLength(0);
    expect(losses).toEqual([]);
    expect(schemaErrors("openaire", text).join()).not.toMatch(/parser error|namespace error/);
  });

  const FOLDERS = { dim: "dim", xoai: "xoai", oai_dc: "oai_dc", oai_openaire: "openaire", datacite4: "datacite" };
  test.each(Object.entries(FOLDERS))("whatever right is chosen in %s is the one read back", async (folder, format) => {
    let tried = 0;
    for (const name of readdirSync(referencePath(`records/${folder}`))) {
      const given = await readGiven(referenceText(`records/${folder}/${name}`), optionsFor()).catch(() => {});
      for (const right of given ? ["open", "embargoed", "restricted"] : []) {
        const dates = right === "embargoed" ? [setValue("access.embargo", { start: TODAY, end: "2028-03-01" })] : [];
        const { record } = edited(given.record, setValue("access.right", right), ...dates);
        const { text, contradictions = [] } = await giveBack(format, record, given, optionsFor());
        const back = (await readOne(text)).record;
        // oai_dc's dates have no types, so an embargo's start does not come back from it.
        const judged = format === "oai_dc" ? /^access(?!.*start)/ : /^access/;
        const errors = (one) => findings(one).filter(({ severity, path }) => severity === "error" && judged.test(path));
        if (contradictions.length === 0) {
          expect.soft([back.access.right, errors(back)], `${name} ${right}`).toEqual([right, errors(record)]);
          if (dates.length > 0) expect.soft(back.access.embargo.end, name).toBe("2028-03-01");
        }
        expect(back.titles.map(({ value }) => value)).toEqual(record.titles.map(({ value }) => value));
        tried++;
      }
    }
    expect(tried).toBeGreaterThan(2);
  });
});
