import { recogniseAccess } from "../../interpret/access-spellings";
import { policyClaims } from "../../interpret/claim";
import type { Reading, ReadOptions } from "../../interpret/reading";
import type { Element } from "../../record/record";
import { error } from "../../rules/finding";
import type { Readers } from "../descriptor";
import { fromDspaceValues } from "./from-values";

const isField = ({ name, attributes }: Element) => name === "field" && "element" in attributes;

const isDim = (element: Element) => element.children.some(isField);

/** DSpace's OAI output appends a pseudo-field that no repository stores. */
const isPseudo = ({ attributes }: Element) => attributes.mdschema === "others";

export const dimValues = (dim: Element) =>
  dim.children
    .filter((field) => isField(field) && !isPseudo(field))
    .map(({ attributes: { mdschema, element, qualifier, lang, authority, confidence, orcid_id }, text }) => {
      const field = `${mdschema || "dc"}.${element}${qualifier ? `.${qualifier}` : ""}`;
      return { field, value: text, lang, authority, confidence, orcid: orcid_id };
    });

function readDim(dim: Element, options: ReadOptions): Reading {
  const isWithdrawn = /^(?:y|yes|true|1)$/i.test(dim.attributes.withdrawn ?? "");
  const status = dim.children.find((field) => isPseudo(field) && field.attributes.element === "access-status");
  const enforced = isWithdrawn ? "restricted" : recogniseAccess(status?.text.replace(/[\d\s-]+$/, "") ?? "");
  const reading = fromDspaceValues(dimValues(dim), options, enforced && policyClaims(enforced));
  if (isWithdrawn) reading.notes.push(error("item-withdrawn", "access.right"));
  return reading;
}

export const xml: Readers["xml"] = { roots: ["dim"], holds: isDim, read: readDim };
