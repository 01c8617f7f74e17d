import { expect, test } from "vitest";
import { asPasted, listItems, mended } from "./pasting";

test.each([
  ["aves, bosque seco, Tolima.", ["aves", "bosque seco", "Tolima"]],
  ["aves; Ibagué, Tolima", ["aves", "Ibagué, Tolima"]],
  ["Palabras clave: aves; bosque\nseco; Tolima.", ["aves", "bosque seco", "Tolima"]],
  ["Keywords: birds\r\ndry for-\r\nest", ["birds", "dry forest"]],
  ["2,4-D, suelos (arcilla, limo), EE. UU.", ["2,4-D", "suelos (arcilla, limo)", "EE. UU."]],
])("the keywords of %j", (text, items) => expect(listItems(text, true)).toEqual(items));

test.each([
  ["Díaz, Luis\nMora, Eva\n", ["Díaz, Luis", "Mora, Eva"]],
  ["Díaz, Luis; Mora,\nEva M.", ["Díaz, Luis", "Mora, Eva M."]],
  ["Díaz, Luis;", ["Díaz, Luis"]],
])("the people of %j", (text, items) => expect(listItems(text, false)).toEqual(items));

test.each([
  ["Conserva-\nción de aves", "Conservación de aves"],
  ["la distri-\r\nbución de la\nﬂora", "la distribución de la flora"],
  ["Colombia-\nVenezuela, COVID-\n19", "Colombia-Venezuela, COVID-19"],
  ["pára\u00ad\nmo", "páramo"],
  ["uno\ndos\n\n\ntres", "uno dos\n\ntres"],
])("%j is mended", (text, whole) => expect(mended(text, true)).toBe(whole));

test("in a single line, a break parts two words", () => {
  expect(asPasted("Maestría en\n", false)).toBe("Maestría en ");
  expect(mended("uno\n\ndos", false)).toBe("uno dos");
});
