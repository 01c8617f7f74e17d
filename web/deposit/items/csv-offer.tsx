import type { Prepared } from "../../core/dspace/items/prepare";

export function CsvOffer(_: Prepared) {
  return null;
}
