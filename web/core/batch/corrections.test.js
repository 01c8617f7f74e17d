import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixture } from "../../../e2e/support/core.js";
import { exportOf, imported, itemsOf } from "../../../e2e/support/dspace-import.js";
import { edited, migrate, reviewed, reviewOptions } from "../../../e2e/support/migration.js";
import { noReference, referenceText } from "../../../e2e/support/reference.js";
import { termValues } from "../dspace/changes/restate";
import { topicAt } from "../dspace/changes/topics";
import { setValue } from "../edits/couplings";
import { inTurn } from "../edits/edit";
import { chooseLicense } from "../edits/rights";
import { licenseChoices } from "../record/licenses";
import { correctionOf, findingsAfter, rebase } from "./corrections";
import { joined } from "./join";
import { questions, questionsOf, widens } from "./questions";

const term = (name) => `info:eu-repo/semantics/${name}`;
const CASES = fixture("review/corrections.csv");
const restrict = setValue("access.right", "restricted");
const open = setValue("access.right", "open");
const retitle = setValue("titles.0.value", "Título corregido");
const embargo = inTurn(
  setValue("access.right", "embargoed"),
  setValue("access.embargo", { start: "2026-01-01", end: "2029-01-01" }),
);

const subjectsOf = async (text, options) => (await reviewed(text, options)).map(({ subject }) => subject);
const subjectIn = async (text, title, options) =>
  (await subjectsOf(text, options)).find(({ id, record }) => id === title || record.titles[0].value.includes(title));
const correct = (subject, edit, confirms) => correctionOf(subject, edited(subject.record, edit), "first", confirms);

/** Corrects one item, migrates, and imports. */
async function carried(text, title, edit, options, confirms) {
  const subject = await subjectIn(text, title);
  const correction = correct(subject, edit, confirms);
  const migration = await migrate(
    text,
    undefined,
    new Map([[subject.id, rebase(subject, correction, "first")]]),
    options,
  );
  const items = imported(itemsOf(text), migration.csv);
  const arrived = await subjectIn(exportOf(items), subject.id);
  const causes = migration.leftOut.map(({ rule, values }) => values.context ?? rule);
  return { ...migration, causes, item: items[subject.id], arrived, state: rebase(arrived, correction, "second").state };
}

describe("a correction is the difference from the item as it stands", () => {
  test.each([
    ["a confirmed conflict", fixture("review/conflict.csv"), "Tesis", restrict],
    ["an open work with an end to come", CASES, "CasoB", setValue("access.right", "embargoed")],
    ["a right said in four fields", CASES, "CasoC", restrict],
    ["a note of closure", CASES, "CasoE", restrict],
    ["an unknown term", CASES, "CasoF", restrict],
    ["a right in a field of the repository's own", CASES, "CasoH", restrict],
  ])("%s", async (_, text, title, edit) => {
    const { item, state, arrived } = await carried(text, title, edit);
    expect(Object.values(item).join()).not.toMatch(/openAccess|c_abf2|abierto \(|acceso abierto/i);
    expect([state, arrived.record.access.doubts]).toEqual(["arrived", []]);
  });

  test("a longer embargo leaves its old end nowhere", async () => {
    const { item } = await carried(CASES, "CasoG", setValue("access.embargo.end", "2029-02-01"));
    expect([item["dc.date.embargoEnd"], item["dc.date.available"].at(-1)]).toEqual([["2029-02-01"], "2029-02-01"]);
    expect(Object.values(item).join()).not.toContain("2027-02-01");
  });

  test("and no change is no correction", async () => {
    const subject = await subjectIn(CASES, "CasoC");
    const blankRow = (record) => ({ ...record, subjects: [{ value: "" }] });
    expect(
      correct(subject, inTurn(embargo, open, retitle, setValue("titles.0.value", "CasoC tres campos"), blankRow)),
    ).toBeUndefined();
  });
});

describe("what cannot be written is named, and its old value is not rewritten", () => {
  const thesis = (rights, title) => exportOf({ 1: { [title]: ["Tesis"], [rights]: [term("openAccess")] } });

  test.each([
    ["date-invalid", "access.embargo.end", "2028-02-31"],
    ["title-missing", "titles.0.value", ""],
  ])("a correction that adds %s", async (rule, path, value) => {
    const { leftOut, state, item } = await carried(CASES, "CasoG", setValue(path, value));
    expect([leftOut.map((cause) => cause.rule), state, item["dc.title[spa]"]]).toEqual([
      [rule],
      "pending",
      ["CasoG ampliar"],
    ]);
    expect(Object.values(item).join()).not.toContain("2028-02-31");
  });

  test("a right in a [*] column", async () => {
    const { csv, causes } = await carried(thesis("dc.rights[*]", "dc.title"), "1", restrict);
    expect([csv, causes]).toEqual(["id\r\n", ["unwritable"]]);
  });

  test("a title in a [*] column, which does not hold back the right", async () => {
    const { arrived, leftOut } = await carried(thesis("dc.rights", "dc.title[*]"), "1", inTurn(retitle, restrict));
    expect(arrived.record.access.right).toBe("restricted");
    expect(leftOut).toMatchObject([
      { item: { id: "1" }, values: { column: "dc.title[*]", value: "Título corregido" } },
    ]);
  });

  test("an embargo whose end the export hides, together with its right", async () => {
    const { csv, causes } = await carried(thesis("dc.rights", "dc.title"), "1", inTurn(retitle, embargo));
    expect([csv, causes]).toEqual(["id,dc.title\r\n1,Título corregido\r\n", ["hidden"]]);
  });

  test("an opening that a note still contradicts", async () => {
    expect((await carried(CASES, "CasoE", open)).causes).toEqual(["contradicted"]);
  });

  test.skipIf(noReference)(
    "in a real export, a licence; while an author and a date go in both their columns",
    async () => {
      const all = itemsOf(referenceText("records/csv/ar-utn-ria-export.csv"));
      const text = exportOf({ 966: all[966], 967: all[967], 1803: all[1803] });
      const licence = await carried(text, "966", chooseLicense(licenseChoices[0], false));
      expect(`${licence.causes} ${licence.item["oaire.licenseCondition"]}`).toBe("unwritable undefined");
      const author = await carried(text, "967", setValue("creators.0.value", "Villarreal, Pablo D."));
      expect([author.state, author.csv]).toEqual(["arrived", expect.stringContaining("dc.creator,dc.creator[],")]);
      const date = await carried(text, "1803", setValue("issued.value", "2015-05"));
      expect([date.item["dc.date.issued[]"], date.item["dc.date.issued"]]).toEqual([["2015-05"], undefined]);
    },
    60_000,
  );
});

describe("a correction on a later reading", () => {
  test("keeps the date order that was chosen since", async () => {
    const text = fixture("review/day-or-month.csv");
    const correction = correct(await subjectIn(text, "uno"), retitle);
    const { record } = rebase(await subjectIn(text, "uno", { dateOrder: "dmy" }), correction, "first");
    expect([record.titles[0].value, record.issued.value, record.access.embargo.end]).toEqual([
      "Título corregido",
      "2025-04-03",
      "2028-06-05",
    ]);
  });

  test.each([
    ["opens no embargo that has been extended", "CasoD", open, ["2022-01-01", "2030-01-01"]],
    ["overwrites no title that somebody else has changed", "CasoD", retitle, ["CasoD vencido", "CasoD nuevo"]],
  ])("%s", async (_, title, edit, change) => {
    const correction = correct(await subjectIn(CASES, title), edit);
    const later = await subjectIn(CASES.replace(...change), title);
    expect(rebase(later, correction, "second")).toMatchObject({ state: "superseded", record: later.record });
  });
});

describe("one answer for many", () => {
  const text = exportOf({
    1: { "dc.title": ["Uno"], "dc.type": ["Tesis de pregrado"], "dc.rights": ["Solo en sala"] },
  });

  test("confirms a type that reading only inferred, and the product follows", async () => {
    const [{ subject, findings }] = await reviewed(text);
    expect(questionsOf(subject.record, findings)).toContain("type Tesis de pregrado");
    const { item, state } = await carried(text, "1", questions.type.answer("c_7a1f"), {}, ["resourceType"]);
    expect(`${item["dc.type"]} ${item["dc.type.coar"]} ${item["dc.type.redcol"]}`).toMatch(
      /^Tesis de pregrado .*c_7a1f .*TP$/,
    );
    expect(state).toBe("arrived");
  });

  test("widens where it opens a work in doubt or gives a licence, and not where it closes", async () => {
    const { record } = await subjectIn(text, "1");
    const edits = [open, chooseLicense(licenseChoices[0], false), restrict];
    expect(edits.map((edit) => widens(record, edited(record, edit)))).toEqual([true, true, false]);
  });
});

describe("releasing the embargoes that have ended", () => {
  const released = async (item) => {
    const items = { 1: { "dc.rights": [term("embargoedAccess")], ...item } };
    return imported(items, (await migrate(exportOf(items), undefined, undefined, { releaseEnded: true })).csv)[1];
  };

  test("opens the work and keeps its dates, once", async () => {
    const dates = { "dc.date.accepted": ["2020-01-01"], "dc.date.available": ["2022-01-01"] };
    const item = await released(dates);
    expect(item).toMatchObject({ ...dates, "dc.rights": [term("openAccess")] });
    expect(await released(item)).toEqual(item);
  });

  test.each([
    ["an end to come", { "dc.date.embargoEnd": ["2026-12-22"] }],
    ["no end", {}],
    ["a deposit's stamp", { "dc.date.available": ["2019-05-02T14:00:00Z"] }],
    ["a stamp at midnight", { "dc.date.available": ["2019-05-02T00:00:00Z"] }],
    ["a later date elsewhere", { "dc.date.embargoEnd": ["2022-01-01"], "dc.date.available": ["2030-01-01"] }],
    ["a second, later end", { "dc.date.embargoEnd": ["2022-01-01", "2030-01-01"] }],
    ["a note of closure", { "dc.date.embargoEnd": ["2022-01-01"], "dc.description": ["Embargado hasta 2030"] }],
    ["a rival right", { "dc.date.embargoEnd": ["2022-01-01"], "dc.rights.local": ["Acceso restringido"] }],
    ["an ambiguous end", { "dc.date.embargoEnd": ["01/02/2022"] }],
    ["an end before its start", { "dc.date.accepted": ["2026-01-01"], "dc.date.embargoEnd": ["2022-01-01"] }],
  ])("leaves closed a work with %s", async (_, item) => {
    expect(Object.values(await released(item)).join()).not.toMatch(/openAccess|c_abf2/);
  });
});

/** Each kind of correction: the change that carries it, what it sets, and the edit for a value. */
const KINDS = [
  [
    "titles",
    ({ titles }) => titles.find(({ value }) => value)?.value,
    "titles.0.value",
    ["Nuevo", "=1+1; «ñ»", "a::b", ""],
  ],
  ["creators", ({ creators }) => creators[0]?.value, "creators.0.value", ["Paz, Luis", "A||B"]],
  ["subjects", ({ subjects }) => subjects[0]?.value, "subjects.0.value", ["Páramos"]],
  ["issued", ({ issued }) => issued.value, "issued.value", ["2001-02", "ayer"]],
  ["type", ({ resourceType }) => resourceType, "resourceType", ["c_2f33", "c_ddb1"]],
  ["version", ({ version }) => version, "version", ["AM", "VoR"]],
  ["access", ({ access }) => access.right, "access.right", ["open", "restricted", "metadata-only"]],
]
  .flatMap(([topic, said, path, values]) => values.map((value) => ({ topic, said, edit: setValue(path, value) })))
  .concat(
    { topic: "access", said: ({ access }) => `${access.right} ${access.embargo.end}`, edit: embargo },
    { topic: "license", said: ({ license }) => license.url, edit: chooseLicense(licenseChoices[3], false) },
  );

const REAL = ["ar-utn-ria-export", "dspace7-demo-export", "us-utk-export"];

test.each([
  ["review/corrections.csv", fixture],
  ["exports/9.3/export-all.csv", fixture],
  ["exports/9.3/export.csv", fixture],
  ...(noReference ? [] : REAL.map((name) => [`records/csv/${name}.csv`, referenceText])),
])(
  "random corrections to %s arrive or are named, and touch nothing else",
  async (path, load) => {
    const all = Object.entries(itemsOf(load(path)));
    const choices = fc.uniqueArray(fc.nat(KINDS.length - 1), { selector: (at) => KINDS[at].topic, maxLength: 3 });
    const rows = fc.uniqueArray(fc.tuple(fc.nat(all.length - 1), choices), {
      selector: ([at]) => at,
      minLength: 2,
      maxLength: 5,
    });
    const property = fc.asyncProperty(rows, fc.boolean(), async (picked, hasFixes) => {
      const items = Object.fromEntries(picked.map(([at]) => all[at]));
      const text = exportOf(items);
      const corrected = new Map();
      for (const subject of await subjectsOf(text)) {
        const kinds = picked.find(([at]) => all[at][0] === subject.id)[1].map((at) => KINDS[at]);
        const correction = correct(subject, inTurn(...kinds.map(({ edit }) => edit)));
        if (correction) corrected.set(subject.id, { ...rebase(subject, correction, "first"), kinds });
      }
      const options = hasFixes ? {} : { fixes: [] };
      const { csv, leftOut } = await migrate(text, undefined, corrected, options);
      const [after, uncorrected] = [csv, (await migrate(text, undefined, undefined, options)).csv].map((one) =>
        imported(items, one),
      );
      for (const { id, record: arrived } of await subjectsOf(exportOf(after))) {
        if (!corrected.has(id)) {
          expect(after[id], id).toEqual(hasFixes ? uncorrected[id] : items[id]);
          continue;
        }
        const { before, record, kinds } = corrected.get(id);
        const written = Object.entries(after[id]).flatMap(([column, values]) =>
          values.filter((value) => !items[id][column]?.includes(value)),
        );
        for (const { topic, said } of kinds.filter((kind) => kind.said(before) !== kind.said(record))) {
          const isNamed = leftOut.some(({ item, values }) => item.id === id && values.topic === topic);
          expect(said(arrived), `${id} ${topic}`).toBe(isNamed ? said(before) : said(record));
          const old = termValues(before, reviewOptions.fieldMap).filter(
            ({ source }) => topicAt(source[0])?.name === topic,
          );
          const kept = termValues(record, reviewOptions.fieldMap).map(({ value }) => value);
          for (const { value } of old)
            if (!kept.includes(value)) expect(written, `${id} ${topic}`).not.toContain(value);
        }
      }
    });
    await fc.assert(property, {
      seed: 16,
      endOnFailure: true,
      includeErrorInReport: true,
      numRuns: Number(process.env.RUNS ?? 20),
    });
  },
  120_000,
);

test("a right that the metadata has already, against its file's policy, is named as no change of metadata", async () => {
  const text = fixture("exports/9.3/export-all.csv");
  const subject = joined(
    await subjectIn(text, "X2"),
    await subjectIn(fixture("exports/9.3/xoai.xml"), "X2"),
    reviewOptions,
  );
  const rebased = rebase(subject, correct(subject, open), "first");
  const { leftOut } = await migrate(text, undefined, new Map([[subject.id, rebased]]), { fixes: [] });
  expect(leftOut).toMatchObject([{ values: { context: "policy" } }]);
  expect(findingsAfter(subject, rebased, reviewOptions)).toContainEqual(
    expect.objectContaining({ rule: "file-access-conflict" }),
  );
});
