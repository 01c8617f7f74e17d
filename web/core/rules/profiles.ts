import { type Profile, profileCards } from "../catalogue/profiles";
import type { MetadataRecord } from "../record/record";
import { accessRight, annexAccess, embargoes, mainFileAccess, openBeforeAvailable, strayAccessTerms } from "./access";
import { issueDate, otherDates, repeatedIssueDate } from "./dates";
import { advisor, coordinates, faultyCharacters, fieldNames, funders, languages } from "./description";
import type { Finding, Rule, RuleContext } from "./finding";
import { agentIdentifiers, fileAddresses, otherIdentifiers, primaryIdentifier } from "./identifiers";
import { licenseConsistent, licensePresent, singleLicense } from "./license";
import { missingValues } from "./missing";
import { raidAccessType, raidExpiry, raidStatement } from "./raid";
import { style } from "./style";
import { degreeAgrees, productType, strayTypeTerms, unknownTypeUris } from "./types";

const openaire: Rule[] = [
  strayTypeTerms,
  unknownTypeUris,
  agentIdentifiers,
  issueDate,
  repeatedIssueDate,
  degreeAgrees,
  accessRight,
  strayAccessTerms,
  embargoes,
  licensePresent,
  licenseConsistent,
  singleLicense,
  mainFileAccess,
  annexAccess,
  fileAddresses,
  languages,
  primaryIdentifier,
  otherIdentifiers,
  otherDates,
  openBeforeAvailable,
  funders,
  coordinates,
  fieldNames,
  faultyCharacters,
  style,
];

const profiles: Record<Profile, Rule[]> = {
  redcol: [missingValues(profileCards.redcol), ...openaire, productType, advisor],
  openaire: [missingValues(profileCards.openaire), ...openaire],
  raid: [accessRight, raidAccessType, raidExpiry, raidStatement],
};

export function checkRecord(record: MetadataRecord, profile: Profile, context: RuleContext): Finding[] {
  if (context.fieldMap?.form) return context.fieldMap.form.judge(record, profile, context);
  const findings: Finding[] = [];
  for (const rule of profiles[profile]) for (const finding of rule(record, context)) findings.push(finding);
  return findings;
}
