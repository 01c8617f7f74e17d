import { expect, test } from "vitest";
import { createSearch } from "./search-options";

const search = createSearch([
  { value: "a", label: "Biofísica" },
  { value: "b", label: "Física Nuclear" },
  { value: "c", label: "Física" },
  { value: "d", label: "Óptica", detail: "Ciencias físicas" },
]);

test.each([
  ["FISICA", "cbad"],
  [" nuclear  fís", "b"],
  ["optica ciencias", "d"],
  ["(.*", ""],
])("“%s” finds its options, the closest first", (text, values) => {
  expect(search(text).map(({ value }) => value)).toEqual([...values]);
});
