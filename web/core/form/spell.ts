// The Record's values, as DSpace's own form would have stored them.
import type { FieldMap } from "../catalogue/field-map";
import type { PlacedValue } from "../formats/dspace/placement";
import { identifyLicense } from "../record/licenses";
import type { MetadataRecord } from "../record/record";
import { lookUp } from "../record/text";
import type { Input } from "./inputs";
import { terms } from "./terms";
import { isAsRead, storedBy, storedValue, type View } from "./view";

function inItsField(value: PlacedValue, view: View, isNewItem: boolean): PlacedValue {
  const [path = ""] = value.source;
  const input = view.inputAt(path);
  if (!input) return value;
  const held = view.heldBy(input);
  // Only a list or a term needs the entry, which saves a search among thousands of authors.
  if (value.field === input.field && !input.row.list) return value;
  const entry = held.find((one) => one.path === path)?.entry ?? value;
  if (!isNewItem && isAsRead(entry) && value.field !== input.field) return value;
  const source = input.term ? [...value.source, ...input.term.carries] : value.source;
  return { ...value, field: input.field, source, value: input.row.list ? storedValue(input, entry) : value.value };
}

export function spell(
  record: MetadataRecord,
  placed: PlacedValue[],
  { view, inputs, base, isNewItem }: { view: View; inputs: Input[]; base: FieldMap; isNewItem: boolean },
): PlacedValue[] {
  const listed = inputs.filter(({ term }) => term);
  // A licence that the list lacks is still the work's, and keeps its own spelling.
  const isSpelt = (input: Input) => input.term !== terms.license || view.implied(input);
  const isStandIn = ({ field, source: [path] }: PlacedValue) =>
    listed.some((input) => input.field === field && isSpelt(input) && input.term?.carries.some((own) => own === path));
  const isFiledDoi = ({ field, source }: PlacedValue) =>
    source[0] === "identifier" && inputs.some((input) => input.field === field);
  const values = placed
    .filter((value) => !isStandIn(value))
    .map((value) => (isFiledDoi(value) ? value : inItsField(value, view, isNewItem)));
  for (const input of listed) {
    const { field, term } = input;
    const value = view.implied(input)?.value;
    const { lang, position } = lookUp(record.origins, field) ?? {};
    // After the title, as a form asks for them, unless it was read from somewhere.
    if (value) values.push({ field, value, lang, position, source: term?.carries ?? [] });
  }
  // A right that the list lacks must still be said, and never as another.
  const asksAccess = listed.filter(({ term }) => term === terms.access);
  if (record.access.right && asksAccess[0] && !asksAccess.some((input) => storedBy(view, input)[0])) {
    const field = base.fields.access ?? asksAccess[0].field;
    values.push({ field, value: terms.access.standard(record.access.right), source: ["access.right"] });
  }
  // A known licence's address says its name too, where the form has no field for that.
  const isNamed = !identifyLicense(record.license) || values.some(({ source }) => source.includes("license.name"));
  return isNamed
    ? values
    : values.map((value) => (value.source[0] === "license.url" ? { ...value, source: terms.license.carries } : value));
}
