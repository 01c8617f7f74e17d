// Every format that is written; `readers.ts` adds those that are only read.
// Only the first tab's writer comes with the page; all else loads on demand.
import type { DocumentFormat, PackageFormat } from "./descriptor";
import { write as writeDim } from "./dspace/dim";
import type { Writer } from "./output";

/** These keep the names in the type, and the formats' modules out of the types that the package ships. */
const documents = <Name extends string>(rows: Record<Name, DocumentFormat>) => rows;
const archives = <Name extends string>(rows: Record<Name, PackageFormat>) => rows;

/** In the order of the preview's tabs. */
export const formats = documents({
  dim: {
    label: "dim",
    syntax: "xml",
    load: () => ({ write: writeDim }),
    reads: { xml: () => import("./dspace/read-dim") },
  },
  // DataCite's reader takes it.
  openaire: { label: "OpenAIRE", syntax: "xml", load: () => import("./datacite/openaire") },
  datacite: {
    label: "DataCite",
    syntax: "xml",
    load: () => import("./datacite/kernel"),
    reads: { xml: () => import("./datacite/read"), json: () => import("./datacite/read-json") },
  },
  xoai: {
    label: "xoai",
    syntax: "xml",
    load: () => import("./xoai/write"),
    reads: { xml: () => import("./xoai/read") },
  },
  oai_dc: {
    label: "oai_dc",
    syntax: "xml",
    load: () => import("./oai-dc/write"),
    reads: { xml: () => import("./oai-dc/read") },
  },
  marcxml: {
    label: "MARCXML",
    syntax: "xml",
    several: 'collection xmlns="http://www.loc.gov/MARC21/slim"',
    load: () => import("./marc/write"),
    reads: { xml: () => import("./marc/read") },
  },
  raid: {
    label: "RAiD",
    syntax: "json",
    load: () => import("./raid/write"),
    reads: { json: () => import("./raid/read") },
  },
  graph: { label: "Graph", syntax: "json", load: () => import("./graph/write") },
  json: {
    label: "JSON",
    syntax: "json",
    load: () => import("./json/write"),
    reads: { json: () => import("./json/parse-record") },
  },
});

export const packages = archives({
  csv: {
    label: "CSV",
    extension: "csv",
    mediaType: "text/csv",
    load: () => import("./sheet/write-csv"),
    reads: { table: () => import("./sheet/read") },
  },
  saf: {
    label: "SAF",
    extension: "zip",
    mediaType: "application/zip",
    load: () => import("./saf/write"),
    reads: { xml: () => import("./saf/read-xml"), zip: () => import("./saf/read-zip") },
  },
});

export type FormatName = keyof typeof formats;
export type PackageName = keyof typeof packages;

export const formatNames = Object.keys(formats) as FormatName[];
export const packageNames = Object.keys(packages) as PackageName[];

export const isPackage = (name: string): name is PackageName => Object.hasOwn(packages, name);

/** Those that always have a tab. */
export const mainFormats = formatNames.slice(0, 3);

export const loadWriter = async (name: FormatName): Promise<Writer> => (await formats[name].load()).write;
