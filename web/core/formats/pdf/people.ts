// The people that a line of a title page names.
import { isCapitals, isOrdinary, type Spellings } from "../../record/letter-case";
import { bareName, isKnownName, nameParts } from "../../record/person-names";
import { simplify } from "../../record/text";

/** An address, a student's code or an identity number, and whatever follows it. */
const BESIDE =
  /[\s,(–-]+(?:\S+@|(?:c\.? ?c|c\.? ?i|cod(?:igo)?|id|dni|cedula|carne|rut)\b[\s.:#°no]*\d|[a-z]?\d{4}).*$|[\s\d*∗†‡]+$|\s*\(.*$/;

const NO_NAME =
  /^(?:en|el|un|una|para|por|con|sobre|entre|desde|como|al|su|the|of|for|and|in|on|to|at|an|with|sede|caso|gerencia|gestion|ciencias?|\w+(?:cion|ciones|tion|miento|ologia|idad|ismo|ativ[oa]|\w\wic[oa]s|\w\wales|\wing))$/;

/** `sure` where the words themselves say so; `possible` where only the place on the page could. */
export type Certainty = "sure" | "possible";

function certaintyOf(name: string, spellings: Spellings): Certainty | undefined {
  const parts = nameParts(name);
  const isShaped = parts.every((part) => /(?:^| )\p{Lu}[\p{L}'’´.-]*$/u.test(part) && !/^\p{L}\.\p{L}\.?$/u.test(part));
  if (/^\p{Ll}/u.test(name) || parts.length < 2 || parts.length > 6 || !isShaped) return undefined;
  const unknown = parts.filter((part) => !isKnownName(part)).map((part) => simplify(part).replace(/.* /, ""));
  const known = parts.length - unknown.length;
  const ordinary = unknown.filter((word) => word.length > 2 && isOrdinary(spellings, word)).length;
  if (unknown.some((word) => NO_NAME.test(word)) || ordinary > Math.max(known, 1)) return undefined;
  return known > ordinary ? "sure" : "possible";
}

/** The names in a line that holds nothing else but their degrees and codes. */
export function peopleIn(text: string, spellings: Spellings): { names: string[]; certainty?: Certainty } {
  const tidy = (piece: string) =>
    bareName(piece.slice(0, BESIDE.exec(simplify(piece))?.index).replace(/^[^\p{L}]+/u, ""))
      // An acronym after a comma is where the person works.
      .replace(isCapitals(piece) ? /,$/ : /,(?: \p{Lu}{2,}\.?)?$/u, "")
      .replace(/(?<=\p{L}{2})\.$/u, "");
  const cuts = [/ ?[,;&/] ?| (?:y|and|e|[–-]) /i, / ?[;&/] ?| (?:y|and|[–-]) /i, /$^/].map((between) =>
    text.split(between).map(tidy).filter(Boolean),
  );
  for (const names of cuts) {
    const certainties = names.map((name) => certaintyOf(name, spellings));
    // "Pérez Gil, Ana María" is one person.
    const isInverted = names.length === 2 && text.includes(",") && names.every((name) => nameParts(name).length < 3);
    if (names.length === 0 || certainties.includes(undefined) || (isInverted && names === cuts[0])) continue;
    return { names, certainty: certainties.includes("sure") ? "sure" : "possible" };
  }
  return { names: [] };
}
