// The degree that a title page is for: its name, its level and its programme.
import { isCapitals, nameCase, withUsualAccents } from "../../record/letter-case";
import { simplify } from "../../record/text";
import { thesisLevels } from "../../vocab/suggested-terms";
import { FOR_DEGREE, PROGRAMME } from "./cues";

/** The highest first, since a master's "en Ingeniería" is no first degree. */
const LEVELS: [level: string, spelt: RegExp][] = [
  [thesisLevels.doctorate, /\bdoctor|\bph\.? ?d\b/],
  [thesisLevels.masters, /\bmaestria|\bmagister|\bmaster|\bm\.? ?sc\b|\bmaestr[oa](?:\(a\))? en (?!artes|musica)/],
  [thesisLevels.specialisation, /\bespeciali[sz]|\bspeciali[sz]/],
  [thesisLevels.technological, /\btecnolog[oa]\b|^(?:programa de )?tecnologia en/],
  [thesisLevels.professionalTechnical, /\btecnic[oa] profesional/],
  [
    thesisLevels.undergraduate,
    /\bpregrado|\blicencia|\bbachelor|\bundergraduate|fin de (?:grado|carrera)|titulo profesional/,
  ],
];

export const levelIn = (text: string) => LEVELS.find(([, spelt]) => spelt.test(simplify(text)))?.[0];

/** A proper name as it is printed, or in its usual case where it is all in one. */
export function tidyName(text: string): string {
  const bare = text
    .replace(/^\s+|[\s.,:;–-]+$/g, "")
    .replace(/^["“«](.*)["”»]$/, "$1")
    .replace(/^([^(]*)\)$/, "$1");
  return withUsualAccents(isCapitals(bare) || !/\p{Lu}/u.test(bare) ? nameCase(bare) : bare);
}

/** What follows "para optar al título de". */
export function degreeIn(statement: string): string | undefined {
  const cue = FOR_DEGREE.exec(simplify(statement));
  const rest = cue ? statement.slice(cue.index + cue[0].length) : "";
  const name = tidyName(
    rest.replace(
      /,? (?:que )?(?:presenta|otorgad|y al t[ií]tulo|de la(?: universidad|$)|por la|en la (?:facultad|universidad)|in the).*|(?<=\p{L}{4})\. .*/iu,
      "",
    ),
  );
  return /^\p{L}{4}.{0,100}$/u.test(name) ? name : undefined;
}

/** A graduate's title, and the programme that gives it. */
const PROGRAMMES: [title: RegExp, programme: string][] = [
  [/^(?:mag[ií]ster|m[aá]ster|maestr[oa]|maestr[ií]a) en /i, "Maestría en "],
  [/^(?:doctora?|doctorado) en /i, "Doctorado en "],
  [/^(?:especialistas?|especializaci[oó]n) en /i, "Especialización en "],
  [/^(?:licenciad[oa]s?|licenciatura) en /i, "Licenciatura en "],
  [/^tecn[oó]log[oa]s? en /i, "Tecnología en "],
  [/^(?:pregrado|profesional) en /i, ""],
  [/^ingenier[oa]s? ((?:civil )?\p{L}+ic)[oa]s?$/iu, "Ingeniería $1a"],
  [/^ingenier[oa]s? (?=de |en |civil|industrial|ambiental|forestal)/i, "Ingeniería "],
  [/^administradora?(?:es|s)? de /i, "Administración de "],
  [/^contadora?(?:es|s)? p[uú]blic[oa]s?$/i, "Contaduría Pública"],
  [/^abogad[oa]s?$/i, "Derecho"],
  [/^economistas?$/i, "Economía"],
  [/^(f[ií]sic|qu[ií]mic)[oa]$/i, "$1a"],
  [/^matem[aá]tic[oa]$/i, "Matemáticas"],
  [/^(\p{L}+)[oó]log[oa]$/iu, "$1ología"],
];

export function programmeOfDegree(degree: string): string | undefined {
  const row = PROGRAMMES.find(([title]) => title.test(degree));
  return row && degree.replace(...row);
}

/** Less the "Programa de" before it. */
export const programmeIn = (text: string) => tidyName(text.slice(PROGRAMME.exec(simplify(text))?.[0].length));
