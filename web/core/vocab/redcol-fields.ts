// The 32 fields of the RedCol guideline (MinCiencias), numbered as it numbers them.
import { termList } from "./terms";

/** Mandatory, mandatory if applicable, recommended, optional. */
export type Obligation = "M" | "MA" | "R" | "O";

export interface RedcolField {
  number: number;
  obligation: Obligation;
  cardinality: string;
  /** Where the Record keeps it. */
  paths: string[];
}

/** Obligation, cardinality, then the paths. A path marked `:R` has an obligation of its own. */
const ROWS = [
  "M 1-n titles",
  "M 1-n creators",
  "MA 0-n contributors",
  "MA 0-n funding",
  "M 1 identifier",
  "R 0-n alternateIdentifiers",
  "R 0-n relatedIdentifiers",
  "M 1-n issued access.embargo:MA dates:O",
  "MA 0-n languages",
  "MA 0-n publishers publisherPlace:O",
  "M 1 resourceType productType:MA localTypes:R contentType:O",
  "R 0-n version versionName:O",
  "MA 0-n descriptions access.note:O",
  "R 0-n formats",
  "M 1 access.right",
  "R 0-n sources",
  "MA 0-n subjects",
  "MA 0-n license rightsStatements:O",
  "R 0-n coverage",
  "O 0-n sizes",
  "O 0-n geoLocations",
  "MA 0-n files",
  "R 0-1 citation.title",
  "R 0-1 citation.volume",
  "R 0-1 citation.issue",
  "R 0-1 citation.startPage",
  "R 0-1 citation.endPage",
  "R 0-1 citation.edition",
  "R 0-1 citation.conferencePlace",
  "R 0-1 citation.conferenceDate",
  "O 0-n audiences",
  "MA 0-1 thesis",
].map(termList) as [Obligation, string, ...string[]][];

export const redcolFields: RedcolField[] = ROWS.map(([obligation, cardinality, ...paths], index) => ({
  number: index + 1,
  obligation,
  cardinality,
  paths: paths.map((path) => path.replace(/:.*/, "")),
}));

const obligations = ROWS.flatMap(([obligation, , ...paths]) =>
  paths.map((path) => [...path.split(":"), obligation] as [string, Obligation]),
);

/** The guideline's obligation for a Record path, or for the field that it lies in. */
export const obligationOf = (path: string): Obligation | undefined =>
  obligations.find(([own]) => `${path}.`.startsWith(`${own}.`))?.[1];
