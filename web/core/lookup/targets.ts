// What can be searched for, and what a match then writes in the row that asked.
import type { Affiliation, Agent, Funding } from "../record/record";
import { simplify } from "../record/text";
import type { Match, Search } from "./matches";
import { nameWords, searchOrcid } from "./orcid";
import { searchRor } from "./ror";

type Row = Partial<Agent & Affiliation & Funding>;

interface Kind {
  service: "ORCID" | "ROR";
  search: Search;
  nameOf: (row: Row) => string | undefined;
  fill: (row: Row, match: Match) => Row;
}

/** A cataloguer's "Family, Given" is often fuller than the person's own, and stays if it is the same person's. */
function isFormOf(typed: string, { familyName = "", givenName = "" }: Match): boolean {
  const [family = "", given = ""] = simplify(typed).split(",");
  const meet = (mine: string, theirs: string) =>
    nameWords(simplify(theirs)).some((word) => nameWords(mine).includes(word));
  return meet(family, familyName) && meet(given, givenName);
}

function fillPerson(row: Row, match: Match): Row {
  const { id, name: value, givenName, familyName } = match;
  const others = row.identifiers?.filter((other) => other.value && other.type !== "ORCID") ?? [];
  return {
    ...row,
    ...(!isFormOf(row.value ?? "", match) && { value, givenName, familyName }),
    nameType: "Personal",
    identifiers: [{ value: id, type: "ORCID" }, ...others],
  };
}

export const KINDS = {
  person: { service: "ORCID", search: searchOrcid, nameOf: (row) => row.value, fill: fillPerson },
  affiliation: {
    service: "ROR",
    search: searchRor,
    nameOf: (row) => row.value,
    // Its attributes were those of the identifier that it had.
    fill: ({ attributes: _, ...row }, { id, name }) => ({ ...row, value: name, ror: id }),
  },
  funder: {
    service: "ROR",
    search: searchRor,
    nameOf: (row) => row.funder?.value,
    fill: (row, { id, name }) => ({
      ...row,
      funder: { ...row.funder, value: name },
      funderIdentifier: { value: id, type: "ROR" },
    }),
  },
} satisfies Record<string, Kind>;
