import { SaxesParser } from "saxes";
import type { Element } from "../record/record";
import { LIMITS, recordTooLarge } from "../rules/limits";
import { Problem } from "../rules/problem";
import { utf8Length } from "./decode";
import { asText, holdsText } from "./xml-markup";

/** Told of each element as it closes. Returning true takes it out of the tree, which keeps memory flat. */
export type ElementHandler = (element: Element, ancestors: Element[]) => boolean;

/** Where a parser takes over from one that met a fault. */
export interface Resumption {
  /** The elements open there, outermost first, and their names as written. */
  open: Element[];
  tags: string[];
  line: number;
  column: number;
}

export const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Faults that lose nothing: a pasted fragment has several roots, and a rule reports control characters. */
const HARMLESS = /only one root|disallowed character\.$|declaration must be at the start/;

const CAUSES: [pattern: RegExp, cause: string][] = [
  [/unclosed tag|unexpected end/, "truncated"],
  [/close tag|closing tag/, "tags"],
  [/entity/, "entity"],
  [/attribute/, "attribute"],
  [/outside of root/, "outside"],
];

// saxes takes all that follows a bare "&" for an entity's name, and complains only at the next ";", however far.
const ENTITY = /&[#\w]{1,32};/y;

/** Markup in which an "&" is only text, and that has ended. */
const CLOSED = /<!--.*?-->|<\?.*?\?>|<!DOCTYPE(?:[^[>]*\[.*?\]\s*|[^[>]*)>/sy;

/** The first markup that is left open in text with no whole tag in it: both its ends, which is all that tells. */
function unclosed(text: string): string {
  let at = text.indexOf("<");
  for (CLOSED.lastIndex = at; at >= 0 && CLOSED.test(text); CLOSED.lastIndex = at)
    at = text.indexOf("<", CLOSED.lastIndex);
  if (at < 0) return "";
  return text.length - at < 2000 ? text.slice(at) : `${text.slice(at, at + 1000)} ${text.slice(-100)}`;
}

/**
 * A streaming parser that goes by local names, so that fragments need no namespace declarations.
 * It loads no DTD and expands no entity but XML's own.
 */
export function createXmlParser(onElement: ElementHandler, from?: Resumption) {
  const parser = new SaxesParser();
  const open = from?.open ?? [{ name: "#document", attributes: {}, text: "", children: [] }];
  const tags = from?.tags ?? [];
  const document = open[0] as Element;
  let written = 0;
  if (from) {
    const opening = tags.map((tag) => `<${tag}>`).join("");
    Object.assign(parser.write(opening), { line: from.line, column: from.column });
    written = opening.length;
  }
  let current = open[open.length - 1] as Element;
  let [closed, closedTag] = [current, ""];
  let releasedAt = 0;
  let markupDepth = 0;
  /** Where the last tag or CDATA section ended, and the markup begun since then in earlier pieces. */
  let [markupEnd, begun] = [written, ""];
  /** The bytes, beyond one for each character, of the whole pieces since `releasedAt`. */
  let wideBytes = 0;
  const place = () => ({ line: parser.line, column: Math.max(1, parser.column) });
  const addText = (text: string) => {
    // The blanks between child elements are no text.
    if (current.children.length === 0 || current.text) current.text += text;
    else current.text = text.trimStart();
  };

  // Gathered as they come: the tag's own table of attributes is slow to go through.
  let attributes: Element["attributes"] = {};
  parser.on("attribute", ({ name, value }) => {
    if (!name.startsWith("xmlns")) attributes[localName(name)] = value.trim();
  });
  parser.on("opentag", (tag) => {
    markupEnd = parser.position;
    if (open.length > LIMITS.depth) throw new Problem("errors.too-deep", { ...place(), most: LIMITS.depth });
    if (markupDepth > 0 || holdsText(current)) markupDepth++;
    const element = { name: localName(tag.name), attributes, text: "", children: [] };
    attributes = {};
    current.text &&= current.text.trim() && current.text;
    current.children.push(element);
    open.push(element);
    tags.push(tag.name);
    current = element;
  });
  parser.on("text", addText);
  parser.on("cdata", (text) => {
    markupEnd = parser.position;
    addText(text);
  });
  parser.on("closetag", () => {
    markupEnd = parser.position;
    closed = open.pop() as Element;
    closedTag = tags.pop() as string;
    current = open[open.length - 1] as Element;
    if (markupDepth > 0) {
      markupDepth--;
      current.text += asText(closed);
      current.children.pop();
      return;
    }
    closed.text = closed.text.trim();
    if (onElement(closed, open)) {
      current.children.pop();
      releasedAt = parser.position;
    }
  });
  parser.on("error", ({ message }) => {
    const context = CAUSES.find(([pattern]) => pattern.test(message))?.[1];
    // A browser puts a sentence of its own above the XML that it shows.
    if (HARMLESS.test(message) || (context === "outside" && !closedTag)) return;
    if (message.includes("unexpected close tag")) {
      // saxes has just closed this one with another's tag.
      open.push(closed);
      tags.push(closedTag);
    }
    throw new Problem("errors.xml-malformed", { ...place(), context });
  });

  /** How the markup that is unfinished at the end of this text begins. Comments and declarations have no handler. */
  const unfinished = (text: string) => unclosed(markupEnd >= written ? text.slice(markupEnd - written) : begun + text);

  let pieceStart = 0;
  return {
    open,
    /** The text must not end in the middle of an entity. */
    write(text: string) {
      pieceStart = written;
      // The empty write leaves saxes's position at the end of what it has read.
      const feed = (part: string) => parser.write(part).write("");
      let at = 0;
      for (let index = text.indexOf("&"); index >= 0; index = text.indexOf("&", index + 1)) {
        ENTITY.lastIndex = index;
        if (ENTITY.test(text)) continue;
        feed(text.slice(at, index + 1));
        at = index + 1;
        if (!/^<[!?]/.test(unfinished(text.slice(0, at))))
          throw new Problem("errors.xml-malformed", { ...place(), context: "entity" });
      }
      feed(text.slice(at));
      begun = unfinished(text);
      wideBytes = releasedAt > written ? 0 : wideBytes + utf8Length(text) - text.length;
      written += text.length;
      if (written - releasedAt + wideBytes > LIMITS.recordBytes) throw recordTooLarge();
    },
    /** After a fault: where it stands, and how much of the last text was read. */
    stop: () => ({
      open,
      tags,
      line: parser.line,
      column: parser.column,
      read: Math.max(0, parser.position - pieceStart),
    }),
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
