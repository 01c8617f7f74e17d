import type { Writer } from "../output";
import { leaf, root, XSI, xmlOutput } from "../xml/build";
import { toDspaceValues } from "./to-values";

const DIM = "http://www.dspace.org/xmlns/dspace/dim";

export const write: Writer = (record, { fieldMap }) => {
  const { values, mapped } = toDspaceValues(record, fieldMap);
  const fields = values.map(({ field, value, lang, authority, confidence, source }) => {
    const [mdschema, element, qualifier] = field.split(".");
    return leaf("dim:field", value, source, { mdschema, element, qualifier, lang, authority, confidence });
  });
  const namespaces = {
    "xmlns:dim": DIM,
    "xmlns:xsi": XSI,
    "xsi:schemaLocation": `${DIM} http://www.dspace.org/schema/dim.xsd`,
  };
  return xmlOutput(root("dim:dim", fields, namespaces), mapped);
};
