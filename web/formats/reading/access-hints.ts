import { recogniseLicense } from "../../record/licenses";
import { fold, remembering } from "../../record/text";

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"));

/** Says that this work is held back, even in the middle of a long legal notice. */
const HELD_BACK = anyOf(
  /\b(?:embarg\w+|restricted|restringid[oa]|restrit[oa]|reservad[oa]|closed|cerrad[oa]|fechad[oa]) (?:until|till|hasta|ate)\b/,
  /\bembargo (?:expires|ends|lifts|vence|termina)|\b(?:is under|esta (?:bajo|sob|en)) (?:an |un )?embargo/,
);

/** Enough in a short text. */
const CLOSED_TALK = anyOf(
  HELD_BACK,
  /embarg|withheld|confiden[ct]ial|\b(?:restricted|restringid[oa]|restrit[oa]|closed|cerrad[oa]|fechad[oa]|bloquead[oa]|private|privad[oa])\b/,
  /\b(?:restri\w*|closed|no|not open|sin|sem|limited|campus) ?ac+es+o?\b|\bac+es+o? (?:\w+ )?(?:restri|limit|control|denied|denegad|negad)/,
  /\b(?:not|no|nao) (?:\w+ ){0,2}(?:open|abiert|abert|public(?:[oa]|ar)?\b|available|disponi|accesible|accessible|autoriz)|unavailable|indisponivel/,
  /\b(?:only|solo|solamente|unicamente|somente|apenas|exclusiv\w+) (?:\w+ ){0,4}(?:campus|sala|comuni|communi|usuari|users|miembros|members|staff|metada|biblioteca|library)/,
  /\b(?:campus|users|members|staff|metadata) only|\b(?:uso|red|rede) intern[oa]|internal use|consulta (?:en sala|local)|\b(?:on|upon) request|request a copy|\b(?:bajo|previa) solicitud/,
  /\b(?:available|open|disponi\w+|abierto|aberto)(?: access)? (?:from|after|on|desde|a partir|despues|apos)\b\D{0,20}\d/,
);

/** Only the denial itself is set aside: "sin embargo" also means "however". */
const DENIAL =
  /\b(?:no|not|sin|sem|without|nao) (?:(?:an|any|under|known|additional|access|ninguna?|tiene|hay|tem|periodo|de) )*(?:embarg|restri|confiden)\w*(?: (?:de|on) ac+es+o?\b| ac+es+o?\b)?/g;

/** These speak of whose the work is and of what may be done with it, not of who may read it. */
const NOT_OF_ACCESS = new RegExp(
  anyOf(
    /\b(?:universidade?|instituto|institucion|escuela|copia|uso|estudio) privad[oa]|\bprivate (?:study|use|research|university)/,
    /\b(?:no|nao) (?:\w+ ){0,2}autoriz\w+ (?:\w+ ){0,2}(?:comercial|reproduc|modific|venta)/,
  ),
  "g",
);

const plainWords = (text: string) =>
  fold(text.slice(0, 5000))
    .replace(/[\s_-]+/g, " ")
    .replace(DENIAL, "")
    .replace(NOT_OF_ACCESS, "");

/** Whether free text suggests that the work is not open. */
export const hintsAtClosure = remembering((text) =>
  (text.length <= 200 ? CLOSED_TALK : HELD_BACK).test(plainWords(text)),
);

/** A description may be about anything, embargoes included, so it must open with the closure or state it outright. */
const CLOSURE_NOTE = anyOf(
  HELD_BACK,
  /^(?:(?:el |este )?(?:documento|archivo|texto completo|trabajo|tesis) (?:con |de |en )?)?(?:ac+es+o (?:restri|cerrado|fechado|embargado)|(?:embargad|restringid)[oa](?:\.|$| por))/,
  /^(?:(?:restricted|closed|embargoed) access|access (?:is )?restricted)/,
);

/** Whether a note says that the work is closed, other than until a year gone by. */
export function notesClosure(text: string, today: string): boolean {
  if (text.length > 300 || !/embarg|restri|reservad|c(?:losed|errad)|fechad/i.test(text)) return false;
  const isStale = text.match(/\b20\d\d\b/g)?.every((year) => year < today.slice(0, 4));
  return !isStale && CLOSURE_NOTE.test(plainWords(text));
}

/** Whether the text sets out to be a term of an access vocabulary. */
export const imitatesAccessTerm = (text: string) =>
  /^\S*(?:access_rights?\/|eu-repo\/semantics?\/\w*ac+es)/i.test(text);

/** What people put in a cell that does not apply. */
export const saysNothing = (text: string) =>
  text.length < 30 &&
  /^(?:[-–—]+|0|n\/?a|n\.a\.|no|nao|none|null|false|falso|ninguno|nenhum|(?:no|nao se) aplica|(?:no|sin|sem)[ _](?:embargo|restri\w+))$/.test(
    fold(text),
  );

/** In a field meant for access, a short text is some other vocabulary's term unless it is plainly harmless. */
export const mayBeClosedTerm = (text: string) =>
  text.length <= 80 &&
  !recogniseLicense(text) &&
  !saysNothing(text) &&
  !/open|abiert|abert|libre|livre|free|public|unrestricted|copyright|©|reserv(?:ed|ados)|derechos|licen|commons/.test(
    fold(text),
  );
