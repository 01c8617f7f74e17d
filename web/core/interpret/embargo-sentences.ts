import { dateReadings } from "../record/date-spellings";
import { isDay } from "../record/dates";
import { simplify } from "../record/text";
import { note } from "../rules/finding";
import { anyOf } from "./access-hints";
import type { Pending } from "./reading";

/** What comes just before the day on which a work opens. */
const LEAD = anyOf(
  /\b(?:embarg|restri|reservad|cerrad|fechad|closed|confiden|retid|retenid|no disponible|not available|unavailable)[^.;]{0,80}?\b(?:hasta|ate|until|till|al(?= \d))\b/,
  /(?<!\b(?:no|not|nao) (?:\w+ )?)\b(?:disponi\w+|available|liberad[oa]|accesible|abiert[oa]|abert[oa]|open)(?: \w+){0,4}? (?:a partir d\w+|desde|from|after|despues d\w+|apos|on|em|el)\b/,
  /\b(?:fi[nm]\w*|termino|levantamiento|vencimiento) d\w+ embargo|\bembargo (?:end(?:s| date)?|expires|lift(?:s| date)?|vence|termina|finaliza)\b/,
);
const SENTENCE = new RegExp(`(?:${LEAD.source})[: ]+(?:(?:el|o|on|em|the|dia) )*(?=(.{8,60}))`, "g");

/** The longest run of words at the start that is one day, and no other. */
function leadingDay(text: string, { options }: Pending): string | undefined {
  const words = text.split(" ");
  for (let count = Math.min(words.length, 6); count > 0; count--) {
    const start = words
      .slice(0, count)
      .join(" ")
      .replace(/[,;.)]+$/, "");
    const [day, rival] = dateReadings(start, options.dateOrder, 2099);
    // Of two readings the later keeps the work closed, and a person is to accept it anyway.
    if (day) return [day, rival ?? ""].filter(isDay).sort().at(-1);
  }
}

/** Where no end is known, one that a sentence names is proposed. It is in no output until somebody accepts it. */
export function proposeEmbargoEnd(pending: Pending): void {
  const { record, notes } = pending;
  const { access, descriptions, rightsStatements, otherFields } = record;
  if (access.right === "open" || isDay(access.embargo.end)) return;
  const entries = [access.note, ...rightsStatements, ...descriptions, ...otherFields];
  const texts = [...access.doubts, access.embargo.end, ...entries.map(({ value }) => value)];
  const [last] = texts
    .filter((value) => value.length <= 600 && /\d/.test(value))
    .flatMap((value) =>
      [...simplify(value).replace(/\s+/g, " ").matchAll(SENTENCE)].flatMap(([, rest = ""]) => {
        const date = leadingDay(rest, pending);
        return date ? { value, date } : [];
      }),
    )
    .sort((a, b) => b.date.localeCompare(a.date));
  // A day gone by closes nothing that was not embargoed already.
  if (!last || (access.right !== "embargoed" && last.date <= pending.options.today)) return;
  record.aside = { ...record.aside, proposedEnd: last.date };
  notes.push(note("embargo-proposed", "access.embargo.end", last));
}
