// xoai has two tags only, <element name> and <field name>, so everything goes by the name attribute.
import type { Element } from "../../record/record";
import { childrenNamed } from "../../syntax/xml-elements";

/** What DSpace appends to the metadata. `license` is the deposit agreement, not the work's licence. */
export const NOT_SCHEMAS = ["bundles", "others", "repository", "license"];

export const nameOf = (element: Element) => element.attributes.name ?? "";

/** The elements at the end of a path of names. */
export const elementsAt = (parent: Element, ...path: string[]): Element[] =>
  path.reduce(
    (found, name) => found.flatMap((element) => childrenNamed(element, "element").filter((e) => nameOf(e) === name)),
    [parent],
  );

export const fieldText = (element: Element | undefined, name: string) =>
  childrenNamed(element, "field").find((field) => nameOf(field) === name)?.text ?? "";
