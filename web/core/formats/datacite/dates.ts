import { activeEmbargo, yieldsToEmbargo } from "../../record/access";
import { dateOf, isDateOrRange } from "../../record/dates";
import type { Entry } from "../../record/record";
import { clean } from "../../record/text";
import { mapTerm } from "../output";
import { allowedTerm, type Context, each, entryElement, mapDown, wrapper } from "./context";
import { kernel } from "./schemas";

export function dates(context: Context) {
  const { record, schema, mapped } = context;
  const embargo = activeEmbargo(record.access);
  /** Harvesters want no time of day. */
  const day = (entry: Entry, path: string, dateType?: string) => {
    const text = clean(entry.value);
    const value = dateOf(text);
    return (
      value &&
      entryElement(context, "date", { ...entry, value: mapTerm(mapped, path, text, value) }, path, { dateType })
    );
  };
  return wrapper(context, "dates", [
    day(record.issued, "issued", "Issued"),
    day({ value: embargo.start }, "access.embargo.start", "Accepted"),
    day({ value: embargo.end }, "access.embargo.end", "Available"),
    each(record.dates, "dates", (date, path) => {
      const [type, text] = [date.type || "Other", clean(date.value)];
      // The kernel also takes years before the common era, open ranges and codes such as :tba.
      const isTaken = schema === kernel || isDateOrRange(text);
      if (!isTaken || !allowedTerm(schema, "dateType", type) || yieldsToEmbargo(date, record.access)) return undefined;
      const dateType = mapDown(context, "dateType", type, path);
      return (
        (schema !== kernel && day(date, path, dateType)) || entryElement(context, "date", date, path, { dateType })
      );
    }),
  ]);
}
