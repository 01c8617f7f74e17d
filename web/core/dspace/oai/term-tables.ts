// The vocabularies, as the stylesheets look them up. `spelt` and `word` are squashed, as text.xsl's `word` is.
import { createFieldMap } from "../../catalogue/field-map";
import { allowedTerm } from "../../formats/datacite/context";
import { write } from "../../formats/datacite/openaire";
import { openaire } from "../../formats/datacite/schemas";
import { grantParts } from "../../formats/oai-dc/grants";
import { outputText } from "../../formats/output";
import { type Attributes, type Children, leaf, root } from "../../formats/xml/build";
import { NOT_SCHEMAS } from "../../formats/xoai/tree";
import { typeByLabel, VAGUE } from "../../interpret/types";
import { degreeOf } from "../../record/degrees";
import { coordinateGroups } from "../../record/geo-locations";
import { languageCode } from "../../record/languages";
import { licenseChoices, licenseName, licenseShortName, licenseUrl } from "../../record/licenses";
import { emptyRecord } from "../../record/record";
import { simplify, squash, termIn } from "../../record/text";
import { parseXml } from "../../syntax/xml-parse";
import { accessNames } from "../../vocab/access-names";
import { accessRightNames, accessRights, accessUri, legacyUri } from "../../vocab/access-rights";
import { bibliographicCodes, majorLanguages } from "../../vocab/languages";
import { creativeCommons, jurisdictions } from "../../vocab/licenses";
import { productTypes } from "../../vocab/product-types";
import { resourceTypeNames, versionNames } from "../../vocab/resource-type-names";
import { productTypeUri, resourceTypes, resourceTypeUri } from "../../vocab/resource-types";
import { alternateIdentifierTypes, relatedIdentifierTypes, termList } from "../../vocab/terms";
import { versions, versionUri } from "../../vocab/versions";

const row = (name: string, attributes: Attributes, ...children: Children) => root(name, children, attributes);
const list = (name: string, words: readonly string[]) => [...new Set(words)].map((word) => leaf(name, word));
const spelt = (names: string[]) => list("spelt", names.map(squash));

/** What DSpace's access status calls each right. */
const STATUSES = {
  open: "open.access",
  embargoed: "embargo",
  restricted: "restricted unknown",
  "metadata-only": "metadata.only",
};

const rights = () =>
  accessRightNames.map((name) => {
    const { code, label, legacy } = accessRights[name];
    return row(
      "right",
      { name, word: squash(code), label, uri: accessUri(name), legacyUri: legacyUri(legacy) },
      spelt([code, label, legacy, ...accessNames[name]]),
      list("status", termList(STATUSES[name])),
    );
  });

/** The type's element, from the preview's own writer. */
function publishedType(resourceType: string) {
  const output = write({ ...emptyRecord(), resourceType }, { fieldMap: createFieldMap(), today: "" });
  const element = parseXml(outputText(output)).children[0]?.children[0];
  return leaf("published", element?.text, undefined, element?.attributes);
}

const types = () =>
  Object.entries(resourceTypes).map(([code, { label, legacy, family }]) => {
    const degree = degreeOf(code);
    const names = [label, legacy ?? label, ...(resourceTypeNames[code] ?? [])]
      .filter((name) => typeByLabel(name) === code)
      .flatMap((name) => [name, name.replace(/ de /g, " ")]);
    return row(
      "type",
      {
        ...{ code, word: squash(code), label, legacy, family },
        ...{ uri: resourceTypeUri(code), legacyUri: legacy && legacyUri(legacy) },
        ...(degree && { level: squash(degree.level), product: squash(degree.product) }),
        vague: VAGUE.has(code) ? "yes" : undefined,
      },
      publishedType(code),
      // Without any s, a plural needs no entry of its own.
      spelt(names.map((name) => name.replace(/s/gi, ""))),
    );
  });

const products = () =>
  Object.values(productTypes)
    .flatMap((group) => Object.entries(group))
    .map(([code, suggests]) => row("product", { word: squash(code), uri: productTypeUri(code), suggests }));

const versionRows = () =>
  Object.entries(versions).map(([code, { id, label, legacy }]) =>
    row(
      "version",
      { code, uri: versionUri(code), legacyUri: legacy && legacyUri(legacy) },
      spelt([id, label, legacy ?? label, ...(versionNames[code] ?? [])]),
    ),
  );

const licenses = () =>
  licenseChoices.map((license) => {
    const [name, url] = [licenseName(license), licenseUrl(license)];
    const names = [name, name.replace("Creative Commons", ""), licenseShortName(license), url.replace(/.*:\/\//, "")];
    return row("license", { name, url }, spelt(names));
  });

/** The parts of any Creative Commons licence's name. Version 4.0 was never ported, so it comes before the countries. */
function licenseParts(): Children {
  const unported = (version: string) =>
    leaf("ccPlace", licenseName({ code: "by", version }).split(" ").at(-1), undefined, { version });
  return [
    Object.entries(creativeCommons).map(([code, name]) => leaf("ccCode", name, undefined, { code })),
    unported("4.0"),
    Object.entries(jurisdictions).map(([code, [name]]) => leaf("ccPlace", name, undefined, { code })),
    termList("3.0 2.5 2.0 1.0").map(unported),
  ];
}

function languages() {
  const namers = ["es", "en", "pt"].map((locale) => new Intl.DisplayNames(locale, { type: "language" }));
  const spellings = [
    ...majorLanguages.map((code) => new Intl.Locale(code).language),
    ...Object.keys(bibliographicCodes),
    ...majorLanguages.flatMap((code) => namers.map((namer) => simplify(namer.of(code) ?? ""))),
    ...["esp", "castellano"],
  ];
  const codes = spellings.map(languageCode);
  return majorLanguages.map((code) => {
    const own = new Set(spellings.filter((_, at) => codes[at] === code));
    return row("language", { code, spelt: ["", ...own, ""].join("/") });
  });
}

const identifierTypes = () =>
  alternateIdentifierTypes.map((type) =>
    row("identifierType", {
      name: type.toLowerCase(),
      alternate: termIn(openaire.terms.identifierType.allowed, type) ?? type,
      prefix: termIn(relatedIdentifierTypes, type),
      related: allowedTerm(openaire, "identifierType", termIn(relatedIdentifierTypes, type)),
    }),
  );

const RESOLVERS = termList("doi.org/ dx.doi.org/ www.doi.org/ hdl.handle.net/");
const PREFIXES = [
  ...["https://", "http://", ""].flatMap((scheme) => RESOLVERS.map((host) => scheme + host)),
  ...termList("doi: info:doi/ urn:doi: hdl:"),
];

/** What DSpace's second escaping makes of markup and of the C1 controls. The ampersand goes last. */
const ENTITIES = [
  ...Array.from({ length: 33 }, (_, at) => [`#${127 + at}`, String.fromCharCode(127 + at)]),
  ...Object.entries({ lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" }),
];

/** Parts of words and of fields' names: the rough twins of the patterns in `interpret/`, since XSLT 1.0 has none. */
const CUES = {
  closureCue: `embarg, restri, confiden, closed, cerrado, cerrada, fechado, bloquead, withheld, no abiert, not open,
    no disponi, not available, no autoriz, campus only, privado, private`,
  licenseCue: `creativecommonsorg, wwwcreativecommonsorg, creativecommonsat, creativecommonsrecon, creativecommonsby,
    licenciacreativecommonsat, licenciacreativecommonsrecon, ccby, cc0, attribution, atribucion, atribuicao,
    reconocimiento, reconeixement`,
  startCue: "start, begin, inici, desde, from",
  asideCue: "reason, motivo, note, description",
  bodyCue: `universidad, university, universitat, facul, institu, ministerio, ministry, departament, department, secretaria, vicerrectoria,
    fundac, foundation, corporac, corporation, asociac, associa, socied, society, organiz, organis, comision,
    commission, comite, committee, consejo, conselho, council, agencia, agency, laborator, observatorio, biblioteca,
    library, museo, museum, alcaldia, gobernacion, gobierno, semillero, consortium, grupo d, centro d, centro nacional,
    escuela d, banco d, red d, programa d, oficina d, direccion d, research group, working group, school of,
    centre for, center for`,
};
const DENIALS = `sin embarg, sin restri, sem restri, no embarg, no restri, unrestri, without restri, disclosed,
  uso privado, private use, private study`;

const phrases = (text: string) => text.split(/,\s+/);

export const termTables = (): Children => [
  [rights, types, products, versionRows, licenses, licenseParts, languages, identifierTypes].map((table) => table()),
  PREFIXES.map((text) => row("prefix", { text })),
  row("resolver", { type: "DOI", address: "https://doi.org/" }),
  row("resolver", { type: "HANDLE", address: "https://hdl.handle.net/" }),
  [...'%"#?<>[]'].map((from) => row("encoding", { from, to: encodeURIComponent(from) })),
  ENTITIES.map(([name, to]) => row("entity", { from: `&${name};`, to })),
  Object.entries(CUES).map(([name, words]) => list(name, phrases(words))),
  phrases(DENIALS).map((from) => row("denial", { from })),
  NOT_SCHEMAS.map((name) => row("appendix", { name })),
  list("grantPart", termList("funderIdentifier stream awardNumber awardUri awardTitle")),
  list("agreementPart", grantParts),
  list("locationPart", ["place", ...Object.values(coordinateGroups).flat()]),
];
