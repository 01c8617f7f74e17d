// COAR Access Rights, most open first.

export const accessRights = {
  open: { code: "c_abf2", label: "open access", legacy: "openAccess" },
  embargoed: { code: "c_f1cf", label: "embargoed access", legacy: "embargoedAccess" },
  restricted: { code: "c_16ec", label: "restricted access", legacy: "restrictedAccess" },
  "metadata-only": { code: "c_14cb", label: "metadata only access", legacy: "closedAccess" },
} as const;

export type AccessRight = keyof typeof accessRights;

export const accessRightNames = Object.keys(accessRights) as AccessRight[];

export const accessUri = (right: AccessRight) => `http://purl.org/coar/access_right/${accessRights[right].code}`;

/** An OpenAIRE 3 term, of any vocabulary, as repositories write it. */
export const legacyUri = (term: string) => `info:eu-repo/semantics/${term}`;
