import { expect, test } from "vitest";
import es from "../../../locales/es.json";
import { percentage } from "./labels";

test("every rule has a title for the review's lists", () => {
  const rules = Object.keys({ ...es.rules, ...es.migrate.doubts }).map((key) => key.split("_")[0]);
  expect(Object.keys(es.review.rules).sort()).toEqual([...new Set(rules)].sort());
});

test("a percentage is 0 or 100 only when it is so", () => {
  expect([0, 1, 500, 999, 1000].map((part) => percentage(part, 1000))).toEqual([0, 1, 50, 99, 100]);
});
