import type { ReadEvent, Reading, ReadOptions } from "../interpret/reading";
import type { Element } from "../record/record";
import type { Zip } from "../syntax/unzip";
import type { Writer } from "./output";
import type { Packer } from "./package-plan";
import type { Table } from "./sheet/table";

/** How a format is recognised and read, in each syntax. Its module exports the one that its descriptor names. */
export interface Readers {
  xml: {
    /** The local names that its root goes by. */
    roots: string[];
    /** Judges by the children alone, so that a pasted fragment needs no root. */
    holds: (element: Element) => boolean;
    read: (element: Element, options: ReadOptions) => Reading;
  };
  /** Gives nothing for a value of another format. */
  json: (value: object, options: ReadOptions) => ReadEvent[];
  text: (chunks: AsyncIterable<string>, options: ReadOptions) => AsyncIterable<ReadEvent>;
  table: (table: Table, options: ReadOptions) => AsyncIterable<ReadEvent>;
  zip: (zip: Zip, options: ReadOptions) => AsyncIterable<ReadEvent>;
}

export interface Descriptor {
  /** Its proper name, the same in every language. */
  label: string;
  /** How a text in this format begins, for one that is neither XML nor JSON. */
  begins?: RegExp;
  reads?: { [Syntax in keyof Readers]?: () => Promise<Pick<Readers, Syntax>> };
}

/** One record in one document. Its syntax says how several are wrapped: see `bundle`. */
export interface DocumentFormat extends Descriptor {
  syntax: "xml" | "json";
  /** The element that holds several, with its attributes, where the format has its own. */
  several?: string;
  load: () => { write: Writer } | Promise<{ write: Writer }>;
}

/** What DSpace imports by hand: any number of records in one file. */
export interface PackageFormat extends Descriptor {
  extension: string;
  mediaType: string;
  load: () => Promise<Packer>;
}
