import { expect, test } from "vitest";
import { dim, readEvents, readOne } from "../../../../e2e/support/core.js";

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

test.each([
  (text) => titled(text),
  (text) => `<dc><title>${text}</title></dc>`,
  (text) => `<resource><titles><title>${text}</title></titles></resource>`,
  (text) => `<dublin_core><dcvalue element="title" qualifier="none">${text}</dcvalue></dublin_core>`,
  (text) =>
    `<metadata><element name="dc"><element name="title"><element name="none"><field name="value">${text}</field></element></element></element></metadata>`,
])("markup inside a value is kept as its text (%#)", async (documentOf) => {
  for (const text of [
    "Dieta de <i>Puma </i>concolor en Cauca",
    '<p>H<sub>2</sub>O <a href="https://example.edu">y</a> <math><mi>x</mi></math></p> <p>b<img src="c"/></p>',
  ])
    expect((await readOne(documentOf(text))).record.titles).toMatchObject([{ value: text }]);
});

test("a closure inside markup keeps a record from being open", async () => {
  const { record } = await readOne("<dc><rights>openAccess</rights><rights><p>Embargado hasta 2028</p></rights></dc>");
  expect(record.access.right).toBe("");
});

test("an empty <resource> inside another format is no record", async () => {
  const lom = "<lom><general><title>T</title></general><relation><resource/></relation></lom>";
  const events = await readEvents(list("a").replace(titled("a"), lom));
  expect(events[0]).toMatchObject({ kind: "failed", problem: { key: "errors.format-unknown" } });
});

test.each([
  "<creator><creator>ANA</creator><creator>LUIS</creator></creator>",
  "<creators><creator>ANALUIS</creator></creators>",
])("no creator is lost from %s", async (layout) => {
  const creators = layout.replace(
    /ANA|LUIS/g,
    (name) => `<creatorName>${name}</creatorName><affiliation>U ${name}</affiliation>`,
  );
  const { record } = await readOne(`<resource><titles><title>T</title></titles>${creators}</resource>`);
  expect(record.creators).toEqual(["ANA", "LUIS"].map((value) => ({ value, affiliations: [{ value: `U ${value}` }] })));
});
