import { describe, expect, test } from "vitest";
import { recordWith, TODAY } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { createFieldMap } from "../catalogue/field-map";
import { sectionNames } from "../catalogue/fields";
import { setValue } from "../edits/couplings";
import { accessConditions } from "./conditions";
import { readGiven } from "./given";
import { createHandover, readInputs } from "./handover";
import { inputsSchema } from "./inputs";

const options = { fieldMap: createFieldMap(), today: TODAY };
const [OPEN, EMBARGOED, RESTRICTED] = ["abf2", "f1cf", "16ec"].map(
  (code) => `http://purl.org/coar/access_right/c_${code}`,
);
const EMBARGO = { start: "2026-03-01", end: "2028-03-01" };
const choose = (right) => setValue("access.right", right);
const embargo = [choose("embargoed"), setValue("access.embargo", EMBARGO)];

describe("the conditions of a file", () => {
  test.each([
    [{ right: "open" }, { name: "openaccess" }],
    [
      { right: "embargoed", embargo: EMBARGO },
      { name: "embargo", startDate: "2028-03-01" },
    ],
    ...[
      { right: "" },
      { right: "open", doubts: ["restringido"] },
      { right: "restricted", embargo: EMBARGO },
      { right: "metadata-only" },
      { right: "embargoed" },
      { right: "embargoed", embargo: { start: "", end: "2028-03" } },
      { right: "embargoed", embargo: { start: "2020-01-01", end: TODAY } },
      { right: "embargoed", embargo: { start: "2029-01-01", end: "2028-03-01" } },
    ].map((access) => [access, { name: "administrator" }]),
  ])("%j calls for %j", (access, condition) =>
    expect(accessConditions(recordWith({ access }), TODAY)).toEqual([condition]),
  );

  test("a file's own terms count only where they close it further", () => {
    const files = ["open", "restricted"].map((right) => ({ name: right, access: { right, embargo: EMBARGO } }));
    const record = recordWith({ access: { right: "embargoed", embargo: EMBARGO }, files });
    const names = ["open", "restricted", "documento-administrativo-1.pdf"];
    expect(names.map((name) => accessConditions(record, TODAY, name)[0].name)).toEqual([
      "embargo",
      "administrator",
      "administrator",
    ]);
  });
});

describe("a host's own inputs", () => {
  function form(inputs, entries, sections = sectionNames) {
    const context = { options, sections, inputs: inputs === "dspace6" ? inputs : inputsSchema.parse(inputs) };
    const given = readInputs(entries, context) ?? { record: recordWith(), notes: [] };
    const handover = createHandover(given, entries);
    const post = (...edits) => handover.post(edited(given.record, ...edits).record, context);
    return { record: given.record, post, refill: (...change) => handover.refill(given.record, ...change, context) };
  }

  const PAGE = {
    workspace_item_id: ["7"],
    dc_title: ["Páramos"],
    "dc_title[lang]": ["es"],
    dc_contributor_author_last_1: ["Ejemplo"],
    dc_contributor_author_first_1: ["Ana"],
    dc_contributor_author_last_2: ["Muestra"],
    dc_contributor_author_first_2: ["Luis"],
    dc_date_issued_year: ["2026"],
    dc_date_issued_month: ["6"],
    dc_date_issued_day: ["-1"],
    dc_subject_1: [""],
    dc_identifier_qualifier_1: ["isbn"],
    dc_identifier_value_1: ["123"],
  };

  test("DSpace 6's names are read with no map, and stay untouched until the user edits", async () => {
    const { record, post } = form("dspace6", PAGE);
    expect(record).toMatchObject({
      titles: [{ value: "Páramos", lang: "es" }],
      creators: [{ value: "Ejemplo, Ana" }, { value: "Muestra, Luis" }],
      issued: { value: "2026-06" },
      otherFields: [],
    });
    expect(await post()).toMatchObject({ findings: [] });
    expect((await post()).inputs).toEqual({});
  });

  test("rows are numbered without a gap, and one that goes is emptied", async () => {
    const { record, post } = form("dspace6", PAGE);
    const subjects = [{ value: "Agua" }, { value: "Suelo" }];
    const edits = [setValue("creators", record.creators.slice(1)), setValue("subjects", subjects)];
    expect((await post(...edits, setValue("issued.value", "2025-11-03"))).inputs).toEqual({
      dc_contributor_author_last_1: ["Muestra"],
      dc_contributor_author_first_1: ["Luis"],
      dc_contributor_author_last_2: [],
      dc_contributor_author_first_2: [],
      dc_date_issued_year: ["2025"],
      dc_date_issued_month: ["11"],
      dc_date_issued_day: ["3"],
      dc_subject_1: ["Agua"],
      dc_subject_2: ["Suelo"],
    });
    // As after an undo.
    expect((await post()).inputs).toMatchObject({ dc_contributor_author_last_2: ["Muestra"], dc_subject_1: [] });
  });

  const terms = { [OPEN]: "abierto", [EMBARGOED]: "embargo" };
  const RIGHTS = { "dc.title": "titulo", "dc.rights.coar": { value: "acceso", terms }, "dc.date.available": "fin" };
  const HELD = { titulo: ["T"], acceso: ["abierto"], fin: [""] };

  test("the host's own words go both ways, and a value with no input is a finding", async () => {
    const { record, post } = form(RIGHTS, HELD, ["rights"]);
    expect(record.access.right).toBe("open");
    const { inputs, findings } = await post(...embargo);
    expect(inputs).toEqual({ acceso: ["embargo"], fin: ["2028-03-01"] });
    expect(findings).toMatchObject([{ rule: "value-left-out", severity: "warning", path: "access.embargo.start" }]);
  });

  test("a right that the host has no word for is an error, and its input does not stay open", async () => {
    const { inputs, findings } = await form(RIGHTS, HELD, ["rights"]).post(choose("restricted"));
    expect(inputs).toEqual({ acceso: [] });
    expect(findings).toMatchObject([{ severity: "error", path: "access.right" }]);
  });

  test("a right goes to the field that the host keeps it in", async () => {
    const { post } = form({ "dc.rights": "derechos" }, { derechos: ["info:eu-repo/semantics/openAccess"] });
    expect(await post(choose("restricted"))).toMatchObject({
      inputs: { derechos: [expect.stringMatching(/restrictedAccess|c_16ec/)] },
      findings: [],
    });
  });

  test("a single input takes the first value and the others are findings", async () => {
    const subjects = setValue("subjects", [{ value: "Agua" }, { value: "Suelo" }]);
    expect(await form({ "dc.subject": "tema" }, {}).post(subjects)).toMatchObject({
      inputs: { tema: ["Agua"] },
      findings: [{ path: "subjects.1" }],
    });
    expect((await form({ "dc.subject": "tema[]" }, {}).post(subjects)).inputs).toEqual({ "tema[]": ["Agua", "Suelo"] });
  });

  test("a change in the host's input is read back if the form shows its field", () => {
    const { refill } = form(RIGHTS, HELD, ["rights"]);
    expect(refill({ ...HELD, acceso: ["embargo"] }, "acceso").record.access.right).toBe("embargoed");
    expect(refill({ ...HELD, titulo: ["U"] }, "titulo")).toBeUndefined();
  });
});

describe("the patch for a submission", () => {
  const steps = { one: ["dc.title"], rights: ["dc.rights.coar", "dc.date.accepted", "dc.date.available"] };
  const context = { options, steps, sections: ["rights"] };
  const file = (uuid, ...names) => ({ uuid, metadata: {}, accessConditions: names.map((name) => ({ name })) });
  const named = (name, ...held) => ({ ...file(name, ...held), metadata: { "dc.title": [{ value: name }] } });
  const short = (operations) =>
    operations.map(({ op, path, value }) => [op, path, value?.[0].name ?? value?.[0].value]);

  async function widget(metadata) {
    const given = await readGiven(JSON.stringify({ metadata }), options);
    const handover = createHandover(given);
    return (sections, ...edits) => short(handover.patch(edited(given.record, ...edits).record, sections, context));
  }

  test("it leaves other steps' fields alone, and removes what it once added", async () => {
    const patch = await widget({ "dc.title": [{ value: "T" }] });
    const one = { "dc.title": [{ value: "Retyped in DSpace" }] };
    expect(patch({ one, rights: {}, upload: { files: [file("a"), file("b", "openaccess")] } }, ...embargo)).toEqual([
      ["add", "/sections/rights/dc.date.accepted", "2026-03-01"],
      ["add", "/sections/rights/dc.date.available", "2028-03-01"],
      ["add", "/sections/rights/dc.rights.coar", EMBARGOED],
      ["add", "/sections/upload/files/0/accessConditions", "embargo"],
      ["add", "/sections/upload/files/1/accessConditions", "embargo"],
    ]);
    const rights = { "dc.date.available": [{ value: "2028-03-01" }], "dc.rights.coar": [{ value: EMBARGOED }] };
    expect(patch({ one, rights }, choose("open"))).toEqual([
      ["remove", "/sections/rights/dc.date.available", undefined],
      ["add", "/sections/rights/dc.rights.coar", OPEN],
    ]);
  });

  test("it opens the files that it closed, and not one that somebody else did", async () => {
    const patch = await widget({ "dc.title": [{ value: "T" }] });
    const files = (...own) => ({ upload: { files: [file("thesis", ...own), file("letter", "administrator")] } });
    const ofFiles = (operations) => operations.filter(([, path]) => path.includes("files"));
    expect(ofFiles(patch(files(), choose("restricted")))).toHaveLength(1);
    expect(ofFiles(patch(files("administrator"), choose("open")))).toEqual([
      ["add", "/sections/upload/files/0/accessConditions", "openaccess"],
    ]);
  });

  test.each([
    ["the only file that is no letter", ["carta.pdf", "tesis.pdf"], undefined, [1]],
    ["the primary file", ["datos.csv", "tesis.pdf", "carta.pdf"], "tesis.pdf", [1]],
    ["nothing, if any file may be the work", ["datos.csv", "tesis.pdf"], undefined, []],
    ["a work that has a letter's name", ["carta a un amigo.pdf"], undefined, [0]],
  ])("of the files that a restricted record came with, it opens %s", async (_, names, primary, opened) => {
    const patch = await widget({ "dc.rights.coar": [{ value: RESTRICTED }] });
    const files = names.map((name) => named(name, "administrator"));
    expect(patch({ upload: { primary, files } }, choose("open")).filter(([, path]) => path.includes("files"))).toEqual(
      opened.map((index) => ["add", `/sections/upload/files/${index}/accessConditions`, "openaccess"]),
    );
  });

  test("a letter uploaded beside an open work is closed and stays so, unless somebody opened it", async () => {
    const rights = { "dc.rights.coar": [{ value: OPEN }] };
    const patch = await widget(rights);
    const given = (...held) =>
      patch({ rights, upload: { files: [named("tesis.pdf", "openaccess"), named("Autorización.pdf", ...held)] } });
    expect([given(), given("administrator"), given("openaccess")]).toEqual([
      [["add", "/sections/upload/files/1/accessConditions", "administrator"]],
      [],
      [],
    ]);
  });

  test("an authority key goes only to a field that has one", async () => {
    const keyed = (value) => ({ "dc.rights.coar": [{ value, authority: "k", confidence: 600 }] });
    const handover = createHandover(await readGiven(JSON.stringify({ metadata: keyed(RESTRICTED) }), options));
    const sent = (rights) => handover.patch(handover.given.record, { rights }, context)[0].value[0].authority;
    expect([sent({}), sent(keyed(OPEN))]).toEqual([null, "k"]);
  });

  test("a submission that is as the form says needs nothing", async () => {
    const rights = { "dc.rights.coar": [{ value: RESTRICTED }] };
    const patch = await widget(rights);
    expect(patch({ rights, upload: { files: [file("a", "administrator")] } })).toEqual([]);
  });
});
