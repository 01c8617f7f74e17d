import { expect, test } from "vitest";
import { dim, readOne, ruleNames, write } from "../../../e2e/support/core.js";

const read = async (right, dates) => (await readOne(dim(["dc.rights", right], ...dates))).record;
const accessioned = (value) => ["dc.date.accessioned", value];
const available = (value) => ["dc.date.available", value];

test.each([
  ["with no accession beside it", [available("2024-03-05T14:22:07Z")]],
  ["past midnight", [accessioned("2024-03-05T23:59:59Z"), available("2024-03-06T00:00:01Z")]],
  ["with only its own time dropped", [accessioned("2024-03-05T14:00:00Z"), available("2024-03-05")]],
  ["that repeats the issue date", [["dc.date.issued", "2024-03-05"], available("2024-03-05")]],
  ["with the times dropped", [accessioned("2024-03-05"), available("2024-03-05")]],
])("a deposit stamp %s is no embargo's end, and stays in its field", async (_, dates) => {
  const record = await read("embargoedAccess", dates);
  expect(ruleNames(record)).toContain("embargo-end-missing");
  expect((await write(record, "dim")).text).toContain(`qualifier="available">${dates.at(-1)[1]}<`);
});

test.each([
  [[available("2028-03-05T14:22:07Z")], "2028-03-05"],
  [[available("2024-03-05T00:00:00Z")], "2024-03-05"],
  [[accessioned("2022-03-05T14:22:07Z"), available("2024-03-05T14:22:07Z")], "2024-03-05"],
  [[["dc.embargo.period", "2028-03-05"]], "2028-03-05"],
  [[["datacite.available", "2028-03-05"]], "2028-03-05"],
  [[["dc.description.embargo", "2026-01-01 01:01:01: Ejemplo. info:eu-repo/date/embargoEnd/2028-03-05"]], "2028-03-05"],
  [[["dc.date.embargodesde", "2026-01-01"]], ""],
  [[["dc.date", "embargoEnd/10000-01-01"]], ""],
])("embargoed with %j ends on %j", async (dates, end) => {
  const { access, issued } = await read("embargoedAccess", dates);
  expect([access.embargo.end, issued.value]).toEqual([end, ""]);
});

test("an end that cannot be read outranks one that has passed, but not one to come", async () => {
  const beside = async (end) =>
    (
      await read("embargoedAccess", [
        ["dc.date.embargoEnd", end],
        ["dc.date.embargo", "pendiente"],
      ])
    ).access.embargo.end;
  expect([await beside("2020-01-01"), await beside("2028-01-01")]).toEqual(["pendiente", "2028-01-01"]);
});

test("a repository's own fields give the embargo", async () => {
  const { access, otherFields } = await read("embargoedAccess", [
    ["local.embargo.start", "2026-01-01"],
    ["local.embargo.lift", "2028-01-01"],
  ]);
  expect([access.embargo, otherFields]).toEqual([{ start: "2026-01-01", end: "2028-01-01" }, []]);
});

test.each([
  ["embargoedAccess", "2028-03-05", [["dc.date.issued", "2028-03-05"]]],
  [
    "embargoedAccess",
    "2024-03-05",
    [
      ["dc.date.issued", "2024-03-05"],
      ["dc.date.accepted", "2023-03-05"],
    ],
  ],
  ["restrictedAccess", "2028-03-05", []],
  ["restrictedAccess", "2024-03-05", [["dc.date.accepted", "2023-03-05"]]],
])("%s ends on %s, a day to come or one with a start", async (right, end, dates) => {
  expect((await read(right, [...dates, available(end)])).access.embargo.end).toBe(end);
});

test.each(["2019", "2019-05-01", "2019-07-15"])(
  "a restricted work available on %s, as published, gets no end",
  async (day) => {
    const record = await read("restrictedAccess", [["dc.date.issued", "2019-05-01"], available(day)]);
    expect([record.access.embargo.end, record.dates[0].value]).toEqual(["", day]);
  },
);

test.each([
  [
    "c_f1cf",
    '<date dateType="Accepted">2024-03-05T14:00:00Z</date><date dateType="Available">2024-03-05T14:00:01Z</date>',
    "",
  ],
  [
    "c_f1cf",
    '<date dateType="Issued">2024-03-05T00:00:00Z</date><date dateType="Available">2024-03-05T00:00:00Z</date>',
    "",
  ],
  ["c_abf2", '<date dateType="Embargoed">2028-03-05</date>', "2028-03-05"],
])("in OpenAIRE, %s with %s is embargoed until %j", async (code, dates, end) => {
  const { record } = await readOne(`<resource><rights rightsURI="${code}"/><dates>${dates}</dates></resource>`);
  expect(record.access).toMatchObject({ right: "embargoed", embargo: { end } });
});
