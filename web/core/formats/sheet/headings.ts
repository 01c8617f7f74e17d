/** What cataloguers call each column, in Spanish, Portuguese and English. docs/reading.md lists the main ones. */
export const headingNames: Record<string, string> = {
  id: "id, uuid",
  collection: "collection, collections, colección, coleção, action",
  filename:
    "filename, filenames, file, files, bitstream, archivo, archivos, nombre del archivo, fichero, arquivo, nome do arquivo, ficheiro",
  "dc.title":
    "título, title, título principal, título del trabajo, título de la obra, título del documento, nombre del trabajo, nombre de la tesis",
  "dc.title.alternative": "título alternativo, otros títulos, alternative title, other titles",
  "dc.title.translated": "título traducido, título traduzido, translated title, título en inglés",
  "dc.contributor.author": "autor, autora, autores, autoría, creador, creadores, author, authors, creator, creators",
  "dc.contributor.corporatename": "autor corporativo, autor institucional, corporate author",
  "dc.contributor.advisor":
    "director, directora, codirector, codirectora, coasesor, coorientador, directores, asesor, asesores, tutor, tutores, director de tesis, orientador, orientadores, advisor, advisors, supervisor",
  "dc.contributor": "colaborador, colaboradores, contribuidor, contributor, contributors",
  "dc.date.issued":
    "fecha, fecha de publicación, fecha de emisión, año, año de publicación, data, data de publicação, ano de publicação, date, issue date, date issued, issued, publication date, date of publication, year, publication year",
  "dc.type":
    "tipo, tipo de recurso, tipo de documento, tipo documental, tipología, type, resource type, document type, item type",
  "dc.type.redcol": "tipo de producto, producto minciencias, tipo de producto minciencias, product type",
  "oaire.version": "versión, versão, version",
  "dc.rights.coar":
    "acceso, derechos de acceso, derecho de acceso, nivel de acceso, tipo de acceso, condiciones de acceso, acesso, direitos de acesso, tipo de acesso, nível de acesso, access, access rights, access right, access level, access type",
  "dc.date.accepted":
    "inicio del embargo, fecha de inicio del embargo, embargo desde, embargo inicio, data de início do embargo, embargo start, embargo start date, start of embargo",
  "dc.date.embargoEnd":
    "fin del embargo, fecha de fin del embargo, final del embargo, fecha final del embargo, fecha de finalización del embargo, fecha de embargo, embargo hasta, embargado hasta, embargo fin, fecha de liberación, fim do embargo, data de fim do embargo, embargo até, embargo end, embargo end date, end of embargo, embargo date, embargo until, embargoed until",
  "dc.date.available": "fecha de disponibilidad, disponible desde, date available, available from",
  "dc.embargo.terms": "embargo",
  "oaire.licenseCondition":
    "licencia, licencia de uso, tipo de licencia, licencia creative commons, licencia cc, licença, licence, license",
  "dc.rights.uri":
    "url de la licencia, uri de la licencia, enlace de la licencia, url da licença, licence url, license url, licence uri, license uri",
  "oaire.licenseCondition.startDate": "inicio de la licencia, início da licença, licence start, license start",
  "dc.rights": "derechos, derechos de autor, direitos, direitos autorais, rights, copyright",
  "dc.description.accessnote": "nota de acceso, motivo del embargo, nota de acesso, access note, embargo reason",
  "dc.description.abstract": "resumen, resumo, abstract, summary",
  "dc.description": "descripción, descrição, description",
  "dc.description.notes": "nota, notas, note, notes",
  "dc.description.sponsorship": "patrocinador, financiación, financiamento, sponsor, funding",
  "dc.subject":
    "palabras clave, palabras claves, palabra clave, materia, materias, tema, temas, descriptores, palavras-chave, assunto, assuntos, keywords, keyword, subject, subjects",
  "dc.language.iso": "idioma, idiomas, lengua, língua, language, languages",
  "dc.publisher": "editorial, editora, publicador, publisher",
  "dc.publisher.place": "lugar de publicación, local de publicação, place of publication",
  "dc.publisher.faculty": "facultad, faculdade, faculty",
  "thesis.degree.discipline": "programa, programa académico, curso, programme, program",
  "thesis.degree.name": "título obtenido, título otorgado, grado, grau, degree",
  "thesis.degree.grantor": "universidad, institución, universidade, instituição, university, institution",
  "dc.identifier.uri": "uri, url, handle, enlace, link",
  "dc.identifier": "identificador, identifier",
  "dc.identifier.doi": "doi",
  "dc.identifier.isbn": "isbn",
  "dc.identifier.issn": "issn",
  "dc.identifier.citation": "cita, citación, citação, citation",
  "dc.relation.ispartofjournal": "revista, periódico, journal",
  "dc.relation.citationvolume": "volumen, volume",
  "dc.format.extent": "páginas, número de páginas, extensión, pages, extent",
  "dc.format.mimetype": "formato, format",
  "dc.source": "fuente, fonte, source",
  "dc.coverage": "cobertura, coverage",
};

/** Under a plain heading, these list their values with semicolons or on separate lines. */
export const listedFields = /^filename$|^dc\.(?:contributor|subject|language)/;
