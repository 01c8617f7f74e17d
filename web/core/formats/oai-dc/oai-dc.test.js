import { describe, expect, test } from "vitest";
import { dim, readOne, readReference, recordWith, ruleNames, write } from "../../../../e2e/support/core.js";
import { fullThesis } from "../../../../e2e/support/full-thesis.js";
import { noReference } from "../../../../e2e/support/reference.js";

const elements = (name, ...texts) => texts.map((text) => `<dc:${name}>${text}</dc:${name}>`).join("");
const [STAMP, LATER] = ["2017-02-10T22:11:00Z", "2019-01-01T10:00:00Z"];

test.each([
  [[STAMP, STAMP, "2017"], "2017"],
  [[STAMP, "NO_RESTRICTION", STAMP, "2010-07-08", "2010-04"], "2010-07-08"],
  [[STAMP, "2020-03-01", "2016"], "2016"],
  [["2030-01-01", "2024"], "2024"],
  [["info:eu-repo/date/embargoStart/2026-01-01"], ""],
  [["2027", "2026-05-01"], "2027"],
  [[STAMP, STAMP, "10000-01-01", "9999-12-31", "1990"], "1990"],
  [[STAMP, STAMP, "December 2010"], "2010-12"],
  [["30 September 2003", STAMP, STAMP, "2003"], "2003"],
  [[STAMP, STAMP, "2015", "May"], "2015"],
  [[STAMP, LATER, "2000-01-01T00:00:00Z"], "2000-01-01T00:00:00Z"],
  [[STAMP, STAMP, STAMP], STAMP],
  [["1918?", STAMP, STAMP], "1918?"],
  [["s.f."], "s.f."],
  [[STAMP, STAMP, "MONTHS_WITHHELD:24"], ""],
])("the issue date among %j is “%s”, and no date is lost", async (dates, issued) => {
  const { record } = await readOne(elements("date", ...dates));
  expect(record.issued.value).toBe(issued);
  expect(record.dates.length + record.otherFields.length + Number(!!issued)).toBe(dates.length);
});

test("a choice between dates is noted, and an untyped date is never an embargo's end", async () => {
  const { record, notes } = await readOne(
    elements("date", "2024", "2030-01-01") + elements("rights", "embargoedAccess"),
  );
  expect(notes.map(({ rule }) => rule)).toEqual(["issued-inferred"]);
  expect(ruleNames(record)).toContain("embargo-end-missing");
});

test.each(["date", "rights", "relation", "description", "identifier"])("an embargo marker in dc:%s", async (name) => {
  const marker = elements(name, "info:eu-repo/date/EmbargoEnd/2030-01-01");
  const { record } = await readOne(marker + elements("rights", "info:eu-repo/semantics/openAccess"));
  expect(record).toMatchObject({
    issued: { value: "" },
    access: { right: "embargoed", embargo: { end: "2030-01-01" } },
  });
  expect(ruleNames(record)).toContain("access-conflict");
});

test("values go to the field map's fields, with the handle as the primary identifier", async () => {
  const identifiers = elements("identifier", "Pérez (2020)", "10.1234/a", "http://hdl.handle.net/1/2", "0378-5955");
  const { record } = await readOne(elements("creator", "Pérez, Ana") + elements("date", "2020") + identifiers);
  expect(record.identifier.value).toBe("http://hdl.handle.net/1/2");
  expect(record.alternateIdentifiers.map(({ type }) => type)).toEqual([undefined, "DOI", "ISSN"]);
  expect((await write(record, "dim")).text).toMatch(/"author">Pérez, Ana<[\s\S]*"issued">2020</);
});

test.each(["EC/FP7/216499", "FCT/SFRH/SFRH%2FBD%2F1/PT"])(
  "the grant %s is funding, and is written once",
  async (grant) => {
    const relation = elements("relation", `info:eu-repo/grantAgreement/${grant}`);
    const { record } = await readOne(relation);
    expect(record.funding[0].awardNumber.value).toMatch(/^(216499|SFRH\/BD\/1)$/);
    const { text, losses } = await write(record, "oai_dc");
    expect([text.match(/<dc:.*/g), losses]).toEqual([[relation], []]);
  },
);

test.each(["<html><head><title>a</title></head></html>", "<rss><channel><title>a</title></channel></rss>"])(
  "%s is no record",
  (text) => expect(readOne(text)).rejects.toThrow("errors.format-unknown"),
);

test("oai_dc alone carries the embargo marker, and lists the start as left out", async () => {
  const { text, losses } = await write(fullThesis(), "oai_dc");
  expect(text).toContain("<dc:date>info:eu-repo/date/embargoEnd/2028-03-01</dc:date>");
  expect(losses).toContainEqual({ kind: "omitted", path: "access.embargo.start", value: "2026-09-01" });
  for (const format of ["dim", "xoai", "openaire", "datacite", "marcxml"])
    expect((await write(fullThesis(), format)).text).not.toContain("embargoEnd");
  const open = recordWith({ access: { ...fullThesis().access, right: "open" } });
  expect((await write(open, "oai_dc")).text).not.toContain("2028");
});

test("provenance and e-mail addresses are not published", async () => {
  const { record } = await readOne(
    dim(["dc.description.provenance", "a@example.org"], ["dc.contributor.email", "b@example.org"]),
  );
  const { text, losses } = await write(record, "oai_dc");
  expect([text.includes("@"), losses.length]).toEqual([false, 2]);
});

describe.skipIf(noReference)("real records", () => {
  test("a licence alone is no access right", async () => {
    const [{ record }] = await readReference("oai_dc/mx-voces-ojs-record.xml");
    expect(record.license.url).toContain("by-nc-sa");
    expect(ruleNames(record)).toContain("access-missing");
  });
});

test.each(["https://repositorio.example.edu/", "https://repositorio.example.edu/bitstream/10/2/1/tesis", "2020/15"])(
  "%s is not the primary identifier",
  async (other) => {
    const page = "https://repositorio.example.edu/handle/ri/2";
    const { record } = await readOne(`<dc><identifier>${other}</identifier><identifier>${page}</identifier></dc>`);
    expect([record.identifier.value, record.alternateIdentifiers[0].value]).toEqual([page, other]);
  },
);

test("LA Referencia's names keep their prefixes, out and in", async () => {
  const relatedIdentifiers = [{ relation: "instname", value: "Universidad de Ejemplo" }];
  const { text } = await write(recordWith({ relatedIdentifiers }), "oai_dc");
  expect(text).toContain("<dc:identifier>instname:Universidad de Ejemplo<");
  expect((await readOne(text)).record.relatedIdentifiers).toEqual(relatedIdentifiers);
});

test("an issue date with a time of day does not give way to another date", async () => {
  const record = recordWith({ issued: { value: "2008-08-13T10:00:00Z" }, dates: [{ type: "Created", value: "2007" }] });
  expect((await readOne((await write(record, "oai_dc")).text)).record.issued.value).toBe("2008-08-13");
});

test("the faculty is a publisher, beside the programme", async () => {
  const { record } = await readOne(dim(["dc.publisher.faculty", "Ingeniería"], ["dc.publisher.program", "Civil"]));
  expect((await write(record, "oai_dc")).text).toMatch(/<dc:publisher>Civil<.*<dc:publisher>Ingeniería</s);
});
