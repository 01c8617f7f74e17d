// A record as the form sees it: which inputs apply to its type, and which of its values each one holds.
import type { Option, OwnForm } from "../catalogue/own-form";
import { familyOf } from "../catalogue/profiles";
import { languageCode } from "../record/languages";
import { type Path, valueAt } from "../record/paths";
import type { Entry, MetadataRecord } from "../record/record";
import { clean, lookUp } from "../record/text";
import { type Input, isClosed } from "./inputs";
import { keyOfEntry } from "./keys";
import { terms } from "./terms";
import { nearestType } from "./types";

export interface Held {
  path: Path;
  entry: Entry;
}

export interface View {
  isFor: (types: string[] | undefined) => boolean;
  /** Whether the type calls for it, and no earlier input already asks for its field. */
  applies: (input: Input) => boolean;
  inputAt: (path: string) => Input | undefined;
  /** Blank entries too. */
  heldBy: (input: Input) => Held[];
  /** The option that follows from the Record's term, where nothing else was chosen. */
  implied: (input: Input) => Option | undefined;
}

export type FormShape = Pick<OwnForm, "typeField" | "replaces"> & { inputs: Input[] };

export const isAsRead = ({ value, origin }: Entry) => !!origin?.value && clean(origin.value) === clean(value);

/** What an input writes for an entry. One that was read keeps its spelling, whatever the list says. */
export function storedValue(input: Input, entry: Entry): string {
  const text = clean(entry.value);
  const isKept = !isClosed(input) || (isAsRead(entry) && entry.origin?.field === input.field);
  return isKept ? text : (input.list?.named(text)?.value ?? text);
}

/** Lists in which an entry of a kind that the form lacks is still at home among those of no kind. */
const TAKES_ANY_KIND = /^(?:creators|contributors|subjects|descriptions|alternateIdentifiers|coverage)$/;

function homeOf(list: string, entry: Entry, inputs: Input[], active: Set<Input>, replaces: boolean) {
  const key = list === "localTypes" || !inputs[0]?.slot?.isList ? list : keyOfEntry(list, entry);
  const atHome = inputs.filter(
    (input) => input.field === entry.origin?.field && (input.key === key || input.term || list === "creators"),
  );
  if (atHome.length > 0) return atHome.find((input) => active.has(input)) ?? atHome[0];
  const open = inputs.filter((input) => active.has(input) && !input.term);
  const alike = open.filter((input) => input.key === key);
  const codeOf = ({ row: { language } }: Input) => typeof language === "string" && languageCode(language);
  const exact =
    alike.find((input) => codeOf(input) === languageCode(entry.lang ?? "")) ??
    alike.find((input) => !codeOf(input)) ??
    alike[0];
  if (exact || !replaces || !TAKES_ANY_KIND.test(list)) return exact;
  if (list === "creators") return open.find((input) => input.key !== "creators.Organizational") ?? open[0];
  return isAsRead(entry) ? undefined : open.find((input) => input.key === list && !isClosed(input));
}

function impliedOption({ term, list, field }: Input, record: MetadataRecord): Option | undefined {
  if (!term || !list) return undefined;
  const meaning = term.of(record);
  if (term === terms.type) return nearestType(list.options, meaning);
  // Several options may mean one term, so the one that was chosen or read is remembered.
  const chosen = list.storing(lookUp(record.origins, field)?.value ?? "");
  if (chosen && (chosen.means ?? "") === meaning) return chosen;
  return meaning ? list.options.find(({ means }) => means === meaning) : undefined;
}

/** DSpace binds fields to the first value of one field. */
function typeNames(record: MetadataRecord, { inputs, typeField }: FormShape) {
  const input = inputs.find(({ field }) => field === typeField);
  const entries = [...record.localTypes, ...record.otherFields] as (Entry & { field?: string })[];
  const held = entries.find(({ field, origin, value }) => (field ?? origin?.field) === typeField && clean(value));
  const stored = held ? clean(held.value) : input && impliedOption(input, record)?.value;
  const untold = input?.term || held ? undefined : record.localTypes[0]?.value;
  return new Set([stored, untold, record.resourceType, familyOf(record)]);
}

export function viewOf(record: MetadataRecord, shape: FormShape): View {
  const names = typeNames(record, shape);
  const isFor: View["isFor"] = (types) => !types?.length || types.some((type) => names.has(type));
  // A box of its own takes a field before a list of qualifiers does.
  const ranked = shape.inputs.toSorted((a, b) => +!!a.qualifier - +!!b.qualifier);
  const byField = new Map<string, Input>();
  for (const input of ranked) if (isFor(input.row.types) && !byField.has(input.field)) byField.set(input.field, input);
  const active = new Set(byField.values());

  const [owners, held] = [new Map<string, Input>(), new Map<Input, Held[]>()];
  const give = (input: Input | undefined, path: string, entry: Entry) => {
    if (!input) return;
    owners.set(path, input);
    if (!held.has(input)) held.set(input, []);
    held.get(input)?.push({ path: path as Path, entry });
  };
  for (const slot of new Set(ranked.flatMap(({ slot, key }) => (key && slot?.path) || []))) {
    const [inputs, value] = [ranked.filter((input) => input.slot?.path === slot), valueAt(record, slot) as Entry];
    for (const [index, entry] of [value].flat().entries()) {
      const path = Array.isArray(value) ? `${slot}.${index}` : slot;
      give(homeOf(slot, entry, inputs, active, shape.replaces), path, entry);
    }
  }
  for (const [index, entry] of record.otherFields.entries()) {
    const input = byField.get(entry.field) ?? ranked.find(({ field }) => field === entry.field);
    if (input?.slot) give(input, `otherFields.${index}`, entry);
  }
  const heldBy = (input: Input) => held.get(input) ?? [];
  return {
    isFor,
    applies: (input) => active.has(input),
    inputAt: (path) => owners.get(path),
    heldBy,
    implied: (input) =>
      active.has(input) && !heldBy(input).some(({ entry }) => clean(entry.value))
        ? impliedOption(input, record)
        : undefined,
  };
}

/** The texts that an input stores. */
export const storedBy = (view: View, input: Input) =>
  [view.implied(input)?.value ?? "", ...view.heldBy(input).map(({ entry }) => storedValue(input, entry))].filter(
    Boolean,
  );

/** Where the findings of an empty input point. An institution's own field goes by its name. */
export function anchorOf(view: View, input: Input): Path {
  const { term, slot, field } = input;
  const isTerm = term && term !== terms.type;
  return view.heldBy(input)[0]?.path ?? ((isTerm ? term.path : `${(term ?? slot)?.path}.${field}`) as Path);
}
