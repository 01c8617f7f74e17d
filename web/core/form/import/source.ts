// DSpace's `submission-forms.xml` and `input-forms.xml`, as DSpace itself reads them.
import { plainText } from "../../lookup/plain-text";
import type { Element } from "../../record/record";
import type { MessageValues } from "../../rules/finding";
import { LIMITS } from "../../rules/limits";
import { Problem } from "../../rules/problem";
import { childNamed, childrenNamed, childText } from "../../syntax/xml-elements";
import { parseXml } from "../../syntax/xml-parse";

/** Hears of what could not be carried over, or was decided. `key` is under `cli.importForm.notes` in `locales/`. */
export type Tell = (key: string, values?: MessageValues) => void;

export interface Pair {
  value: string;
  label: string;
}

export interface SourceField {
  field: string;
  type: string;
  label: string;
  hint: string;
  required: boolean;
  repeatable: boolean;
  forReviewers: boolean;
  hasLanguage: boolean;
  binds: string[];
  regex: string;
  listName?: string;
  pairs?: Pair[];
  vocabulary?: { name: string; isClosed: boolean };
  /** The page or step that it is on. */
  page: number;
}

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

/** DSpace renders a hint's HTML. Here it is text, so a link keeps its address. */
const withoutMarkup = (html: string) =>
  oneLine(
    plainText(
      html.replace(/<a\s[^<>]*?href=["']?(http[^"'\s<>]+)[^<>]*>([^<]*)<\/a>/gi, (_, url, text) =>
        text.includes(url) ? text : `${text} (${url})`,
      ),
    ),
  );

const textOf = (element: Element | undefined): string => {
  const [href, own = ""] = [element?.attributes.href, element?.text];
  return [own, ...(element?.children ?? []).map(textOf), href && `(${href})`].filter(Boolean).join(" ");
};

/** Entities that the file declares itself are expanded, once. No outside file is ever loaded. */
function expanded(xml: string, tell: Tell): string {
  const declared = xml.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g);
  const entities = new Map([...declared].map(([, name = "", double, single]) => [name, double ?? single]));
  let size = xml.length;
  return xml.replace(/&([\w.-]+);/g, (reference, name) => {
    if (!entities.has(name)) return reference;
    const text = entities.get(name);
    size += text?.length ?? 0;
    if (text === undefined || size > LIMITS.recordBytes) tell("entity", { name });
    return size > LIMITS.recordBytes ? "" : (text ?? "");
  });
}

export function rootOf(xml: string, name: string, path: string, tell: Tell): Element {
  const root = childNamed(parseXml(expanded(xml, tell)), name);
  if (!root) throw new Problem("cli.importForm.wrongFile", { path, name });
  return root;
}

const within = (root: Element, holder: string, name: string) =>
  childrenNamed(root, holder).flatMap((element) => childrenNamed(element, name));

export const formsIn = (root: Element) =>
  new Map(within(root, "form-definitions", "form").map((form) => [form.attributes.name ?? "", form]));

function pairsIn(root: Element, name: string | undefined): Pair[] | undefined {
  const list = within(root, "form-value-pairs", "value-pairs").find(
    ({ attributes }) => attributes["value-pairs-name"] === name,
  );
  return (
    list &&
    childrenNamed(list, "pair")
      .map((pair) => ({ value: childText(pair, "stored-value"), label: oneLine(childText(pair, "displayed-value")) }))
      .filter(({ value }) => value)
  );
}

function fieldFrom(element: Element, root: Element, page: number): SourceField {
  const stored = childNamed(element, "linked-metadata-field") ?? element;
  const text = (name: string) => childText(element, name);
  const [input, vocabulary] = [childNamed(stored, "input-type"), childNamed(element, "vocabulary")];
  const type = input?.text.toLowerCase() ?? "";
  const listName = /^(?:dropdown|list|qualdrop_value)$/.test(type) ? input?.attributes["value-pairs-name"] : undefined;
  const parts = ["dc-schema", "dc-element", "dc-qualifier"].slice(0, type === "qualdrop_value" ? 2 : 3);
  return {
    field: parts
      .map((name) => childText(stored, name) || (name === "dc-schema" ? "dc" : ""))
      .filter(Boolean)
      .join("."),
    type,
    label: withoutMarkup(textOf(childNamed(element, "label"))).replace(/(?:\s|[*:]|\(\*\))+$/, ""),
    hint: withoutMarkup(textOf(childNamed(element, "hint"))),
    // Any text is the message for a missing value, even "false".
    required: !!text("required"),
    repeatable: /^(?:true|yes)$/i.test(text("repeatable")),
    forReviewers: /^(?:workflow|hidden)$/i.test(text("visibility")),
    hasLanguage: /^(?:true|yes)$/i.test(text("language")),
    binds: text("type-bind").split(",").map(oneLine).filter(Boolean),
    regex: text("regex"),
    listName,
    pairs: pairsIn(root, listName),
    vocabulary: vocabulary?.text
      ? { name: vocabulary.text, isClosed: /^(?:true|yes)$/i.test(vocabulary.attributes.closed ?? "") }
      : undefined,
    page,
  };
}

export const hasPages = (form: Element) => childrenNamed(form, "page").length > 0;

export const fieldsIn = (form: Element, root: Element): SourceField[] =>
  form.children.flatMap((holder, index) =>
    holder.children
      .filter(({ name }) => name === "field" || name === "relation-field")
      .map((field) => fieldFrom(field, root, holder.name === "page" ? index : 0)),
  );

/** Each node by its path of labels. Up to release 6, DSpace stores the root's label too. */
export function vocabularyIn(root: Element, storesRoot: boolean): (Pair & { id: string })[] {
  const below = (node: Element, path: string[]): (Pair & { id: string })[] =>
    [...within(node, "isComposedBy", "node"), ...childrenNamed(node, "node")].flatMap((child) => {
      const own = [...path, child.attributes.label ?? ""];
      const value = [...(storesRoot ? [root.attributes.label] : []), ...own].join("::");
      return [{ id: child.attributes.id || value, value, label: own.at(-1) ?? "" }, ...below(child, own)];
    });
  return below(root, []);
}
