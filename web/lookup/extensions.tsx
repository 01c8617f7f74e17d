import type { Extensions } from "../editor/context";

export const lookupExtensions: Extensions = {};
