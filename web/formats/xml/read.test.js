import { expect, test } from "vitest";
import { dim, readEvents, readOne } from "../../../e2e/support/core.js";

const titled = (title) => dim(["dc.title", title]);
const record = (title, index) =>
  `<record><header><identifier>oai:${index}</identifier></header><metadata>${titled(title)}</metadata></record>\n`;
const list = (...titles) =>
  `<OAI-PMH><ListRecords>\n${titles.map(record).join("")}<resumptionToken>next</resumptionToken></ListRecords></OAI-PMH>`;
const summary = (events) =>
  events.map(
    ({ id, record, problem, token }) => record?.titles[0].value ?? token ?? `${id} line ${problem.values.line}`,
  );

test.each(["I & D", "p < 0.05", "<i>a", "a</i>", "a</dim:field></b>", "&nbsp;", "<a>".repeat(101)])(
  "a record holding %j is reported, and its list goes on",
  async (fault) => {
    const events = await readEvents(list("a", fault, "b; c", fault));
    expect(summary(events)).toEqual(["a", "oai:1 line 3", "b; c", "oai:3 line 5", "next"]);
  },
);

test("a list under another wrapper goes on too", async () => {
  const events = await readEvents(`<records>\n${["&", "a"].map(titled).join("\n")}</records>`);
  expect(summary(events)).toEqual([" line 2", "a"]);
});

test("a record over the size limit is passed over", async () => {
  const events = await readEvents(list("a".repeat(21e6), "b"));
  expect(events.map((event) => event.problem?.key ?? event.kind)).toEqual([
    "errors.record-too-large",
    "record",
    "continued",
  ]);
});

test("a bare & is found where it stands, and only outside CDATA and comments", async () => {
  await expect(readEvents(dim(["dc.title", "a"], ["dc.title", "I & D"], ["dc.title", "b;"]))).rejects.toMatchObject({
    values: { line: 2, column: 44, context: "entity" },
  });
  expect((await readOne(titled("<![CDATA[I & D]]><!-- & --> &amp;"))).record.titles[0].value).toBe("I & D &");
});

test.each([list("I & D"), list("a", "b").slice(0, -90), list("a", "&").slice(0, -90)])(
  "a lone broken record, or a list cut short, is the whole file's fault (%#)",
  (text) => expect(readEvents(text)).rejects.toThrow("errors.xml-malformed"),
);

test("the sentence that a browser puts above XML is passed over", async () => {
  const text = `This XML file does not appear to have any style information associated with it.\n${titled("a")}`;
  expect(summary(await readEvents(text))).toEqual(["a"]);
});
