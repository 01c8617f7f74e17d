/** `bulkedit.export.max.items` in a stock DSpace, whose export stops there without a word. */
const STOCK_LIMIT = 500;

/** What to say of an export with this many items, if it may have been cut short. */
export const exportCaveat = (items: number) =>
  items === STOCK_LIMIT ? { key: "errors.export-limit", values: { most: STOCK_LIMIT } } : undefined;

/** `bulkedit.import.max.items` in a stock DSpace, which refuses a longer CSV. */
export const STOCK_IMPORT_LIMIT = 1000;
