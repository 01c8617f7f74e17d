import type { Element } from "../../record/record";
import { clean } from "../../record/text";
import { recall } from "../memory";
import type { Line, Loss, Output } from "../output";

export type Attributes = Record<string, string | undefined>;

/** The Record paths that an element carries; the first is the field that its line links to. */
export type Source = string | string[];

export interface XmlNode {
  name: string;
  attributes?: Attributes;
  /** Text, or child elements. */
  content: string | XmlNode[];
  source?: Source;
  /** Its lines, where the node is kept from one writing to the next. */
  kept?: Line[];
}

/** The node for an entry. With a memory, it and its lines are made once for as long as the entry keeps its place. */
export const recalled = (
  from: Parameters<typeof recall>[0],
  entry: object,
  place: unknown,
  make: () => XmlNode | undefined,
) =>
  recall(from, entry, place, (): XmlNode | undefined => {
    const node = make();
    return node && from.memory ? { ...node, kept: [] } : node;
  });

export type Children = (XmlNode | undefined | false | "" | Children)[];

export const XSI = "http://www.w3.org/2001/XMLSchema-instance";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** An element with text, or nothing where the text is blank. Blank attributes are left out too. */
export function leaf(
  name: string,
  text: string | undefined,
  source?: Source,
  attributes?: Attributes,
): XmlNode | undefined {
  const content = clean(text);
  return content ? { name, attributes, content, source } : undefined;
}

function present(children: Children, nodes: XmlNode[] = []): XmlNode[] {
  for (const child of children) {
    if (Array.isArray(child)) present(child, nodes);
    else if (child) nodes.push(child);
  }
  return nodes;
}

/** An element that stands even when empty, as a document's root must. */
export const root = (name: string, children: Children, attributes?: Attributes, source?: Source): XmlNode => ({
  name,
  attributes,
  content: present(children),
  source,
});

/** An element with children, or nothing where none is left. */
export function branch(
  name: string,
  children: Children,
  attributes?: Attributes,
  source?: Source,
): XmlNode | undefined {
  const node = root(name, children, attributes, source);
  return node.content.length > 0 ? node : undefined;
}

const isXmlName = (name: string) => /^(?!xml)[a-z_][\w.-]*$/i.test(name);

/** Writes back an element that was kept as read. */
export function verbatim(
  { name, attributes, text, children }: Element,
  prefix: string,
  source?: Source,
): XmlNode | undefined {
  const kept = Object.entries(attributes).flatMap(([key, value]) =>
    isXmlName(key) ? [[key === "lang" ? "xml:lang" : key, value]] : [],
  );
  if (!isXmlName(name)) return undefined;
  const content = children.length > 0 ? present(children.map((child) => verbatim(child, prefix))) : clean(text);
  return { name: prefix + name, attributes: Object.fromEntries(kept), content, source };
}

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\n": "&#10;",
  "\t": "&#9;",
};
const escaped = (character: string) => ESCAPES[character] ?? character;

function openingTag({ name, attributes }: XmlNode, separator: string): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = clean(attributes[key]);
    if (value) tag += `${separator}${key}="${value.replace(/[&<>"\r\n\t]/g, escaped)}"`;
  }
  return tag;
}

function appendLines(node: XmlNode, indent: string, lines: Line[], inherited?: string): Line[] {
  const { name, content, source, kept } = node;
  if (kept) {
    if (kept.length === 0) appendLines({ ...node, kept: undefined }, indent, kept, inherited);
    for (const line of kept) lines.push(line);
    return lines;
  }
  const path = (typeof source === "string" ? source : source?.[0]) ?? inherited;
  // The root's namespaces are long, so each gets a row.
  const tag = indent + openingTag(node, indent ? " " : "\n    ");
  if (content.length === 0) lines.push({ text: `${tag}/>`, path });
  else if (typeof content === "string")
    lines.push({ text: `${tag}>${content.replace(/[&<>\r]/g, escaped)}</${name}>`, path });
  else {
    lines.push({ text: `${tag}>`, path });
    for (const child of content) appendLines(child, `${indent}  `, lines, path);
    lines.push({ text: `${indent}</${name}>`, path });
  }
  return lines;
}

function sources({ source, content }: XmlNode, paths: string[] = []): string[] {
  if (typeof source === "string") paths.push(source);
  else if (source) paths.push(...source);
  if (typeof content !== "string") for (const child of content) sources(child, paths);
  return paths;
}

export function xmlOutput(document: XmlNode, mapped: Loss[] = []): Output {
  return { lines: appendLines(document, "", [{ text: XML_DECLARATION }]), carried: () => sources(document), mapped };
}
