import { expect, test } from "vitest";
import { dim, findings, readOne, TODAY, write } from "../../../e2e/support/core.js";
import { fixesFor } from "../edits/fixes";

const EMBARGOED = ["dc.rights.accessrights", "info:eu-repo/semantics/embargoedAccess"];
const OPEN = ["dc.rights.accessrights", "info:eu-repo/semantics/openAccess"];
const read = (...pairs) => readOne(dim(["dc.title", "Ejemplo"], ...pairs));
const offers = (record) => findings(record).flatMap((finding) => fixesFor(finding, record, finding.path));

test.each([
  "Embargado hasta el 1 de marzo de 2028",
  "Disponible a partir del 1 de marzo de 2028.",
  "El texto completo estará disponible en acceso abierto a partir del 2028-03-01, por solicitud del autor",
  "Documento con embargo de 24 meses, hasta el miércoles 1 de marzo de 2028",
  "Embargo del 1 de marzo de 2026 al 1 de marzo de 2028",
  "No disponible desde el 1 de marzo de 2026 hasta el 01/03/2028",
  "Fin del embargo: 1 mar. 2028",
  "Embargado até 1º de março de 2028",
  "Restricted until March 1st, 2028",
  "Embargo expires on 1 March 2028",
])("“%s” proposes its day, and no output has it as the end", async (sentence) => {
  const { record, notes } = await read(EMBARGOED, ["dc.description", sentence]);
  expect(notes.find(({ rule }) => rule === "embargo-proposed").values).toEqual({ value: sentence, date: "2028-03-01" });
  expect(record.access.embargo.end).toBe("");
  expect((await write(record, "openaire")).text).not.toContain("Available");
});

test.each([
  "Embargado hasta marzo de 2028",
  "Embargado desde el 1 de marzo de 2028",
  "Sustentada el 1 de marzo de 2028",
  "No disponible a partir del 1 de marzo de 2028",
])("“%s” names no last day", async (sentence) => {
  expect((await read(EMBARGOED, ["dc.description", sentence])).record.aside).toBeUndefined();
});

test.each([[[EMBARGOED]], [[OPEN]], [[]]])("one press accepts it, beside %j", async (rights) => {
  const { record } = await read(...rights, ["dc.rights", "Embargado hasta el 1 de marzo de 2028"]);
  expect(record.access.right).not.toBe("open");
  const { access } = offers(record)[0].edit(record, { today: TODAY, tell() {} });
  expect(access).toMatchObject({ right: "embargoed", embargo: { end: "2028-03-01" }, doubts: [] });
});

test("a restricted work is offered no day on which to open, and a stated end no rival", async () => {
  const sentence = ["dc.description", "Disponible a partir del 1 de marzo de 2028"];
  const restricted = await read(["dc.rights.accessrights", "info:eu-repo/semantics/restrictedAccess"], sentence);
  expect(offers(restricted.record)).toEqual([]);
  expect((await read(EMBARGOED, ["dc.date.embargoEnd", "2029-01-01"], sentence)).record.aside).toBeUndefined();
});
