import { fromDspaceValues } from "../../formats/dspace/from-values";
import { valuesOf } from "../../formats/dspace/rest-items";
import { hintsAtClosure } from "../../interpret/access-hints";
import { recogniseAccess } from "../../interpret/access-spellings";
import type { ReadOptions } from "../../interpret/reading";
import { isCalendarDate } from "../../record/dates";
import { isEmbargoDay } from "../../rules/access";

/** What an item's metadata tells readers today. `ended` is an embargo that is over. */
export interface Stance {
  says: "closed" | "open" | "ended" | "doubtful" | "silent";
  /** The embargo's end, or the words that leave the right in doubt. */
  detail?: string;
}

/** From the metadata alone: DSpace's access status speaks of the policies, which are what is on trial. */
export function stanceOf(item: unknown, options: ReadOptions): Stance {
  const { access, dates } = fromDspaceValues(valuesOf(item), options).record;
  const { right, embargo, doubts } = access;
  if (right === "open") return { says: "open" };
  if (right === "embargoed") {
    // A year or a month lasts to its end.
    const isDated = isEmbargoDay(embargo.end) || (isCalendarDate(embargo.end) && embargo.end.length < 10);
    const isOver = isDated && embargo.end.padEnd(10, "9") <= options.today;
    return isOver ? { says: "ended", detail: embargo.end } : { says: "closed" };
  }
  const isHeldBack = dates.some(
    ({ type, value }) => type === "Available" && isCalendarDate(value) && value > options.today,
  );
  const isSaidClosed = doubts.some(hintsAtClosure) && !doubts.some(recogniseAccess);
  if (right || isHeldBack || isSaidClosed) return { says: "closed" };
  return doubts.length > 0 ? { says: "doubtful", detail: doubts.at(-1) } : { says: "silent" };
}
