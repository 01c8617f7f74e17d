// COAR Version Types.

interface Version {
  id: string;
  label: string;
  /** The OpenAIRE 3 term. */
  legacy?: string;
}

export const versions: Record<string, Version> = {
  AO: { id: "c_b1a7d7d4d402bcce", label: "Author’s Original", legacy: "draft" },
  SMUR: { id: "c_71e4c1898caa6e32", label: "Submitted Manuscript Under Review", legacy: "submittedVersion" },
  AM: { id: "c_ab4af688f83e57aa", label: "Accepted Manuscript", legacy: "acceptedVersion" },
  P: { id: "c_fa2ee174bc00049f", label: "Proof" },
  VoR: { id: "c_970fb48d4fbd8a85", label: "Version of Record", legacy: "publishedVersion" },
  CVoR: { id: "c_e19f295774971610", label: "Corrected Version of Record" },
  EVoR: { id: "c_dc82b40f9837b551", label: "Enhanced Version of Record", legacy: "updatedVersion" },
  NA: { id: "c_be7fb7dd8ff6fe43", label: "Not Applicable (or Unknown)" },
};

export const versionUri = (code: string) => versions[code] && `http://purl.org/coar/version/${versions[code].id}`;
