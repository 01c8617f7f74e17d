import type { Element } from "../../record/record";
import type { DspaceValue } from "../dspace/field-map";
import { fromDspaceValues } from "../dspace/from-values";
import type { Reading, ReadOptions } from "../reading/reading";
import { childNamed, childrenNamed } from "../xml/elements";

export const isSafXml = (element: Element) => !!childNamed(element, "dcvalue");

/** The values of `dublin_core.xml` or of a `metadata_<schema>.xml`. */
export function safValues(root: Element): DspaceValue[] {
  return childrenNamed(root, "dcvalue").map(({ attributes: { element, qualifier, language }, text }) => ({
    field: [root.attributes.schema || "dc", element, qualifier !== "none" && qualifier].filter(Boolean).join("."),
    value: text,
    lang: language,
  }));
}

export const readSafXml = (root: Element, options: ReadOptions): Reading => fromDspaceValues(safValues(root), options);
