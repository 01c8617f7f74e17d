/** A person or an organisation that a search found. */
export interface Match {
  /** The ORCID iD or the ROR ID. */
  id: string;
  name: string;
  /** What tells it from its namesakes. */
  details: string[];
  givenName?: string;
  familyName?: string;
}

export interface Matches {
  /** The first page of them. */
  matches: Match[];
  total: number;
}

export type Search = (text: string, signal: AbortSignal, language: string) => Promise<Matches>;
