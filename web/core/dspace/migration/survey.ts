import { headingOf } from "../../formats/sheet/dspace-cells";
import { hashOf } from "../../record/hash";
import { isUuid } from "../../record/identifiers";
import { type Columns, fragileColumns, type Item } from "./cells";
import { IGNORED_ON_EXPORT } from "./hidden-fields";

/** As DSpace 5 and earlier number their items. */
export const isLegacyId = (id: string) => /^\d+$/.test(id);

export const isItemId = (id: string) => isUuid(id) || isLegacyId(id);

/** Two exports of an item agree if they do in the fields that every export shows, whatever their columns' order. */
const signatureOf = ({ values }: Item) =>
  values
    .filter(({ field }) => !IGNORED_ON_EXPORT.includes(field))
    .reduce((sum, value) => (sum + hashOf(`${headingOf(value)} ${value.value}`)) % 2 ** 30, 0);

const [DISPUTED, TAKEN] = [-1, -2];

/** What must be known of all the items before any is planned. It keeps a number or two for each. */
export function createSurvey() {
  const columns: Columns = { hidden: new Set(), fragile: new Set(), filled: new Set() };
  const signatures = new Map<number, number>();
  /** The fewest fields that any export of an item hides, where that is some. */
  const hiding = new Map<number, string[]>();
  const keyOf = ({ id }: Item) => hashOf(id.toLowerCase());
  return {
    add(item: Item) {
      if (!isItemId(item.id)) return;
      const [key, signature] = [keyOf(item), signatureOf(item)];
      const earlier = signatures.get(key);
      signatures.set(key, (earlier ?? signature) === signature ? signature : DISPUTED);
      if (item.hidden.length === 0) hiding.delete(key);
      else if (earlier === undefined || item.hidden.length < (hiding.get(key)?.length ?? 0))
        hiding.set(key, item.hidden);
      for (const value of item.values) if (!value.lang) columns.filled.add(headingOf(value));
      for (const column of fragileColumns(item.values)) columns.fragile.add(column);
    },
    finish(): Columns {
      for (const fields of new Set(hiding.values())) for (const field of fields) columns.hidden.add(field);
      return columns;
    },
    /** An import applies each row in turn, so an item has one: that of the export which shows most of it. */
    take(item: Item): "first" | "repeat" | "migrate-id" | "migrate-repeated" {
      if (!isItemId(item.id)) return "migrate-id";
      const key = keyOf(item);
      const signature = signatures.get(key);
      if (signature === TAKEN || item.hidden.length > (hiding.get(key)?.length ?? 0)) return "repeat";
      signatures.set(key, TAKEN);
      return signature === DISPUTED ? "migrate-repeated" : "first";
    },
  };
}
