// A three-way merge: carries the difference between two of Radica's documents over to somebody else's text.

import { SaxesParser } from "saxes";
import { localName } from "./xml-parse";

interface Node {
  tag: string;
  /** What tells it from siblings of another kind. */
  key: string;
  attributes: [name: string, value: string][];
  /** The namespace declarations in force around it, and inside it. */
  outer: Record<string, string>;
  inner: Record<string, string>;
  text: string;
  children: Node[];
  source: string;
  start: number;
  contentStart: number;
  end: number;
}

/** In dim, xoai and MARCXML these name an element, rather than its tag. */
const NAMING = ["mdschema", "element", "qualifier", "name", "tag", "code"];

/** Every element in document order. The text has been read as a record already, so its faults are harmless ones. */
function elementsOf(source: string): Node[] {
  const parser = new SaxesParser();
  const [all, open]: [Node[], Node[]] = [[], []];
  const addText = (text: string) => {
    const node = open.at(-1);
    if (node) node.text += text;
  };
  parser.on("error", () => {});
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    const pairs = Object.entries(attributes);
    const outer = open.at(-1)?.inner ?? {};
    const node: Node = {
      tag: name,
      key: [localName(name), ...NAMING.map((one) => attributes[one] ?? "")].join(" "),
      attributes: pairs.filter(([one]) => !one.startsWith("xmlns")).sort(),
      outer,
      inner: { ...outer, ...Object.fromEntries(pairs.filter(([one]) => one.startsWith("xmlns"))) },
      text: "",
      children: [],
      source,
      start: source.lastIndexOf("<", parser.position - 1),
      contentStart: parser.position,
      end: source.length,
    };
    open.at(-1)?.children.push(node);
    open.push(node);
    all.push(node);
  });
  parser.on("closetag", () => Object.assign(open.pop() ?? {}, { end: parser.position }));
  parser.write(source);
  return all;
}

const gist = (node: Node): string =>
  JSON.stringify([node.key, node.attributes, node.text.trim()]) + node.children.map(gist).join();

const agree = (a: Node[], b: Node[]) =>
  a.length === b.length && a.every((node, at) => gist(node) === gist(b[at] as Node));

/** Each text and attribute in an element, with the place that it has there. */
const factsOf = (node: Node, around = ""): [place: string, value: string][] => [
  [`${around}/${node.key}`, node.text.trim()],
  ...node.attributes.map(([name, value]): [string, string] => [`${around}/${node.key}@${localName(name)}`, value]),
  ...node.children.flatMap((child) => factsOf(child, `${around}/${node.key}`)),
];

const textOf = ({ source, start, end }: Node) => source.slice(start, end);

/** An element's text with the declarations that it needs, to stand where only `there` are in force. */
function transplant(node: Node, there: Record<string, string>, text = textOf(node)): string {
  const opening = node.source.slice(node.start, node.contentStart);
  const isUsed = (name: string) => (name === "xmlns" ? /<\w+[\s/>]/.test(text) : text.includes(`${localName(name)}:`));
  const needed = Object.entries(node.outer)
    .filter(([name, uri]) => there[name] !== uri && isUsed(name) && !opening.includes(`${name}=`))
    .map(([name, uri]) => ` ${name}="${uri.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`);
  return `<${node.tag}${needed.join("")}${text.slice(node.tag.length + 1)}`;
}

export interface Merged {
  text: string;
  /** The groups of elements that stay as they came, though Radica would write them otherwise. */
  kept: string[];
  /** What the replaced elements said that Radica never knew. */
  lost: string[];
}

type Splice = [start: number, end: number, text: string];

function mergeChildren([theirs, base, mine]: [Node, Node, Node], path: string, rewritten: string[], result: Merged) {
  const { source } = theirs;
  const blankBefore = ({ start }: Node) => /\s*$/.exec(source.slice(Math.max(0, start - 200), start))?.[0] ?? "";
  const indent = theirs.children[0] ? blankBefore(theirs.children[0]) : "";
  const splices: Splice[] = [];
  let after = theirs.contentStart;

  for (const key of new Set([...mine.children, ...theirs.children].map((child) => child.key))) {
    const [own = [], was = [], now = []] = [theirs, base, mine].map(({ children }) =>
      children.filter((child) => child.key === key),
    );
    const group = `${path}/${key}`;
    const mayKeep = !rewritten.includes(group);
    const trio = [own[0], was[0], now[0]] as [Node, Node, Node];
    const isWrapper = [own, was, now].every((list) => list.length === 1 && list[0]?.children.length);
    after = own.at(-1)?.end ?? after;
    if (agree(own, now)) continue;
    if (mayKeep) result.kept.push(group);
    if (mayKeep && agree(was, now)) continue;
    if (mayKeep && isWrapper && `${trio[1].attributes}` === `${trio[2].attributes}`) {
      splices.push([trio[0].start, trio[0].end, mergeChildren(trio, group, rewritten, result)]);
      continue;
    }

    // Where reading kept their number, the nth of Radica's stands for the nth of theirs.
    const isAligned = mayKeep && own.length === was.length;
    const unchanged = isAligned ? was.map(gist) : [];
    const texts = now.map((node) => {
      const at = unchanged.indexOf(gist(node));
      if (at < 0) return transplant(node, theirs.inner);
      unchanged[at] = "";
      return textOf(own[at] as Node);
    });
    const known = new Set([...was, ...now].flatMap((node) => factsOf(node).flat()));
    for (const [at, node] of own.entries()) {
      const text = texts[at];
      splices.push(text ? [node.start, node.end, text] : [node.start - blankBefore(node).length, node.end, ""]);
      if (unchanged[at] === "") continue;
      for (const [place, value] of factsOf(node))
        if (value && !known.has(value) && !(isAligned && known.has(place))) result.lost.push(value);
    }
    for (const text of texts.slice(own.length)) splices.push([after, after, indent + text]);
  }

  let [text, at] = ["", theirs.start];
  for (const [start, end, replacement] of splices.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    text += source.slice(at, start) + replacement;
    at = end;
  }
  return text + source.slice(at, theirs.end);
}

/**
 * `base` is what Radica writes of the record in `theirs`, and `mine` what it writes now. Gives nothing if `theirs` has
 * no such document. A record that came in an OAI-PMH reply leaves without it.
 */
export function mergeXml(theirs: string, base: string, mine: string, rewritten: string[] = []): Merged | undefined {
  const [all, [was], [now]] = [elementsOf(theirs), elementsOf(base), elementsOf(mine)];
  if (!was || !now) return undefined;
  const keys = new Set(was.children.map(({ key }) => key));
  const root = all.find(({ key, children }) => key === was.key && children.some((child) => keys.has(child.key)));
  if (!root) return undefined;
  const result: Merged = { text: "", kept: [], lost: [] };
  const text = mergeChildren([root, was, now], "", rewritten, result);
  result.text =
    root === all[0]
      ? theirs.slice(0, root.start) + text + theirs.slice(root.end)
      : `${mine.slice(0, now.start)}${transplant(root, {}, text)}\n`;
  return result;
}
