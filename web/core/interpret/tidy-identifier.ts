import { doiOf, handleOf, identifierType, isIsbn, isIssn, orcidOf, rorOf } from "../record/identifiers";
import type { TypedEntry } from "../record/record";
import { termIn } from "../record/text";

/** Each gives the spelling that a record keeps. ORCID comes before ISBN and ISSN, which are digits too. */
const READERS: Record<string, (text: string) => string | false | undefined> = {
  ORCID: orcidOf,
  ROR: rorOf,
  "Crossref Funder ID": (text) => doiOf(text)?.startsWith("10.13039/") && `https://doi.org/${doiOf(text)}`,
  DOI: doiOf,
  HANDLE: handleOf,
  ISBN: (text) => isIsbn(text) && text,
  ISSN: (text) => isIssn(text) && text,
};

/**
 * An identifier as typed or pasted, in its usual spelling and with its type among `types`.
 * A type that the text cannot show, such as EISSN or a local code, is the user's word and stays.
 */
export function tidyIdentifier({ value, type }: TypedEntry, types: string[]): TypedEntry {
  const text = value.trim();
  if (type && !termIn(Object.keys(READERS), type)) return { value, type };
  for (const [name, read] of Object.entries(READERS)) {
    const [known, spelling] = [termIn(types, name), read(text)];
    if (known && spelling) return { value: spelling, type: known };
  }
  return { value, type: type || termIn(types, identifierType(text)) };
}
