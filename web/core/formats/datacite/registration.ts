// What a DOI registration calls the work, and which year it is cited by.
import { activeEmbargo } from "../../record/access";
import { dateOf, isDay } from "../../record/dates";
import { doiOf, identifierType } from "../../record/identifiers";
import type { MetadataRecord, TypedEntry } from "../../record/record";
import { clean } from "../../record/text";
import { mapTerm } from "../output";
import { branch, leaf } from "../xml/build";
import type { Context } from "./context";
import { alternateIdentifier } from "./identifiers";
import { containerType } from "./published-in";

/** DataCite's code for a mandatory value that is yet to be assigned. */
const TO_BE_ASSIGNED = "(:tba)";

const pathOf = (index: number) => (index === 0 ? "identifier" : `alternateIdentifiers.${index - 1}`);

/**
 * The identifier is the work's own DOI, and any other is an alternate. But the DOI beside an article, a chapter or a
 * paper is its publisher's, unless it has one of `ownPrefixes`: the repository's copy is a version of that.
 */
export function identifiers(context: Context, ownPrefixes: string[] = []) {
  const { record, mapped } = context;
  const all = [record.identifier, ...record.alternateIdentifiers];
  const dois = all.map(({ value, type }, index) =>
    index === 0 || !type || type === "DOI" ? doiOf(clean(value)) : undefined,
  );
  const isPublishers = (doi: string, index: number) =>
    index > 0 && !!containerType(record) && !ownPrefixes.some((prefix) => doi.startsWith(`${prefix}/`));
  /** Every path that gives this DOI, however it is spelt. */
  const pathsOf = (doi: string) =>
    dois.flatMap((one, at) => (one?.toLowerCase() === doi.toLowerCase() ? pathOf(at) : []));
  const chosen = dois.findIndex((doi, index) => doi && !isPublishers(doi, index));
  const own = dois[chosen];
  if (own && chosen > 0) mapTerm(mapped, pathOf(chosen), clean(all[chosen]?.value), "identifier");

  const [alternates, related] = [[], []] as [ReturnType<typeof leaf>[], ReturnType<typeof leaf>[]];
  for (const [index, entry] of all.entries()) {
    const [doi, path] = [dois[index], pathOf(index)];
    if (index === chosen || (doi && pathsOf(doi)[0] !== path)) continue;
    if (doi && isPublishers(doi, index)) {
      mapTerm(mapped, path, clean(entry.value), "relatedIdentifier");
      const attributes = { relatedIdentifierType: "DOI", relationType: "IsVersionOf" };
      related.push(leaf("relatedIdentifier", doi, pathsOf(doi), attributes));
      continue;
    }
    if (index === 0 && (own || !identifierType(clean(entry.value))))
      mapTerm(mapped, path, clean(entry.value), "alternateIdentifier");
    const element = alternateIdentifier(
      context,
      index === 0 && identifierType(clean(entry.value)) ? { ...entry, type: "" } : entry,
      path,
    );
    alternates.push(doi && element ? { ...element, source: [element.source ?? [], pathsOf(doi)].flat() } : element);
  }
  return {
    identifier: leaf("identifier", own ?? TO_BE_ASSIGNED, own ? pathsOf(own) : "identifier", { identifierType: "DOI" }),
    alternates: branch("alternateIdentifiers", alternates),
    related,
  };
}

/** Where the DOI is yet to be assigned, the first alternate is what the work goes by, if it resolves. */
export function promoteAlternate(record: MetadataRecord): void {
  const [first, ...rest] = record.alternateIdentifiers;
  if (!first || record.identifier.value || identifierType(first.value) !== first.type?.toUpperCase()) return;
  const { type: _, ...identifier }: TypedEntry = first;
  Object.assign(record, { identifier, alternateIdentifiers: rest });
}

/** An embargoed work is cited by the year in which it opens. */
export function publicationYear({ issued, access }: MetadataRecord): string | undefined {
  const [year, end] = [dateOf(clean(issued.value))?.slice(0, 4), clean(activeEmbargo(access).end)];
  return year && access.right === "embargoed" && isDay(end) && end > year ? end.slice(0, 4) : year;
}
