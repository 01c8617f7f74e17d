import type { Element } from "../../record/record";
import { Problem } from "../../rules/problem";
import { attemptRecord, type ReadEvent, type ReadOptions } from "../reading/reading";
import { type Dialect, dialects } from "./dialects";
import { childNamed, childText } from "./elements";
import { createXmlParser } from "./parse";

const ROOTS = new Set(dialects.flatMap((dialect) => dialect.roots));

function rootDialect(element: Element): Dialect | undefined {
  // An empty root is an empty record, unless it is OAI-PMH's own <metadata>.
  const isEmpty = element.children.length === 0 && !element.text && element.name !== "metadata";
  return dialects.find(({ roots, holds }) => roots.includes(element.name) && (isEmpty || holds(element)));
}

/** The first element whose children are a record's, under whatever name. */
function rootless(element: Element): [Element, Dialect] | undefined {
  const dialect = dialects.find(({ holds }) => holds(element));
  if (dialect) return [element, dialect];
  for (const child of element.children) {
    const found = child.name === "header" ? undefined : rootless(child);
    if (found) return found;
  }
}

const oaiIdentifier = (record: Element | undefined) => childText(childNamed(record, "header"), "identifier");

/** Finds records wherever they stand: alone, in an OAI-PMH reply or under any wrapper. */
function createCollector(options: ReadOptions) {
  const events: ReadEvent[] = [];
  /** Elements inside which something was found; nothing else in them is of interest. */
  const spent = new WeakSet<Element>();
  const emit = (event: ReadEvent, ancestors: Element[]) => {
    events.push(event);
    for (const ancestor of ancestors) spent.add(ancestor);
    return true;
  };
  const recordEvent = (id: string, [element, { format, read }]: [Element, Dialect]) =>
    attemptRecord(id, format, () => read(element, options));

  function onElement(element: Element, ancestors: Element[]): boolean {
    const { name, attributes, text } = element;
    const dialect = ROOTS.has(name) && !ancestors.some((ancestor) => ancestor.name === "about") && rootDialect(element);
    if (dialect)
      return emit(
        recordEvent(oaiIdentifier(ancestors.findLast((ancestor) => ancestor.name === "record")), [element, dialect]),
        ancestors,
      );
    if (spent.has(element)) return true;
    if (name === "header" && attributes.status === "deleted")
      return emit({ kind: "deleted", id: childText(element, "identifier") }, ancestors);
    if (name === "record") {
      const [id, found] = [oaiIdentifier(element), rootless(element)];
      if (found) return emit(recordEvent(id, found), ancestors);
      return !!id && emit({ kind: "failed", id, problem: { key: "errors.format-unknown", values: {} } }, ancestors);
    }
    if (name === "resumptionToken" && text)
      events.push({ kind: "continued", token: text, total: Number(attributes.completeListSize) || undefined });
    if (name === "error" && ancestors.at(-1)?.name === "OAI-PMH")
      throw new Problem("errors.oai-error", { code: attributes.code, context: attributes.code, detail: text });
    return false;
  }

  function finish(document: Element) {
    if (spent.has(document)) return;
    const isOai = document.children[0]?.name === "OAI-PMH";
    const found = isOai ? undefined : rootless(document);
    if (!found) throw new Problem(isOai ? "errors.oai-no-metadata" : "errors.format-unknown");
    events.push(recordEvent("", found));
  }

  return { events, onElement, finish };
}

export async function* readXml(chunks: AsyncIterable<string>, options: ReadOptions): AsyncGenerator<ReadEvent> {
  const { events, onElement, finish } = createCollector(options);
  const parser = createXmlParser(onElement);
  try {
    for await (const chunk of chunks) {
      parser.write(chunk);
      yield* events.splice(0);
    }
    finish(parser.close());
  } finally {
    // The records before a fault are still good.
    yield* events.splice(0);
  }
}
