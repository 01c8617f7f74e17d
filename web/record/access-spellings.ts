import { accessNames } from "../vocab/access-names";
import { type AccessRight, accessRightNames, accessRights } from "../vocab/access-rights";
import { fold, remembering, squash } from "./text";

// Doubled letters are merged, which forgives `openAcess` and makes `acceso` and `acesso` one word.
const spelling = (text: string) => squash(text).replace(/(.)\1+/g, "$1");

const bySpelling = new Map(
  accessRightNames.flatMap((right) =>
    [accessRights[right].label, accessRights[right].legacy, ...accessNames[right]].map(
      (name) => [spelling(name), right] as const,
    ),
  ),
);

const COAR_CODE =
  /^(?:(?:https?:\/\/)?(?:www\.)?(?:purl\.org\/coar|vocabularies\.coar-repositories\.org(?:\/documentation)?)\/access_rights?\/)?(c_\w{4})(?:\/|\.html)?$/;
const TERM_PREFIX =
  /^(?:(?:info:|https?:\/\/purl\.org\/)?\s*eu-repo\/semantics?\/|https?:\/\/purl\.org\/eprint\/accessrights\/)/;

/** The right that a COAR URI or code names. */
export function accessByCode(text: string): AccessRight | undefined {
  const code = COAR_CODE.exec(text.trim().toLowerCase())?.[1];
  return accessRightNames.find((right) => accessRights[right].code === code);
}

/** The right that the whole text names. A sentence that merely contains a term names none. */
export const recogniseAccess = remembering((text): AccessRight | undefined => {
  // A question mark or a negating sign would otherwise be squashed away.
  if (text.length > 120 || /[?¿!≠]/.test(text)) return undefined;
  return accessByCode(text) ?? bySpelling.get(spelling(text.trim().toLowerCase().replace(TERM_PREFIX, "")));
});

const CLOSED_TALK =
  /embarg|\b(?:restri\w*|closed|no|not open|sin|sem|limited|campus) ?ac+es+o?\b|\bac+es+o? (?:\w+ )?(?:restri|cerrad|fechad|limit)|\b(?:restricted|restringido|restrito) (?:until|to|hasta|ate|a)\b|confidenti?al|confidencial/;
const NO_EMBARGO = /\b(?:no|sin|sem|without) (?:\w+ )?(?:embargo|restri|access restri)/;

/** Whether free text suggests that the work is not open. */
export const hintsAtClosure = remembering(
  (text) => text.length <= 200 && CLOSED_TALK.test(fold(text)) && !NO_EMBARGO.test(fold(text)),
);

/** Whether the text sets out to be a term of an access vocabulary. */
export const imitatesAccessTerm = (text: string) =>
  /^\S*(?:access_rights?\/|eu-repo\/semantics?\/\w*ac+es)/i.test(text);
