import type { DspaceValue } from "../../catalogue/field-map";
import type { Reading, ReadOptions } from "../../interpret/reading";
import type { Element } from "../../record/record";
import { childNamed, childrenNamed } from "../../syntax/xml-elements";
import type { Readers } from "../descriptor";
import { fromDspaceValues } from "../dspace/from-values";

const isSafXml = (element: Element) => !!childNamed(element, "dcvalue");

/** The values of `dublin_core.xml` or of a `metadata_<schema>.xml`. */
export function safValues(root: Element): DspaceValue[] {
  return childrenNamed(root, "dcvalue").map(({ attributes: { element, qualifier, language }, text }) => ({
    field: [root.attributes.schema || "dc", element, qualifier !== "none" && qualifier].filter(Boolean).join("."),
    value: text,
    lang: language,
  }));
}

const readSafXml = (root: Element, options: ReadOptions): Reading => fromDspaceValues(safValues(root), options);

export const xml: Readers["xml"] = { roots: ["dublin_core"], holds: isSafXml, read: readSafXml };
