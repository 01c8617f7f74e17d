import { isWebUrl } from "../record/identifiers";
import { mentionedLicense } from "../record/license-mentions";
import { type KnownLicense, licenseName, licensesAgree, licenseUrl, recogniseLicense } from "../record/licenses";
import { squash } from "../record/text";
import { note } from "../rules/finding";
import { saysNothing } from "./access-hints";
import { adopt, type Claim } from "./claim";
import type { Pending } from "./reading";

const addressOf = (claim: Claim) => claim.uri || (isWebUrl(claim.value) ? claim.value : "");

function findAddress(claims: Claim[]): Claim | undefined {
  const linked = claims.filter(addressOf);
  return (
    linked.find((claim) => claim.expects === "license") ??
    linked.find((claim) => recogniseLicense(addressOf(claim))) ??
    linked.find((claim) => claim.uri)
  );
}

function findName(claims: Claim[], address: Claim | undefined, { options }: Pending): Claim | undefined {
  if (address?.uri && address.value && !isWebUrl(address.value)) return address;
  const linked = address && recogniseLicense(addressOf(address));
  const unlinked = claims.filter((claim) => !addressOf(claim));
  const agrees = (claim: Claim) => linked && licensesAgree(recogniseLicense(claim.value) ?? { code: "" }, linked);
  // A repository's own field keeps its title, unless that contradicts the address and someone must choose.
  const isLocal = ({ origin }: Claim) => origin && !options.fieldMap.keyOf(origin.field);
  const titles = unlinked.filter(
    (claim) => recogniseLicense(claim.value) && (!isLocal(claim) || (linked && !agrees(claim))),
  );
  // Stock DSpace keeps any licence's name in dc.rights, just before its address.
  const precedes = ({ origin }: Claim) =>
    origin && origin.field === options.fieldMap.fields.licenseName && origin.position + 1 === address?.origin?.position;
  // Other licence fields also hold copyright lines and deposit terms, which are no name for a known licence.
  const isNameField = ({ origin }: Claim) =>
    !origin || ["oaire.licenseCondition", options.fieldMap.fields.licenseName].includes(origin.field);
  const declared = unlinked.find(
    (claim) =>
      claim.expects === "license" &&
      (!linked || isNameField(claim)) &&
      claim.value.length <= 200 &&
      !mentionedLicense(claim.value) &&
      !saysNothing(claim.value),
  );
  return titles.find(agrees) ?? titles[0] ?? declared ?? (linked ? undefined : unlinked.find(precedes));
}

/** Among other rights these are statements; only where a licence is asked for do they name one. */
const ANSWERS: [RegExp, KnownLicense][] = [
  [/^(?:allrightsreserved|(?:todoslos)?derechosreservados|todososdireitosreservados)$/, { code: "InC" }],
  [/^(?:publicdomain|dominiopublico)$/, { code: "CC-PDM-1.0" }],
];

const answeredLicense = (text: string) =>
  text.length < 40 ? ANSWERS.find(([pattern]) => pattern.test(squash(text)))?.[1] : undefined;

/** Badges and sentences stay where they are, and give the licence only where nothing else does. */
function inferLicense({ record: { license }, notes }: Pending, texts: string[]): void {
  const mentions = texts.filter(mentionedLicense);
  const [first, ...others] = mentions.flatMap((text) => mentionedLicense(text) ?? []);
  const named = license.name ? recogniseLicense(license.name) : first;
  if (!first || !named || ![named, ...others].every((other) => licensesAgree(first, other))) return;
  if (license.name && !licenseUrl(first)) return;
  license.name ||= licenseName(first);
  license.url = licenseUrl(first);
  notes.push(note("license-inferred", "license", { value: mentions[0], name: licenseName(first) }));
}

/** Finds the licence among a file's rights claims. All the others are kept as statements. */
export function settleLicense(pending: Pending, claims: Claim[], asides: string[] = []): void {
  const { record, notes } = pending;
  const { license } = record;
  const address = findAddress(claims);
  const name = findName(claims, address, pending);
  if (address) adopt(pending, address, "license.url", "licenseUrl");
  if (name) adopt(pending, name, "license.name", "licenseName");

  const [written, linked] = [name?.value ?? "", address ? addressOf(address) : ""];
  const known = recogniseLicense(linked || written) ?? (linked ? undefined : answeredLicense(written));
  license.name = written || (known ? licenseName(known) : "");
  license.url = linked || (known ? licenseUrl(known) : "");
  if (license.name !== written || license.url !== linked) {
    notes.push(
      note("license-completed", "license", { value: written || linked, added: written ? license.url : license.name }),
    );
  }
  if (!license.url)
    inferLicense(pending, [...claims.filter((claim) => claim !== name).map(({ value }) => value), ...asides]);

  const source = address ?? name;
  const { startDate, ...attributes } = source?.attributes ?? {};
  license.startDate ||= startDate ?? name?.attributes?.startDate ?? "";
  if (Object.keys(attributes).length > 0) license.attributes = attributes;
  if (source?.lang && !source.origin) license.lang = source.lang;
  record.rightsStatements = claims
    .filter((claim) => claim !== address && claim !== name)
    .map(({ expects: _, ...statement }) => statement);
}
