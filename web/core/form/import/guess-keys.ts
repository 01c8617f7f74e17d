// Which of Radica's values each field of an institution's form is, by its name, its label and its list.
import { keptFields } from "../../catalogue/dspace-fields";
import { type FieldMap, fieldMapKeys } from "../../catalogue/field-map";
import { topicOf } from "../../formats/dspace/local-fields";
import { unlistedKey } from "../../formats/dspace/placement";
import { isWebUrl } from "../../record/identifiers";
import { simplify } from "../../record/text";
import { isKey, slotOf } from "../keys";
import { recognisedMeaning, type Term, termOf, terms } from "../terms";
import type { SourceField } from "./source";

/** Names that the field map does not list. The first that matches. */
const BY_NAME: [RegExp, key: string][] = [
  [/\.(?:creator|contributor)\.(?:corporat|organi[sz]ation)\w*$/, "creators.Organizational"],
  [/\.creator(?:\.author|\.personal)?$/, "creators.Personal"],
  [/\.(?:creator|contributor|thesis)\.(?:co)?(?:director|advisor|asesor|tutor)$/, "contributors.Advisor"],
  [/\.(?:creator|contributor)\.editor$/, "contributors.Editor"],
  [/\.(?:juror|jurado|jury)$/, "contributors.Referee"],
  [/\.(?:creator|contributor)\.compil\w+$/, "contributors.Compiler"],
  [/\.subject\.(?:keywords?|keywordeng|palabrasclaves?)$/, "subjects"],
  [/(?:citation\.?title|journal\.?title)$/, "citation.title"],
  [/\.citation\.volume$/, "citation.volume"],
  [/\.citation\.issue$/, "citation.issue"],
  [/\.citation\.spage$/, "citation.startPage"],
  [/\.citation\.epage$/, "citation.endPage"],
  [/\.pubplace$/, "publisherPlace"],
  [/\.thesis\.degree$/, "thesis.name"],
  [/\.thesis\.grantor$/, "thesis.grantor"],
  [/^dcterms\.spatial$/, "coverage.spatial"],
  [/^dcterms\.temporal$/, "coverage.temporal"],
];

/** Kinds of work that forms offer, and that are too loose to infer from a record that is read. */
const LOOSE_TYPES: [RegExp, code: string][] = [
  [/^(?:tesina|capstone|trabajo final)/, "c_46ec"],
  [/^(?:partitura|musical score)/, "c_18cw"],
  [/^(?:grabacion|recording)/, "c_18cc"],
  [/^(?:videograbacion|pelicula|documental$|animacion|animation)/, "c_8a7e"],
  [/^(?:imagen?\b|radiografia|diapositiva|iconografia|infografia)/, "c_c513"],
  [/^(?:pagina|sitio) web/, "c_7ad9"],
  [/^(?:resena|recension)/, "c_efa0"],
  [/^cartel/, "c_6670"],
  [/^datos/, "c_ddb1"],
  [/^informe/, "c_93fc"],
];

export const looseType = (label: string) => LOOSE_TYPES.find(([pattern]) => pattern.test(simplify(label)))?.[1];

const PERSONAL_NAME =
  /(?:e-?mail|correo|dni|cedula|cext|pas+(?:ap|p)orte?|tele(?:fono|phone)|phone|celular|birthdate|cpf|rut)$/;
const PERSONAL_LABEL = /\b(?:documento de identi|cedula|dni\b|correo|e-?mail|telefono|identity (?:card|number))/;

export const isPersonal = ({ field, label, pairs, type }: SourceField) =>
  (type === "qualdrop_value" || !pairs) &&
  (PERSONAL_NAME.test(field.toLowerCase().replace(/.*\./, "")) || PERSONAL_LABEL.test(simplify(label)));

export function keyOfField(field: string, map: FieldMap): string | undefined {
  const name = field.toLowerCase();
  const asDc = name.replace(/^dcterms\./, "dc.");
  const guessed = BY_NAME.find(([pattern, key]) => pattern.test(name) && isKey(key))?.[1];
  const listed = map.keyOf(field);
  return (
    (listed === "creators" ? guessed : listed) ??
    guessed ??
    map.keyOf(asDc) ??
    unlistedKey(field.replace(/^dcterms\./, "dc."))
  );
}

const share = (term: Term, { pairs = [] }: SourceField) =>
  pairs.filter((pair) => recognisedMeaning(term, pair)).length / (pairs.length || 1);

function termKey(source: SourceField, listed: string | undefined): string | undefined {
  const { field, pairs = [] } = source;
  const keyFor = (term: Term, usual = term.keys[0]) => (termOf(listed) === term ? listed : usual);
  // A list in a field for access is one, whatever its words: what is not understood then counts as restricted.
  const asksAccess = termOf(listed) === terms.access || share(terms.access, source) >= (topicOf(field) ? 0.3 : 1);
  if (share(terms.license, source) >= 0.5)
    return pairs.some(({ value }) => isWebUrl(value)) ? "licenseUrl" : "licenseName";
  if (asksAccess && pairs.length > 0) return keyFor(terms.access);
  if (/version/i.test(field) && share(terms.version, source) >= 0.5) return keyFor(terms.version);
  if (listed === "productType" && share(terms.product, source) >= 0.5) return listed;
  const namesType = /^\w+\.\w*(?:type|tipo)\b/i.test(field) && listed !== "contentType";
  const isType =
    field === "dc.type" || termOf(listed) === terms.type || (namesType && share(terms.type, source) >= 0.3);
  return isType ? keyFor(terms.type) : undefined;
}

function keyOf(source: SourceField, map: FieldMap): string | undefined {
  const { field, type, pairs, label } = source;
  if (isPersonal(source) || type === "qualdrop_value") return undefined;
  const listed = keyOfField(field, map);
  const words = simplify(label);
  if (pairs) return termKey(source, listed) ?? (listed && slotOf(listed) ? listed : undefined);
  const topic = type === "date" || /date|fecha/i.test(field) ? topicOf(field) : undefined;
  if (topic === "embargoStart" || topic === "embargoEnd") return topic;
  // Harvesters take these two for the embargo's, so any other use of them stays the institution's own.
  if (listed === "dates.Available") return words.includes("embargo") ? "embargoEnd" : undefined;
  if (listed === "dates.Accepted") return words.includes("embargo") ? "embargoStart" : undefined;
  if (listed === "descriptions" && /^(?:resum|abstract|summary)/.test(words)) return "descriptions.abstract";
  if (listed === "licenseName" && type === "textarea") return undefined;
  return listed ?? (type === "name" && /\.(?:contributor|creator)\b/.test(field) ? "contributors" : undefined);
}

/** A hand-made control, such as the funder's, can stand for a field only where it already writes to it. */
export const hasControl = (key: string, field: string, { fields }: FieldMap) =>
  !slotOf(key) && (!!termOf(key) || /^(?:embargo|license)/.test(key) || fields[key] === field);

/** The key of each field, in order. */
export function guessKeys(sources: SourceField[], map: FieldMap): (string | undefined)[] {
  const keys = sources.map((source) => {
    const key = keyOf(source, map);
    return key && isKey(key) && (slotOf(key) || hasControl(key, source.field, map)) ? key : undefined;
  });
  const indexes = [...sources.keys()];
  const asked = (at: number) => +!!sources[at]?.required * 2 + +!sources[at]?.forReviewers * 4;
  const best = (among: number[], merit = asked) => among.toSorted((a, b) => merit(b) - merit(a))[0];

  if (!keys.includes("issued")) {
    const dates = indexes.filter((at) => sources[at]?.type === "date" && keys[at]?.startsWith("dates"));
    const at = best(dates, (one) => asked(one) + +(keys[one] === "dates.Created"));
    if (at !== undefined) keys[at] = "issued";
  }
  // An optional list of kinds beside the type's is a question of its own.
  const typed = indexes.filter((at) => termOf(keys[at]) === terms.type && sources[at]?.pairs);
  for (const at of typed) {
    const { field, required } = sources[at] as SourceField;
    if (!required && at !== best(typed) && field !== "dc.type" && !termOf(map.keyOf(field))) keys[at] = "localTypes";
  }
  // A field that has a list for each type is a subtype in all of them.
  const typeFields = typed.filter((at) => termOf(keys[at])).map((at) => sources[at]?.field);
  for (const at of indexes)
    if (sources[at]?.pairs && typeFields.includes(sources[at].field) && !termOf(keys[at])) keys[at] = "resourceType";
  // Of several fields for one value, the map's favourite holds it, as when a record is read.
  for (const key of fieldMapKeys.filter((one) => !slotOf(one)?.isList)) {
    const rivals = indexes.filter((at) => keys[at] === key && !(termOf(key) && sources[at]?.pairs));
    const rank = (at: number) =>
      (keptFields[key] ?? "")
        .toLowerCase()
        .split(" ")
        .indexOf(sources[at]?.field.toLowerCase() ?? "") >>> 0;
    const winner = sources[best(rivals, (at) => -rank(at)) ?? -1]?.field;
    for (const at of rivals) if (sources[at]?.field !== winner) keys[at] = undefined;
  }
  return keys;
}
