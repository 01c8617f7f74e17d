import { expect, test } from "vitest";
import { invertNames } from "./person-names";

test.each([
  ["Ana María Rojas Pardo", "Rojas Pardo, Ana María"],
  ["Ana María Rojas", "Rojas, Ana María"],
  ["Ana Rojas Pardo", "Rojas Pardo, Ana"],
  ["MARÍA DEL PILAR DE LA HOZ GIL", "de la Hoz Gil, María del Pilar"],
  ["ROJAS PARDO ANA MARÍA", "Rojas Pardo, Ana María"],
  ["Prof. Dr. Luis J. Mora, Ph.D.", "Mora, Luis J."],
  ["Ingrid Drago Lico", "Drago Lico, Ingrid"],
  ["Rojas Pardo, Ana", "Rojas Pardo, Ana"],
])("%s is catalogued as %s", (name, inverted) => expect(invertNames([name])).toEqual([inverted]));

test("names that stand together share their order", () => {
  expect(invertNames(["Rojas Pardo Ana María", "Yepes Uscátegui Zuleidis"])[1]).toBe("Yepes Uscátegui, Zuleidis");
});
