import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixturePath } from "../../../e2e/support/command.js";
import { dim, fixture, readOne, write } from "../../../e2e/support/core.js";
import { exportOf, imported, itemsOf } from "../../../e2e/support/dspace-import.js";
import { migrate, reviewed, reviewOptions } from "../../../e2e/support/migration.js";
import { noReference, referenceText } from "../../../e2e/support/reference.js";
import { createFieldMap } from "../catalogue/field-map";
import { packages } from "../formats/registry";
import { fileAccess } from "../record/files";
import { joined } from "./join";
import { judge, verdictOf } from "./judge";
import { findingsOf } from "./subject";

const term = (name) => `info:eu-repo/semantics/${name}`;
const WORK = { "dc.title": ["Ejemplo"], "dc.creator": ["Gil, Ana"], "dc.date.issued": ["2020"] };
const COAR = {
  "dc.rights.coar[spa]": ["http://purl.org/coar/access_right/c_abf2"],
  "dc.type.coar": ["http://purl.org/coar/resource_type/c_2f33"],
};

const verdictsOf = async (text, options) => (await reviewed(text, options)).map(({ findings }) => verdictOf(findings));
const exported = (file) => reviewed(readFileSync(fixturePath(`exports/${file}`)));
const titled = (list, title) => list.find(({ subject }) => subject.record.titles[0].value.startsWith(title));
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

describe("a record is judged as it stands", () => {
  test.each([
    ["complies", COAR],
    ["fixable", { "dc.rights": [term("openAccess")], "dc.type": [term("book")] }],
    ["fixable", { ...COAR, "dc.date.issued": ["25/03/2020"] }],
    ["fails", { ...COAR, "dc.type.coar": [], "dc.type": ["Libro"] }],
    ["fails", { ...COAR, "dc.rights": [term("closedAccess")] }],
  ])("%s: %j", async (verdict, item) => {
    const items = { 1: { ...WORK, ...item } };
    expect(await verdictsOf(exportOf(items))).toEqual([verdict]);
    const after = imported(items, (await migrate(exportOf(items))).csv);
    expect(await verdictsOf(exportOf(after))).toEqual([verdict.replace("fixable", "complies")]);
  });

  test("under the map that its repository uses", async () => {
    const stock = exportOf({
      1: { ...WORK, "dcterms.accessRights": COAR["dc.rights.coar[spa]"], "dc.type": ["book"] },
    });
    expect(await verdictsOf(stock, { fieldMap: createFieldMap("dspace") })).toEqual(["complies"]);
    expect(await verdictsOf(stock)).toEqual(["fixable"]);
  });

  test("but a sheet typed for deposit is judged as it would be written", async () => {
    expect(await verdictsOf('Título,Autor,Año,Tipo,Acceso\nUno,"Gil, Ana",2020,Libro,Abierto')).toEqual(["complies"]);
  });

  test.each(["dim", "xoai", "openaire"])("and what Radica writes as %s complies", async (format) => {
    const { record } = await readOne(fixture("thesis.dim.xml"));
    expect(await verdictsOf((await write(record, format)).text)).toEqual(["complies"]);
  });

  test.skipIf(noReference)("a real export with no COAR URI complies only once migrated, as foretold", async () => {
    const text = referenceText("records/csv/ar-utn-ria-export.csv");
    const before = await reviewed(text);
    const migration = await migrate(text);
    const verdicts = before.map(({ findings }) => verdictOf(findings));
    expect(verdicts).not.toContain("complies");
    const after = await reviewed(exportOf(imported(itemsOf(text), migration.csv)));
    const verdictOfItem = (id) => verdictOf(after.find(({ subject }) => subject.id === id).findings);
    expect(before.map(({ subject }) => verdictOfItem(subject.id))).toEqual(
      verdicts.map((one) => one.replace("fixable", "complies")),
    );
    const lacking = before.filter(
      ({ subject, findings }) => judge(subject, findings, reviewOptions.today).product === "lacking",
    );
    expect([migration.unharvested, lacking.length]).toEqual([127, 127]);
  });
});

describe("what an input cannot show is said, and not held against its records", () => {
  test.each([
    ["9.3/export-all.csv", ["files"]],
    ["9.3/saf.zip", ["files"]],
    ["9.3/export.csv", ["files", "hidden"]],
    ["9.3/oai_dc.xml", ["files", "oai_dc"]],
    ["9.3/xoai.xml", []],
  ])("%s: %j", async (file, unseen) => {
    const thesis = titled(await exported(file), "Tesis embargada");
    expect(thesis.subject.unseen).toEqual(unseen);
    expect(rulesOf(thesis)).not.toContain(unseen.includes("oai_dc") ? "embargo-start-missing" : "embargo-end-missing");
    expect(rulesOf(thesis)).not.toContain("advisor-missing");
  });

  test("an export that hides nothing shows the end that is missing", async () => {
    expect(rulesOf(titled(await exported("9.3/export-all.csv"), "Embargo sin fin"))).toContain("embargo-end-missing");
  });
});

describe.each(["alone", "joined with an export"])("policies in xoai, %s", (how) => {
  async function item(title) {
    const seen = titled(await exported("9.3/xoai.xml"), title);
    if (how === "alone") return seen;
    const subject = joined(titled(await exported("9.3/export-all.csv"), title).subject, seen.subject, reviewOptions);
    return { subject, findings: findingsOf(subject, reviewOptions) };
  }

  test("put a closed work's open file first, by name", async () => {
    expect((await item("X4")).findings[0]).toMatchObject({
      rule: "file-exposed",
      severity: "error",
      values: { name: "cuerpo.pdf" },
    });
  });

  test.each(["X1", "X2", "X5"])("say that it is %s's file that is shut", async (title) => {
    const found = await item(title);
    expect(rulesOf(found)).not.toContain("file-exposed");
    expect(found.findings.find(({ rule }) => rule === "access-conflict").values).toMatchObject({
      name: "cuerpo.pdf",
      context: "standsShut",
    });
    expect(found.subject.record.access.right).not.toBe("open");
  });

  test.each(["Embargo vencido", "Tesis embargada", "Mixta: abierta", "Mixta: embargada"])(
    "find no fault in %s",
    async (title) => {
      expect(verdictOf((await item(title)).findings)).toBe("complies");
    },
  );
});

test("an item's access status tells which of its files is main", async () => {
  const [mixed] = await exported("9.3/item-mixed.json");
  expect(mixed.subject.record.files.find(({ main }) => main).name).toBe("principal.pdf");
  expect(verdictOf(mixed.findings)).toBe("complies");
});

test("a record that comes again is named, however its handle or DOI is spelt", async () => {
  const rows = [
    "https://hdl.handle.net/10/1,Uno,Gil,2020",
    "10.1234/A,Uno,Gil,2020",
    "https://repo.example.edu/handle/10/1,Otro,Paz,2021",
    "https://doi.org/10.1234/a,Otro,Paz,2021",
    ",Informe,Gil,2020",
    ",Informe,Paz,2020",
    ",INFORME,Gil,2020-05",
  ];
  const all = await reviewed(["dc.identifier.uri,dc.title,dc.creator,dc.date.issued", ...rows].join("\n"));
  const repeated = all.map(({ findings }) => findings.find(({ rule }) => rule === "record-duplicate")?.values.number);
  expect(repeated).toEqual([undefined, undefined, 1, 2, undefined, undefined, 5]);
});

test("a dataset needs no language, and a dash is no wrong ISBN", async () => {
  const [found] = await reviewed(dim(["dc.type", "dataset"], ["dc.identifier.isbn", "-"]));
  expect(rulesOf(found).filter((rule) => /^language|identifier-invalid/.test(rule))).toEqual([]);
});

test("DSpace's own package tells no file's access, so no new package opens one", async () => {
  const { record } = titled(await exported("9.3/saf.zip"), "Mixta: abierta").subject;
  expect(record.files.map((file) => fileAccess(file, record).right)).toEqual(["", "", ""]);
  expect((await packages.saf.load()).plan(record, reviewOptions).refusals).not.toEqual([]);
});

test("a harvested person is not taken for the organisation that follows their name", async () => {
  const [found] = await reviewed(dim(["dc.contributor.author", "Gil, Ana; Universidad de Ejemplo"]));
  expect(rulesOf(found)).not.toContain("name-organisation");
});
