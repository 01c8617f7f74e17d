// The stylesheets are written by hand, so these tests hold them to the writers that make the preview.
import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { anyRecord, sampleRecords, soundRecord } from "../../../../e2e/support/arbitrary-record.js";
import { fixture, readAll, readOne, recordWith, write } from "../../../../e2e/support/core.js";
import { compiled } from "../../../../e2e/support/dspace/compiled.js";
import { fullThesis } from "../../../../e2e/support/full-thesis.js";
import { differences, NO_DIFFERENCES, valuesIn } from "../../../../e2e/support/published-values.js";
import { noReference, referencePath, schemaErrors } from "../../../../e2e/support/reference.js";
import { processors, transform } from "../../../../e2e/support/xslt.js";
import { createFieldMap } from "../../catalogue/field-map";
import { fieldMapOf } from "../../form/field-map";
import { toDspaceValues } from "../../formats/dspace/to-values";
import { accessRights, accessUri } from "../../vocab/access-rights";
import { resourceTypeNames } from "../../vocab/resource-type-names";
import { resourceTypes } from "../../vocab/resource-types";
import { oaiFiles } from "./files";

const values = (pairs) =>
  pairs.map((pair) => {
    const [, field, lang, value] = /^([\w.-]+)(?:\[(.*?)\])?=(.*)$/s.exec(pair);
    return { field, lang, value };
  });

const item = (pairs, options) => compiled(values(pairs), options);

const named = (xml, name) => valuesIn(xml).filter((value) => value.includes(name));

/** The access right, the embargo's end, and the right of each file, as `embargoed 2099-03-01 a.pdf:embargoed`. */
function accessIn(xml) {
  const right = (value) => Object.keys(accessRights).find((name) => value.includes(accessUri(name))) ?? "unknown";
  return [
    right(named(xml, "datacite:rights")[0] ?? ""),
    ...named(xml, "dateType=Available").map((value) => value.split(": ")[1]),
    ...named(xml, "oaire:file").map((value) => `${value.split("/").at(-1)}:${right(value)}`),
  ].join(" ");
}

const [OPEN, EMBARGOED, RESTRICTED, CLOSED] = Object.keys(accessRights).map(
  (one) => `dc.rights.coar=${accessUri(one)}`,
);
const PAIR = ["dc.date.accepted=2026-03-01", "dc.date.available=2099-03-01"];
const [PUBLIC, SHUT, LATER] = [[{}], [], [{ start: "2099-03-01" }]];
const file = (policies, more) => ({ name: "a.pdf", policies, ...more });
const LETTER = "documento-administrativo-1.pdf";

// biome-ignore format: a table, with a line for each item
const ACCESS = {
  "an embargo policy outranks metadata that says open": [[OPEN], { files: [file(LATER)] }, "embargoed 2099-03-01 a.pdf:embargoed"],
  "so does a file for administrators": [[OPEN], { files: [file(SHUT)], status: "restricted" }, "restricted a.pdf:restricted"],
  "so does a lease that is over, which the status calls open": [[OPEN], { files: [file([{ end: "2020-01-01" }])], status: "open.access" }, "restricted a.pdf:restricted"],
  "so does an embargo with no end": [[OPEN], { files: [file([{ start: "+10000-01-01" }])] }, "restricted a.pdf:restricted"],
  "on DSpace 7, the status does": [[OPEN], { files: [file()], status: "embargo", embargo: "2099-03-01" }, "embargoed 2099-03-01 a.pdf:embargoed"],
  "an unknown status is not open": [[OPEN], { files: [file()], status: "unknown" }, "restricted a.pdf:restricted"],
  "a running lease is open": [[OPEN], { files: [file([{ end: "2099-01-01" }])] }, "open a.pdf:open"],
  "a policy that has started since the last import is open": [[OPEN], { files: [file([{ start: "2020-01-01" }])], status: "embargo", embargo: "2020-01-01" }, "open a.pdf:open"],
  "a closed work that downloads is not announced as open": [[EMBARGOED, ...PAIR], { files: [file([{}, ...LATER])], status: "open.access" }, "embargoed 2099-03-01 a.pdf:embargoed"],
  "the later of the stated and the enforced end is given": [[EMBARGOED, "dc.date.available=2030-01-01"], { files: [file(LATER)] }, "embargoed 2099-03-01 a.pdf:embargoed"],
  "the primary file decides, and an annex has its own right": [[OPEN], { files: [file(PUBLIC, { name: "b.csv" }), file(LATER, { primary: true })] }, "embargoed 2099-03-01 b.csv:open a.pdf:embargoed"],
  "a closed annex closes nothing else": [[OPEN], { files: [file(PUBLIC), file(SHUT, { name: "b.csv" })] }, "open a.pdf:open b.csv:restricted"],
  "with no policies, no one of several files is called open": [[OPEN], { files: [file(), file(undefined, { name: "b.csv" })], status: "open.access" }, "open a.pdf:unknown b.csv:unknown"],
  "an administrative file is not named and decides nothing": [[OPEN], { files: [file(SHUT, { name: LETTER, primary: true }), file(PUBLIC)], status: "restricted" }, "open a.pdf:open"],
  "nor does one that is public": [[], { files: [file(PUBLIC, { name: LETTER })], status: "open.access" }, "unknown"],
  "an item with no file may be open elsewhere": [[OPEN], { status: "metadata.only" }, "open"],
  "where the metadata is silent, the policy speaks": [[], { files: [file(PUBLIC)] }, "open a.pdf:open"],
  "where both are, nothing is assumed": [["dc.rights.uri=https://creativecommons.org/licenses/by/4.0/"], {}, "unknown"],
  "of two rights the closed one wins": [[OPEN, "dc.rights=info:eu-repo/semantics/closedAccess"], {}, "metadata-only"],
  "a COAR URI outranks a label": [[RESTRICTED, "dc.rights=Acceso cerrado"], {}, "restricted"],
  "a closed term in a local field closes": [[OPEN, "dc.rights.local=Restringido"], {}, "restricted"],
  "a running marker closes": [[OPEN, "dc.date.embargo=info:eu-repo/date/embargoEnd/2099-03-01"], {}, "embargoed 2099-03-01"],
  "so does one that cannot be read": [[OPEN, "local.embargo.lift=03/04/2099"], {}, "embargoed"],
  "so does the guideline's pair of dates": [[OPEN, ...PAIR], {}, "embargoed 2099-03-01"],
  "a sentence against open leaves no right": [[OPEN, "dc.rights=Documento confidencial"], { files: [file(PUBLIC)] }, "unknown a.pdf:unknown"],
  "a denial of restrictions does not": [[OPEN, "dc.rights=Sin restricciones desde la fecha de entrega"], {}, "open"],
  "a deposit's stamp is no embargo's end": [[EMBARGOED, "dc.date.accessioned=2026-01-05T10:00:00Z", "dc.date.available=2026-01-05T10:00:00Z"], {}, "embargoed"],
  "year 9999 is no end": [[CLOSED, "dc.date.embargo=9999-12-31"], {}, "metadata-only"],
};

/** As repositories hold them, before any migration. */
// biome-ignore format: a table, with a line for each item
const HABITS = [
  ["dc.type=Trabajo de grado", "thesis.degree.level=Maestría", "dc.contributor.director=Ejemplo, Luis", "dc.language.iso=es_CO", "dc.language=Español"],
  ["dc.type=Tesis", "dc.type=Tesis de doctorado", "dc.type.version=info:eu-repo/semantics/acceptedVersion", "dc.language=ger"],
  ["dc.type=Video", "dc.contributor.director=Ejemplo, Luis", "dc.contributor.author=Universidad de Ejemplo", "dc.contributor.author=Museo Pérez, Ana"],
  ["dc.type.redcol=http://purl.org/redcol/resource_type/TD", "dc.date=2001", "dc.date.issued=2002-02-28T10:00:00Z", "dc.date.created=2001-02-30", "dc.date.valid=2001/2003-05"],
  ["dc.rights=Atribución-NoComercial 4.0 Internacional", "dc.rights=Derechos reservados", "dc.rights.uri=http://creativecommons.org/licenses/by-nc/4.0/"],
  ["dc.rights.uri=https://creativecommons.org/licenses/by-nc-nd/2.5/co/", "dc.rights=Acceso abierto", "dc.title[*]=Sin lengua", "dc.title.alternative[en_US]=Other"],
  ...["by-sa/2.5/ar/", "by/3.0/", "by-nc/4.0/co/deed.es"].map((path) => [`dc.rights.uri=http://creativecommons.org/licenses/${path}`]),
  ["dc.rights=CC BY-SA 4.0", "dc.identifier.doi=10.1234/a(4)<5>#", "dc.identifier.isbn=978-0-306-40615-7", "dc.description.provenance=Sent by a@example.org"],
  ["dc.identifier.uri=https://example.org/a.pdf", "dc.identifier.uri=http://hdl.handle.net/1822/7", "dc.relation.ispartof=ISSN:0378-5955", "dc.identifier.instname=instname:Ejemplo"],
  ["dc.creator=Ejemplo, Ana", "dc.identifier.orcid=https://orcid.org/0000-0002-1825-0097", "dc.description.affiliation=Fil: Ejemplo, Ana. Universidad de Ejemplo."],
  ["dc.contributor.author=Gil, A.", "dc.contributor.advisor=Gil, A.", "person.identifier.orcid=Gil, A. [0000-0002-1825-0097]", "dc.subject.propio=Niebla"],
];

/** In one language and of one type, since xoai loses the order across those, and with it whose each part is. */
function pairable(record) {
  const plain = (group) =>
    Object.fromEntries(
      Object.entries(group).map(([part, entry]) => [part, entry.value ? { value: entry.value } : entry]),
    );
  const subjects = record.subjects.map(({ uri, ...subject }) => (uri ? { ...subject, lang: undefined } : subject));
  const funding = record.funding.map(plain).map(({ awardUri, funderIdentifier, ...rest }) => rest);
  return { ...record, subjects, funding, geoLocations: record.geoLocations.slice(0, 1) };
}

const FORM = {
  fields: [
    { field: "local.acceso", key: "access", list: "accesos" },
    { field: "local.licencia", key: "licenseUrl", list: "licencias" },
    { field: "dc.type", key: "resourceType", list: "tipos" },
    { field: "local.subtipo", key: "resourceType", list: "subtipos" },
    { field: "local.tutor", key: "contributors.Advisor" },
    { field: "dc.subject.cedula", private: true },
    { field: "dc.coverage", private: true },
  ],
  lists: {
    accesos: [
      { value: "{A}", means: "open" },
      { value: "Sala", means: "restricted" },
    ],
    otros: [{ value: "Sala", means: "open" }],
    licencias: [{ value: "L1", means: "CC-BY-NC-4.0" }],
    tipos: [{ value: "Monografía", means: "c_7a1f" }],
    subtipos: [{ value: "Ilustrada", means: "c_c513" }],
  },
  collections: [
    {
      ids: ["123456789/2"],
      fields: [
        { field: "dc.relation.telefono", private: true },
        { field: "local.acceso", key: "access", list: "otros" },
      ],
    },
  ],
};
const OWN_MAPS = [undefined, "123456789/2"].map((collection) => fieldMapOf({ form: FORM }, { collection }));
const OWN_ITEMS = [
  ["local.acceso={A}", "local.licencia=L1", "dc.type=Monografía", "local.subtipo=Ilustrada", "local.tutor=Gil, Ana"],
  ["local.acceso=Sala", "dc.subject.cedula=1234567", "dc.coverage=1234567", "dc.relation.telefono=1234567"],
].map((pairs) => item(pairs));

const TEXTS = [`I+D & "pH" < 7 > O'Neill \x93`, "The entity &amp; is spelt out", `Blanks${" ".repeat(9000)}`];
const DESCRIBED = TEXTS.map((text) => `dc.description=${text}`);
const PARTS = [
  "oaire.awardnumber=1",
  "oaire.awardnumber=2",
  "dc.subject.lcsh=Water",
  "dc.subject.lcshuri=http://a.org/1",
];

/** One run of a processor serves them all, since Java is slow to start. */
const ITEMS = {
  ...Object.fromEntries(Object.entries(ACCESS).map(([name, [pairs, options]]) => [name, item(pairs, options)])),
  once: item(DESCRIBED),
  twice: item(DESCRIBED, { escapesTwice: true }),
  ordered: item(["oaire.fundername=A", "oaire.fundername=B", ...PARTS]),
  unordered: item(["oaire.fundername[es]=A", "oaire.fundername=B", ...PARTS, "dc.subject.lcsh=Fog"]),
  ended: item([OPEN, "dc.date.embargo=2020-01-01"]),
};

async function previewOf(document, format, map) {
  // A repository has every field that its items use.
  const fieldMap = { ...map, accepts: () => true };
  return (await write((await readOne(document, { fieldMap })).record, format, { fieldMap })).text;
}

async function expectPreviews(processor, format, maps, documents, unjudged = []) {
  const published = await transform(processor, oaiFiles(String, maps)[`radica_${format}.xsl`], [
    ...documents,
    ...unjudged,
  ]);
  for (const [at, document] of documents.entries())
    expect(differences(await previewOf(document, format, maps[0]), published[at]), document).toEqual(NO_DIFFERENCES);
  if (!noReference) expect(schemaErrors(format, ...published)).toEqual([]);
  return published;
}

const stored = (records, map) => records.map((record) => compiled(toDspaceValues(record, map).values));

describe.each(processors)("under $name", ({ name: processor, isMissing }) => {
  test.skipIf(isMissing).each([
    ["openaire", "redcol"],
    ["openaire", "dspace"],
    ["oai_dc", "redcol"],
  ])("%s is valid, and is the preview of the item that the %s map stores", async (format, name) => {
    const map = createFieldMap(name);
    const real = noReference || format !== "openaire" ? [] : await realRecords();
    const samples = [fullThesis(), ...(await ownRecords()), ...sampleRecords(soundRecord, 10).map(pairable)];
    const documents = [...stored([...samples, ...real], map), ...HABITS.map((pairs) => item(pairs))];
    await expectPreviews(processor, format, [map], documents, stored(sampleRecords(anyRecord, 10), map));
  });

  test.skipIf(isMissing).each(["redcol", "dspace"])(
    "a record is published as it was previewed before the %s map stored it, and so is one in its repository's fields",
    async (name) => {
      const fieldMap = createFieldMap(name);
      const records = [...(await ownRecords()), ...(noReference ? [] : await realRecords())];
      const maps = name === "redcol" ? [fieldMap] : [fieldMap, createFieldMap()];
      const cases = maps.flatMap((map) => records.map((record) => [record, map]));
      // A subtitle is stored within its title, and an attached file is no value of the item.
      const full = { ...fullThesis(), files: [] };
      cases.push([{ ...full, titles: full.titles.filter(({ type }) => type !== "Subtitle") }, fieldMap]);
      const sheet = oaiFiles(String, [fieldMap])["radica_openaire.xsl"];
      const published = await transform(
        processor,
        sheet,
        cases.flatMap(([record, map]) => stored([record], map)),
      );
      for (const [at, [record, map]] of cases.entries()) {
        const preview = await write(record, "openaire", { fieldMap: map });
        expect(differences(preview.text, published[at])).toEqual(NO_DIFFERENCES);
      }
    },
  );

  describe.skipIf(isMissing)("by the processor's own clock", () => {
    let published;
    beforeAll(async () => {
      const sheet = oaiFiles(String, [createFieldMap()])["radica_openaire.xsl"];
      const results = await transform(processor, sheet, Object.values(ITEMS), null);
      published = Object.fromEntries(Object.keys(ITEMS).map((name, at) => [name, results[at]]));
    });

    test.each(Object.keys(ACCESS))("%s", (name) => expect(accessIn(published[name])).toBe(ACCESS[name][2]));

    test("an embargo that is over closes nothing", () => expect(accessIn(published.ended)).toBe("open 2020-01-01"));

    test("text is as it was typed, whether the release escapes it once or twice", () => {
      const typed = TEXTS.map((text) => `dc:description: ${text.trim()}`);
      expect([published.once, published.twice].map(valuesIn)).toEqual([typed, typed]);
    });

    test("a grant's parts and a subject's address are paired only where their order is certain", () => {
      const { ordered, unordered } = published;
      expect(ordered.replace(/<[^>]*>|\s/g, "")).toBe("WaterA1B2");
      expect(named(ordered, "valueURI")).toHaveLength(1);
      expect([...named(unordered, "valueURI"), ...named(unordered, "award")]).toEqual([]);
    });
  });
});

describe.skipIf(processors[0].isMissing)("the tables", () => {
  test("know every type by its code and by its name", async () => {
    const map = createFieldMap();
    const types = Object.keys(resourceTypes).map((resourceType) => recordWith({ resourceType }));
    const labels = Object.values(resourceTypeNames).map(([label]) => item([`dc.type=${label}`]));
    await expectPreviews("xsltproc", "openaire", [map], [...stored(types, map), ...labels]);
  });

  test.each(["openaire", "oai_dc"])(
    "follow the institution's form in %s, and leave its private fields out",
    async (format) => {
      const [open, closed] = await expectPreviews("xsltproc", format, OWN_MAPS, OWN_ITEMS);
      for (const term of ["c_abf2", "c_7a1f", "by-nc/4.0", "Gil, Ana"]) expect(open).toContain(term);
      expect([closed.includes("c_16ec"), closed.includes("1234567")]).toEqual([true, false]);
    },
  );
});

const ownRecords = () =>
  Promise.all(["thesis.dim.xml", "open-article.dim.xml"].map(async (name) => (await readOne(fixture(name))).record));

async function realRecords() {
  const folder = referencePath("records/dim");
  const read = readdirSync(folder).map((name) => readAll(readFileSync(`${folder}/${name}`)).catch(() => []));
  return (await Promise.all(read)).flat().map(({ record }) => record);
}
