import { termList } from "./terms";

/** The fifteen elements of simple Dublin Core, in the standard's order. */
export const dublinCoreElements = termList(`
  title creator subject description publisher contributor date type format identifier source language relation
  coverage rights`);
