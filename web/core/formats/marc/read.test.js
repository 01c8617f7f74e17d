import { expect, test } from "vitest";
import { fixture, readAll, readOne, write } from "../../../../e2e/support/core.js";

const field = (heading, ...subfields) =>
  `<datafield tag="${heading.slice(0, 3)}" ind1="${heading[3] ?? " "}" ind2="${heading[4] ?? " "}">${subfields.map((text) => `<subfield code="${text[0]}">${text.slice(1)}</subfield>`).join("")}</datafield>`;
const marc = (...fields) => `<record><leader>00000nam a2200000 i 4500</leader>${fields.join("")}</record>`;
const TITLE = field("24510", "aAves del humedal :", "bun ejemplo /", "cInés Peña.");

test("a catalogue's record is read without its punctuation, and what has no place is listed", async () => {
  const { record, notes } = await readOne(
    marc(
      TITLE,
      field("1001", "aPeña, Inés M.,", "eautor."),
      field("7001", "aSoto, Raúl,", "edirector."),
      field("264 1", "bUniversidad de Ejemplo,", "c[2026?]"),
      field("502", "bMagíster"),
      field("952", "aA"),
    ),
  );
  expect(record).toMatchObject({
    resourceType: "c_46ec",
    titles: [{ value: "Aves del humedal : un ejemplo" }],
    creators: [{ value: "Peña, Inés M." }],
    contributors: [{ value: "Soto, Raúl", role: "Advisor" }],
    publishers: [{ value: "Universidad de Ejemplo" }],
    issued: { value: "2026" },
    access: { right: "" },
  });
  expect(notes.at(-1).values.value).toBe("952");
});

test("the year and the language fall back on field 008, in each record of a collection", async () => {
  const one = marc(`<controlfield tag="008">260210s2019    xx |||||o|||||||| ||spa d</controlfield>`, TITLE);
  const record = { issued: { value: "2019" }, languages: [{ value: "spa" }], resourceType: "c_2f33" };
  expect(await readAll(`<collection>${one}${one}</collection>`)).toMatchObject([{ record }, { record }]);
});

test.each([
  [[field("5060", "aAcceso abierto.")], "open"],
  [[field("5061", "aAcceso embargado", "g20280210")], "embargoed"],
  [[field("5061", "aConsulte con la biblioteca.")], "restricted"],
  [[field("5060", "aAcceso abierto"), field("5061", "aConsulte con la biblioteca.")], "restricted"],
  [[field("5060", "aAcceso abierto"), field("506", "aSolo para la comunidad universitaria.")], ""],
])("506 gives the access right: %j", async (fields, right) => {
  expect((await readOne(marc(TITLE, ...fields))).record.access.right).toBe(right);
});

test("our own MARCXML reads back", async () => {
  const { record } = await readOne(fixture("thesis.dim.xml"));
  const essentials = ({ resourceType, titles, creators, identifier, access: { right, embargo }, license }) => [
    resourceType,
    titles[0].value,
    creators[0].value,
    identifier.value,
    right,
    embargo,
    license.url,
  ];
  expect(essentials((await readOne((await write(record, "marcxml")).text)).record)).toEqual(essentials(record));
});
