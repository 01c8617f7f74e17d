// The OpenAIRE Graph's view of access: each instance of a work has a right, and the most open one is the work's.

import { namedLicenses } from "../vocab/licenses";
import { activeEmbargo } from "./access";
import { addMonths, isDay } from "./dates";
import { fileAccess, mainFileIndex, publishedFiles } from "./files";
import { identifyLicense } from "./licenses";
import type { AccessTerms, MetadataRecord } from "./record";
import { lookUp, termIn } from "./text";

/** Most open first. */
export const graphRanks = [
  "OPEN SOURCE",
  "OPEN",
  "6MONTHS",
  "12MONTHS",
  "EMBARGO",
  "RESTRICTED",
  "CLOSED",
  "UNKNOWN",
] as const;

export type GraphRank = (typeof graphRanks)[number];

/** The first is that of a repository's copy, and the default. */
export const openAccessRoutes = ["green", "gold", "hybrid", "bronze"] as const;

export interface GraphInstance {
  /** Its index among the files; undefined for a record without files, which is its own instance. */
  file?: number;
  right: AccessTerms["right"];
  rank: GraphRank;
  /** Open instances only. */
  route?: string;
}

/** Our own rule: the Graph has the two timed terms but derives them from nothing. An unknown length ranks last. */
function embargoRank(terms: AccessTerms): GraphRank {
  const { start, end } = activeEmbargo(terms);
  if (!isDay(start) || !isDay(end) || end <= start) return "EMBARGO";
  return end <= addMonths(start, 6) ? "6MONTHS" : end <= addMonths(start, 12) ? "12MONTHS" : "EMBARGO";
}

function rankOf(terms: AccessTerms, isOpenSource: boolean): GraphRank {
  if (terms.right === "open") return isOpenSource ? "OPEN SOURCE" : "OPEN";
  if (terms.right === "embargoed") return embargoRank(terms);
  return ({ restricted: "RESTRICTED", "metadata-only": "CLOSED", "": "UNKNOWN" } as const)[terms.right];
}

export function graphInstances(record: MetadataRecord): GraphInstance[] {
  const route = termIn(openAccessRoutes, record.access.route) ?? openAccessRoutes[0];
  const hasSoftwareLicense = lookUp(namedLicenses, identifyLicense(record.license)?.code)?.group === "software";
  const instance = (terms: AccessTerms, file?: number, objectType?: string): GraphInstance => ({
    file,
    right: terms.right,
    rank: rankOf(terms, hasSoftwareLicense && (!objectType || objectType === "software")),
    route: terms.right === "open" ? route : undefined,
  });
  const files = publishedFiles(record).map(([index, file]) =>
    instance(fileAccess(file, record), index, file.objectType),
  );
  return files.length > 0 ? files : [instance(record.access)];
}

/** The instance that gives the record its bestAccessRight. Among equals it is the main file, else the first. */
export function bestInstance(record: MetadataRecord): GraphInstance {
  const main = mainFileIndex(record.files);
  const order = ({ rank, file }: GraphInstance) => graphRanks.indexOf(rank) * 2 + (file === main ? 0 : 1);
  return graphInstances(record).reduce((best, instance) => (order(instance) < order(best) ? instance : best));
}
