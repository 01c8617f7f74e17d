// What stands in the way of saving an item, and what only deserves a warning.

import { isOwnFile } from "../../core/dspace/items/item-record";
import { NOW } from "../../core/dspace/items/opening";
import type { Prepared } from "../../core/dspace/items/prepare";
import type { MetadataRecord } from "../../core/record/record";
import type { Finding, Translate } from "../../core/rules/finding";
import { problemMessage } from "../../core/rules/problem";
import { checkRecord } from "../../core/rules/profiles";
import { findingMessage, quoting } from "../../core/rules/wording";
import type { Editor } from "../../works/editor";

export function findingsOf({ settings: { profile, config }, options }: Editor, record: MetadataRecord) {
  return checkRecord(record, profile, { ...options(), maxEmbargoMonths: config.maxEmbargoMonths });
}

const errorsIn = (findings: Finding[]) => findings.filter(({ severity }) => severity === "error");

/** A row may have moved since. */
const kindOf = ({ rule, path, values }: Finding) => JSON.stringify([rule, path.replace(/\.\d+/g, ""), values?.value]);

export function obstaclesTo(t: Translate, editor: Editor, prepared: Prepared, before: MetadataRecord) {
  const { plan, seen, steps, exposed, others } = prepared;
  // An item that came with faults may still have one thing mended, but gains none.
  const inherited = new Set(findingsOf(editor, before).map(kindOf));
  const errors = errorsIn(editor.store.get().findings);
  const namesOf = (clashing: boolean) =>
    others.flatMap(({ name, clashes }) => (clashes === clashing ? name : [])).join(", ");
  const [clashing, harmless] = [namesOf(true), namesOf(false)];
  const stops = [
    ...(clashing ? [quoting(t, "items.others.clash", { names: clashing })] : []),
    ...exposed.map(({ name, upload }) =>
      quoting(t, "items.errors.exposed", { name, context: upload?.conditions.length === 0 ? "inherited" : undefined }),
    ),
    ...plan.stops.map((stop) => problemMessage(t, stop)),
    ...errors.filter((error) => !inherited.has(kindOf(error))).map((error) => findingMessage(t, error)),
  ];
  const unknown = seen.stage === "workflow" ? seen.files.filter((file) => isOwnFile(file) && !file.opens) : [];
  const warnings = [
    ...(seen.stage === plan.standing.stage ? [] : [t(`items.others.now.${seen.stage}`)]),
    ...(harmless ? [quoting(t, "items.others.harmless", { names: harmless })] : []),
    ...[...plan.contradictions, ...plan.oldLabels].map((value) =>
      quoting(t, "items.warnings.contradiction", { value }),
    ),
    ...(seen.hasVersions && steps.some(({ to }) => to !== NOW) ? [t("items.warnings.versions")] : []),
    ...unknown.map(({ name }) => quoting(t, "items.warnings.unknown", { name })),
    ...(seen.stage === "workflow" && stops.length === 0 && errors.length > 0
      ? [t("items.warnings.errors", { count: errors.length })]
      : []),
  ];
  const opened = [
    ...steps.flatMap(({ file, widens }) => (widens ? file.name : [])),
    ...plan.files.flatMap(({ name, blob, from, to }) => (blob && from && to && to < from ? name : [])),
  ];
  return {
    stops: [...new Set(stops)],
    warnings,
    clashes: !!clashing,
    widens: opened.length > 0 || plan.opensRecord,
    opened,
  };
}
