import { expect, test } from "vitest";
import { fixture, readAll, readEvents, readOne, recordWith, ruleNames } from "../../../../e2e/support/core.js";

const ITEM = JSON.parse(fixture("item.rest.json"));
const line = (value) => JSON.stringify(recordWith({ titles: [{ value }] }));
const summary = (events) =>
  events.map(({ record, problem }) => record?.titles[0].value ?? problem.values.line ?? problem.key);

test("a REST item goes by its UUID, and keeps order and authority", async () => {
  const { id, record } = await readOne(JSON.stringify(ITEM));
  expect(id).toBe(ITEM.uuid);
  expect(record.creators.map(({ value, origin }) => [value, origin.confidence])).toEqual([
    ["Muñoz, Inés", "600"],
    ["Peña, José", undefined],
  ]);
  expect([record.access.right, record.identifier.value]).toEqual(["open", "https://hdl.handle.net/123456789/1"]);
});

const collection = { type: "collection", metadata: ITEM.metadata };
const legacy = { id: 7, type: "item", metadata: [{ key: "dc.title", value: "Ejemplo de tesis" }] };

test.each([
  ["a page", { _embedded: { items: [ITEM, ITEM] } }, 2],
  [
    "a search",
    {
      _embedded: {
        searchResult: {
          _embedded: { objects: [ITEM, collection].map((indexableObject) => ({ _embedded: { indexableObject } })) },
        },
      },
    },
    1,
  ],
  ["an item with embeds", { ...ITEM, _embedded: { owningCollection: collection, version: { item: ITEM } } }, 1],
  ["a legacy list", [legacy, legacy, { ...legacy, withdrawn: "true" }], 2],
])("%s gives its items", async (_, reply, count) => {
  expect(summary(await readAll(JSON.stringify(reply, null, 2)))).toEqual(Array(count).fill("Ejemplo de tesis"));
});

test("what the policies enforce outweighs open metadata", async () => {
  const accessStatus = { status: "embargo", embargoDate: "2028-03-01" };
  const { record } = await readOne(JSON.stringify({ ...ITEM, _embedded: { accessStatus } }));
  expect(record.access).toMatchObject({ right: "embargoed", embargo: { end: "2028-03-01" } });
  expect(ruleNames(record)).toContain("access-conflict");
});

test("a broken line is reported, and the rest go on", async () => {
  const lines = [
    line("x").slice(0, 30),
    line('a "}" \\'),
    "",
    "oops",
    line("y").slice(0, 12),
    line("b"),
    '{"radica":1,"titles":3}',
  ];
  expect(summary(await readEvents(lines.join("\r\n")))).toEqual([1, 'a "}" \\', 4, 5, "b", "errors.record-invalid"]);
});

test.each([
  ['{\n"radica": 1,\n"titles": [] "x"\n}', { key: "errors.json-malformed", values: { line: 3 } }],
  [`[\n${line("a")},\n`, { key: "errors.json-malformed", values: { line: 2 } }],
  ['{"name": "radica"}', { key: "errors.format-unknown" }],
])("a fault of the whole file is thrown (%#)", (text, problem) =>
  expect(readEvents(text)).rejects.toMatchObject(problem),
);
