import { doiOf, handleOf, identifierType, isIsbn, isIssn, isWebUrl, orcidOf, rorOf } from "../record/identifiers";
import type { Path } from "../record/paths";
import type { MetadataRecord, TypedEntry } from "../record/record";
import { clean, isFilled, lookUp } from "../record/text";
import { error, warning } from "./finding";

const CHECKS: Record<string, (text: string) => unknown> = {
  ORCID: orcidOf,
  ROR: rorOf,
  DOI: doiOf,
  HANDLE: (text) => handleOf(text) || isWebUrl(text),
  ISBN: isIsbn,
  ISSN: isIssn,
  EISSN: isIssn,
  PISSN: isIssn,
  LISSN: isIssn,
  "ISSN-L": isIssn,
};

function* wellFormed(identifier: TypedEntry | undefined, path: Path) {
  const type = identifier?.type?.toUpperCase();
  if (!isFilled(identifier) || (lookUp(CHECKS, type) ?? Boolean)(clean(identifier.value))) return;
  // A wrong ORCID or ROR credits somebody else, whereas books do get printed with a wrong ISBN.
  const report = type === "ORCID" || type === "ROR" ? error : warning;
  yield report("identifier-invalid", path, { type, value: identifier.value });
}

export function* primaryIdentifier({ identifier }: MetadataRecord) {
  if (isFilled(identifier) && !identifierType(clean(identifier.value)))
    yield error("identifier-unresolvable", "identifier", { value: identifier.value });
}

export function* agentIdentifiers(record: MetadataRecord) {
  for (const list of ["creators", "contributors"] as const) {
    for (const [index, { identifiers, affiliations }] of record[list].entries()) {
      if (!identifiers && !affiliations) continue;
      for (const [at, identifier] of identifiers?.entries() ?? [])
        yield* wellFormed(identifier, `${list}.${index}.identifiers.${at}`);
      for (const [at, { ror = "" }] of affiliations?.entries() ?? [])
        yield* wellFormed({ type: "ROR", value: ror }, `${list}.${index}.affiliations.${at}.ror`);
    }
  }
}

export function* otherIdentifiers(record: MetadataRecord) {
  for (const list of ["alternateIdentifiers", "relatedIdentifiers"] as const) {
    for (const [index, identifier] of record[list].entries()) yield* wellFormed(identifier, `${list}.${index}`);
  }
  for (const [index, { funderIdentifier }] of record.funding.entries())
    yield* wellFormed(funderIdentifier, `funding.${index}.funderIdentifier`);
}

export function* fileAddresses({ files }: MetadataRecord) {
  for (const [index, { url }] of files.entries()) {
    if (clean(url) && !isWebUrl(clean(url))) yield error("url-invalid", `files.${index}.url`, { value: url });
  }
}
