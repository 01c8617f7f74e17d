// What an institution's form asks of a record, besides the profile.
import type { Profile } from "../catalogue/profiles";
import type { ByType } from "../config/form-schema";
import { findWarning, topicOf } from "../formats/dspace/local-fields";
import { recogniseAccess } from "../interpret/access-spellings";
import { hasContent } from "../record/access";
import { isCalendarDate } from "../record/dates";
import { fileLabel, fileUseAt, isAttached } from "../record/files";
import { type Path, valueAt } from "../record/paths";
import type { MetadataRecord } from "../record/record";
import { clean } from "../record/text";
import { isBlank } from "../record/values";
import { dateFault } from "../rules/dates";
import { error, type Finding, type RuleContext, warning } from "../rules/finding";
import { checkRecord } from "../rules/profiles";
import type { Form } from "./form";
import { type Input, isClosed, type Resolved } from "./inputs";
import { terms } from "./terms";
import { anchorOf, isAsRead, storedBy, storedValue, type View } from "./view";
import { labelValues } from "./words";

const about = ({ field, label }: Pick<Input, "field" | "label">) => ({
  name: field,
  ...(label && { context: "own", ...labelValues(label) }),
});

/** The last entry that is for the type and says anything of it. */
export const forType = <Key extends keyof ByType>(form: Form, record: MetadataRecord, key: Key) =>
  form.byType.findLast((entry) => entry[key] !== undefined && form.view(record).isFor(entry.types))?.[key];

function* missing({ row, inputs, adjusts }: Resolved, record: MetadataRecord, view: View) {
  if (!row.required || row.reviewers || row.hidden || !view.isFor(row.types)) return;
  const first = inputs.find(view.applies);
  if (first && !inputs.some((input) => storedBy(view, input)[0])) {
    // The work has a right or a licence, and the list does not.
    const value = first.term !== terms.type && first.term?.of(record);
    const values = { ...about(first), ...(row.qualifiers && { name: row.field }), ...(value && { context: "term" }) };
    yield error("field-required", anchorOf(view, first), values);
  }
  if (!adjusts) return;
  const { path, list } = adjusts;
  const isOffered = path === "license" ? hasContent(record.access.right) : path !== "access.embargo";
  if (isOffered && isBlank(valueAt(record, path)))
    yield error(
      "field-required",
      (list ? `${path}.0` : path) as Path,
      about({ field: row.field ?? path, label: row.label ?? "" }),
    );
}

function* misfits(input: Input, view: View, { fits }: Form) {
  const { row, list, key } = input;
  for (const { path, entry } of view.heldBy(input)) {
    const value = storedValue(input, entry);
    if (!value) continue;
    // Only DSpace's own pages enforce a list, so old records hold other values.
    if (isClosed(input) && list && !list.storing(value))
      yield warning("value-not-listed", path, { ...about(input), value });
    if (row.pattern && !fits(row.pattern, value)) yield error("pattern-mismatch", path, { ...about(input), value });
    const isJudged = key === "issued" || key?.startsWith("dates");
    if (row.input === "date" && !isJudged && !isAsRead(entry) && !isCalendarDate(value)) yield dateFault(value, path);
  }
}

/** An own field may ask about access in other words, and DSpace would still open the file. */
function* closedElsewhere(record: MetadataRecord, view: View) {
  if (record.access.right !== "open") return;
  for (const [index, entry] of record.otherFields.entries()) {
    const path = `otherFields.${index}` as const;
    const value = view.inputAt(path) && findWarning([{ field: entry.field, value: clean(entry.value) }], false);
    const isCertain = recogniseAccess(entry.value) || topicOf(entry.field) === "embargoEnd";
    if (value) yield (isCertain ? error : warning)("access-elsewhere", path, { value });
  }
}

export function judge(form: Form, record: MetadataRecord, profile: Profile, context: RuleContext): Finding[] {
  const view = form.view(record);
  const maxEmbargoMonths = forType(form, record, "maxEmbargoMonths") ?? context.maxEmbargoMonths;
  const general = checkRecord(record, profile, { ...context, fieldMap: undefined, maxEmbargoMonths });
  if (profile === "raid") return general;
  const own = [
    ...form.rows.flatMap((row) => [...missing(row, record, view)]),
    ...form.inputs.flatMap((input) => [...misfits(input, view, form)]),
    ...closedElsewhere(record, view),
  ];
  // One lack is told once: by the profile where that is an error, else by the form.
  const slotAt = (path: string) => path.replace(/^(?!thesis|access)(\w+)\..*/, "$1");
  const lacks = (findings: Finding[], rule: RegExp) =>
    new Set(findings.filter((one) => one.severity === "error" && rule.test(one.rule)).map(({ path }) => slotAt(path)));
  const told = lacks(general, /^(?:type|access|issued)-missing$|^access-/);
  const isTold = ({ rule, path }: Finding) => rule === "field-required" && told.has(slotAt(path));
  const fresh = own.filter(
    (one) => !isTold(one) && !general.some(({ rule, path }) => rule === one.rule && path === one.path),
  );
  return [...general, ...fresh];
}

export function* missingFiles(form: Form, record: MetadataRecord): Iterable<Finding> {
  const taken = new Set<number>();
  for (const { use, extension, label } of forType(form, record, "files") ?? []) {
    // Such a work's own files are not sent.
    if (use !== "administrative" && record.access.right === "metadata-only") continue;
    const ending = extension?.replace(/^\./, "").toLowerCase();
    const index = record.files.findIndex(
      (file, at) =>
        !taken.has(at) &&
        (isAttached(file) || file.url) &&
        fileUseAt(record.files, at) === use &&
        (!ending || fileLabel(file).toLowerCase().endsWith(`.${ending}`)),
    );
    taken.add(index);
    const parts = [label, ending?.toUpperCase()];
    const named = Object.entries(labelValues(parts[0] ?? "")).map(([key, text]) => {
      const detail = [text, parts[1]].filter(Boolean).join(", ");
      return [key, detail && ` (${detail})`];
    });
    if (index < 0) yield error("file-required", "files", { context: use, ...Object.fromEntries(named) });
  }
}
