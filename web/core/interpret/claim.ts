import type { MapKey } from "../catalogue/field-map";
import type { Path } from "../record/paths";
import type { Entry } from "../record/record";
import { note } from "../rules/finding";
import { type AccessRight, accessRights } from "../vocab/access-rights";
import type { Pending } from "./reading";

/** Something that a file says of access, licence, type or version, before it is weighed against the rest. */
export interface Claim extends Entry {
  uri?: string;
  /** What its field is meant for, where that is known. */
  expects?: "access" | "license";
  /** It comes from DSpace's access policies, not from the metadata. */
  fromPolicy?: boolean;
}

/** Takes a DSpace value into one of the Record's plain strings, noting where the field map will put it. */
export function adopt(
  { record, notes, options }: Pending,
  claim: Claim,
  path: Path,
  ...keys: [MapKey, ...MapKey[]]
): void {
  const { value, origin } = claim;
  options.onTerm?.(record, path, claim);
  if (!origin) return;
  const { fields } = options.fieldMap;
  const staying = keys.find((key) => fields[key] === origin.field);
  record.origins[staying ?? keys[0]] = staying ? origin : (record.origins[keys[0]] ?? origin);
  if (staying) return;
  const [from, to] = [origin.field, fields[keys[0]]];
  notes.push(note("value-moved", path, to ? { value, from, to } : { value, from, context: "nowhere" }));
}

/** What DSpace's policies enforce, as a claim and as the marker of an embargo's end. `value` is how a finding quotes it. */
export const policyClaims = (right: AccessRight, end = "", value: string = accessRights[right].label) => ({
  rights: [{ value, expects: "access", fromPolicy: true } satisfies Claim],
  markers: end ? [{ value: end, fromPolicy: true }] : [],
});
