import { expect, test } from "vitest";
import { recordWith, TODAY } from "../../../e2e/support/core.js";
import { style } from "../rules/style";
import { restyle } from "./restyle";

function accepted(changes) {
  const record = recordWith(changes);
  const findings = [...style(record)];
  const context = { profile: "redcol", today: TODAY, tell() {} };
  const mended = findings.reduce((now, finding) => restyle(finding, now).edit(now, context), record);
  expect([...style(mended)]).toEqual([]);
  return { ...mended, rules: findings.map(({ rule }) => rule) };
}

test.each([
  ["maria fernanda rios gomez", "name-case", "Rios Gomez, Maria Fernanda"],
  ["RÍOS GÓMEZ, MARÍA DEL PILAR", "name-case", "Ríos Gómez, María del Pilar"],
  ["Dr. Juan Pérez PhD", "name-honorific", "Pérez, Juan"],
  ["Pérez Mora, Juan, M.Sc.", "name-honorific", "Pérez Mora, Juan"],
  ["Ing. Ana Rojas Díaz", "name-honorific", "Rojas Díaz, Ana"],
  ["Juan Carlos de la Torre Mora", "name-order", "de la Torre Mora, Juan Carlos"],
])("the name “%s” (%s) becomes “%s”", (value, rule, proposed) => {
  const { rules, contributors } = accepted({ contributors: [{ value, role: "Advisor" }] });
  expect([rules, contributors]).toEqual([[rule], [{ value: proposed, role: "Advisor" }]]);
});

test("a university that is given as a person keeps its name", () => {
  const value = "Universidad del Tolima";
  expect(accepted({ creators: [{ value, nameType: "Personal" }] }).creators).toEqual([
    { value, nameType: "Organizational" },
  ]);
});

test.each([
  ["CALIDAD DEL AGUA EN LA QUEBRADA.", "", "Calidad del agua en la quebrada"],
  [
    "EL ADN DE LAS AVES DEL TOLIMA",
    "Se estudia cómo cambia el ADN entre varias aves del Tolima",
    "El ADN de las aves del Tolima",
  ],
])("the title “%s” takes its case from the abstract", (value, abstract, proposed) =>
  expect(accepted({ titles: [{ value }], descriptions: [{ value: abstract }] }).titles[0].value).toBe(proposed),
);

test("what is right as it stands gets no warning", () => {
  const names = ["van Dijk, Teun", "ADN", "Ing, Mei", "Drago, Ana", "Rojas, J. M.", "Platón", "李 小龙"];
  const controlled = { value: "ROJAS MORA ANA", origin: { value: "ROJAS MORA ANA", authority: "rp00001" } };
  const creators = [
    ...names.map((value) => ({ value })),
    controlled,
    { value: "Grupo Andes", nameType: "Organizational" },
  ];
  expect(accepted({ titles: [{ value: "ADN" }, { value: "VIH/SIDA" }], creators }).rules).toEqual([]);
});
