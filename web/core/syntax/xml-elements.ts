import type { Element } from "../record/record";

export const childrenNamed = (element: Element | undefined, name: string) =>
  element?.children.filter((child) => child.name === name) ?? [];

export const childNamed = (element: Element | undefined, name: string) =>
  element?.children.find((child) => child.name === name);

export const childText = (element: Element | undefined, name: string) => childNamed(element, name)?.text ?? "";
