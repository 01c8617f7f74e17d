import type { MetadataRecord } from "../record/record";
import { accessRight, embargoes, mainFileAccess, openBeforeAvailable, strayAccessTerms } from "./access";
import { issueDate, otherDates } from "./dates";
import {
  coordinates,
  essentials,
  fieldNames,
  forbiddenCharacters,
  funders,
  languages,
  thesisDetails,
} from "./description";
import type { Finding, Rule, RuleContext } from "./finding";
import { agentIdentifiers, fileAddresses, otherIdentifiers, primaryIdentifier } from "./identifiers";
import { licenseConsistent, licensePresent, singleLicense } from "./license";
import { raidAccessType, raidExpiry, raidStatement } from "./raid";
import { productType, strayTypeTerms } from "./types";

// In the order of the form, which is the order of the summary.
const openaire: Rule[] = [
  essentials,
  strayTypeTerms,
  agentIdentifiers,
  issueDate,
  accessRight,
  strayAccessTerms,
  embargoes,
  licensePresent,
  licenseConsistent,
  singleLicense,
  mainFileAccess,
  fileAddresses,
  languages,
  primaryIdentifier,
  otherIdentifiers,
  otherDates,
  openBeforeAvailable,
  funders,
  coordinates,
  fieldNames,
  forbiddenCharacters,
];

const profiles = {
  redcol: [...openaire, productType, thesisDetails],
  openaire,
  raid: [accessRight, raidAccessType, raidExpiry, raidStatement],
} satisfies Record<string, Rule[]>;

export type Profile = keyof typeof profiles;

export const profileNames = Object.keys(profiles) as Profile[];

export function checkRecord(record: MetadataRecord, profile: Profile, context: RuleContext): Finding[] {
  const findings: Finding[] = [];
  for (const rule of profiles[profile]) for (const finding of rule(record, context)) findings.push(finding);
  return findings;
}
