import type { DspaceValue, FieldMap } from "../../catalogue/field-map";
import { recogniseAccess } from "../../interpret/access-spellings";
import { policyClaims } from "../../interpret/claim";
import type { Reading, ReadOptions } from "../../interpret/reading";
import { mainFileIndex } from "../../record/files";
import { resolvable } from "../../record/identifiers";
import { languageCode } from "../../record/languages";
import type { AccessTerms, Element, MetadataRecord } from "../../record/record";
import { childrenNamed } from "../../syntax/xml-elements";
import { dublinCoreElements } from "../../vocab/dublin-core";
import { stockFields } from "../../vocab/stock-fields";
import { readResource } from "../datacite/read";
import type { Readers } from "../descriptor";
import { type Extras, fromDspaceValues } from "../dspace/from-values";
import { chooseIssued } from "../oai-dc/untyped-dates";
import { accessStatus, readFiles } from "./read-files";
import { asResource, isDataciteShaped } from "./read-la-referencia";
import { elementsAt, fieldText, NOT_SCHEMAS, nameOf } from "./tree";

const isXoai = ({ children }: Element) =>
  children.some(({ name, attributes }) => name === "element" && "name" in attributes);

const isQualifier = (name = "") => /^[A-Za-z]{4,}$/.test(name) && !languageCode(name);

/** Schema, element, perhaps a qualifier, then the language: which LA Referencia may leave out or repeat. */
function fieldAt(path: string[], { keyOf }: FieldMap): Pick<DspaceValue, "field" | "lang"> {
  const names = path.filter((name) => name && name !== "none");
  const whole = names.join(".");
  const hasNoLanguage =
    names.length < 3 ||
    names.at(-1) !== path.at(-1) ||
    (names.length === 3 && (keyOf(whole) || stockFields.has(whole) || isQualifier(names[2])));
  return hasNoLanguage ? { field: whole } : { field: names.slice(0, -1).join("."), lang: names.at(-1) };
}

function collectValues(element: Element, path: string[], map: FieldMap, values: DspaceValue[]) {
  let last: DspaceValue | undefined;
  for (const child of element.children) {
    const name = nameOf(child);
    if (child.name === "element") collectValues(child, [...path, name], map, values);
    else if (name === "value") {
      last = { ...fieldAt(path, map), value: child.text };
      values.push(last);
    } else if (last && (name === "authority" || name === "confidence")) last[name] = child.text;
    else if (last && name === "orcid_id") last.orcid = child.text;
  }
}

/** What the policies enforce counts as a claim, unless it is an embargo that the metadata knows to be over. */
function enforcedClaims(
  enforced: AccessTerms | undefined,
  values: DspaceValue[],
  { fieldMap, today }: ReadOptions,
): Extras {
  if (!enforced?.right) return {};
  const { right, embargo } = enforced;
  const saysOpen = ({ field, value }: DspaceValue) =>
    /^(?:access|rightsStatements|license)/.test(fieldMap.keyOf(field) ?? "") && recogniseAccess(value) === "open";
  const isLifted = embargo.end !== "" && embargo.end <= today && values.some(saysOpen);
  return { ...policyClaims(right, embargo.end), ...(isLifted && { rights: [] }) };
}

/** A file may be both a bitstream and an address in a metadata field. */
function mergeFiles(record: MetadataRecord) {
  const bitstreams = record.files.filter((file) => !file.origin);
  record.files = record.files.filter(({ url, origin, access }) => {
    const twin = origin && bitstreams.find((file) => file.url === url && !file.origin);
    if (twin) twin.origin = origin;
    if (twin && access && access.right !== "open") twin.access ??= access;
    return !twin;
  });
}

function readXoai(metadata: Element, options: ReadOptions): Reading {
  const schemas = childrenNamed(metadata, "element").filter((schema) => !NOT_SCHEMAS.includes(nameOf(schema)));
  const { files, notes } = readFiles(metadata, options.today);
  const [status, main] = [accessStatus(metadata), files[mainFileIndex(files)]?.access];
  // The status says open of a file whose lease has ended.
  const enforced = !status || (status.right === "open" && main?.right === "restricted") ? main : status;
  if (isDataciteShaped(metadata)) {
    const reading = readResource(asResource(schemas), options, enforcedClaims(enforced, [], options));
    reading.record.files.push(...files);
    return { record: reading.record, notes: [...reading.notes, ...notes] };
  }

  const values: DspaceValue[] = [];
  // The guideline's examples start at the element, without its schema.
  const isFragment = schemas.every((schema) => dublinCoreElements.includes(nameOf(schema)));
  for (const schema of schemas)
    collectValues(schema, [...(isFragment ? ["dc"] : []), nameOf(schema)], options.fieldMap, values);
  const untyped = values.filter(({ field }) => field === "dc.date");
  if (untyped.length > 1 && !values.some(({ field }) => field.endsWith(".issued")))
    notes.push(...chooseIssued(untyped, options));

  const reading = fromDspaceValues(values, options, { files, ...enforcedClaims(enforced, values, options) });
  mergeFiles(reading.record);
  reading.record.identifier.value ||= resolvable(fieldText(elementsAt(metadata, "others")[0], "handle"));
  return { record: reading.record, notes: [...reading.notes, ...notes] };
}

export const xml: Readers["xml"] = { roots: ["metadata"], holds: isXoai, read: readXoai };
