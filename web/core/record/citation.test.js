import { expect, test } from "vitest";
import { citation } from "./citation";
import { emptyRecord } from "./record";

const ENGLISH = { and: ", &", undated: "n.d.", kind: "" };

const entries = (...values) => values.map((value) => ({ value }));

const cite = (parts, words) =>
  citation(
    { ...emptyRecord(), titles: entries("Páramos"), issued: { value: "2026-05" }, ...parts },
    { ...ENGLISH, ...words },
  );

test.each([
  [entries("Rojas Paz, María del Pilar"), "Rojas Paz, M. P."],
  [entries("Sartre, Jean-Paul", "Ruiz, J.L.", "Mora, A\u0301ngela"), "Sartre, J.-P., Ruiz, J. L., & Mora, Á."],
  [
    [{ value: "Ministerio de Ciencia, Tecnología e Innovación", nameType: "Organizational" }],
    "Ministerio de Ciencia, Tecnología e Innovación.",
  ],
  [entries("Camila Rojas", " "), "Camila Rojas."],
])("authors are cited by family name and initials: %j", (creators, cited) =>
  expect(cite({ creators })).toBe(`${cited} (2026). Páramos.`),
);

test("of more than twenty authors, the first nineteen and the last are named", () => {
  const cited = cite({ creators: entries(...Array.from({ length: 3000 }, (_, at) => `A${at + 1}, B`)) });
  expect(cited).toContain("A19, B., … A3000, B. (2026)");
});

test("a work with no author or date begins with its title", () =>
  expect(cite({ titles: entries("¿Agua?"), issued: { value: "" }, publishers: entries("Ejemplo") })).toBe(
    "¿Agua? (n.d.). Ejemplo.",
  ));

test("a thesis names its kind and university, and takes its subtitle but no translation", () => {
  const titles = [
    { value: "Moors", type: "TranslatedTitle" },
    { value: "Páramos" },
    { value: "un caso", type: "Subtitle" },
  ];
  const parts = { titles, creators: entries("Paz, Luis", "Mora, Eva"), publishers: entries("Universidad de Ejemplo") };
  expect(cite(parts, { and: " y", kind: "Tesis doctoral" })).toBe(
    "Paz, L. y Mora, E. (2026). Páramos: un caso [Tesis doctoral, Universidad de Ejemplo].",
  );
});

test("an article names its journal and prefers its DOI", () => {
  const source = { title: "Revista", volume: "4", issue: "2", startPage: "10", endPage: "19" };
  const parts = Object.fromEntries(Object.entries(source).map(([part, value]) => [part, { value }]));
  expect(cite({ citation: parts, identifier: { value: "10336/77" }, alternateIdentifiers: entries("10.1234/x") })).toBe(
    "Páramos. (2026). Revista, 4(2), 10–19. https://doi.org/10.1234/x",
  );
});
