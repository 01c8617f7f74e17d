import type { FieldMap } from "../../catalogue/field-map";
import { outputText } from "../../formats/output";
import { leaf, root, xmlOutput } from "../../formats/xml/build";
import type { Translate } from "../../rules/finding";
import { fieldTable } from "./field-table";
import { termTables } from "./term-tables";

const sources = import.meta.glob<string>("./*.xsl", { eager: true, query: "?raw", import: "default" });

const FORMATS = [
  {
    id: "radica_openaire",
    source: "openaire.xsl",
    prefix: "oai_openaire",
    namespace: "http://namespace.openaire.eu/schema/oaire/",
    schema: "https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd",
  },
  {
    id: "radica_oai_dc",
    source: "oai-dc.xsl",
    prefix: "oai_dc",
    namespace: "http://www.openarchives.org/OAI/2.0/oai_dc/",
    schema: "http://www.openarchives.org/OAI/2.0/oai_dc.xsd",
  },
];

function tables(maps: FieldMap[]): string {
  const variables = [
    root("xsl:variable", [root("tables", [fieldTable(maps), termTables()])], { name: "tables-tree" }),
    root("xsl:variable", [], { name: "tables", select: "exsl:node-set($tables-tree)/tables" }),
  ];
  return (
    outputText(xmlOutput(root("xsl:stylesheet", variables)))
      // In the attributes of a stylesheet's own elements, braces hold expressions.
      .replace(/(?<==")[^"]*/g, (value) => value.replace(/[{}]/g, "$&$&"))
      .replace(/[\x7f-\x9f]/g, (control) => `&#${control.charCodeAt(0)};`)
  );
}

/** With its parts written into it, a stylesheet is one file to install. */
const whole = (source: string, parts: Record<string, string>) =>
  (parts[`./${source}`] ?? "").replace(
    / *<xsl:include href="(.+)"\/>/g,
    (_, name) => /<xsl:stylesheet[^>]*>\n(.*)<\/xsl:stylesheet>/s.exec(parts[`./${name}`] ?? "")?.[1] ?? "",
  );

/** The elements to copy into xoai.xml. Without the filter, private items would be published. */
function context(t: Translate) {
  const formats = FORMATS.map(({ id, prefix, namespace, schema }) => {
    const parts = { Prefix: prefix, XSLT: `metadataFormats/${id}.xsl`, Namespace: namespace, SchemaLocation: schema };
    return root(
      "Format",
      Object.entries(parts).map(([name, text]) => leaf(name, text)),
      { id },
    );
  });
  const own = [
    root("Filter", [], { ref: "defaultFilter" }),
    FORMATS.map(({ id }) => root("Format", [], { ref: id })),
    leaf("Description", t("cli.dspaceConfig.contextDescription")),
  ];
  return root(
    "Configuration",
    [root("Contexts", [root("Context", own, { baseurl: "radica", name: "Radica" })]), root("Formats", formats)],
    { xmlns: "http://www.lyncode.com/XOAIConfiguration" },
  );
}

/** The OAI-PMH context that publishes what the preview shows: each file's name and text. */
export function oaiFiles(t: Translate, maps: FieldMap[]): Record<string, string> {
  const parts = { ...sources, "./tables.xsl": tables(maps) };
  return {
    ...Object.fromEntries(FORMATS.map(({ id, source }) => [`${id}.xsl`, whole(source, parts)])),
    "radica-xoai.xml": outputText(xmlOutput(context(t))),
  };
}
