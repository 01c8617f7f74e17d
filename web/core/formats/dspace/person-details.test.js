import { describe, expect, test } from "vitest";
import { dim, readOne, recordWith, write } from "../../../../e2e/support/core.js";
import { pack } from "../../../../e2e/support/packages.js";
import { createFieldMap, fieldMapNames } from "../../catalogue/field-map";
import { toDspaceValues } from "./to-values";

const [ID, OTHER_ID] = ["0000-0002-1825-0097", "0000-0001-5109-3700"];
const GAP = "#PLACEHOLDER_PARENT_METADATA_VALUE#";
const author = (name) => ["dc.contributor.author", name];
const [ANA, LUIS, ADVISOR] = [author("Gil, Ana M."), author("Paz, Luis"), ["dc.contributor.advisor", "Mora, Eva"]];

const details = ({ creators, contributors }) =>
  [...creators, ...contributors].map(({ identifiers = [], affiliations = [] }) =>
    [...identifiers, ...affiliations].map(({ value }) => value),
  );
const written = (record) => toDspaceValues(record, createFieldMap()).values.map(({ field, value }) => [field, value]);

describe.each(fieldMapNames)("under the %s map", (name) => {
  const fieldMap = createFieldMap(name);
  const record = recordWith({
    creators: [
      { value: "Paz, Luis" },
      {
        value: "Gil [hija], Ana",
        identifiers: [{ type: "ORCID", value: `https://orcid.org/${ID}` }],
        affiliations: [{ value: "Universidad [Sede Norte]" }, { value: "Instituto de Ejemplo" }],
      },
    ],
    contributors: [{ value: "Mora, Eva", role: "Advisor", identifiers: [{ type: "ORCID", value: OTHER_ID }] }],
  });

  test.each(["dim", "xoai", "saf", "csv"])(
    "iDs and affiliations come back from %s with their people",
    async (format) => {
      const bytes = /saf|csv/.test(format)
        ? (await pack(format, [record], { fieldMap })).bytes
        : (await write(record, format, { fieldMap })).text;
      expect(details((await readOne(bytes, { fieldMap })).record)).toEqual([
        [],
        [ID, "Universidad [Sede Norte]", "Instituto de Ejemplo"],
        [OTHER_ID],
      ]);
    },
  );
});

const PRACTICES = [
  ["an iD after its name", [ANA, LUIS, ["dc.contributor.orcid", `Paz, Luis [${ID}]`]], [[], [ID]]],
  ["the only person's bare iD", [ANA, ["dc.identifier.orcid", `https://orcid.org/${ID}`]], [[ID]]],
  ["the only advisor's iD", [ANA, ADVISOR, ["renati.advisor.orcid", `https://orcid.org/${ID}`]], [[], [ID]]],
  ["a filiation", [ANA, LUIS, ["dc.description.affiliation", "Fil: Gil, Ana M. UTN. Sede"]], [["UTN. Sede"], []]],
  [
    "affiliations by position",
    [ANA, LUIS, ["oairecerif.author.affiliation", GAP], ["oairecerif.author.affiliation", "UTN"]],
    [[], ["UTN"]],
  ],
];

test.each(PRACTICES)("%s is read, and goes back as it was", async (_, values, expected) => {
  const { record, notes } = await readOne(dim(...values));
  expect([details(record), notes]).toEqual([expected, []]);
  expect(written(record)).toEqual(values);
});

test.each(PRACTICES)("%s stays its person's when the people change", async (_, values, expected) => {
  const { record } = await readOne(dim(...values));
  const creators = [{ value: "Nuevo, Iván" }, ...record.creators.map((one) => ({ ...one, value: `${one.value}a` }))];
  expect(details((await readOne(dim(...written({ ...record, creators })))).record)).toEqual([[], ...expected]);
});

test.each([
  ["a bare iD among several people", [ANA, LUIS, ["dc.identifier.orcid", ID]]],
  ["a namesake's", [LUIS, LUIS, ["person.identifier.orcid", `Paz, Luis [${ID}]`]]],
  ["an orphan", [ANA, ["person.identifier.orcid", `Paz, Luis [${ID}]`]]],
  ["a position in a list of another length", [ANA, LUIS, ["oairecerif.author.affiliation", "UTN"]]],
])("%s is given to nobody, kept and reported", async (_, values) => {
  const { record, notes } = await readOne(dim(...values));
  expect([details(record).flat(), written(record)]).toEqual([[], values]);
  expect(notes).toMatchObject([{ rule: "person-unmatched" }]);
});

test("an iD that was an authority key reaches a new item, where keys are dropped", async () => {
  const { record } = await readOne(dim(LUIS).replace('"author"', `"author" authority="${ID}"`));
  expect(written(record)).toEqual([LUIS]);
  const { plans } = await pack("saf", [record]);
  expect(plans[0].values).toContainEqual(expect.objectContaining({ value: `Paz, Luis [${ID}]` }));
});

test("a colon in an affiliation is reported for a CSV, whose import would cut it", async () => {
  const record = recordWith({ creators: [{ value: "Paz, Luis", affiliations: [{ value: "Grupo: Aguas" }] }] });
  expect([(await pack("csv", [record])).notices, (await pack("saf", [record])).notices]).toEqual([["value-split"], []]);
});

test("writing says that a namesake's iD will not show whose it is", async () => {
  const creators = [{ value: "Paz, Luis" }, { value: "Paz, Luis", identifiers: [{ type: "ORCID", value: ID }] }];
  expect((await write(recordWith({ creators }), "dim")).losses).toMatchObject([{ kind: "mapped", value: ID }]);
});
