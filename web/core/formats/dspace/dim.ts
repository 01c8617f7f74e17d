import type { Writer } from "../output";
import { leaf, recalled, root, XSI, xmlOutput } from "../xml/build";
import type { PlacedValue } from "./placement";
import { toDspaceValues } from "./to-values";

const DIM = "http://www.dspace.org/xmlns/dspace/dim";

function fieldElement({ field, value, lang, authority, confidence, source }: PlacedValue) {
  const [mdschema, element, qualifier] = field.split(".");
  return leaf("dim:field", value, source, { mdschema, element, qualifier, lang, authority, confidence });
}

export const write: Writer = (record, { fieldMap, memory }) => {
  const { values, mapped } = toDspaceValues(record, fieldMap, { memory });
  const fields = values.map((value) => recalled({ memory, mapped }, value, "", () => fieldElement(value)));
  const namespaces = {
    "xmlns:dim": DIM,
    "xmlns:xsi": XSI,
    "xsi:schemaLocation": `${DIM} http://www.dspace.org/schema/dim.xsd`,
  };
  return xmlOutput(root("dim:dim", fields, namespaces), mapped);
};
