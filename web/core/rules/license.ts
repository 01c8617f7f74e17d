import { hasContent } from "../record/access";
import { isWebUrl } from "../record/identifiers";
import { addsCondition, mentionedLicense } from "../record/license-mentions";
import { identifyLicense, licensesAgree, recogniseLicense } from "../record/licenses";
import type { MetadataRecord } from "../record/record";
import { clean } from "../record/text";
import { error, warning } from "./finding";

export function* licensePresent({ access, license }: MetadataRecord) {
  if (hasContent(access.right) && !clean(license.name + license.url)) yield warning("license-missing", "license");
}

export function* licenseConsistent({ license, rightsStatements, otherFields }: MetadataRecord) {
  const [name, url] = [clean(license.name), clean(license.url)];
  const [named, linked] = [recogniseLicense(name), recogniseLicense(url)];
  if (named && linked && !licensesAgree(named, linked)) yield error("license-conflict", "license", { name, url });
  else if (linked) {
    const notes = [...rightsStatements, ...otherFields.filter(({ field }) => /rights|licen/i.test(field))];
    const stricter = notes.find(({ value }) => addsCondition(value, linked));
    if (stricter) yield error("license-conflict", "license", { name: stricter.value, url, context: "condition" });
  }
  if (url && !isWebUrl(url)) yield error("url-invalid", "license.url", { value: url });
  if (url && !name) yield warning("license-name-missing", "license.name");
  if (name && !url) yield warning("license-url-missing", "license", { name });
}

export function* singleLicense({ license, rightsStatements }: MetadataRecord) {
  const chosen = identifyLicense(license);
  for (const [index, { value, uri = "" }] of rightsStatements.entries()) {
    const other = identifyLicense({ name: value, url: uri }) ?? (chosen && mentionedLicense(value));
    const differs = other && chosen ? !licensesAgree(other, chosen) : other || (uri && uri !== license.url);
    if (differs) yield warning("license-multiple", `rightsStatements.${index}`, { value: value || uri });
  }
}
