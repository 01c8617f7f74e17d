import { licenseWithId, spelledLicense } from "../core/record/licenses";
import { emptyRecord, type MetadataRecord } from "../core/record/record";
import type { Settings } from "./settings";

/** An empty record with the repository's defaults. Only they, or RAiD's own rule, preselect an access right. */
export function newRecord({ config, profile }: Settings): MetadataRecord {
  const record = emptyRecord();
  const license = licenseWithId(config.defaultLicense);
  record.access.right = profile === "raid" ? "open" : (config.defaultAccess ?? "");
  if (license) record.license = spelledLicense(license);
  if (config.institution) record.publishers = [{ value: config.institution.name }];
  return record;
}
