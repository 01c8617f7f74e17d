import { write as writeDim } from "./dspace/dim";
import type { Writer } from "./output";

type WriterModule = { write: Writer };

interface Format {
  /** Its proper name, the same in every language. */
  label: string;
  syntax: "xml" | "json";
  /** The first tab comes with the page; the others load on demand. */
  load: () => WriterModule | Promise<WriterModule>;
}

/** Keeps the names in the type, and the writers' modules out of the types that the package ships. */
const table = <Name extends string>(rows: Record<Name, Format>) => rows;

/** The formats that hold one record in one document, in the order of the preview's tabs. */
export const formats = table({
  dim: { label: "dim", syntax: "xml", load: () => ({ write: writeDim }) },
  openaire: { label: "OpenAIRE", syntax: "xml", load: () => import("./datacite/openaire") },
  datacite: { label: "DataCite", syntax: "xml", load: () => import("./datacite/kernel") },
  xoai: { label: "xoai", syntax: "xml", load: () => import("./xoai/write") },
  oai_dc: { label: "oai_dc", syntax: "xml", load: () => import("./oai-dc/write") },
  marcxml: { label: "MARCXML", syntax: "xml", load: () => import("./marc/write") },
  raid: { label: "RAiD", syntax: "json", load: () => import("./raid/write") },
  graph: { label: "Graph", syntax: "json", load: () => import("./graph/write") },
  json: { label: "JSON", syntax: "json", load: () => import("./json/write") },
});

export type FormatName = keyof typeof formats;

export const formatNames = Object.keys(formats) as FormatName[];

/** Those that always have a tab. */
export const mainFormats = formatNames.slice(0, 3);

export const loadWriter = async (name: FormatName): Promise<Writer> => (await formats[name].load()).write;
