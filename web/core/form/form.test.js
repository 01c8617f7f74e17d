import { describe, expect, test } from "vitest";
import { fixturePath } from "../../../e2e/support/command.js";
import { dim, findings, readAll, readOne, recordWith, write } from "../../../e2e/support/core.js";
import { checked, edited, entered, imported, stored } from "../../../e2e/support/own-form.js";
import { profileCards } from "../catalogue/profiles";
import { planDeposit } from "../dspace/rest/plan";
import { setValue } from "../edits/couplings";
import { templateFrom } from "../edits/starts";
import { emptyRecord } from "../record/record";
import { fieldMapOf } from "./field-map";
import { layOut } from "./layout";
import { fits } from "./patterns";

const FILE = fixturePath("form/submission-forms.xml");
const { config, fieldMap, notes, problems } = await imported(FILE);
const TERMS = "info:eu-repo/semantics/";

const filled = (pairs, record = emptyRecord(), told = []) =>
  pairs.reduce((now, [field, value]) => entered(fieldMap, now, field, value, told), record);

const thesis = filled([
  ["dc.type", "Tesis"],
  ["dc.type.subtype", "Tesis de maestria"],
  ["dc.title", "Páramos"],
  ["dc.creator", "Ejemplo, Ana"],
  ["local.autor.cedula", "1037654321"],
  ["dc.contributor.advisor", "Ejemplo, Luis"],
  ["dc.date.created", "2026"],
  ["local.facultad", "CIE"],
  ["dc.description", "Un resumen"],
  ["dc.description.abstract", "An abstract"],
  ["dc.rights", "biblioteca"],
]);

const said = (record, map = fieldMap) =>
  findings(record, "redcol", { fieldMap: map })
    .filter(({ rule, severity }) => severity === "error" || !rule.endsWith("-missing"))
    .map(({ rule, severity, values }) => [rule, severity, values?.name]);

describe("importing", () => {
  test("says what it could not carry over, and what it decided", () => {
    expect(problems).toEqual([]);
    expect(notes.map(({ key, field, name }) => `${key} ${field ?? name}`)).toEqual([
      "step sherpa",
      "meaningless dc.type",
      "private local.autor",
      "meaningless dc.rights",
    ]);
  });

  test("takes translations, links in hints, vocabularies and each collection's form", () => {
    const rowOf = (field) => config.form.fields.find((row) => row.field === field);
    expect(rowOf("dc.type").label).toEqual({ es: "Clase de obra", en: "Kind of work" });
    expect(rowOf("local.facultad").help).toBe("Vea el directorio (https://example.edu/facultades).");
    expect(config.form.lists.facultades[0]).toEqual({ value: "CIE", label: { es: "Ciencias", en: "Sciences" } });
    expect(config.form.lists.areas).toEqual(["Ciencias", "Ciencias::Hidrología", "Ciencias::Botánica", "Artes"]);
    const { inputs } = fieldMapOf(config, { collection: "123456789/77" }).form;
    expect(inputs.map(({ field }) => field)).toEqual(["dc.title", "local.camara"]);
  });

  test("a form's name is one step, and an unknown name lists those there are", async () => {
    expect((await imported(FILE, "uno")).imported).toMatchObject([{ total: 8 }]);
    await expect(imported(FILE, "tres")).rejects.toMatchObject({ names: ["obras", "archivo", "uno", "dos", "fotos"] });
  });

  test("no outside entity is loaded", async () => {
    const xml = `<!DOCTYPE input-forms [<!ENTITY mine "Título"><!ENTITY theirs SYSTEM "areas.xml">]><input-forms><form-definitions>
      <form name="a"><page><field><dc-element>title</dc-element><label>&mine;&theirs;</label><input-type>onebox</input-type></field></page></form>
      </form-definitions></input-forms>`;
    const result = await imported("input-forms.xml", undefined, { "input-forms.xml": xml });
    expect([result.form.fields[0].label, result.notes]).toEqual(["Título", [{ key: "entity", name: "theirs" }]]);
  });
});

describe("a record in an imported form", () => {
  test("stores the institution's fields and values, and is a standard record too", async () => {
    expect(stored(thesis, fieldMap)).toEqual({
      "dc.type": ["Tesis"],
      "dc.type.subtype": ["Tesis de maestria"],
      "dc.title": ["Páramos"],
      "dc.creator": ["Ejemplo, Ana"],
      "local.autor.cedula": ["1037654321"],
      "dc.contributor.advisor": ["Ejemplo, Luis"],
      "dc.date.created": ["2026"],
      "local.facultad": ["CIE"],
      "dc.description": ["Un resumen"],
      "dc.description.abstract": ["An abstract"],
      "dc.rights": ["biblioteca"],
    });
    expect(said(thesis)).toEqual([]);
    const { text } = await write(thesis, "openaire", { fieldMap });
    for (const term of ["c_bdcc", "c_16ec", '"Issued">2026']) expect(text).toContain(term);
  });

  test("one from elsewhere is spelt as the lists store it", () => {
    const record = recordWith({
      resourceType: "c_db06",
      languages: [{ value: "eng" }],
      creators: [{ value: "Instituto de Ejemplo", nameType: "Organizational" }],
      descriptions: ["eng", "spa"].map((lang) => ({ value: lang, lang, type: "abstract" })),
      access: { right: "embargoed", embargo: { start: "", end: "2030-01-01" }, note: { value: "Una patente" } },
    });
    expect(stored(record, fieldMap)).toEqual({
      "dc.type": ["Tesis"],
      "dc.type.subtype": ["Tesis de doctorado"],
      "dc.language.iso": ["en"],
      "dc.creator": ["Instituto de Ejemplo"],
      "dc.description": ["spa"],
      "dc.description.abstract": ["eng"],
      "dc.rights": [`${TERMS}embargoedAccess`],
      "dc.date.embargoEnd": ["2030-01-01"],
    });
  });

  test("what the list stores always follows the right, and one that it lacks is never another", () => {
    const open = filled([["dc.rights", `${TERMS}openAccess`]], thesis);
    const withRight = (right) => edited(fieldMap, open, setValue("access.right", right));
    expect(stored(withRight("restricted"), fieldMap)["dc.rights"]).toEqual(["campus"]);
    const values = stored(withRight("metadata-only"), fieldMap);
    expect([values["dc.rights"], values["dcterms.accessRights"]]).toEqual([
      undefined,
      [expect.stringContaining("c_14cb")],
    ]);
    expect(said(withRight("metadata-only"))).toEqual([["field-required", "error", "dc.rights"]]);
  });

  test("a closed option is read as closed, even beside an open term", async () => {
    const accessOf = async (...pairs) => (await readOne(dim(...pairs), { fieldMap })).record.access;
    expect(await accessOf(["dc.rights", "biblioteca"])).toMatchObject({ right: "restricted", doubts: [] });
    const both = await accessOf(["dc.rights", "campus"], ["dc.rights.accessrights", `${TERMS}openAccess`]);
    expect([both.right, both.doubts.length]).toEqual(["restricted", 2]);
  });

  test("another type drops the old one's subtype, says so, and stops asking for its fields", () => {
    const told = [];
    const article = filled([["dc.type", "Articulo"]], { ...thesis, contributors: [] }, told);
    expect([article.resourceType, stored(article, fieldMap)["dc.type.subtype"], told]).toEqual([
      "c_6501",
      undefined,
      ["otherType"],
    ]);
    expect(said(article)).toEqual([]);
    expect(stored(edited(fieldMap, article, setValue("resourceType", "c_db06")), fieldMap)["dc.type"]).toEqual([
      "Tesis",
    ]);
  });

  test("is judged by the form, whose reviewers' fields are never required", () => {
    const otherFields = [{ field: "local.acta", value: "12" }];
    const faulty = { ...thesis, contributors: [], otherFields, subjects: [{ type: "area", value: "Magia" }] };
    expect(said(faulty)).toEqual([
      ["field-required", "error", "dc.contributor.advisor"],
      ["field-required", "error", "local.facultad"],
      ["value-not-listed", "warning", "dc.subject.area"],
      ["pattern-mismatch", "error", "local.acta"],
    ]);
  });

  test.each(["xoai", "oai_dc", "openaire", "datacite", "marcxml", "graph"])(
    "a private value is not in %s",
    async (format) => {
      const map = fieldMapOf({ form: { fields: [{ field: "dc.relation.cedula", private: true }] } });
      const { record } = await readOne(dim(["dc.title", "T"], ["dc.relation.cedula", "1037654321"]), { fieldMap: map });
      expect((await write(record, format, { fieldMap: map })).text).not.toContain("1037654321");
      expect(stored(record, map)["dc.relation.cedula"]).toEqual(["1037654321"]);
    },
  );

  test("a template keeps what works share, and nothing private", () => {
    expect(stored(templateFrom(thesis, fieldMap.form), fieldMap)).toEqual({
      "dc.type": ["Tesis"],
      "dc.type.subtype": ["Tesis de maestria"],
      "local.facultad": ["CIE"],
      "dc.rights": ["biblioteca"],
    });
  });

  test("a sheet's columns go by their labels, and its cells by the options'", async () => {
    const sheet =
      'Título,Faculty,Autoría,Nivel de acceso,Área,Se libera el\nPáramos,ciencias,"Gil, Ana; Paz, Luis",Solo en el campus,Botánica,2030-01-01';
    const [{ record, notes }] = await readAll(sheet, { fieldMap });
    expect([record.access.right, notes]).toEqual(["restricted", []]);
    expect(stored(record, fieldMap)).toEqual({
      "dc.title": ["Páramos"],
      "local.facultad": ["CIE"],
      "dc.creator": ["Gil, Ana", "Paz, Luis"],
      "dc.rights": ["campus"],
      "dc.subject.area": ["Ciencias::Botánica"],
      "dc.date.embargoEnd": ["2030-01-01"],
    });
  });
});

describe("changes to Radica's own form", () => {
  const formOf = (form) => fieldMapOf(checked({ form }).config);
  const order = ({ form }, name) =>
    layOut(form, profileCards.redcol, [])
      .find((card) => card.name === name)
      .rows.map(({ box, path }) => box?.row.field ?? box?.row.key ?? path);

  test("rows are added, hidden, moved and given lists", () => {
    const fields = [
      { field: "local.sede", before: "titles" },
      { key: "productType", hidden: true },
      { key: "languages", section: "essentials" },
      { key: "thesis.discipline", list: "programas", required: true },
    ];
    const map = formOf({ fields, lists: { programas: ["Biología"] } });
    expect(order(map, "essentials")).toEqual([
      "resourceType",
      "local.sede",
      "titles",
      "creators",
      "issued",
      "languages",
    ]);
    expect(order(map, "thesis")[2]).toBe("thesis.discipline");
    const lacks = (resourceType) =>
      said(recordWith({ resourceType }), map).filter(([rule]) => rule === "field-required");
    expect([lacks("c_bdcc").length, lacks("c_6501").length]).toEqual([1, 0]);
  });

  test("a type from elsewhere takes the option that names it, not one that is only a kind of it", () => {
    const lists = { clases: [{ value: "Capstone Project", means: "c_46ec" }, "Tesis"] };
    const map = formOf({
      replace: true,
      fields: [{ field: "dc.type.spa", key: "resourceType", list: "clases" }],
      lists,
    });
    expect(stored(recordWith({ resourceType: "c_bdcc" }), map)).toEqual({ "dc.type.spa": ["Tesis"] });
  });

  test("a type has its own licence, longest embargo and files", () => {
    const files = [{ use: "main", extension: "pdf" }, { use: "administrative" }];
    const map = formOf({ byType: [{ types: ["thesis"], defaultLicense: "CC-BY-NC-4.0", maxEmbargoMonths: 6, files }] });
    const told = [];
    const access = { right: "embargoed", embargo: { start: "2026-12-21", end: "2027-12-21" } };
    const record = edited(
      map,
      recordWith({ access, files: [{ id: "a", name: "tesis.docx" }] }),
      setValue("resourceType", "c_bdcc"),
      told,
    );
    expect([record.license.url, told]).toEqual(["https://creativecommons.org/licenses/by-nc/4.0/", ["typeLicense"]]);
    expect(said(record, map).flat()).toContain("embargo-too-long");
    expect(map.form.missingFiles(record).map(({ values }) => values.context)).toEqual(["main", "administrative"]);
    const reserved = edited(map, record, setValue("license", { name: "Propia", url: "", startDate: "" }));
    const article = edited(map, reserved, setValue("resourceType", "c_6501"));
    expect([article.license.name, map.form.missingFiles(article)]).toEqual(["Propia", []]);
    expect(said(article, map).flat()).not.toContain("embargo-too-long");
  });

  test.each([
    ["local.acceso", "Restringido"],
    ["local.embargo.lift", "2030-01-01"],
  ])("an own field %s that says %s stops a work that is called open", (field, value) => {
    const record = recordWith({ access: { right: "open" }, otherFields: [{ field, value }] });
    expect(said(record, formOf({ fields: [{ field }] }))).toContainEqual(["access-elsewhere", "error", undefined]);
  });

  const open = { value: `${TERMS}openAccess`, means: "restricted" };
  test.each([
    [{ fields: [{ key: "access.right", hidden: true }] }, "form.fields.0.hidden"],
    [{ fields: [{ field: "dc.rights.coar", hidden: true }] }, "form.fields.0.hidden"],
    [{ fields: [{ key: "access.embargo", types: ["thesis"] }] }, "form.fields.0.types"],
    [{ fields: [{ key: "access.right", reviewers: true }] }, "form.fields.0.reviewers"],
    [{ replace: true, fields: [{ field: "a.b", key: "access", list: "x" }] }, "form.fields.0.list"],
    [{ fields: [{ field: "a.b", key: "access", list: "x" }], lists: { x: [open] } }, "form.lists.x.0.means"],
    [{ fields: [7, { field: "a.b", requierd: true }] }, "form.fields.0 form.fields.1.requierd"],
    [{ fields: [null, { field: "a.b", pattern: "(a)\\1" }] }, "form.fields.0 form.fields.1.pattern"],
    [{ fields: [{ label: "Sin campo" }] }, "form.fields.0"],
    [{ fields: [{ field: "a.b", before: "a.b" }] }, "form.fields.0.before"],
    [{ lists: { x: "../secreto.json" } }, "form.lists.x"],
    [{ collections: [{ fields: [] }] }, "form.collections.0.ids"],
    [{ byType: [{ maxEmbargoMonths: "6" }] }, "form.byType.0.maxEmbargoMonths"],
  ])("the mistake in %j is named by its place, and the access right stays", (form, places) => {
    expect(
      checked({ form })
        .problems.map(({ values }) => values.key)
        .join(" "),
    ).toBe(places);
    expect(order(formOf(form), "rights")).toEqual(expect.arrayContaining(["access.right", "access.embargo"]));
  });

  test.each([{ privado: true }, { private: "yes" }, { private: true, key: "titles" }])(
    "a mistake never makes %j public",
    (row) => expect(formOf({ fields: [{ field: "local.dni", ...row }] }).form.isPrivate("local.dni")).toBe(true),
  );

  test("a pattern that would hang JavaScript's engine gives its answer", () =>
    expect(fits("(a+)+$", `${"a".repeat(4000)}!`)).toBe(false));
});

describe("a collection that requires more", () => {
  const input = (field, more) => ({
    section: "s",
    label: field,
    fields: [field],
    required: true,
    repeatable: true,
    types: [],
    ...more,
  });
  const plan = (record, inputs, more) =>
    planDeposit(
      record,
      { inputs, template: {}, release: 9, ...more },
      { fieldMap, blobOf: () => {}, today: "2026-12-21" },
    );
  const answered = (field, value) => ({ ...thesis, otherFields: [...thesis.otherFields, { field, value }] });

  test("its question stays once answered, and an answer cannot call a closed work open", () => {
    const inputs = [input("dc.title"), input("local.facultad"), input("local.acceso")];
    const stops = (record) => plan(record, inputs).stops.map(({ key }) => key.split(".").at(-1));
    expect(
      [thesis, answered("local.acceso", "openAccess"), answered("local.acceso", "restrictedAccess")].map(stops),
    ).toEqual([["required"], ["contradicts"], []]);
    expect(plan(answered("local.acceso", "restrictedAccess"), inputs).asked).toEqual([inputs[2]]);
  });

  test("fields are bound by the server's own type field", () => {
    const inputs = [input("dc.type.subtype"), input("local.jurado", { types: ["Tesis de maestria"] })];
    expect([plan(thesis, inputs).asked, plan(thesis, inputs, { typeField: "dc.type.subtype" }).asked]).toEqual([
      [],
      [inputs[1]],
    ]);
  });

  test("nothing overflows into a field that the form uses for something else", () => {
    const { fields } = plan({ ...thesis, descriptions: [{ value: "Una nota" }] }, [
      input("dc.description", { required: false }),
    ]);
    expect(fields).toEqual([]);
  });
});
