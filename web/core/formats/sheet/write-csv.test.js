import Papa from "papaparse";
import { expect, test } from "vitest";
import { recordWith } from "../../../../e2e/support/core.js";
import { pack, terms } from "../../../../e2e/support/packages.js";

const titled = (...titles) => recordWith({ titles: titles.map((title) => (title.value ? title : { value: title })) });

async function rows(records, options) {
  const { bytes, notices } = await pack("csv", records, options);
  return {
    text: String(bytes),
    notices,
    rows: Papa.parse(String(bytes), { delimiter: ",", skipEmptyLines: true }).data,
  };
}

test("each record is a new item under one heading", async () => {
  const second = { ...titled({ value: "B", lang: "en" }), subjects: [{ value: "x" }, { value: 'y, "z"\nw' }] };
  expect((await rows([titled("A"), second], { collection: "123456789/42" })).text).toBe(
    'id,collection,dc.title,dc.title[en],dc.subject\r\n+,123456789/42,A,,\r\n+,123456789/42,,B,"x||y, ""z""\nw"\r\n',
  );
});

test("the language * shares the plain column", async () => {
  expect((await rows([titled({ value: "A", lang: "*" }, { value: "B", lang: "" }, "C")])).rows).toEqual([
    ["id", "collection", "dc.title"],
    ["+", "", "A||B||C"],
  ]);
});

test.each(["a || b", "std::vector"])("“%s” is reported, and kept", async (title) => {
  const { notices, rows: cells } = await rows([titled(title)]);
  expect([notices, cells[1][2]]).toEqual([["value-split"], title]);
});

test("a value that ends like a separator does not run into it", async () => {
  const origin = { field: "dc.title", position: 0, value: "b:", authority: "k", confidence: "ACCEPTED" };
  const { notices, rows: cells } = await rows([titled("a|", { value: "b:", origin }, "|c")]);
  expect([notices, cells[1][2]]).toEqual([[], "a| ||b: ::k::600|||c"]);
});

test("a formula stays text", async () => {
  expect((await rows([titled("=1+1")])).rows[1][2]).toBe(" =1+1");
});

test("says that it carries no file and closes none", async () => {
  const record = recordWith({ access: terms("embargoed", "2028-03-01"), files: [{ name: "a.pdf" }] });
  expect((await rows([record])).notices).toEqual(["csv-file", "csv-access"]);
});

test.each(["creators", "titles"])("says when columns could reorder the %s", async (list) => {
  const entries = [{ value: "A", lang: "es" }, { value: "B" }];
  expect((await rows([recordWith({ [list]: entries })])).notices).toEqual(["order-lost"]);
});
