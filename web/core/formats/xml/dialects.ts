import type { Reading, ReadOptions } from "../../interpret/reading";
import type { Element } from "../../record/record";
import { isResource, readResource } from "../datacite/read";
import { isDim, readDim } from "../dspace/read-dim";
import { isOaiDc, readOaiDc } from "../oai-dc/read";
import { isSafXml, readSafXml } from "../saf/read-xml";
import { isXoai, readXoai } from "../xoai/read";

export interface Dialect {
  format: string;
  /** The local names that its root goes by. */
  roots: string[];
  /** Judges by the children alone, so that a pasted fragment needs no root. */
  holds: (element: Element) => boolean;
  read: (element: Element, options: ReadOptions) => Reading;
}

export const dialects: Dialect[] = [
  { format: "dim", roots: ["dim"], holds: isDim, read: readDim },
  { format: "datacite", roots: ["resource"], holds: isResource, read: readResource },
  { format: "saf", roots: ["dublin_core"], holds: isSafXml, read: readSafXml },
  { format: "xoai", roots: ["metadata"], holds: isXoai, read: readXoai },
  { format: "oai_dc", roots: ["dc"], holds: isOaiDc, read: readOaiDc },
];
