// Builds docs/fields.md from the tables that the code uses. After changing one, run this file with `vitest -u`.
import { expect, test } from "vitest";
import { emptyRecord } from "../record/record";
import { valueAt } from "../record/values";
import { accessRightNames, accessRights } from "../vocab/access-rights";
import { productTypes } from "../vocab/product-types";
import { obligationOf, redcolFields } from "../vocab/redcol-fields";
import { resourceTypes } from "../vocab/resource-types";
import { thesisLevels } from "../vocab/suggested-terms";
import * as terms from "../vocab/terms";
import { versions } from "../vocab/versions";
import { keptFields, movedFields } from "./dspace-fields";
import { createFieldMap } from "./field-map";

const code = (...names) =>
  names
    .filter(Boolean)
    .map((name) => `\`${name}\``)
    .join(", ");
const row = (cells) => `| ${cells.join(" | ")} |`;
const table = (headings, rows) => [headings, headings.map(() => "---"), ...rows].map(row).join("\n");

const VOCABULARIES = {
  "Title types": terms.titleTypes,
  "Name types": terms.nameTypes,
  "Name identifier schemes": Object.keys(terms.nameIdentifierSchemes),
  "Contributor roles": terms.contributorRoles,
  "Funder identifier types": terms.funderIdentifierTypes,
  "Alternate identifier types": terms.alternateIdentifierTypes,
  "Related identifier types": terms.relatedIdentifierTypes,
  "Relation types": terms.relationTypes,
  "Date types": ["Issued", ...terms.dateTypes],
  "COAR resource types": Object.entries(resourceTypes).map(([id, { label }]) => `${id} (${label})`),
  "Content types": terms.contentTypes,
  "COAR versions": Object.keys(versions),
  "Description types": terms.descriptionTypes,
  "COAR access rights": accessRightNames.map((right) => `${right} (${accessRights[right].code})`),
  "Subject schemes": Object.keys(terms.subjectSchemes),
  "Coverage types": terms.coverageTypes,
  "Object types": terms.objectTypes,
  "Audience types": terms.audienceTypes,
  "RedCol degree levels": Object.values(thesisLevels),
};

/** The guideline's names for its fields, in its order, and their vocabularies. */
const NAMES = [
  ["Título", "Title", "Title types"],
  ["Creador", "Creator", "Name types", "Name identifier schemes"],
  ["Colaborador", "Contributor", "Contributor roles", "Name types", "Name identifier schemes"],
  ["Referencia de financiación", "Funding reference", "Funder identifier types"],
  ["Identificador primario", "Resource identifier", "DOI, handle, ARK, URN, PURL or URL"],
  ["Identificador alternativo", "Alternate identifier", "Alternate identifier types"],
  ["Identificador relacionado", "Related identifier", "Related identifier types", "Relation types"],
  ["Fechas asociadas", "Date", "Date types"],
  ["Idioma", "Language", "ISO 639-3"],
  ["Editor", "Publisher"],
  ["Tipo de recurso", "Resource type", "COAR resource types", "MinCiencias products", "Content types"],
  ["Versión del recurso", "Resource version", "COAR versions"],
  ["Descripción", "Description", "Description types"],
  ["Formato", "Format", "IANA media types"],
  ["Derechos de acceso", "Access rights", "COAR access rights"],
  ["Fuente", "Source"],
  ["Materia", "Subject", "Subject schemes"],
  ["Condición de la licencia", "Licence condition"],
  ["Cobertura", "Coverage", "Coverage types"],
  ["Tamaño", "Size"],
  ["Ubicación geográfica", "Geolocation", "WGS 84 decimal degrees"],
  ["Ubicación del archivo", "File location", "COAR access rights", "Object types"],
  ["Título del recurso fuente", "Citation title"],
  ["Volumen", "Citation volume"],
  ["Ejemplar o número", "Citation issue"],
  ["Página inicial", "Citation start page"],
  ["Página final", "Citation end page"],
  ["Edición", "Citation edition"],
  ["Lugar de conferencia", "Conference place"],
  ["Fechas de conferencia", "Conference date"],
  ["Audiencia", "Audience", "Audience types"],
  ["Tesis o trabajo de grado", "Thesis", "RedCol degree levels"],
];

function fieldRow({ number, obligation, cardinality, paths }) {
  const [spanish, english, ...vocabularies] = NAMES[number - 1];
  const marked = paths.map(
    (path) => code(path) + (obligationOf(path) === obligation ? "" : ` (${obligationOf(path)})`),
  );
  return [number, `${spanish} / ${english}`, obligation, cardinality, vocabularies.join("; "), marked.join(", ")];
}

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

## The 32 RedCol fields

Names, codes and obligations are those of MinCiencias's RedCol guideline, release 1.0. M is mandatory, MA mandatory if
applicable, R recommended and O optional. A path names the field in the \`json\` format and in a finding; one with an
obligation of its own shows it. [Departures from the guideline](guideline.md) has the exceptions.

${table(["#", "Field", "Obligation", "Cardinality", "Vocabulary", "Record path"], redcolFields.map(fieldRow))}

## In the form

- The degree's fields and the advisor appear for a thesis, and the citation's for an article, a chapter or a conference
  paper. Either also appears when it holds a value. The rest is folded under *More details*; a shut fold counts its
  values and its errors.
- *Help* on a section gives each field's obligation and what goes in it.
- A person's identifiers and affiliations, and a keyword's vocabulary, are under *Details* in their row.
- A DOI, handle, ORCID or ROR may be pasted with or without its resolver. ORCID, ROR, ISSN and ISBN have their check
  digits tested: a wrong ORCID or ROR is an error, the others a warning.
- A pasted list of names, one a line or with semicolons between, makes a row of each. So does a list of keywords.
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

${table(
  ["Vocabulary", "Terms"],
  Object.entries(VOCABULARIES).map(([name, list]) => [name, list.join(", ")]),
)}
`;

test("the guideline's 32 fields are all in the Record", () => {
  expect([redcolFields.length, NAMES.length]).toEqual([32, 32]);
  for (const path of redcolFields.flatMap(({ paths }) => paths))
    expect(valueAt(emptyRecord(), path), path).toBeDefined();
});

test("docs/fields.md is up to date", () => expect(reference()).toMatchFileSnapshot("../../../docs/fields.md"));
