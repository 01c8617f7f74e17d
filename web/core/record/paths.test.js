import { expect, test } from "vitest";
import { firstDifference, setAt } from "./paths";
import { emptyRecord } from "./record";

test("a copy of a record differs where its values do, and first in its access", () => {
  const record = emptyRecord();
  const dated = structuredClone(setAt(record, "issued.value", "2026"));
  expect(firstDifference(record, dated)).toBe("issued.value");
  expect(firstDifference(record, setAt(dated, "access.right", "open"))).toBe("access.right");
});
