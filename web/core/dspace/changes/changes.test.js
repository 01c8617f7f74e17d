import { expect, test } from "vitest";
import { TODAY } from "../../../../e2e/support/core.js";
import { createFieldMap } from "../../catalogue/field-map";
import { setValue } from "../../edits/couplings";
import { inTurn } from "../../edits/edit";
import { chooseLicense } from "../../edits/rights";
import { changedFields } from "./change";
import { changesTo } from "./changes";
import { readStanding } from "./terms";
import { topicNames } from "./topics";

const term = (name) => `info:eu-repo/semantics/${name}`;
const coar = (code) => `http://purl.org/coar/access_right/${code}`;
const valuesOf = (item) => Object.entries(item).flatMap(([field, values]) => values.map((value) => ({ field, value })));

function changed(item, edit, { map, ...more } = {}) {
  const [standing, options] = [valuesOf(item), { fieldMap: createFieldMap(map), today: TODAY, ...more }];
  const record = edit(readStanding(standing, options).record, { profile: "openaire", today: TODAY, tell() {} });
  const list = changesTo(standing, record, options);
  const fields = changedFields(standing, list.after).map(({ field, after }) => [
    field,
    after.map(({ value }) => value),
  ]);
  return { ...list, fields: Object.fromEntries(fields) };
}

const RESTRICTED = { "dc.rights.coar": [coar("c_16ec")], "dc.rights.accessrights": [term("restrictedAccess")] };

test("only what the person changed changes, in its place", () => {
  const item = { "dc.rights": ["openAccess"], "dc.subject": ["a", "b", "c"], "local.note": ["n"] };
  expect(changed(item, (record) => ({ ...record })).changes).toEqual([]);
  expect(changed(item, setValue("subjects.1.value", "z")).fields).toEqual({ "dc.subject": ["a", "z", "c"] });
});

test("a field that the item has can be corrected, though the map does not know it", () => {
  const { fields } = changed({ "local.note": ["n"] }, setValue("otherFields.0.value", "m"), { map: "dspace" });
  expect(fields).toEqual({ "local.note": ["m"] });
});

test("a date that reading respelt is replaced, not doubled", () => {
  const item = { "dc.date.issued": ["25/03/2020"], "dc.date.created": ["26/03/2019"] };
  const { fields } = changed(item, inTurn(setValue("issued.value", "2021"), setValue("dates.0.value", "2018")));
  expect(fields).toEqual({ "dc.date.issued": ["2021"], "dc.date.created": ["2018"] });
});

test("confirming the right that won a conflict removes the one that lost", () => {
  const item = { ...RESTRICTED, "dc.rights.accessrights": [term("openAccess")] };
  expect(changed(item, setValue("access.right", "restricted")).fields).toEqual({
    "dc.rights.accessrights": [term("restrictedAccess")],
  });
});

test("a corrected right replaces every old spelling, and renews the term that harvesters go by", () => {
  const item = { "dc.rights": ["© Ejemplo", term("openAccess")], "dc.rights.local": ["Abierto (Texto Completo)"] };
  expect(changed(item, setValue("access.right", "restricted")).fields).toEqual({
    "dc.rights": ["© Ejemplo", term("restrictedAccess")],
    "dc.rights.local": [],
    ...RESTRICTED,
  });
});

const embargoed = (end) => ({
  "dc.rights.coar": [coar("c_f1cf")],
  "dc.rights.accessrights": [term("embargoedAccess")],
  "dc.date.accepted": ["2020-01-01"],
  "dc.date.available": [end],
  "dc.date.embargoEnd": [end],
});

test("a new end is written in every field that held the old one", () => {
  expect(changed(embargoed("2027-02-01"), setValue("access.embargo.end", "2029-02-01")).fields).toEqual({
    "dc.date.available": ["2029-02-01"],
    "dc.date.embargoEnd": ["2029-02-01"],
  });
});

test("opening keeps the dates of an embargo that has ended, and removes those of one that has not", () => {
  const dates = (end) => Object.keys(changed(embargoed(end), setValue("access.right", "open")).fields).slice(2);
  expect(dates("2022-01-01")).toEqual([]);
  expect(dates("2028-01-01")).toEqual(["dc.date.accepted", "dc.date.available", "dc.date.embargoEnd"]);
});

test("a corrected licence leaves no copy of the old one", () => {
  const by = "http://creativecommons.org/licenses/by/4.0/";
  const item = { "dc.rights.uri": [by], "dc.rights": ["CC BY 4.0"], "local.rights.terms": ["CC BY 4.0"] };
  const { after } = changed(item, chooseLicense({ code: "CC0-1.0" }));
  expect(after.map(({ value }) => value).join()).not.toMatch(/by/i);
  expect(after).toHaveLength(2);
});

test("a note that still speaks against the correction is named", () => {
  const item = { "dc.rights.coar": [coar("c_abf2")], "dc.description.notes": ["Embargado hasta 2028"] };
  const objection = ({ contradiction }) => contradiction && { rule: contradiction };
  const { held, changes } = changed(item, setValue("access.right", "open"), { objection, fixes: topicNames });
  expect([held[0].cause.rule, changes]).toEqual(["Embargado hasta 2028", []]);
});

test("what no field holds is named", () => {
  const { unplaced } = changed({}, setValue("productType", "TD"), { map: "dspace" });
  expect(unplaced).toContainEqual({ path: "productType", value: "TD" });
});

test.each([
  [{ "dc.type": [term("doctoralThesis")] }, "TD"],
  [{ "dc.type.coar": ["http://purl.org/coar/resource_type/c_46ec"], "thesis.degree.level": ["Maestría"] }, "TM"],
  [{ "dc.type": [term("article")] }, undefined],
  [{ "dc.type": ["Tesis de doctorado"] }, undefined],
  [{ "dc.type": [term("doctoralThesis")], "thesis.degree.level": ["Maestría"] }, undefined],
])("the MinCiencias product of %j is certain to be %s", (item, code) => {
  const { fields } = changed(item, (record) => record, { fixes: topicNames });
  expect(fields["dc.type.redcol"]?.[0].split("/").at(-1)).toBe(code);
});
