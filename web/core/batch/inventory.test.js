import { expect, test } from "vitest";
import { sheetRow } from "./inventory";

test("a sheet keeps as text what a spreadsheet would run or take for a date", () => {
  const cells = ["=1+1", "1992/12", "Mayo 2020", "Agua; suelo", "Mariposas", "2020", "2027-02-01"];
  expect(sheetRow(() => ";", cells)).toBe(
    '" =1+1";" 1992/12";" Mayo 2020";"Agua; suelo";Mariposas;2020;2027-02-01\r\n',
  );
});
