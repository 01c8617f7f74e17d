import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createFieldMap } from "../web/core/catalogue/field-map";
import { toDspaceValues } from "../web/core/formats/dspace/to-values";
import { parseXml } from "../web/core/syntax/xml-parse";
import { stockFields } from "../web/core/vocab/stock-fields";
import { sampleRecords, soundRecord } from "./support/arbitrary-record.js";
import { radica, scratchFolder } from "./support/command.js";
import { imported, stored } from "./support/own-form.js";
import { noReference, referencePath } from "./support/reference.js";

const cwd = scratchFolder();
afterAll(() => rmSync(cwd, { recursive: true }));

const all = (node, name) => (node.name === name ? [node] : node.children.flatMap((child) => all(child, name)));
const text = (node, name) => all(node, name)[0]?.text;
const fieldName = (node, prefix = "") =>
  ["schema", "element", "qualifier"].flatMap((part) => text(node, prefix + part) ?? []).join(".");
const load = (folder, name) => parseXml(readFileSync(join(cwd, folder, name), "utf8"));

/** Each field that the form takes, as DSpace reads it. */
function formFields(folder) {
  const forms = load(folder, "submission-forms.xml");
  const lists = all(forms, "value-pairs");
  const steps = all(forms, "form").filter(({ attributes }) => attributes.name.startsWith("radica"));
  return steps
    .flatMap((step) => all(step, "field"))
    .flatMap((node) => {
      const [{ text: type, attributes }] = all(node, "input-type");
      const named = lists.filter((list) => list.attributes["value-pairs-name"] === attributes["value-pairs-name"]);
      expect(named).toHaveLength(/drop/.test(type) ? 1 : 0);
      const stored = named[0] && all(named[0], "stored-value").map((value) => value.text);
      const [field, label] = [fieldName(node, "dc-"), text(node, "label")];
      const input = { field, label, repeatable: text(node, "repeatable") === "true", required: text(node, "required") };
      return type === "qualdrop_value"
        ? stored.map((qualifier) => ({ ...input, field: `${field}.${qualifier}` }))
        : { ...input, stored };
    });
}

const overrides = { access: "unal.access.right", embargoEnd: "local.embargo.lift", productType: null };

describe.each([
  ["redcol", {}, "es"],
  ["dspace", { fieldMap: "dspace" }, "en"],
  ["overridden", { fieldMap: "dspace", fields: overrides }, "es"],
])("the %s map", (folder, config, lang) => {
  beforeAll(async () => {
    writeFileSync(join(cwd, `${folder}.json`), JSON.stringify(config));
    const args = ["dspace-config", "--out", folder, "--config", `${folder}.json`, "--lang", lang];
    expect((await radica(args, { cwd })).status).toBe(0);
  });

  test.skipIf(noReference).each([
    ["radica-types.xml", "dspace-dc-types.dtd"],
    ["submission-forms.xml", "submission-forms.dtd"],
    ["item-submission.xml", "item-submission.dtd"],
  ])("%s is valid", (file, dtd) => {
    const args = ["--noout", "--dtdvalid", referencePath(`schemas/dspace/${dtd}`), join(cwd, folder, file)];
    expect(spawnSync("xmllint", args, { encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
  });

  test("the registry adds just the fields and schemas that the form lacks", () => {
    const registry = load(folder, "radica-types.xml");
    const fields = formFields(folder).map(({ field }) => field);
    expect(new Set(fields).size).toBe(fields.length);
    const added = all(registry, "dc-type").map((node) => fieldName(node));
    expect(added.sort()).toEqual(fields.filter((field) => !stockFields.has(field)).sort());
    const schemas = all(registry, "dc-schema").map((node) => text(node, "name"));
    expect(schemas).toEqual({ redcol: ["thesis"], dspace: [], overridden: ["unal"] }[folder]);
  });

  test("the form takes what Radica deposits, and asks for nothing more", () => {
    const inputs = formFields(folder);
    const fieldMap = createFieldMap(config.fieldMap, config.fields);
    const hasMainTitle = ({ titles }) => titles.some(({ type }) => !type);
    for (const record of sampleRecords(soundRecord.filter(hasMainTitle), 80)) {
      const { values } = toDspaceValues({ ...record, otherFields: [] }, fieldMap);
      const fields = values.map(({ field }) => field);
      for (const { field, value, source } of values) {
        const input = inputs.find((input) => input.field === field);
        expect(input, field).toBeDefined();
        if (!input.repeatable) expect(fields.indexOf(field), field).toBe(fields.lastIndexOf(field));
        if (/^(?:access\.right|resourceType|version)$/.test(source[0])) expect(input.stored).toContain(value);
      }
      for (const { field } of inputs.filter(({ required }) => required)) expect(fields).toContain(field);
    }
  });

  test("labels are in the language asked for", () => {
    const { label } = formFields(folder).find(({ field }) => field === "dc.date.issued");
    expect(label).toBe({ es: "Fecha de publicación", en: "Issue date" }[lang]);
  });
});

test("it rewrites its own files, but never DSpace's", async () => {
  const run = (out) => radica(["dspace-config", "--out", out], { cwd });
  expect([(await run("twice")).status, (await run("twice")).status]).toEqual([0, 0]);
  rmSync(join(cwd, "twice/radica-types.xml"));
  writeFileSync(join(cwd, "twice/item-submission.xml"), "<item-submission/>");
  expect(await run("twice")).toMatchObject({ status: 2, stderr: expect.stringContaining("Radica did not write it") });
  expect(readFileSync(join(cwd, "twice/item-submission.xml"), "utf8")).toBe("<item-submission/>");
  expect(readdirSync(join(cwd, "twice"))).not.toContain("radica-types.xml");
});

test("the form is in steps, with a thesis's boxes for theses alone", async () => {
  const { stderr } = await radica(["dspace-config", "--out", "steps"], { cwd });
  expect(stderr).toContain("submit.type-bind.field = dc.type.coar");
  const [first, ...others] = all(load("steps", "submission-forms.xml"), "form").slice(1);
  const boundTo = (field) =>
    text(
      all(first, "field").find((node) => fieldName(node, "dc-") === field),
      "type-bind",
    );
  expect([others.length, boundTo("dc.title")]).toEqual([3, undefined]);
  expect(
    [boundTo("thesis.degree.name"), boundTo("dc.relation.citationvolume")].map((types) => types.includes("c_bdcc")),
  ).toEqual([true, false]);
});

test("an institution's own fields are registered, asked for and, if private, hidden", async () => {
  const fields = [
    { field: "local.sede", label: "Sede", list: "sedes", required: true },
    { field: "local.dni", private: true },
  ];
  writeFileSync(join(cwd, "own.json"), JSON.stringify({ form: { fields, lists: { sedes: ["Norte"] } } }));
  await radica(["dspace-config", "--out", "own", "--config", "own.json"], { cwd });
  expect(formFields("own")).toContainEqual(
    expect.objectContaining({ field: "local.sede", label: "Sede", stored: ["Norte"] }),
  );
  expect(all(load("own", "radica-types.xml"), "dc-type").map((node) => fieldName(node))).toContain("local.dni");
  expect(readFileSync(join(cwd, "own/radica.cfg"), "utf8")).toContain("metadata.hide.local.dni = true");
});

test.each(["redcol", "dspace"])("importing the %s form stores what Radica's own does", async (name) => {
  await radica(["dspace-config", "--out", `back-${name}`, "--fields", name], { cwd });
  const { fieldMap, problems } = await imported(join(cwd, `back-${name}/submission-forms.xml`));
  expect(problems).toEqual([]);
  for (const sample of sampleRecords(soundRecord, 60)) {
    // A closed list has no regions of languages, and under the dspace map no room for a local type or field.
    const record = {
      ...sample,
      languages: [{ value: "por" }],
      ...(name === "dspace" && { localTypes: [], otherFields: [] }),
    };
    const sorted = (values) =>
      Object.entries(values)
        .map(([field, list]) => [field, list.sort()])
        .sort();
    expect(sorted(stored(record, fieldMap))).toEqual(sorted(stored(record, createFieldMap(name))));
  }
});
