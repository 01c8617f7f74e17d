import { describe, expect, test } from "vitest";
import { recordWith, ruleNames, write } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { setValue } from "./couplings";

describe("a thesis's type", () => {
  const master = edited(recordWith(), setValue("resourceType", "c_bdcc")).record;
  const certain = ({ productType, thesis }) => [productType, thesis.level.value, thesis.grantor.value];

  test("fills in what it makes certain", () => {
    expect(certain(master)).toEqual(["TM", "Maestría", "Universidad de Ejemplo"]);
  });

  test("takes those values with it when it changes, and says so", () => {
    const { record, told } = edited(master, setValue("resourceType", "c_db06"));
    expect(certain(record)).toEqual(["TD", "Doctorado", "Universidad de Ejemplo"]);
    expect(told).toMatchObject([{ key: "level", level: "Doctorado" }]);
    expect(certain(edited(master, setValue("resourceType", "c_6501")).record)).toEqual(["", "", ""]);
  });

  test("leaves alone what the person has changed, and a contradiction is a finding", () => {
    const own = [setValue("thesis.grantor.value", "Otra"), setValue("productType", "TD")];
    const { record } = edited(master, ...own, setValue("resourceType", "c_7a1f"));
    expect([record.productType, record.thesis.grantor.value]).toEqual(["TD", "Otra"]);
    expect(ruleNames(record)).toContain("type-level-conflict");
  });
});

describe("a person's details", () => {
  const details = { identifiers: [{ value: "0000-0002-1825-0097", type: "ORCID" }], affiliations: [{ value: "U" }] };
  const start = recordWith({ creators: [{ value: "de la Rojas, Ana Maria", ...details }] });

  test.each(["Mora, Eva", "de la Mora, Eva"])("go when the name becomes %s", (value) => {
    const { record, told } = edited(start, setValue("creators.0.value", value));
    expect(record.creators).toEqual([{ value }]);
    expect(told).toMatchObject([{ key: "disowned" }]);
  });

  test.each(["de la Rojas, Ana María", "ROJAS, A."])("stay when it becomes %s", (value) => {
    expect(edited(start, setValue("creators.0.value", value))).toMatchObject({
      record: { creators: [details] },
      told: [],
    });
  });

  test("a name and its parts follow each other", () => {
    const parts = [setValue("creators.0.familyName", "Rojas"), setValue("creators.0.givenName", "Ana")];
    const { record } = edited(recordWith({ creators: [{ value: "" }] }), ...parts);
    expect(record.creators[0].value).toBe("Rojas, Ana");
    expect(edited(record, setValue("creators.0.value", "Mora, Eva")).record.creators[0].givenName).toBe("Eva");
  });
});

test("choosing a right settles the doubts about it, even the right that was guessed", () => {
  const start = recordWith({ access: { right: "restricted", doubts: ["openAccess", "closedAccess"] } });
  expect(edited(start, setValue("access.right", "restricted")).record.access.doubts).toEqual([]);
});

test.each(["json", "dim", "datacite", "xoai"])("a route that is no longer on show is not in %s", async (format) => {
  const start = recordWith({ access: { right: "open", route: "gold" } });
  const { record } = edited(start, setValue("access.right", "embargoed"));
  expect((await write(record, format)).text).not.toContain("gold");
  expect(edited(record, setValue("access.right", "open")).record).toEqual(start);
});
