import { recogniseLicense } from "../record/licenses";
import { remembering, simplify } from "../record/text";

export const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"));

/** Says that this work is held back, even in the middle of a long legal notice. */
export const HELD_BACK = anyOf(
  /\b(?:embarg\w+(?: tempor\w+)?|restricted|(?:restringid|restrit|reservad|cerrad|fechad)[oa]|closed|confiden[ct]ial) (?:until|till|hasta|ate|fins)\b/,
  /\bembargo (?:expires|ends|lifts|vence|termina)|\b(?:is under|esta (?:bajo|sob|en)) (?:an |un )?embargo/,
);

/** Enough in a short text. */
const CLOSED_TALK = anyOf(
  HELD_BACK,
  /embarg|withheld|confiden[ct]ial|\b(?:restricted|restringit|restreint|restringid[oa]|restrit[oa]|closed|cerrad[oa]|fechad[oa]|bloquead[oa]|private|privad[oa])\b/,
  /\b(?:restri\w*|closed|no|not open|sin|sem|limited|campus) ?ac+es+o?\b|\bac+es+o? (?:\w+ )?(?:restri|limit|control|denied|denegad|negad)/,
  /\b(?:not|no|nao) (?:\w+ ){0,2}(?:open|abiert|abert|public(?:[oa]|ar)?\b|available|disponi|accesible|accessible|autoriz)|unavailable|indisponivel/,
  /\b(?:only|solo|solamente|unicamente|somente|apenas|exclusiv\w+) (?:\w+ ){0,4}(?:campus|sala|comuni|communi|usuari|users|miembros|members|staff|metada|biblioteca|library)/,
  /\b(?:campus|users|members|staff|metadata) only|\b(?:uso|red|rede) intern[oa]|internal use|consulta (?:en sala|local)|\b(?:on|upon) request|request a copy|\b(?:bajo|previa) solicitud/,
  /^\W*(?:reservad[oa]|intern[oa]l?|institu[ct]ional)\W*$|\bac+es+o? (?:institu[ct]ional|intern|local|reservad|exclusiv|autenticad)|\b(?:institutional|internal|local|authenticated) access/,
  /\b(?:password|contrasena|senha|log ?in|sign in|iniciar? (?:de )?ses+(?:ion|ao)|inicio de sesion|authenticat|autentica|vpn|intranet|subscribers|suscriptores|assinantes|(?:registered|authori[sz]ed) users|usuarios (?:registrados|autorizados|cadastrados))/,
  /\b(?:para|for|to|desde|from|dentro de|within) (?:\w+ ){0,2}(?:miembros|membros|members|comunidade? (?:universitaria|academica|institucional)|university community|rede? (?:institucional|de la univ|da univ)|campus network|university network)/,
  /\b(?:available|open|disponi\w+|abierto|aberto)(?: access)? (?:from|after|on|desde|a partir|despues|apos)\b\D{0,20}\d/,
);

/** Only the denial itself is set aside: "sin embargo" also means "however". */
const DENIAL =
  /\b(?:no|not|sin|sem|without|nao) (?:(?:an|any|under|known|additional|access|ninguna?|tiene|hay|tem|periodo|de|esta|sujei?t[oa] a|subject to|bajo|sob) )*(?:embarg|restri|confiden)\w*(?: (?:de|on) ac+es+o?\b| ac+es+o?\b)?/g;

/** These speak of whose the work is and of what may be done with it, not of who may read it. */
const NOT_OF_ACCESS = new RegExp(
  anyOf(
    /\b(?:universidade?|instituto|institucion|escuela|copia|uso|estudio) privad[oa]|\bprivate (?:study|use|research|university)/,
    /\bcopyright protection is not available/,
    /\b(?:no|nao) (?:\w+ ){0,2}autoriz\w+ (?:\w+ ){0,2}(?:comercial|reproduc|modific|venta|distribu|copia)/,
    /\b(?:uso|use) (?:is )?(?:restringido|restrito|restricted) (?:a|para|to) (?:\w+ ){0,2}(?:fin[ae]?s|purposes)|\b(?:reproduc|copia|copying)\w* (?:is )?(?:restringid|restrit|restricted)\w*/,
  ),
  "g",
);

export const plainWords = (text: string) =>
  simplify(text.slice(0, 5000))
    .replace(/[\s_-]+/g, " ")
    .replace(DENIAL, "")
    .replace(NOT_OF_ACCESS, "");

/** Whether free text suggests that the work is not open. */
export const hintsAtClosure = remembering((text) =>
  (text.length <= 200 ? CLOSED_TALK : HELD_BACK).test(plainWords(text)),
);

/** Whether the text sets out to be a term of an access vocabulary. */
export const imitatesAccessTerm = (text: string) =>
  /^\S*(?:access_rights?\/|eu-repo\/semantics?\/\w*ac+es)/i.test(text);

/** What people put in a cell that does not apply. */
export const saysNothing = (text: string) =>
  text.length < 30 &&
  /^(?:[-–—]+|0|n\/?a|n\.a\.|no|nao|none|null|false|falso|ninguno|nenhum|(?:no|nao se) aplica|(?:no|sin|sem)[ _](?:embargo|restri\w+))$/.test(
    simplify(text),
  );

/** In a field meant for access, a short text is some other vocabulary's term unless it is plainly harmless. */
export const mayBeClosedTerm = (text: string) =>
  text.length <= 80 &&
  !recogniseLicense(text) &&
  !saysNothing(text) &&
  !/open|abiert|abert|libre|livre|free|public|unrestricted|copyright|©|reserv(?:ed|ados)|derechos|licen|commons/.test(
    simplify(text),
  );
