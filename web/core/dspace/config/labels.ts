import { allRows, rowAt } from "../../catalogue/profiles";
import type { Path } from "../../record/paths";
import type { Translate } from "../../rules/finding";
import { fieldLabel, termLabel } from "../../rules/wording";

/** Field-map keys that are not named after their place in the Record. */
const PATHS: Record<string, Path> = {
  access: "access.right",
  orcid: "creators",
  affiliation: "creators",
  embargoStart: "access.embargo.start",
  embargoEnd: "access.embargo.end",
  licenseName: "license.name",
  licenseUrl: "license.url",
  licenseStart: "license.startDate",
};

export const pathOfKey = (key: string) => PATHS[key.replace(/Legacy$/, "")] ?? key.replace(/Legacy$/, "");

/** The row of Radica's own form that holds a key. */
export const rowOfKey = (key: string) => rowAt(pathOfKey(key));

/** Where a key's kind is not the one that its row gives its entries. */
const OWN_KINDS: Record<string, string | undefined> = {
  relatedIdentifiers: "relationTypes",
  funding: undefined,
  "funding.funderIdentifier": "funderIdentifierTypes",
  files: "access",
};

/** The vocabulary that names the kinds of a list's entries, if they come in kinds. */
const kindsOf = (slot: string) =>
  slot in OWN_KINDS ? OWN_KINDS[slot] : allRows.find(({ path }) => path === slot)?.kinds;

/** `contributors.Editor` is the kind `Editor` of the list `contributors`. */
export function splitKey(key: string): { slot: string; kind?: string } {
  const slot = key.replace(/\.[^.]*$/, "");
  return slot !== key && kindsOf(slot) ? { slot, kind: key.slice(slot.length + 1) } : { slot: key };
}

export function slotLabel(t: Translate, slot: string): string {
  if (slot === "orcid" || slot === "affiliation") return t(`cli.dspaceConfig.${slot}`);
  const label = fieldLabel(t, pathOfKey(slot));
  return slot.endsWith("Legacy") ? `${label} (OpenAIRE 3)` : label;
}

export function kindLabel(t: Translate, key: string): string {
  const { slot, kind = "" } = splitKey(key);
  return termLabel(t, kindsOf(slot) ?? "", kind);
}

export function keyLabel(t: Translate, key: string): string {
  const { slot, kind } = splitKey(key);
  const [whole, own] = [slotLabel(t, slot), kind && kindLabel(t, key)];
  if (!own) return whole;
  return own.includes(whole) ? own : `${whole}: ${own}`;
}
