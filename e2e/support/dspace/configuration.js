// What the test double is set up with: DSpace's stock submission form, as recorded, and one that follows RedCol.
import { randomUUID } from "node:crypto";
import { recorded } from "./recordings.js";

export const ACCOUNT = { user: "catalogacion@example.edu", password: "contraseña & 100%" };
export const OTHER_ACCOUNT = { user: "biblioteca@example.edu", password: "otra", isAdmin: true };

export const LICENSE =
  "LICENCIA DE DEPÓSITO DE EJEMPLO\n\nUsted autoriza al repositorio a conservar y difundir la obra.";

/** One box of a form. Several fields, separated by spaces, make a box with a list of qualifiers. */
export const input = (fields, { regex, ...more } = {}) => ({
  ...recorded["9.3"].forms.traditionalpageone[0],
  input: { type: "onebox", regex },
  label: fields,
  selectableMetadata: fields.split(" ").map((metadata) => ({ metadata })),
  ...more,
});

const inputs = (fields) => fields.split(" ").map((field) => input(field));

export const stockForms = recorded["9.3"].forms;

export const redcolForms = {
  obra: [
    input("dc.title", { label: "Título", mandatory: true }),
    input("dc.date.issued", { label: "Fecha", mandatory: true }),
    ...inputs("dc.contributor.author dc.contributor.advisor dc.publisher dc.language.iso dc.subject"),
    ...inputs("person.identifier.orcid person.affiliation.name"),
    ...inputs("dc.type dc.type.coar dc.type.driver dc.type.redcol oaire.version dc.type.version"),
    ...inputs("dc.description.abstract thesis.degree.name thesis.degree.level thesis.degree.grantor"),
  ],
  derechos: [
    input("dc.rights.coar", { label: "Derechos de acceso", mandatory: true }),
    ...inputs("dc.rights.accessrights dc.date.accepted dc.date.available oaire.licenseCondition dc.rights.uri"),
  ],
};

export const stockConditions = recorded["9.3"].upload.accessConditionOptions;

export const collection = (name, more) => ({
  uuid: randomUUID(),
  name,
  community: "Facultad de Ejemplo",
  forms: redcolForms,
  uploadSection: "archivos",
  /** Stock ones unless given. Only `administrator` keeps visitors out, unless `leaky`. */
  conditions: undefined,
  leaky: false,
  fileRequired: true,
  maxSize: 0,
  reviewed: false,
  hidesItems: false,
  /** The fields under authority control. */
  controlled: [],
  template: {},
  ...more,
});

export const defaultCollections = () => [
  collection("Tesis de doctorado"),
  collection("Tesis con revisión", { reviewed: true }),
  collection("Formulario de fábrica", { forms: stockForms, uploadSection: "upload" }),
  ...Array.from({ length: 17 }, (_, index) => collection(`Serie ${index + 1}`)),
];
