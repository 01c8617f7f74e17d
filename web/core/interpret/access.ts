import type { Entry } from "../record/record";
import { note } from "../rules/finding";
import { accessRightNames } from "../vocab/access-rights";
import { hintsAtClosure, imitatesAccessTerm, mayBeClosedTerm } from "./access-hints";
import { accessByCode, recogniseAccess } from "./access-spellings";
import { adopt, type Claim } from "./claim";
import { notesClosure } from "./closure-notes";
import type { Pending } from "./reading";

const texts = (claim: Claim) => (claim.uri ? [claim.uri, claim.value] : [claim.value]);

const isTerm = (claim: Claim) =>
  recogniseAccess(claim.uri || claim.value) ?? (claim.expects === "access" && recogniseAccess(claim.value));

const isClosed = (text: string) => (recogniseAccess(text) ?? "open") !== "open";

/** Policies know one way of being shut, so between such ways the metadata decides. */
function weighed(claims: Claim[]): Claim[] {
  const saysClosed = claims.some((claim) => !claim.fromPolicy && texts(claim).some(isClosed));
  return claims.filter((claim) => !(saysClosed && claim.fromPolicy && isClosed(claim.value)));
}

/** Crosswalks stamp every record as open, while the cataloguer's own word stands in a note or in the wrong field. */
function closureElsewhere({ record, options }: Pending): string | undefined {
  const { descriptions, localTypes, sources, otherFields } = record;
  const isClosedTerm = ({ value }: Entry) => value.length < 80 && imitatesAccessTerm(value) && isClosed(value);
  return (
    [descriptions, localTypes, sources, otherFields].flatMap((list: Entry[]) => list.filter(isClosedTerm))[0] ??
    descriptions.find(({ value }) => notesClosure(value, options.today))
  )?.value;
}

/**
 * Weighs everything that a file says of access, and returns the claims that are no access term.
 * Calling a closed work open is the costly mistake, so doubt never resolves to open.
 * `runningEmbargo` is an embargo marker whose date has not passed; `warning` is any other sign of closure.
 */
export function settleAccess(pending: Pending, claims: Claim[], runningEmbargo?: string, warning?: string): Claim[] {
  const { access } = pending.record;
  const [termClaims, rest] = [claims.filter(isTerm), claims.filter((claim) => !isTerm(claim))];
  const terms = weighed(claims).flatMap(texts).filter(recogniseAccess);
  const closedTerms = terms.filter(isClosed);
  const distinct = [...new Map(terms.map((text) => [recogniseAccess(text), text])).values()];
  // A label beside a term's URI counts too: "c_abf2" may stand beside "Embargoed until 2030".
  const sentences = claims.flatMap((claim) =>
    texts(claim).flatMap((text) =>
      text && !recogniseAccess(text) ? { text, isForAccess: claim.expects === "access" } : [],
    ),
  );
  const objection =
    sentences.find(
      ({ text, isForAccess }) =>
        hintsAtClosure(text) || imitatesAccessTerm(text) || (isForAccess && mayBeClosedTerm(text)),
    )?.text ?? warning;

  if (closedTerms.length > 0) {
    // Among closed terms a COAR URI outranks a label; among equals, the more closed wins.
    const trusted = closedTerms.some(accessByCode) ? closedTerms.filter(accessByCode) : closedTerms;
    access.right = accessRightNames.findLast((right) => trusted.some((text) => recogniseAccess(text) === right)) ?? "";
    access.doubts = distinct.length > 1 ? distinct : [];
  } else if (terms.length === 0) {
    const unclear = objection ?? sentences.find(({ isForAccess }) => isForAccess)?.text;
    access.doubts = unclear ? [unclear] : [];
  } else {
    const doubt = runningEmbargo || objection || closureElsewhere(pending);
    access.right = runningEmbargo ? "embargoed" : doubt ? "" : "open";
    access.doubts = doubt ? [...distinct, doubt] : [];
  }
  for (const claim of termClaims) {
    const { value, origin } = claim;
    if (isTerm(claim) === access.right) adopt(pending, claim, "access.right", "access", "accessLegacy");
    else {
      pending.options.onTerm?.(pending.record, "access.right", claim);
      if (origin)
        pending.notes.push(note("value-moved", "access.right", { value, from: origin.field, context: "outweighed" }));
    }
  }
  return rest;
}
