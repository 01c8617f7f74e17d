/** What an export leaves out unless asked: `bulkedit.ignore-on-export`. */
export const IGNORED_ON_EXPORT = [
  "dc.date.accessioned",
  "dc.date.available",
  "dc.date.updated",
  "dc.description.provenance",
];

/** An export that shows one of these was made with `-a`, and lacks a column only where no item has the field. */
export const ON_EVERY_ITEM = ["dc.date.accessioned", "dc.description.provenance"];
