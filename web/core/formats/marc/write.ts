import type { Writer } from "../output";
import { root, type XmlNode, XSI, xmlOutput } from "../xml/build";
import { controlFields } from "./control";
import { dates, identifiers, imprint, languages } from "./description";
import { names, titles } from "./headings";
import { noteFields, relations, subjects } from "./notes";
import { accessFields, licenseFields, links } from "./rights";

const MARC = "http://www.loc.gov/MARC21/slim";

const NAMESPACES = {
  xmlns: MARC,
  "xmlns:xsi": XSI,
  "xsi:schemaLocation": `${MARC} http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd`,
};

const PARTS = [
  identifiers,
  languages,
  names,
  titles,
  imprint,
  dates,
  noteFields,
  accessFields,
  licenseFields,
  subjects,
  relations,
  links,
];

export const write: Writer = (record) => {
  const document = root("record", [controlFields(record), PARTS.map((part) => part(record))], NAMESPACES);
  const tag = (node: XmlNode) => Number(node.attributes?.tag ?? 0);
  (document.content as XmlNode[]).sort((a, b) => tag(a) - tag(b));
  const output = xmlOutput(document);
  // The builder leaves blank attributes out, so a blank indicator travels as the cataloguer's # until here.
  for (const line of output.lines)
    if (line.text.startsWith("  <datafield ")) line.text = line.text.replaceAll("#", " ");
  return output;
};
