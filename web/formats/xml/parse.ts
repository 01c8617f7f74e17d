import { SaxesParser, type SaxesTagPlain } from "saxes";
import type { Element } from "../../record/record";
import { Problem } from "../../rules/problem";
import { LIMITS } from "../reading/limits";

/** Told of each element as it closes. Returning true takes it out of the tree, which keeps memory flat. */
export type ElementHandler = (element: Element, ancestors: Element[]) => boolean;

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

function elementFrom({ name, attributes: written }: SaxesTagPlain): Element {
  const attributes: Record<string, string> = {};
  for (const key in written) if (!key.startsWith("xmlns")) attributes[localName(key)] = (written[key] as string).trim();
  return { name: localName(name), attributes, text: "", children: [] };
}

/** Faults that lose nothing: a pasted fragment has several roots, and a rule reports control characters. */
const HARMLESS = /only one root|disallowed character\.$|declaration must be at the start/;

const CAUSES: [pattern: RegExp, cause: string][] = [
  [/unclosed tag|unexpected end/, "truncated"],
  [/close tag|closing tag/, "tags"],
  [/entity/, "entity"],
  [/attribute/, "attribute"],
  [/outside of root/, "outside"],
];

/**
 * A streaming parser that goes by local names, so that fragments need no namespace declarations.
 * It loads no DTD and expands no entity but XML's own.
 */
export function createXmlParser(onElement: ElementHandler) {
  const parser = new SaxesParser();
  const document: Element = { name: "#document", attributes: {}, text: "", children: [] };
  const open = [document];
  let current = document;
  let releasedAt = 0;
  const place = () => ({ line: parser.line, column: Math.max(1, parser.column) });
  const addText = (text: string) => {
    // The blanks between child elements are no text.
    if (current.children.length === 0 || current.text) current.text += text;
    else current.text = text.trimStart();
  };

  parser.on("opentag", (tag) => {
    if (open.length > LIMITS.depth) throw new Problem("errors.too-deep", { ...place(), most: LIMITS.depth });
    const element = elementFrom(tag);
    current.text = current.text.trim() && current.text;
    current.children.push(element);
    open.push(element);
    current = element;
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop() as Element;
    current = open[open.length - 1] as Element;
    element.text = element.text.trim();
    // DataCite breaks a description's lines with <br/>.
    if (element.name === "br") current.text += `\n${element.text}`;
    if (element.name === "br") current.children.pop();
    else if (onElement(element, open)) {
      current.children.pop();
      releasedAt = parser.position;
    }
  });
  parser.on("error", ({ message }) => {
    if (HARMLESS.test(message)) return;
    throw new Problem("errors.xml-malformed", {
      ...place(),
      context: CAUSES.find(([pattern]) => pattern.test(message))?.[1],
    });
  });

  let written = 0;
  return {
    write(text: string) {
      parser.write(text);
      written += text.length;
      if (written - releasedAt > LIMITS.recordBytes)
        throw new Problem("errors.record-too-large", { most: LIMITS.recordBytes / 1e6 });
    },
    /** Returns what no handler took. */
    close(): Element {
      parser.close();
      return document;
    },
  };
}

/** A small document, whole. */
export function parseXml(text: string): Element {
  const parser = createXmlParser(() => false);
  parser.write(text);
  return parser.close();
}
