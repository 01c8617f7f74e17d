import type { Reading, ReadOptions } from "../../interpret/reading";
import type { Element } from "../../record/record";
import type { Readers } from "../descriptor";
import { fromDspaceValues } from "./from-values";

const isField = ({ name, attributes }: Element) => name === "field" && "element" in attributes;

const isDim = (element: Element) => element.children.some(isField);

function readDim(dim: Element, options: ReadOptions): Reading {
  const values = dim.children
    // DSpace's OAI output appends a pseudo-field that no repository stores.
    .filter((field) => isField(field) && field.attributes.mdschema !== "others")
    .map(({ attributes: { mdschema, element, qualifier, lang, authority, confidence }, text }) => {
      const field = `${mdschema || "dc"}.${element}${qualifier ? `.${qualifier}` : ""}`;
      return { field, value: text, lang, authority, confidence };
    });
  return fromDspaceValues(values, options);
}

export const xml: Readers["xml"] = { roots: ["dim"], holds: isDim, read: readDim };
