// `node e2e/bench/theses.js FOLDER` scores the command against the labels in the reference folder's theses.jsonl.
// The PDFs are other people's, and hold personal data: FOLDER has each as REPOSITORY/PATH, and nothing here gets them.
import { join } from "node:path";
import { radica } from "../support/command.js";
import { referenceText } from "../support/reference.js";
import { row } from "./figures.js";

const LEVELS = { Pregrado: "bachelor", Especialización: "specialisation", Maestría: "master", Doctorado: "doctoral" };
const LANGUAGES = { es: "spa", en: "eng" };

const words = (text) =>
  String(text)
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];
const asText = (text) => words(text).join(" ");
const asName = (text) => asText(text.split(", ").reverse().join(" "));
const opening = (text) => asText(text.split(/\s+/).slice(0, 8).join(" "));
const values = (entries) => entries.map((entry) => entry?.value).filter(Boolean);

/** Each judged field: its name, its label and what was proposed, both as lists, and how the two are compared. */
function fieldsOf(
  { labels },
  { titles = [], creators = [], contributors = [], descriptions = [], subjects = [], issued, thesis },
) {
  const inEach = (name, list, form) =>
    Object.entries(LANGUAGES).map(([code, lang]) => [
      name,
      labels[name] && (labels[name][code] ?? []),
      values(list.filter((entry) => entry.lang === lang)),
      form,
    ]);
  return [
    ["title", labels.title, values(titles), asText],
    ["authors", labels.authors, values(creators), asName],
    ["advisors", labels.advisors, values(contributors), asName],
    ["year", labels.year, values([issued]), asText],
    ["level", labels.level, values([thesis?.level]).map((level) => LEVELS[level] ?? level), asText],
    ["institution", labels.institution, values([thesis?.grantor]), asText],
    ...inEach("abstracts", descriptions, opening),
    ...inEach("keywords", subjects, asText),
  ].flatMap(([name, label, ...rest]) => (label === undefined ? [] : [[name, [label].flat(), ...rest]]));
}

const tally = new Map();
function count(name, verdict) {
  for (const key of [name, "All"]) {
    if (!tally.has(key)) tally.set(key, { right: 0, gap: 0, wrong: 0 });
    tally.get(key)[verdict]++;
  }
}

for (const line of referenceText("theses.jsonl").trim().split("\n")) {
  const thesis = JSON.parse(line);
  const { stdout, stderr } = await radica([
    "convert",
    join(process.argv[2], thesis.repository, thesis.path),
    "--to",
    "json",
  ]);
  if (!stdout) throw new Error(stderr);
  const record = JSON.parse(stdout);
  if (thesis.kind !== "thesis" && (record.titles || record.resourceType)) count(thesis.kind, "wrong");
  for (const [name, label, proposed, form] of fieldsOf(thesis, record)) {
    // Proposing nothing where there is nothing earns no mark.
    if (label.length + proposed.length === 0) continue;
    const isRight = (text, at) => [text, ...(thesis.also?.[text] ?? [])].map(form).includes(form(proposed[at]));
    const verdict =
      proposed.length === 0 ? "gap" : proposed.length === label.length && label.every(isRight) ? "right" : "wrong";
    if (verdict !== "right") console.error(`${verdict}: ${thesis.path}: ${name}: ${proposed.join("; ")}`);
    count(name, verdict);
  }
}

row("Field", "Right", "Gap", "Wrong");
row(...Array(4).fill("---"));
for (const [name, { right, gap, wrong }] of [...tally].sort(([a], [b]) => (a === "All") - (b === "All")))
  row(name, right, gap, wrong);
