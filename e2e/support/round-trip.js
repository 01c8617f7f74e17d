// Compares a record with what came back from a format, allowing only what the writer or the reader owned up to.
import { activeEmbargo } from "../../web/core/record/access";
import { fileAccess } from "../../web/core/record/files";
import { doiOf, handleOf, identifierType, rorOf } from "../../web/core/record/identifiers";
import { languageCode, languageTag } from "../../web/core/record/languages";
import { valueAt } from "../../web/core/record/paths";
import { clean } from "../../web/core/record/text";
import { visitValues } from "../../web/core/record/values";

/** Other values are names, codes and numbers, whose language says nothing. */
const PROSE = /^(titles|descriptions|subjects|publishers|sources|coverage|audiences|rightsStatements)\.\d+$/;
const KINDS = ["type", "role", "nameType", "relation"];

/** Places that are one thing in every format. */
const SAME_PLACE = [
  [/^access\.embargo\.(start|end)$/, "dates"],
  // Which of two licences is the record's own is tested apart.
  [/^(license\.(name|url)|rightsStatements(\.uri)?)$/, "rights"],
  [/^rightsStatements\.attributes\.startDate$/, "license.startDate"],
];

/** Spellings of one value. */
function canonical(place, text) {
  if (place === "languages") return languageCode(text) ?? text;
  if (place.endsWith(".ror")) return rorOf(text) ?? text;
  return /^(identifier|relatedIdentifiers)$/.test(place) ? (doiOf(text) ?? handleOf(text) ?? text) : text;
}

function factsOf(record, omitted = new Set()) {
  // A file that follows the record says what the record does.
  const files = record.files.map((file) => ({
    ...file,
    access: { right: fileAccess(file, record).right, embargo: activeEmbargo(file.access ?? { right: "" }) },
  }));
  const facts = [];
  visitValues({ ...record, files }, (text, pathOf) => {
    const path = pathOf();
    const shape = path.replace(/\.\d+/g, "");
    const place = SAME_PLACE.find(([pattern]) => pattern.test(shape))?.[1] ?? shape;
    const entry = valueAt(record, path) ?? {};
    const traits = Object.fromEntries(KINDS.map((kind) => [kind, clean(entry[kind]).toLowerCase()]));
    // A name is taken for a person's.
    if (shape === "contributors" && traits.nameType === "personal") traits.nameType = "";
    if (shape.startsWith("access.embargo")) traits.type = shape.endsWith("start") ? "accepted" : "available";
    if (PROSE.test(path) && !entry.uri?.length) traits.lang = languageTag(entry.lang);
    if (entry.field) traits.field = entry.field;
    if (entry.children) traits.element = JSON.stringify(entry, (key, value) => (key === "text" ? clean(value) : value));
    const url = path.replace("access.right", "url");
    const isIdle = shape === "files.access.right" && (omitted.has(url) || !clean(valueAt(record, url)));
    // A part of a name says nothing more where the name spells it out.
    const name = /(given|family)Name$/.test(path) && valueAt(record, path.replace(/\w+$/, "value"));
    if (name && clean(name).includes(clean(text))) return;
    if (clean(text) && !isIdle) facts.push({ path, place, value: canonical(place, clean(text)), traits });
  });
  return facts;
}

/** A kind that was blank or "other" may come back as the format's default, or as what the value shows. */
const keepsTraits = (before, after) =>
  Object.entries(before.traits).every(([name, trait]) => !trait || trait === "other" || after.traits[name] === trait);

/** Without a primary identifier, an alternate is read as it. In DSpace it goes back to its field. */
function unpromoted(record) {
  const { origin, value } = record.identifier;
  if (!value) return record;
  const alternate = { ...record.identifier, type: origin ? origin.field.split(".")[2] : identifierType(value) };
  return { ...record, identifier: { value: "" }, alternateIdentifiers: [...record.alternateIdentifiers, alternate] };
}

/** Each value that vanished, changed or appeared unannounced. Empty when the round trip is honest. */
export function silentChanges(record, losses, { record: reread, notes }) {
  const told = (kind) => new Set(losses.filter((loss) => loss.kind === kind).map(({ path }) => path));
  const [omitted, mapped] = [told("omitted"), told("mapped")];
  const noted = new Set(notes.flatMap(({ rule, values }) => (rule === "value-moved" ? [] : Object.values(values))));
  const facts = factsOf(record, omitted);
  const unclaimed = new Set(factsOf(clean(record.identifier.value) ? reread : unpromoted(reread)));
  const claim = (test) => unclaimed.delete([...unclaimed].find(test));
  const isTwin = (fact) => (back) => back.place === fact.place && back.value === fact.value && keepsTraits(fact, back);
  const holds = (fact) => (back) => back.value.includes(fact.value);

  const kept = facts.filter(
    ({ path }) => !omitted.has(path) && !omitted.has(path.split(".attributes.")[0]) && !mapped.has(path),
  );
  // A language that is given twice is written once.
  const isRepeat = (fact) => fact.place === "languages" && factsOf(reread).some(isTwin(fact));
  const missing = kept.filter((fact) => !claim(isTwin(fact)) && !isRepeat(fact) && !noted.has(fact.value));
  // A mapped value may stand anywhere, alone or joined to another.
  const moved = facts.filter(({ path }) => mapped.has(path));
  const joined = [...unclaimed].filter((back) => moved.some((fact) => holds(fact)(back)));
  const standIns = new Set(losses.flatMap(({ kind, value, to }) => (kind === "mapped" ? [value, to] : [])));
  const isExplained = (back) =>
    joined.includes(back) ||
    noted.has(back.value) ||
    notes.some(({ rule, path }) => rule === "identifier-chosen" && path === back.path) ||
    standIns.has(back.value) ||
    (back.path === "resourceType" && mapped.has(back.path)) ||
    moved.some((fact) => canonical("identifier", fact.value) === canonical("identifier", back.value));
  return [
    ...missing
      .filter((fact) => !joined.some((back) => back.place === fact.place && holds(fact)(back)))
      .map((fact) => ({ lost: fact })),
    ...[...unclaimed].filter((back) => !isExplained(back)).map((fact) => ({ invented: fact })),
  ];
}
