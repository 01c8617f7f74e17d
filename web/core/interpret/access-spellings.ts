import { remembering, squash } from "../record/text";
import { accessNames } from "../vocab/access-names";
import { type AccessRight, accessRightNames, accessRights } from "../vocab/access-rights";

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
  /^(?:(?:https?:\/\/)?(?:www\.)?(?:purl\.org\/coar|vocabularies\.coar-repositories\.org(?:\/documentation)?)\/access[_ -]?rights?\/(?:1\.\d\/)?)?(c_\w{4})(?:\/|\.html)?$/;
const TERM_PREFIX =
  /^(?:(?:info:|https?:\/\/purl\.org\/)?\s*eu-?repo\/semantics?\/|https?:\/\/purl\.org\/eprint\/accessrights\/)/;

/** The right that a COAR URI or code names. */
export function accessByCode(text: string): AccessRight | undefined {
  const code = COAR_CODE.exec(
    text
      .trim()
      .toLowerCase()
      .replace(/^<|[>.,;]$/g, ""),
  )?.[1];
  return accessRightNames.find((right) => accessRights[right].code === code);
}

const byTerm = (text: string) =>
  accessByCode(text) ?? bySpelling.get(spelling(text.trim().toLowerCase().replace(TERM_PREFIX, "")));

/** The right that the whole text names, once or in several ways. A sentence that merely contains a term names none. */
export const recogniseAccess = remembering((text): AccessRight | undefined => {
  // A question mark or a negating sign would otherwise be squashed away.
  if (text.length > 160 || /[?¿!≠]/.test(text)) return undefined;
  const parts = text.split(/\s[/=–-]\s|[|;()]|(?<!\/\S*)\/(?!\S*\/)/).filter((part) => part.trim());
  const [first, ...others] = parts.map(byTerm);
  return byTerm(text) ?? (others.every((other) => other === first) ? first : undefined);
});
