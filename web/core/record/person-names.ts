// People's names as a title page or a form gives them, and as a catalogue wants them: "Family, Given".
import { familyNames, givenNames } from "../vocab/name-words";
import { isCapitals, nameCase } from "./letter-case";
import { simplify } from "./text";

/** Abbreviations that are no name even without their full stop, and those that need it. */
const TITLE = String.raw`(?:(?:ph\.? ?d|m\.? ?sc|mg\.? ?sc|dr\.? ?c|dr\.? ?rer\.? ?nat|m\.? en [ci]|m\.? ?eng|dra?|drª|ing|lic|mg|mgs|mgtr|mtr[oa]|mba|esp|prof|profa|profesora?|professor|doctora?|magister|master|ingenier[oa]|licenciad[oa]|bachiller|especialista|docente|dona?|sra?|srta)(?:\.|\b)|(?:br|ec|cp|c\.p|md|m\.[a-z](?:\.[a-z])?|ms|mr|ps|bach|mag|mat|fis|com|econ|arq|abg|adm|psic|lcd[oa]|inga|agr|biol|quim|m[b-df-hj-np-tv-z][a-z])\.|\((?:a|c)\)\.?)`;
const BEFORE = new RegExp(String.raw`^(?:[\s,.*•-]*${TITLE})+[\s,.]*(?:d\. |dna\. )?`);
const AFTER = new RegExp(String.raw`[\s,(-]+${TITLE}.*$`);

/** Without the degrees and forms of address around it. */
export function bareName(text: string): string {
  const rest = text.slice(BEFORE.exec(simplify(text))?.[0].length);
  return rest.slice(0, AFTER.exec(simplify(rest))?.index).trim();
}

const PARTICLE = /^(?:de|del|la|las|los|y|da|das|do|dos|di|van|von|der|san)$/;
const isInitial = (word: string) => /^(?:\p{L}\.)+$|^\p{Lu}$/u.test(word);

/** A name's words, each with the particles before it. */
export function nameParts(name: string): string[] {
  const parts = [""];
  for (const word of name.split(/[\s,]+/).filter(Boolean)) {
    parts[parts.length - 1] += ` ${word}`;
    if (!PARTICLE.test(word.toLowerCase())) parts.push("");
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

const keyOf = (part: string) => simplify(part).replace(/.* |-.*/g, "");
const isGiven = (part: string) => givenNames.has(keyOf(part));
const isFamily = (part: string) => familyNames.has(keyOf(part)) || /...ez$/.test(keyOf(part));

export const isKnownName = (part: string) => isGiven(part) || isFamily(part);

/** Above zero for a given name, below for a family name. */
const leaning = (part: string) =>
  isInitial(part) ? 0 : +isGiven(part) - +isFamily(part) - (/ |-/.test(part) && !isGiven(part) ? 1 : 0);

const sum = (parts: string[]) => parts.reduce((total, part) => total + leaning(part), 0);

/** The likeliest cut in one order. Two family names are the custom, and an initial does not begin them. */
function bestCut(parts: string[], isFamilyFirst: boolean) {
  const cuts = parts.slice(1).map((_, index) => {
    const halves = [parts.slice(0, index + 1), parts.slice(index + 1)];
    const [given = [], family = []] = isFamilyFirst ? halves.reverse() : halves;
    const custom = (family.length === 2 ? 0.6 : 0) - (family.length > 2 ? 0.3 : 0) - (given.length > 2 ? 0.8 : 0);
    return { given, family, score: sum(given) - sum(family) + custom - (isInitial(family[0] ?? "") ? 3 : 0) };
  });
  return cuts.sort((a, b) => b.score - a.score)[0];
}

/** Names that stand together, each as "Family, Given". They share one order, so a clear one settles the doubtful. */
export function invertNames(texts: string[]): string[] {
  const names = texts.map(bareName).map((name) => (isCapitals(name) || !/\p{Lu}/u.test(name) ? nameCase(name) : name));
  const evidence = (name: string) => {
    const [direct, inverse] = [false, true].map((order) => bestCut(nameParts(name), order)?.score ?? 0);
    return name.includes(",") ? 0 : (inverse ?? 0) - (direct ?? 0);
  };
  const shared = names.reduce((total, name) => total + evidence(name), 0);
  return names.map((name) => {
    const own = evidence(name);
    const cut = !name.includes(",") && bestCut(nameParts(name), Math.abs(own) > 3 ? own > 0 : shared > 2);
    return cut ? `${cut.family.join(" ")}, ${cut.given.join(" ")}` : name;
  });
}
