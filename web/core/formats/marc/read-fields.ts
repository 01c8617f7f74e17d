import { recogniseAccess } from "../../interpret/access-spellings";
import { typeByUri } from "../../interpret/types";
import { typeOfLevel } from "../../record/degrees";
import { doiOf } from "../../record/identifiers";

/** The texts of a field's subfields that have one of these codes, in their order. */
export type Subfields = (codes: string) => string[];

export type Pairs = [field: string, value: string | undefined][];

type FieldReader = (sub: Subfields, indicators: string) => Pairs;

/** Without ISBD's closing mark. The full stop of an initial or an ellipsis is the text's own. */
const bare = (text = "") => text.replace(/\s*[/:;,=]$/, "").replace(/(?<!(?:^|[\s.])\p{Lu}|\.)\.$/u, "");

const each =
  (fields: Record<string, string>, tidy = bare): FieldReader =>
  (sub) =>
    Object.entries(fields).flatMap(([code, field]) => sub(code).map((text): Pairs[number] => [field, tidy(text)]));

/** A note is prose, and keeps its full stop. */
const prose =
  (field: string): FieldReader =>
  (sub) => [[field, sub("ab").join(" ")]];

const ROLES: [RegExp, string][] = [
  [/^(?:aut|cre)/i, "author"],
  [/^(?:ths|dgs|thesis|degree super|dir|asesor|tutor|orientador)/i, "advisor"],
  [/^ed/i, "editor"],
  [/^(?:trl|tra[dn])/i, "translator"],
  [/^il/i, "illustrator"],
];

const name =
  (author: string): FieldReader =>
  (sub) => {
    const relators = sub("4ej");
    const role =
      relators.length > 0 ? ROLES.find(([pattern]) => relators.some((one) => pattern.test(one)))?.[1] : "author";
    return [[`dc.contributor.${role === "author" ? author : (role ?? "other")}`, bare(sub("ab").join(" "))]];
  };

const [person, body] = [name("author"), name("corporatename")];

const imprint: FieldReader = (sub, indicators) =>
  /[234]$/.test(indicators)
    ? []
    : [
        ...each({ a: "dc.publisher.place", b: "dc.publisher" })(sub, indicators),
        ["dc.date.issued", /\d{4}(?:-\d\d(?!\d)){0,2}/.exec(sub("c").join())?.[0]],
      ];

const title: FieldReader = (sub) => [["dc.title", [bare(sub("anp").join(" ")), ...sub("b").map(bare)].join(" : ")]];

const subject: FieldReader = (sub) => [["dc.subject", sub("avxyz").map(bare).join(" -- ")]];

/** For a right that only an indicator gives. It counts unless another 506 says how the work is closed. */
export const IMPLIED = "implied";

/** The first indicator says that access is restricted, even where no words do. */
const access: FieldReader = (sub, indicators) => {
  const [, words = "", start, end] = /^(.*?)(?: \(([\d.-]+)\/([\d.-]+)\))?$/s.exec(sub("a").join(" ")) ?? [];
  const day = sub("g")[0]?.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") ?? end;
  const term = sub("u").find(recogniseAccess) ?? [bare(words)].find(recogniseAccess);
  const star = /^unrestricted/i.test(sub("f").join()) ? "openAccess" : undefined;
  const right = term ?? (indicators.startsWith("1") ? (day ? "embargoedAccess" : "restrictedAccess") : star);
  return [
    [term || sub("fg").length > 0 || !words ? "dc.rights.coar" : IMPLIED, right],
    [
      recogniseAccess(bare(words)) ? "dc.rights.coar" : "dc.description.accessnote",
      recogniseAccess(bare(words)) ? bare(words) : words,
    ],
    ["dc.date.accepted", start?.replace("..", "")],
    ["dc.date.embargoEnd", day?.replace("..", "")],
  ];
};

/** A link that gives a format or an access right is a file's. */
const link: FieldReader = (sub, indicators) =>
  sub("u").map((url) => {
    const right = sub("z").map(recogniseAccess).find(Boolean);
    return [right ? `file.${right}` : indicators.endsWith("2") ? "dc.relation.uri" : "dc.identifier.uri", url];
  });

export const FIELDS: Record<string, FieldReader> = {
  "020": each({ a: "dc.identifier.isbn" }),
  "022": each({ a: "dc.identifier.issn" }),
  "024": (sub) => sub("a").map((text) => (doiOf(text) ? ["dc.identifier.doi", text] : ["dc.identifier.other", text])),
  "041": (sub) =>
    sub("a")
      .flatMap((codes) => codes.match(/\w{3}/g) ?? [])
      .map((code) => ["dc.language.iso", code]),
  100: person,
  110: body,
  111: body,
  245: title,
  246: (sub, indicators) => [
    [indicators.endsWith("1") ? "dc.title.translated" : "dc.title.alternative", sub("ab").map(bare).join(" : ")],
  ],
  260: imprint,
  264: imprint,
  300: each({ a: "dc.format.extent" }),
  500: prose("dc.description"),
  502: (sub, indicators) => [
    ...each({ a: "dc.description", b: "thesis.degree.name", c: "thesis.degree.grantor" })(sub, indicators),
    ...sub("g").map((text): Pairs[number] => [
      typeOfLevel(text) ? "thesis.degree.level" : "thesis.degree.discipline",
      text,
    ]),
  ],
  505: prose("dc.description.tableofcontents"),
  506: access,
  520: prose("dc.description.abstract"),
  540: each({ a: "dc.rights", u: "dc.rights.uri" }, (text = "") => text),
  600: subject,
  610: subject,
  650: subject,
  651: subject,
  653: each({ a: "dc.subject" }),
  655: (sub) => [["dc.type", sub("0").find(typeByUri) ?? bare(sub("a")[0])]],
  700: person,
  710: body,
  711: body,
  773: each({ t: "dc.relation.ispartofjournal" }),
  856: link,
};
