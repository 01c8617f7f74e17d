import type { DspaceValue } from "../../catalogue/field-map";
import { recogniseAccess } from "../../interpret/access-spellings";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { typeByLabel, typeByUri } from "../../interpret/types";
import { termsOf } from "../../record/files";
import { resolvable } from "../../record/identifiers";
import type { Element, RecordFile } from "../../record/record";
import { lookUp } from "../../record/text";
import { childrenNamed } from "../../syntax/xml-elements";
import type { AccessRight } from "../../vocab/access-rights";
import type { Readers } from "../descriptor";
import { fromForeignValues } from "../dspace/from-foreign";
import { FIELDS, IMPLIED, type Pairs, type Subfields } from "./read-fields";

/** By the leader's positions 6 and 7, for a record that names no type. */
const KINDS: [RegExp, string][] = [
  [/^[at]m/, "book"],
  [/^[at]a/, "book part"],
  [/^[at]b/, "journal article"],
  [/^[at]s/, "journal"],
  [/^[ij]/, "sound"],
  [/^g/, "video"],
  [/^k/, "still image"],
];

function readMarc(marc: Element, options: ReadOptions): Reading {
  const [pairs, unmapped]: [Pairs, string[]] = [[], []];
  for (const { attributes, children } of childrenNamed(marc, "datafield")) {
    const { tag = "", ind1, ind2 } = attributes;
    const sub: Subfields = (codes) =>
      children.flatMap(({ attributes: { code }, text }) => (code && codes.includes(code) && text ? text : []));
    const found = lookUp(FIELDS, tag)?.(sub, (ind1 || " ") + (ind2 || " ")) ?? [];
    if (found.length === 0) unmapped.push(tag);
    pairs.push(...found);
  }
  const has = (field: string) => pairs.some(([own, value]) => own === field && value);
  const fixed = childrenNamed(marc, "controlfield").find(({ attributes }) => attributes.tag === "008")?.text ?? "";
  const leader = childrenNamed(marc, "leader")[0]?.text.slice(-18) ?? "";
  const isThesis = childrenNamed(marc, "datafield").some(({ attributes }) => attributes.tag === "502");
  const fallbacks: Pairs = [
    ["dc.date.issued", /^.{7}(\d{4})/.exec(fixed)?.[1]],
    ["dc.language.iso", /^.{35}(?!und|zxx)([a-z]{3})/.exec(fixed)?.[1]],
  ];
  const saysClosed = pairs.some(
    ([field, value]) => field === "dc.rights.coar" && value && recogniseAccess(value) !== "open",
  );
  if (!saysClosed) pairs.push(["dc.rights.coar", pairs.find(([field, value]) => field === IMPLIED && value)?.[1]]);
  pairs.push(...fallbacks.filter(([field]) => !has(field)));
  if (!pairs.some(([field, value = ""]) => field === "dc.type" && (typeByUri(value) || typeByLabel(value))))
    pairs.push(["dc.type", isThesis ? "thesis" : KINDS.find(([pattern]) => pattern.test(leader))?.[1]]);

  const values: DspaceValue[] = [];
  const files: RecordFile[] = [];
  const addresses = pairs.flatMap(([field, value]) => (field === "dc.identifier.uri" ? value : []));
  for (const [field, value] of pairs) {
    if (!value || field === IMPLIED) continue;
    if (field.startsWith("file.")) files.push({ url: value, access: termsOf(field.slice(5) as AccessRight) });
    // 024 repeats the number that 856 links to.
    else if (field === "dc.identifier.uri" || !addresses.includes(resolvable(value))) values.push({ field, value });
  }
  // An access note's words may speak against an open indicator.
  const asides = values.filter(({ field }) => field === "dc.description.accessnote");
  return fromForeignValues(values, options, unmapped, { files, asides });
}

const isMarc = ({ children }: Element) =>
  children.some(({ name, attributes }) => name === "datafield" && "tag" in attributes);

/** Its root has the name of OAI-PMH's own wrapper, which is searched in any case. */
export const xml: Readers["xml"] = { roots: [], holds: isMarc, read: readMarc };
