// What the test double is set up with: DSpace's stock submission form, and one that follows RedCol.
import { randomUUID } from "node:crypto";

export const ACCOUNT = { user: "catalogacion@example.edu", password: "contraseña & 100%" };
export const OTHER_ACCOUNT = { user: "biblioteca@example.edu", password: "otra" };

export const LICENSE =
  "LICENCIA DE DEPÓSITO DE EJEMPLO\n\nUsted autoriza al repositorio a conservar y difundir la obra.";

/** One box of a form. Several fields, separated by spaces, make a box with a list of qualifiers. */
export const input = (fields, { regex, ...more } = {}) => ({
  input: { type: "onebox", regex },
  label: fields,
  mandatory: false,
  repeatable: true,
  selectableMetadata: fields.split(" ").map((metadata) => ({ metadata, label: null, closed: false })),
  languageCodes: [],
  typeBind: [],
  ...more,
});

const inputs = (fields) => fields.split(" ").map((field) => input(field));

export const stockForms = {
  traditionalpageone: [
    { input: {}, label: "Journal", mandatory: false, selectableRelationship: { relationshipType: "isJournalOf" } },
    input("dc.title", { label: "Title", mandatory: true }),
    input("dc.date.issued", { label: "Date of Issue", mandatory: true }),
    input("dc.type", { label: "Type", mandatory: true }),
    input(["issn", "other", "ismn", "govdoc", "uri", "isbn"].map((kind) => `dc.identifier.${kind}`).join(" ")),
    ...inputs("dc.contributor.author dc.title.alternative dc.publisher dc.identifier.citation"),
    ...inputs("dc.relation.ispartofseries dc.language.iso"),
  ],
  traditionalpagetwo: inputs("dc.subject dc.description dc.description.abstract dc.description.sponsorship"),
};

export const redcolForms = {
  obra: [
    input("dc.title", { label: "Título", mandatory: true }),
    input("dc.date.issued", { label: "Fecha", mandatory: true }),
    ...inputs("dc.contributor.author dc.contributor.advisor dc.publisher dc.language.iso dc.subject"),
    ...inputs("dc.type dc.type.coar dc.type.driver dc.type.redcol oaire.version dc.type.version"),
    ...inputs("dc.description.abstract thesis.degree.name thesis.degree.level thesis.degree.grantor"),
  ],
  derechos: [
    input("dc.rights.coar", { label: "Derechos de acceso", mandatory: true }),
    ...inputs("dc.rights.accessrights dc.date.accepted dc.date.available oaire.licenseCondition dc.rights.uri"),
  ],
};

/** `months` limits the date, and `group` is what the API never shows. */
export const stockConditions = [
  { name: "openaccess", group: "Anonymous" },
  { name: "lease", group: "Anonymous", date: "endDate", months: 6 },
  { name: "embargo", group: "Anonymous", date: "startDate", months: 36 },
  { name: "administrator", group: "Administrator" },
];

export const collection = (name, more) => ({
  uuid: randomUUID(),
  name,
  community: "Facultad de Ejemplo",
  forms: redcolForms,
  uploadSection: "archivos",
  conditions: stockConditions,
  fileRequired: true,
  maxSize: 0,
  reviewed: false,
  ccRequired: false,
  template: {},
  ...more,
});

export const defaultCollections = () => [
  collection("Tesis de doctorado"),
  collection("Tesis con revisión", { reviewed: true }),
  collection("Formulario de fábrica", { forms: stockForms, uploadSection: "upload" }),
  ...Array.from({ length: 17 }, (_, index) => collection(`Serie ${index + 1}`)),
];
