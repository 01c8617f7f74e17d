import { accessByCode, hintsAtClosure, imitatesAccessTerm, recogniseAccess } from "../../record/access-spellings";
import { accessRightNames } from "../../vocab/access-rights";
import { adopt, type Claim } from "./claim";
import type { Draft } from "./reading";

/**
 * Weighs everything that a file says of access, and returns the claims that are no access term.
 * Calling a closed work open is the costly mistake, so doubt never resolves to open.
 * `runningEmbargo` is an embargo marker whose date has not passed.
 */
export function settleAccess(draft: Draft, claims: Claim[], runningEmbargo?: string): Claim[] {
  const { access } = draft.record;
  const texts = (claim: Claim) => (claim.uri ? [claim.uri, claim.value] : [claim.value]);
  const isTerm = (claim: Claim) =>
    recogniseAccess(claim.uri || claim.value) ?? (claim.expects === "access" && recogniseAccess(claim.value));
  const [termClaims, rest] = [claims.filter(isTerm), claims.filter((claim) => !isTerm(claim))];
  const terms = claims.flatMap(texts).filter(recogniseAccess);
  const closedTerms = terms.filter((text) => recogniseAccess(text) !== "open");
  const unclear = rest.flatMap((claim) =>
    texts(claim).filter(
      (text) =>
        !recogniseAccess(text) && (claim.expects === "access" || hintsAtClosure(text) || imitatesAccessTerm(text)),
    ),
  );

  // Among closed terms a COAR URI outranks a label; among equals, the more closed wins.
  const trusted = closedTerms.some(accessByCode) ? closedTerms.filter(accessByCode) : closedTerms;
  const closed = accessRightNames.findLast((right) => trusted.some((text) => recogniseAccess(text) === right));
  const distinct = [...new Map(terms.map((text) => [recogniseAccess(text), text])).values()];
  const objection = runningEmbargo ?? unclear.find((text) => hintsAtClosure(text) || imitatesAccessTerm(text));

  if (closed) {
    access.right = closed;
    access.doubts = distinct.length > 1 ? distinct : [];
  } else if (terms.length === 0) {
    access.doubts = unclear.filter(Boolean).slice(0, 1);
  } else if (objection) {
    access.right = runningEmbargo ? "embargoed" : "";
    access.doubts = [...distinct, objection];
  } else {
    access.right = "open";
  }
  for (const claim of termClaims) adopt(draft, claim, "access.right", "access", "accessLegacy");
  return rest;
}
