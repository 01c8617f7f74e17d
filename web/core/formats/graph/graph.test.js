import { expect, test } from "vitest";
import { recordWith, write } from "../../../../e2e/support/core.js";
import { bestInstance, graphRanks } from "../../record/graph-access";

const scheme = "http://vocabularies.coar-repositories.org/documentation/access_rights/";
const graph = async (values) => JSON.parse((await write(recordWith(values), "graph")).text);
const file = (right, end = "", objectType = "fulltext") => ({
  name: "a",
  objectType,
  access: { right, embargo: { start: "2026-08-31", end } },
});

test("each rank beats the next, wherever its file stands", () => {
  const ladder = [
    file("open", "", "software"),
    file("open"),
    file("embargoed", "2027-02-28"),
    file("embargoed", "2027-03-01"),
    file("embargoed", "2027-09-01"),
    file("restricted"),
    file("metadata-only"),
    file(""),
  ];
  for (const [index, rank] of graphRanks.entries()) {
    const files = ladder.slice(index).reverse();
    expect(bestInstance(recordWith({ files, license: { name: "MIT" } }))).toMatchObject({
      rank,
      file: files.length - 1,
    });
  }
});

test("among equals the main file wins, and an embargo of unknown length is a long one", () => {
  expect(bestInstance(recordWith({ files: [file("open"), { ...file("open"), main: true }] })).file).toBe(1);
  expect(bestInstance(recordWith({ files: [file("embargoed")] })).rank).toBe("EMBARGO");
});

test("only an open instance has a route, and the best right never has one", async () => {
  expect(
    await graph({ access: { right: "open" }, files: [file("restricted"), { url: "https://example.org/a" }] }),
  ).toEqual({
    bestAccessRight: { code: "c_abf2", label: "OPEN", scheme },
    instances: [
      { accessRight: { code: "c_16ec", label: "RESTRICTED", scheme } },
      {
        accessRight: { code: "c_abf2", label: "OPEN", openAccessRoute: "green", scheme },
        urls: ["https://example.org/a"],
      },
    ],
  });
});

test("finer ranks are published under the four labels, and an unknown right is null", async () => {
  const label = async (values) => (await graph(values)).bestAccessRight.label;
  expect(await label({ access: { right: "open" }, license: { name: "MIT" } })).toBe("OPEN");
  expect(await label({ files: [file("embargoed", "2026-12-01")] })).toBe("EMBARGO");
  expect(await label({ access: { right: "metadata-only" } })).toBe("CLOSED");
  expect(await graph({})).toEqual({ bestAccessRight: null, instances: [{ accessRight: null }] });
});
