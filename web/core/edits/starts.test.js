import { expect, test } from "vitest";
import { findings, recordWith, ruleNames } from "../../../e2e/support/core.js";
import { edited } from "../../../e2e/support/edits.js";
import { termsOf } from "../record/files";
import { fixesFor } from "./fixes";
import { anotherLike, copyOf, templateFrom } from "./starts";

const thesis = (access) =>
  recordWith({
    access,
    resourceType: "c_bdcc",
    titles: [{ value: "Ejemplo" }],
    identifier: { value: "123456789/7" },
    rightsStatements: [{ value: "Derechos reservados por la universidad" }],
    otherFields: [{ field: "dc.identifier.other", value: "7" }],
    files: [{ id: "a", name: "tesis.pdf" }],
  });

test("a copy has no files and no identifier", () => {
  const { titles, files, identifier, otherFields } = copyOf(thesis(termsOf("restricted")));
  expect([titles[0].value, files, identifier.value, otherFields]).toEqual(["Ejemplo", [], "", []]);
});

test("the next work inherits a closed right without its dates, and never open access", () => {
  const next = (access) => anotherLike(thesis(access), recordWith());
  expect(ruleNames(next(termsOf("open")))).toContain("access-missing");
  expect(next(termsOf("embargoed", "2026-01-01", "2027-01-01")).access).toMatchObject(termsOf("embargoed"));
});

test("a template keeps the rights statement and may hold open access", () => {
  const { rightsStatements, ...kept } = thesis(termsOf("open"));
  expect(templateFrom({ ...kept, rightsStatements })).toMatchObject({
    rightsStatements,
    access: { right: "open" },
    files: [],
    titles: [],
  });
});

test("one press makes a translated title the missing main one", () => {
  const record = recordWith({ titles: [{ value: "" }, { value: "Birds", type: "TranslatedTitle", lang: "en" }] });
  const finding = findings(record).find(({ rule }) => rule === "title-missing");
  const [{ edit }] = fixesFor(finding, record, finding.path);
  expect(edited(record, edit).record.titles).toEqual([{ value: "Birds", lang: "en" }]);
});
