import { describe, expect, test } from "vitest";
import { dim, findings, readOne, ruleNames, write } from "../../../e2e/support/core.js";
import { dimValues } from "../../../e2e/support/xml-leaves.js";

const read = async (...pairs) => (await readOne(dim(...pairs))).record;
const OPEN = ["dc.rights.coar", "http://purl.org/coar/access_right/c_abf2"];
const CC = "https://creativecommons.org/licenses";

describe("dates", () => {
  test.each([
    ["[2018]", "2018"],
    ["2018.", "2018"],
    ["marzo de 2018", "2018-03"],
    ["15 de marzo de 2018", "2018-03-15"],
    ["December 2010", "2010-12"],
    ["25/03/2018", "2018-03-25"],
    ["2018/03/25", "2018-03-25"],
    ["martes, 1º de mayo de 2018", "2018-05-01"],
    ["15 de março de 2018", "2018-03-15"],
    ["décembre 2022", "2022-12"],
    ["[ca. 1935]", "1935"],
    ["2018-03-00", "2018-03"],
    ["mar-18", "2018-03"],
    ["2018-2", "2018"],
    ["2018-II", "2018"],
    ["2018-3", "2018-03"],
    ["25/03/2018 2:00:00\u202fp.\u00a0m.", "2018-03-25"],
  ])("%s is read as %s, with a note", async (text, date) => {
    const { record, notes } = await readOne(dim(["dc.date.issued", text]));
    expect([record.issued.value, notes.map(({ rule }) => rule)]).toEqual([date, ["date-read"]]);
  });

  test.each(["Siglo XX", "19??", "s.f.", "18-03-04", "May 15", "43174", "1920-1950"])(
    "%s is no issue date",
    async (text) => {
      expect(ruleNames(await read(["dc.date.issued", text]))).toContain("date-invalid");
    },
  );

  test("03/04/2018 alone is ambiguous, and both readings are named", async () => {
    expect(findings(await read(["dc.date.issued", "03/04/2018"]))).toContainEqual(
      expect.objectContaining({
        rule: "date-ambiguous",
        values: { value: "03/04/2018", dayFirst: "2018-04-03", monthFirst: "2018-03-04" },
      }),
    );
  });

  test("a period gets its slash", async () => {
    expect((await read(["dc.date.created", "(1870-1871)"])).dates[0].value).toBe("1870/1871");
  });
});

describe("access", () => {
  test.each([
    ["http://purl.org/coar/access_right/c_14cb", "metadata-only"],
    ["https://purl.org/coar/access_right/c_16ec", "restricted"],
    ["https://vocabularies.coar-repositories.org/access_rights/c_f1cf/", "embargoed"],
    ["http://vocabularies.coar-repositories.org/access_right/c_abf2", "open"],
    ["c_abf2", "open"],
    ["openAcess", "open"],
    ["ACCESO ABIERTO", "open"],
    ["Acceso cerrado", "metadata-only"],
    ["Bloqueado (Texto referencial)", "metadata-only"],
    ["info:eu-repo/semantics/closeAccess", "metadata-only"],
    ["depósito oscuro", "embargoed"],
    ["Acceso con embargo", "embargoed"],
    ["Acceso al registro bibliográfico", "metadata-only"],
    ["acceso gratuito bajo restricciones", "restricted"],
    ["Acceso abierto / Open access", "open"],
    ["info:eu-repo/semantics/restrictedAccess (Acesso restrito)", "restricted"],
  ])("%s is %s", async (text, right) => {
    expect((await read(["dc.rights", text])).access).toMatchObject({ right, doubts: [] });
  });

  test.each(["restrict access (3 Year)", "Embargo expires: 2016-11-04", "Access restricted until November 30, 2014."])(
    "%s stays a statement, quoted in a finding",
    async (value) => {
      const record = await read(["dc.rights", value]);
      expect(record).toMatchObject({
        access: { right: "", embargo: { start: "", end: "" } },
        rightsStatements: [{ value }],
      });
      expect(findings(record)).toContainEqual(expect.objectContaining({ rule: "access-unknown", values: { value } }));
    },
  );

  test.each([
    "This is an Open Access article",
    "No abierto",
    "¿Abierto?",
    "Abierto / Restringido",
    "Open access (from 2030)",
  ])("%s is not open", async (text) => expect((await read(["dc.rights", text])).access.right).toBe(""));

  test.each([
    ["dc.rights.accessrights", "info:eu-repo/semantics/embargoedAccess"],
    ["dc.rights", "Acceso restringido"],
    ["dc.rights.acceso", "Restringido"],
    ["local.visibility", "Cerrado"],
    ["dc.rights.accessrights", "Comunidad universitaria"],
    ["dc.rights", "Sin embargo, el acceso es restringido"],
    ["dc.rights", "Consulta solo en el campus"],
    ["dc.rights", "Disponible a partir de 2030"],
    ["dc.rights", `${"Texto legal. ".repeat(30)}Embargado hasta 2030.`],
    ["local.observaciones", "No publicar"],
    ["dc.embargo.terms", "2 years"],
    ["dc.date.embargo", "pendiente"],
    ["dc.date", "MONTHS_WITHHELD:1200"],
    ["dc.date.liftdate", "2028-01-01"],
    ["dc.date", "info:eu-repo/semantics/embargoEnd/2028-01-01"],
    ["dc.description", "embargoEnd: 2028-01-01"],
    ["dc.description", "Documento embargado hasta el 1 de enero de 2028"],
    ["dc.description.notes", "Acceso restringido por solicitud del autor"],
    ["dc.type", "info:eu-repo/semantics/closedAccess"],
    ["datacite.available", "2028-01-01"],
    ["item.grantfulltext", "reserved"],
    ["item.grantfulltext", "embargo_20280101"],
    ["dc.rights", "Accés restringit als usuaris"],
    ["dc.type.coar", "http://purl.org/coar/access_right/c_16ec"],
  ])("open beside %s = %s is a conflict", async (...pair) => {
    const record = await read(["dc.date.issued", "2026"], OPEN, pair);
    expect(record.access.right).not.toBe("open");
    expect(ruleNames(record)).toContain("access-conflict");
  });

  test.each([
    ["dc.rights", "Sin restricciones de acceso"],
    ["dc.rights", "Permits unrestricted use"],
    ["dc.rights.accessrights", "Atribución-NoComercial 4.0 Internacional"],
    ["dc.date.embargo", "No"],
    ["dc.date.embargo", "2020-01-01"],
    ["dc.rights.holder", "Universidad Privada de Ejemplo"],
    ["dc.title", "El embargo de bienes"],
    ["dc.rights", "Derechos reservados - Universidad Privada de Ejemplo, 2020"],
    ["dc.rights", "No se autoriza el uso comercial"],
    ["dc.rights", "For private study"],
    ["dc.rights", "Copyright protection is not available for this work in the United States."],
    ["item.grantfulltext", "open"],
    ["dc.description", "Embargado hasta 2019"],
    ["dc.description.abstract", "Se estudia el acceso restringido al agua de un predio embargado."],
  ])("open beside %s = %s stays open", async (...pair) => expect((await read(OPEN, pair)).access.right).toBe("open"));

  test.each([
    "Acceso restringido por solicitud del autor (Acuerdo 035 de 2019)",
    "Acceso restringido desde 2024",
    "Documento embargado por 5 años desde 2024",
    "Fecha de fin de embargo: 2028-03-01",
    "Tesis con embargo temporal hasta el 1 de marzo de 2028",
    "Tesis con periodo de embargo de 24 meses",
    "Documento confidencial hasta 2029",
    "El autor no autoriza la publicación del texto completo",
    "Texto completo no disponible por solicitud del autor",
    "El texto completo de este trabajo no está disponible en el repositorio",
    "Texto completo disponible a partir del 1 de marzo de 2028",
    "La tesis está restringida por solicitud del autor",
    "Arquivo retido a pedido do autor até 2028",
    "Disponible solo para la comunidad universitaria",
    "This thesis is embargoed.",
  ])("the note “%s” keeps a record from being open", async (note) => {
    expect((await read(OPEN, ["dc.description", note])).access).toMatchObject({ right: "", doubts: [OPEN[1], note] });
  });

  test.each([
    "Fecha de fin de embargo: 2019-03-01",
    "Embargado por dos años (2020-2022)",
    "Texto completo disponible desde 2019",
    "Tesis sobre el embargo de bienes",
    "Trabajo de grado en embargo de salarios",
    "Tesis sin embargo",
    "Documento disponible en PDF",
    "El autor autoriza la publicación",
    "El autor no autoriza el uso comercial",
    "Datos confidenciales y habeas data",
  ])("the note “%s” does not", async (note) => {
    expect((await read(OPEN, ["dc.description", note])).access.right).toBe("open");
  });

  test.each([
    ["rcaap.rights", "openAccess", "open"],
    ["rcaap.rights", "restrictedAccess", "restricted"],
    ["dc.rights", "info:eurepo/semantics/closedAccess", "metadata-only"],
  ])("%s = %s is %s", async (field, value, right) => {
    expect((await read([field, value])).access).toMatchObject({ right, doubts: [] });
  });

  test("the label in dc.rights.local is the right, and does not outlive it", async () => {
    const record = await read(["dc.rights.local", "Abierto (Texto Completo)"]);
    expect(record).toMatchObject({ access: { right: "open" }, otherFields: [], rightsStatements: [] });
  });

  test("a file's unknown access term keeps its record from being open", async () => {
    const { record } = await readOne(
      `<resource><rights rightsURI="${OPEN[1]}"/><file accessRightsURI="campus">https://example.edu/a</file></resource>`,
    );
    expect([record.access.right, record.access.doubts.at(-1)]).toEqual(["", "campus"]);
  });
});

describe("licences", () => {
  test.each([
    ["Atribución-NoComercial-SinDerivadas 2.5 Perú", `${CC}/by-nc-nd/2.5/pe/`],
    ["cc_by_nc_nd", ""],
    ["CCBY-NC 4.0.", `${CC}/by-nc/4.0/`],
    ["Atribuição-NãoComercial-SemDerivações 3.0 Brasil", `${CC}/by-nc-nd/3.0/br/`],
    ["Atribuição-Uso Não-Comercial-Proibição de realização de Obras Derivadas 2.5 Portugal", `${CC}/by-nc-nd/2.5/pt/`],
    ["CC0 Waiver", "https://creativecommons.org/publicdomain/zero/1.0/"],
    ["Open Data Commons Attribution License (ODC-By) v1.0", "https://opendatacommons.org/licenses/by/1-0/"],
    ["Esta obra está bajo una Licencia Creative Commons Atribución-NoComercial 4.0 Internacional.", `${CC}/by-nc/4.0/`],
    [`Atribución 4.0 Internacional (CC BY 4.0) ${CC}/by/4.0/`, `${CC}/by/4.0/`],
    [`EXCEPTIONS: some data are licensed under ${CC}/by-nc/4.0/`, ""],
    [`Text under ${CC}/by/4.0/ and code under ${CC}/by-sa/4.0/`, ""],
    [`Under the Creative Commons Attribution-Noncommerical License (${CC}/by/3.0/), which permits sharing`, ""],
    ["Distributed by the Example Archive under a Creative Commons Attribution 3.0 Unported License.", `${CC}/by/3.0/`],
    ["Atribución-No Comercial-Licenciamiento Recíproco 2.5 Colombia", `${CC}/by-nc-sa/2.5/co/`],
    ["Reconeixement-NoComercial-SenseObraDerivada 4.0 Internacional", `${CC}/by-nc-nd/4.0/`],
    ["http://opendefinition.org/licenses/odc-odbl", "http://opendefinition.org/licenses/odc-odbl"],
    ["Derechos reservados", ""],
  ])("%s gives the address %j", async (text, url) => expect((await read(["dc.rights", text])).license.url).toBe(url));

  test.each(["deed.es", "legalcode", "co/"])("an address ending in %s gives its licence", async (ending) => {
    const { license } = await read(["dc.rights.uri", `${CC}/by-nc/4.0/${ending}`]);
    expect(license.name).toBe("Creative Commons Attribution-NonCommercial 4.0 International");
  });

  test.each(["dc.rights", "dc.rights.use"])("a 4.0 name in %s beside a 3.0 address is a conflict", async (field) => {
    const record = await read([field, "Atribución 4.0 Internacional"], ["dc.rights.uri", `${CC}/by/3.0/us/`]);
    expect(ruleNames(record)).toContain("license-conflict");
  });

  test("a copyright line is no name for a known licence, and stays in its field", async () => {
    const record = await read(
      ["dc.rights.license", "Todos los derechos reservados"],
      ["dc.rights.uri", `${CC}/by/4.0/`],
    );
    expect(record).toMatchObject({
      license: { name: "Creative Commons Attribution 4.0 International" },
      rightsStatements: [{ origin: { field: "dc.rights.license" } }],
    });
  });

  test.each([
    ["by", true],
    ["by-nc", false],
  ])("a sentence granting BY-NC beside %s is a second licence: %s", async (code, is) => {
    const sentence = "Esta obra está bajo una licencia internacional Creative Commons Atribución-NoComercial 4.0.";
    const record = await read(["dc.rights", sentence], ["dc.rights.uri", `${CC}/${code}/4.0/`]);
    expect(ruleNames(record).includes("license-multiple")).toBe(is);
  });

  test("a pasted badge gives the licence, and is kept", async () => {
    const badge = `<a rel="license" href="${CC}/by-sa/4.0/"><img alt="Licencia Creative Commons" /></a>`;
    const { license, otherFields } = await read(["dc.rights.use", `<![CDATA[${badge}]]>`]);
    expect([license.url, otherFields[0].value]).toEqual([`${CC}/by-sa/4.0/`, badge]);
  });
});

test.each([
  [["text", "Article"], "c_6501"],
  [["Revue / Journal"], "c_0640"],
  [["Tesis/Trabajo de grado - Monografía - Maestría"], "c_bdcc"],
  [["Text"], "c_18cf"],
  [["Fotografías"], "c_ecc8"],
  [["Tesis doctorado"], "c_db06"],
  [["Dissertação (Mestrado)"], "c_bdcc"],
  [["Masters Thesis"], "c_bdcc"],
  [["MastersThesis"], "c_bdcc"],
  [["Tesis", "Tesis de maestría"], "c_bdcc"],
  [["http://vocabularies.coar-repositories.org/documentation/resource_types/c_7A1F.html"], "c_7a1f"],
  [["https://purl.org/redcol/resource_type/TD"], "c_db06"],
  [["https://purl.org/redcol/resource_type/EBT"], ""],
])("the types %j mean %s", async (types, code) => {
  expect((await read(...types.map((type) => ["dc.type", type]))).resourceType).toBe(code);
});

test.each([
  ["dc.type.redcol", "https://purl.org/redcol/resource_type/tp", "TP"],
  ["dc.type.redcol", "TP", "TP"],
  ["dc.type", "TP", ""],
  ["dc.type.redcol", "http://purl.org/redcol/resource_type/TP_A", "TP_A"],
])("%s = %s is the product %j", async (field, value, code) => {
  expect((await read([field, value])).productType).toBe(code);
});

test("Latin American repositories' own fields are read, and keep their places", async () => {
  const pairs = [
    ["dc.contributor.advisor1", "Ejemplo, Ana"],
    ["dc.contributor.jury", "Ejemplo, Luis"],
    ["dc.title.english", "Soils"],
    ["dc.description.abstractenglish", "Clay."],
    ["dc.publisher.faculty", "Facultad de Ingeniería"],
    ["dc.publisher.program", "Ingeniería Civil"],
  ];
  const record = await read(...pairs);
  expect(record).toMatchObject({
    contributors: [{ role: "Advisor" }, { role: "Referee" }],
    titles: [{ type: "TranslatedTitle" }],
    descriptions: [{ type: "abstract" }],
    thesis: { discipline: { value: "Ingeniería Civil" } },
  });
  expect(dimValues((await write(record, "dim")).text).map(({ field, value }) => [field, value])).toEqual(pairs);
});

test.each(["esp", "es_CO", "Español"])("the language %s is spa in OpenAIRE", async (text) => {
  expect((await write(await read(["dc.language.iso", text]), "openaire")).text).toContain("<dc:language>spa<");
});
