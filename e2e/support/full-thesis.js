import { recordWith } from "./core.js";

const values = (...texts) => texts.map((value) => ({ value }));

/** An example: an embargoed thesis with every usual field, whose work and people are made up. */
export const fullThesis = () =>
  recordWith({
    resourceType: "c_bdcc",
    productType: "TM",
    version: "AM",
    titles: [
      { value: "La regulación hídrica en páramos (ejemplo)", lang: "spa" },
      { value: "¿cuánta agua guardan?", lang: "spa", type: "Subtitle" },
      { value: "Water regulation in moorland", lang: "eng", type: "TranslatedTitle" },
    ],
    creators: [
      {
        value: "Ejemplo Pérez, Ana",
        nameType: "Personal",
        identifiers: [{ type: "ORCID", value: "0000-0002-1825-0097" }],
        affiliations: values("Universidad de Ejemplo"),
      },
      { value: "Instituto de Ejemplo", nameType: "Organizational" },
    ],
    contributors: [
      { value: "Ejemplo Muñoz, Luis", role: "Advisor" },
      { value: "Grupo de Ejemplo", role: "ResearchGroup" },
    ],
    issued: { value: "2026-06-15" },
    dates: [
      { type: "Updated", value: "2026-07-01" },
      { type: "Copyrighted", value: "2026" },
    ],
    languages: values("spa", "fra", "guc"),
    publishers: values("Universidad de Ejemplo"),
    publisherPlace: { value: "Bogotá" },
    descriptions: [
      { value: "Un registro de ejemplo.\nCon dos líneas.", type: "abstract", lang: "spa" },
      { value: "Introducción -- Método", type: "tableofcontents" },
      { value: "Muestreo", type: "methods" },
    ],
    subjects: [{ value: "Páramos" }, { value: "Hidrología", type: "lemb" }, { value: "Hydrology", type: "lcsh" }],
    identifier: { value: "https://hdl.handle.net/123456789/1" },
    alternateIdentifiers: [
      { type: "DOI", value: "10.1234/ejemplo" },
      { type: "ISBN", value: "978-0-306-40615-7" },
      { type: "ISSN", value: "0378-5955" },
    ],
    relatedIdentifiers: [{ type: "DOI", relation: "IsSupplementedBy", value: "10.1234/datos" }],
    access: {
      right: "embargoed",
      embargo: { start: "2026-09-01", end: "2028-03-01" },
      note: { value: "Patente en trámite.", lang: "spa" },
    },
    license: {
      name: "Creative Commons Attribution-NonCommercial 4.0 International",
      url: "https://creativecommons.org/licenses/by-nc/4.0/",
      startDate: "2028-03-01",
    },
    rightsStatements: values("Derechos reservados de la autora"),
    files: [
      { name: "tesis.pdf", url: "https://example.org/tesis.pdf", mediaType: "application/pdf", main: true },
      { name: "actas.pdf", access: { right: "restricted", embargo: { start: "", end: "" } } },
    ],
    funding: [{ funder: { value: "MinCiencias" }, stream: { value: "Becas" }, awardNumber: { value: "80740/2026" } }],
    thesis: {
      name: { value: "Magíster en Hidrología" },
      level: { value: "Maestría" },
      discipline: { value: "Facultad de Ciencias" },
      grantor: { value: "Universidad de Ejemplo" },
    },
    formats: values("application/pdf"),
    sizes: values("120 páginas"),
    sources: values("Original impreso"),
    coverage: [
      { type: "spatial", value: "Sumapaz" },
      { type: "temporal", value: "2020/2025" },
    ],
    geoLocations: [{ place: { value: "Cundinamarca" } }],
    audiences: values("Investigadores"),
  });
