// The findings of a record, as the page of an institution's form shows them.
import { isWithin, type Path, valueAt } from "../record/paths";
import type { Entry, MetadataRecord } from "../record/record";
import type { Finding } from "../rules/finding";
import type { Form } from "./form";
import type { Input } from "./inputs";
import type { OwnRow } from "./layout";
import { terms } from "./terms";
import { anchorOf, isAsRead, type View } from "./view";

/** The input that each of the profile's lacks belongs to. */
const ASKED_BY: Record<string, (input: Input) => boolean> = {
  "type-missing": ({ term }) => term === terms.type,
  "title-missing": ({ key }) => key === "titles",
  "creator-missing": ({ key }) => !!key?.startsWith("creators"),
  "language-missing": ({ key }) => key === "languages",
  "advisor-missing": ({ key }) => key === "contributors.Advisor",
};

/** The paths at which a row's findings and values are. */
export const pathsOf = ({ box, path }: OwnRow, view: View): Path[] =>
  box ? box.inputs.flatMap((input) => [anchorOf(view, input), ...view.heldBy(input).map((held) => held.path)]) : [path];

/** The input that a finding or a line of output is about. */
export function inputFor(form: Form, record: MetadataRecord, path: string): Input | undefined {
  const view = form.view(record);
  const held = view.inputAt(path) ?? view.inputAt(path.split(".", 2).join("."));
  return held ?? form.inputs.find((input) => view.applies(input) && anchorOf(view, input) === path);
}

/** The first of the inputs that depositors see to ask for something that every record needs. */
export const leading = (form: Form, view: View, rule: string) =>
  form.inputs
    .filter((input) => ASKED_BY[rule]?.(input) && view.applies(input))
    .sort(
      (a, b) =>
        +!!a.row.reviewers - +!!b.row.reviewers ||
        +(a.key === "creators.Organizational") - +(b.key === "creators.Organizational"),
    )[0];

export function arrange(
  form: Form,
  rows: OwnRow[],
  record: MetadataRecord,
  all: Finding[],
  isAuthor: boolean,
): Finding[] {
  const view = form.view(record);
  const [own, radicas] = [rows.filter(({ box }) => box), rows.filter(({ box }) => !box)];
  const placed = all.flatMap((finding): Finding[] => {
    const { rule, severity } = finding;
    const asker = leading(form, view, rule);
    const path = asker && !(asker.row.reviewers && severity === "error") ? anchorOf(view, asker) : finding.path;
    const input = inputFor(form, record, path);
    const isOnForm = input ? !(isAuthor && input.row.reviewers) : radicas.some((row) => isWithin(path, row.path));
    // Nobody is told of a lack that the form gives no way to fill.
    if (!isOnForm && severity === "warning" && rule.endsWith("-missing")) return [];
    const isTyped =
      rule === "value-not-listed" && input && !input.row.reviewers && !isAsRead(valueAt(record, path) as Entry);
    return [{ ...finding, path, severity: isTyped ? "error" : severity }];
  });
  const isLack = ({ rule }: Finding) => /^field-required$|-missing$/.test(rule);
  const weight = ({ rule, severity }: Finding) => (severity === "error" ? 2 : 0) + +(rule !== "field-required");
  const isRepeated = (finding: Finding) =>
    (isLack(finding) &&
      placed.some((other) => other.path === finding.path && isLack(other) && weight(other) > weight(finding))) ||
    (finding.rule === "file-required" &&
      finding.values?.context === "main" &&
      placed.some(({ rule }) => rule === "work-missing"));
  const placeOf = ({ path }: Finding) => {
    const input = inputFor(form, record, path);
    const row =
      own.find(({ box }) => input && box?.inputs.includes(input)) ?? radicas.find((one) => isWithin(path, one.path));
    return rows.indexOf(row as OwnRow) >>> 0;
  };
  return placed
    .filter((finding) => !isRepeated(finding))
    .map((finding) => [placeOf(finding), finding] as const)
    .sort(([a], [b]) => a - b)
    .map(([, finding]) => finding);
}
