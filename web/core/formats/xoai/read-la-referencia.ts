// LA Referencia's harvester keeps OpenAIRE 4 records in xoai: an <element> for each tag, a <field> for each attribute.
import type { Element } from "../../record/record";
import { childrenNamed } from "../../syntax/xml-elements";
import { termList } from "../../vocab/terms";
import { elementsAt, nameOf } from "./tree";

const WRAPPERS = termList("titles creators contributors subjects dates alternateIdentifiers relatedIdentifiers");

export const isDataciteShaped = (metadata: Element) =>
  WRAPPERS.some((name) => elementsAt(metadata, "datacite", name, name.slice(0, -1)).length > 0);

function asElements(source: Element): Element[] {
  const name = nameOf(source);
  const children = childrenNamed(source, "element").flatMap(asElements);
  // A date's type is a level of its own.
  if (name === "date" && children.length > 0)
    return children.map((date) => ({ ...date, name, attributes: { ...date.attributes, dateType: date.name } }));
  const fields = childrenNamed(source, "field").filter(({ text }) => text && text !== "N/A");
  const isValue = (field: Element) => nameOf(field) === "value";
  const attributes = Object.fromEntries(
    fields.filter((field) => !isValue(field)).map((field) => [nameOf(field).replace(/^xml:/, ""), field.text]),
  );
  const texts = fields.filter(isValue).map(({ text }) => text);
  return (texts.length > 0 ? texts : [""]).map((text) => ({ name, attributes, text, children }));
}

/** The `resource` that these schemas' elements spell out. */
export const asResource = (schemas: Element[]): Element => ({
  name: "resource",
  attributes: {},
  text: "",
  children: schemas.flatMap((schema) => childrenNamed(schema, "element")).flatMap(asElements),
});
