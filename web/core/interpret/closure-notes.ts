// A description may be about anything, embargoes included, so it must open with the closure or state it outright.
import { anyOf, HELD_BACK, plainWords } from "./access-hints";

const WORK =
  /^(?:(?:el|la|est[ae]|the|this|[oa]) )?(?:documento?|ar[cq][hu]ivo|file|texto completo|full text|traba(?:jo|lho)(?: de grado)?|t[eh]+sis|tese|dissertacao|obra) /;
const LINKS =
  /(?:(?:con|com|del?|en|bajo|sob|under|es|est[ae]|is|has|tiene|se encuentra|encontra se|an?|un|periodo|caracter|documento|trabajo|tesis) )*/;
const CLOSED = anyOf(
  /ac+es+o (?:restri|cerrado|fechado|embargado)|(?:embargad|restringid|restrit|retid)[oa]|embargoed|restricted|confiden[ct]ial/,
  /embargo(?:\W*$| tempor| (?:de|por|of|for) (?:\w+ ){0,2}(?:ano|mes|year|month))/,
  /(?:no|nao|not) (?:esta |se encuentra )?(?:disponi|available|autorizad)/,
  /(?:disponi\w+|available|liberad[oa]) (?:a partir|desde|from|after|apos|em \d)/,
);

const CLOSURE_NOTE = anyOf(
  HELD_BACK,
  new RegExp(`${WORK.source}${LINKS.source}(?:${CLOSED.source})`),
  /^(?:ac+es+o (?:restri|cerrado|fechado|embargado)|(?:embargad|restringid)[oa](?:\.|$| por| desde))/,
  /^(?:(?:restricted|closed|embargoed) access|access (?:is )?restricted)/,
  /^(?:(?:fecha|data) de )?(?:fi[nm]\w*|termino|levantamiento|vencimiento|periodo) d\w+ embargo|^embargo (?:end|period|lift)/,
  /^(?:disponi\w+|consulta|available) (?:solo|solamente|unicamente|somente|only) (?:para|en|n[ao]|to|on) (?:\w+ )?(?:comuni|communi|campus|sala|biblioteca|usuari)/,
  /\bautor\w* (?:no|nao) (?:han? )?autoriz\w+ (?:\w+ )?(?:publica|divulga|difusi|consulta|visualiza|disponibiliza)/,
);

/** Spares most descriptions the work above. */
const CUE = /embarg|restri|reservad|c(?:losed|errad)|fechad|confiden|disponi|available|autoriz|retid|liberad|consulta/i;

/** Says when the closure ends. A year alone may be when it began, or the date of a regulation. */
const NAMES_AN_END =
  /\b(?:hasta|ate|until|till|fins?|fim|ends?|expir\w+|vence|vencimiento|termin\w+|lifts?|levantamiento|liberad[oa]|(?:disponi\w+|available) (?:a partir|desde|from|after|apos))\b|\b20\d\d[ –]+20\d\d/;

/** Whether a note says that the work is closed, other than until a year gone by. */
export function notesClosure(text: string, today: string): boolean {
  if (text.length > 300 || !CUE.test(text)) return false;
  const words = plainWords(text);
  const isOver = NAMES_AN_END.test(words) && words.match(/\b20\d\d\b/g)?.every((year) => year < today.slice(0, 4));
  return !isOver && CLOSURE_NOTE.test(words);
}
