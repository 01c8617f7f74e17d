import { SaxesParser } from "saxes";

/** Every element of an XML text that has no child elements, read without any of Radica's code. */
export function xmlLeaves(text) {
  const parser = new SaxesParser();
  const leaves = [];
  let current;
  parser.on("opentag", ({ name, attributes }) => {
    current = { name: name.replace(/.*:/, ""), attributes: { ...attributes }, text: "" };
  });
  parser.on("text", (piece) => {
    if (current) current.text += piece;
  });
  parser.on("closetag", () => {
    if (current) leaves.push({ ...current, text: current.text.trim() });
    current = undefined;
  });
  parser.write(text).close();
  return leaves;
}

export const dimValues = (text) =>
  xmlLeaves(text)
    .filter(({ name, text, attributes }) => name === "field" && text && attributes.mdschema !== "others")
    .map(({ text: value, attributes: { mdschema, element, qualifier, lang, authority, confidence } }) => ({
      field: [mdschema, element, qualifier].filter(Boolean).join("."),
      value,
      lang: lang || undefined,
      authority: authority || undefined,
      confidence,
    }));
