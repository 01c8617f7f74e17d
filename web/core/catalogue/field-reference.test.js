// Builds docs/fields.md from the tables that the code uses. After changing one, run this file with `vitest -u`.
import { expect, test } from "vitest";
import en from "../../../locales/en.json";
import es from "../../../locales/es.json";
import { isWithin, valueAt } from "../record/paths";
import { emptyRecord } from "../record/record";
import { createTranslator, fieldLabel } from "../rules/wording";
import { accessRights } from "../vocab/access-rights";
import { productTypes } from "../vocab/product-types";
import { resourceTypes } from "../vocab/resource-types";
import { keptFields, movedFields } from "./dspace-fields";
import { createFieldMap } from "./field-map";
import { allRows, profileCards } from "./profiles";
import { termsIn, vocabularies } from "./vocabularies";

const code = (...names) =>
  names
    .filter(Boolean)
    .map((name) => `\`${name}\``)
    .join(", ");
const row = (cells) => `| ${cells.join(" | ")} |`;
const table = (headings, rows) => [headings, headings.map(() => "---"), ...rows].map(row).join("\n");

const translators = Object.entries({ es, en }).map(
  ([lang, translation]) => createTranslator(lang, { [lang]: { translation } }).t,
);

const obligationIn = (profile, path) =>
  profileCards[profile].flatMap(({ rows }) => rows).find((row) => isWithin(row.path, path))?.obligation ?? "";

const fieldRow = ({ path, number = "", vocabulary, kinds }) => [
  number,
  translators.map((t) => t(`more.labels.${path.split(".").at(-1)}`, { defaultValue: fieldLabel(t, path) })).join(" / "),
  code(path),
  ...Object.keys(profileCards).map((profile) => obligationIn(profile, path)),
  Array.isArray(valueAt(emptyRecord(), path)) ? "yes" : "",
  code(vocabulary, kinds),
];

const SPELT_OUT = {
  resourceTypes: (id) => `${id} (${resourceTypes[id].label})`,
  access: (right) => `${right} (${accessRights[right].code})`,
};

/** Those that only suggest are long, and in the form. */
const vocabularyRows = Object.keys(vocabularies)
  .filter((name) => Array.isArray(vocabularies[name]) || name === "thesisLevels")
  .map((name) => [
    code(name),
    termsIn(name)
      .map(SPELT_OUT[name] ?? String)
      .join(", "),
  ]);

function crosswalk(fields) {
  const maps = [createFieldMap("redcol"), createFieldMap("dspace")];
  const rows = Object.entries(fields).map(([key, names]) => {
    const written = maps.map((map) => map.fields[key]);
    const others = names.split(" ").filter((name) => !written.includes(name));
    return [code(key), ...written.map((field) => code(field) || "—"), code(...others)];
  });
  return table(["Key", "`redcol`", "`dspace`", "Also read"], rows);
}

function suggestedTypes() {
  const products = Object.values(productTypes).flatMap(Object.entries);
  const rows = [...new Set(products.map(([, type]) => type))].map((type) => [
    `${type} (${resourceTypes[type].label})`,
    code(...products.filter(([, own]) => own === type).map(([product]) => product)),
  ]);
  return table(["COAR type", "MinCiencias products"], rows);
}

const reference = () => `# Fields

<!-- Generated: change the tables in web/, then run \`npx vitest run field-reference -u\`. -->

## The fields

In the form's order. # is the field's number among the 32 of MinCiencias's RedCol guideline, release 1.0. Under each
profile, M is mandatory, MA mandatory if applicable, R recommended and O optional. A path names the field in the \`json\`
format and in a finding. [Departures from the guideline](guideline.md) has the exceptions.

${table(["#", "Field", "Record path", "RedCol", "OpenAIRE", "RAiD", "Repeats", "Vocabulary"], allRows.map(fieldRow))}

## In the form

- The degree's fields and the advisor appear for a thesis, and the citation's for an article, a chapter or a conference
  paper. Either also appears when it holds a value. The rest is folded under *More details*; a shut fold counts its
  values and its errors.
- *Help* on a section gives each field's obligation and what goes in it.
- A person's identifiers and affiliations, and a keyword's vocabulary, are under *Details* in their row.
- A DOI, handle, ORCID or ROR may be pasted with or without its resolver. ORCID, ROR, ISSN and ISBN have their check
  digits tested: a wrong ORCID or ROR is an error, the others a warning.
- Long lists are searched ignoring accents and case. *Another language…* searches all of ISO 639-3.
- *Other fields* holds the DSpace values that have no control, to edit, add or remove.

### MinCiencias products

Choosing a product sets the resource type while that is empty, and otherwise offers it.

${suggestedTypes()}

## Crosswalk to DSpace

A field map turns a record into DSpace fields for \`dim\`, \`xoai\`, \`csv\`, \`saf\` and a deposit. \`redcol\` is for a
repository that follows the guideline; \`dspace\` uses only the fields of a stock installation. Names are read in any
letter case. The configuration's \`fields\` gives any key another field, or \`null\` to leave it out:

\`\`\`json
{ "fields": { "access": "oaire.accessrights", "licenseName": "dc.rights.license", "accessLegacy": null } }
\`\`\`

### Values that move to the map's field

Opening a record moves these, with a note for each move. Access terms and licences are also recognised by their value
in \`dc.rights\`, and types and versions in \`dc.type\`. A dash means that the map does not write the key.

${crosswalk(movedFields)}

### Values that keep their field

A value that was read goes back to its field, with its language and authority; a new one goes to the map's. Where a
kind has a dash, its list's field stands in (\`contributors\` for \`contributors.Referee\`) and the value is listed as
mapped. Where there is none, it is listed as left out.

${crosswalk(keptFields)}

\`orcid\` and \`affiliation\` repeat the person's name: \`Ejemplo, Ana [0000-0002-1825-0097]\`. Reading pairs them by that
exact name, and also takes \`Fil: Name. Institution\`, DSpace-CRIS's affiliations by position, and a bare iD where only one
person can own it. One that fits nobody, or namesakes, stays in its field with a note.

## Vocabularies

${table(["Vocabulary", "Terms"], vocabularyRows)}
`;

test("the rows cover the guideline's 32 fields, and every part of the Record", () => {
  expect(new Set(allRows.flatMap(({ number }) => number ?? [])).size).toBe(32);
  const keys = Object.keys(emptyRecord()).filter((key) => key !== "radica" && key !== "origins");
  expect(new Set(allRows.map(({ path }) => path.split(".")[0]))).toEqual(new Set(keys));
});

test("docs/fields.md is up to date", () => expect(reference()).toMatchFileSnapshot("../../../docs/fields.md"));
