import { attemptRecord, failure, type ReadEvent, type ReadOptions } from "../../interpret/reading";
import type { Element } from "../../record/record";
import { Problem } from "../../rules/problem";
import { childNamed, childText } from "../../syntax/xml-elements";
import type { Readers } from "../descriptor";
import { refuseIfForeign, refuseIfInMets } from "./foreign";

type Dialect = Readers["xml"] & { format: string };

const RECORD_PARENTS = ["#document", "metadata", "records"];

function rootDialect(dialects: Dialect[], element: Element, parent?: Element): Dialect | undefined {
  // An empty root is an empty record, unless it is OAI-PMH's own <metadata> or a part of some other format.
  const isBlank = element.children.length === 0 && !element.text;
  const isEmpty = isBlank && element.name !== "metadata" && RECORD_PARENTS.includes(parent?.name ?? "");
  return dialects.find(({ roots, holds }) => roots.includes(element.name) && (isEmpty || holds(element)));
}

/** The first element whose children are a record's, under whatever name. */
function rootless(dialects: Dialect[], element: Element): [Element, Dialect] | undefined {
  const dialect = dialects.find(({ holds }) => holds(element));
  if (dialect) return [element, dialect];
  for (const child of element.children) {
    const found = child.name === "header" ? undefined : rootless(dialects, child);
    if (found) return found;
  }
}

const oaiIdentifier = (record: Element | undefined) => childText(childNamed(record, "header"), "identifier");

/** DSpace names a collection's set after its handle. */
const collectionOf = (record?: Element) =>
  childNamed(record, "header")
    ?.children.find(({ name, text }) => name === "setSpec" && text.startsWith("col_"))
    ?.text.slice(4)
    .replace("_", "/");

const oaiRecord = (ancestors: Element[]) => ancestors.findLast((ancestor) => ancestor.name === "record");

/** Which of the open elements is a record in a list; 0 if none is. */
export function listedDepth(open: Element[], dialects: Dialect[]): number {
  const record = open.findIndex(({ name }) => name === "record");
  const depth =
    record > 0 ? record : open.findLastIndex(({ name }) => dialects.some(({ roots }) => roots.includes(name)));
  return depth > 1 && open[depth - 1]?.name !== "GetRecord" ? depth : 0;
}

/** Finds records wherever they stand: alone, in an OAI-PMH reply or under any wrapper. */
export function createCollector(dialects: Dialect[], options: ReadOptions) {
  const roots = new Set(dialects.flatMap((dialect) => dialect.roots));
  /** Each event counts only once its `owner` has closed without a fault. */
  let found: { event: ReadEvent; owner?: Element }[] = [];
  /** Elements inside which something was found; nothing else in them is of interest. */
  const spent = new WeakSet<Element>();
  const emit = (event: ReadEvent, ancestors: Element[], element?: Element) => {
    const record = oaiRecord(ancestors);
    found.push({ event, owner: element && (oaiIdentifier(record) ? record : element) });
    for (const ancestor of ancestors) spent.add(ancestor);
    return true;
  };
  const recordEvent = (id: string, [element, { format, read }]: [Element, Dialect], record?: Element) =>
    attemptRecord(id, format, () => read(element, options), collectionOf(record));

  function onElement(element: Element, ancestors: Element[]): boolean {
    const { name, attributes, text } = element;
    const dialect =
      roots.has(name) &&
      !ancestors.some((ancestor) => ancestor.name === "about") &&
      rootDialect(dialects, element, ancestors.at(-1));
    if (dialect) refuseIfInMets(ancestors);
    if (dialect)
      return emit(
        recordEvent(oaiIdentifier(oaiRecord(ancestors)), [element, dialect], oaiRecord(ancestors)),
        ancestors,
        element,
      );
    if (spent.has(element)) return true;
    refuseIfForeign(element, ancestors);
    if (name === "header" && attributes.status === "deleted")
      return emit({ kind: "deleted", id: childText(element, "identifier") }, ancestors, element);
    if (name === "record") {
      const [id, inner] = [oaiIdentifier(element), rootless(dialects, element)];
      if (inner) refuseIfInMets(ancestors);
      if (inner) return emit(recordEvent(id || oaiIdentifier(oaiRecord(ancestors)), inner), ancestors, element);
      return !!id && emit(failure(id, new Problem("errors.format-unknown")), ancestors, element);
    }
    if (name === "resumptionToken" && text)
      found.push({
        event: { kind: "continued", token: text, total: Number(attributes.completeListSize) || undefined },
      });
    if (name === "error" && ancestors.at(-1)?.name === "OAI-PMH")
      throw new Problem("errors.oai-error", { code: attributes.code, context: attributes.code, detail: text });
    return false;
  }

  return {
    onElement,
    /** The events that are certain while these elements are open. */
    take(open: Element[]): ReadEvent[] {
      const isCertain = ({ owner }: (typeof found)[number]) => !owner || !open.includes(owner);
      const certain = found.filter(isCertain);
      found = found.filter((item) => !isCertain(item));
      return certain.map(({ event }) => event);
    },
    /** Forgets what was read of the record open at `depth`, and returns the event that reports it. */
    fail(open: Element[], depth: number, cause: Problem): ReadEvent {
      found = [];
      for (const ancestor of open) spent.add(ancestor);
      return failure(oaiIdentifier(open[depth]), cause);
    },
    /** A document in which nothing was found may still be a record without its root. */
    finish(document: Element): ReadEvent[] {
      if (spent.has(document)) return [];
      const isOai = document.children[0]?.name === "OAI-PMH";
      const inner = isOai ? undefined : rootless(dialects, document);
      if (isOai) throw new Problem("errors.oai-no-metadata");
      if (!inner) throw new Problem("errors.format-unknown", { root: document.children[0]?.name, context: "xml" });
      return [recordEvent("", inner)];
    },
  };
}
