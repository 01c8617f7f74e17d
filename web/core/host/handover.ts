// Everything that a host gets of one record: its text, its form's inputs, a patch, and what none of them carries.
import type { DspaceValue } from "../catalogue/field-map";
import type { SectionName } from "../catalogue/fields";
import { changedFields } from "../dspace/changes/change";
import { fromDspaceValues } from "../formats/dspace/from-values";
import type { Loss } from "../formats/output";
import type { FormatName } from "../formats/registry";
import { recogniseAccess } from "../interpret/access-spellings";
import type { ReadOptions } from "../interpret/reading";
import type { MetadataRecord } from "../record/record";
import { error, type Finding, warning } from "../rules/finding";
import { giveBack, newLosses } from "./give-back";
import type { Given } from "./given";
import { dspace6Inputs, type Entries, type Inputs, isNameOf, readInput, writeInput } from "./inputs";
import { createFileOperations, fieldOperations, type Steps } from "./patch";
import { hostMap, hostValues, sectionOfField, unheld } from "./values";

/** How the host takes the record. */
export interface Wishes {
  format?: FormatName | "rest";
  inputs?: Inputs | "dspace6";
  steps?: Steps;
}

export interface Context extends Wishes {
  options: ReadOptions;
  sections: SectionName[];
}

const inputsOf = ({ inputs = {}, options }: Context, entries: Entries) =>
  Object.entries(inputs === "dspace6" ? dspace6Inputs(entries, options.fieldMap) : inputs);

const fromValues = (values: DspaceValue[], options: ReadOptions): Given => ({
  ...fromDspaceValues(values, options),
  from: "inputs",
  values,
});

/** The record in a host's own inputs, unless they are all empty. */
export function readInputs(entries: Entries, context: Context): Given | undefined {
  const values = inputsOf(context, entries).flatMap(([field, input]) => readInput(field, input, entries));
  return values.length > 0 ? fromValues(values, context.options) : undefined;
}

/** The name itself is carried. Files go their own way, and have their own finding. */
const goesUnsaid = ({ path }: Loss) => /(?:given|family)Name$|^files\.(?!\d+\.url)/.test(path);

function findingsOf(losses: Loss[], contradictions: string[], context?: string): Finding[] {
  return [
    ...contradictions.map((value) => warning("value-contradicts", "access.right", { value })),
    ...losses
      .filter((loss) => !goesUnsaid(loss))
      .map(({ kind, path, value }) =>
        warning("value-left-out", path as Finding["path"], {
          value,
          context: kind === "mapped" ? "note" : path === "access.right" ? "right" : context,
        }),
      ),
  ];
}

/** `entries` are what the host's form held when it gave the record. */
export function createHandover(given: Given, entries: Entries = {}) {
  /** The fields that the form has ever had a value in, that the user has ever changed, and that it has written. */
  const [seen, changed, written] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const fileOperations = createFileOperations(given.record);

  /** The record in these fields. What was given stands only if it came `from` there. */
  function placeIn(offered: string[], from: string, record: MetadataRecord, { options, sections }: Context) {
    const fieldMap = hostMap(options.fieldMap, record, offered);
    const standing = given.from === from ? given : undefined;
    const valuesOf = (one: MetadataRecord) => hostValues(one, standing, { ...options, fieldMap });
    const [{ values, contradictions }, before] = [valuesOf(record), valuesOf(given.record).values];
    for (const { field } of [...before, ...values]) seen.add(field);
    for (const { field } of changedFields(before, values)) changed.add(field);
    return {
      values,
      contradictions,
      isOwn: (field: string) => changed.has(field) || sections.includes(sectionOfField(field, fieldMap)),
      losses(dropped: DspaceValue[] = []) {
        // The host may keep the right in a spelling that the map does not write.
        const saysRight = values.some(
          (one) => !dropped.includes(one) && recogniseAccess(one.value) === record.access.right,
        );
        const lost = unheld(record, fieldMap, dropped);
        // A licence's address is enough to tell it by.
        const saysLicense = !!record.license.url && !lost.some(({ path }) => path === "license.url");
        return newLosses(lost, standing ? unheld(given.record, fieldMap) : []).filter(
          ({ path }) => !(saysRight && path === "access.right") && !(saysLicense && path === "license.name"),
        );
      },
    };
  }

  function intoInputs(record: MetadataRecord, context: Context) {
    const inputs = inputsOf(context, entries);
    const placed = placeIn(
      inputs.map(([field]) => field),
      "inputs",
      record,
      context,
    );
    const fills = inputs.flatMap(([field, input]) => {
      const values = placed.values.filter((value) => value.field === field);
      if (placed.isOwn(field) && changedFields(readInput(field, input, entries), values).length > 0) written.add(field);
      return written.has(field) ? writeInput(input, values, entries) : [];
    });
    const dropped = fills.flatMap((fill) => fill.dropped);
    const findings = findingsOf(placed.losses(dropped), placed.contradictions, "inputs");
    // An input for the right that is left empty may well be taken for open access.
    const isUnsaid = dropped.some(({ field }) => sectionOfField(field, context.options.fieldMap) === "rights");
    return {
      values: placed.values,
      inputs: Object.fromEntries(fills.flatMap((fill) => fill.written)),
      findings: findings.map((one) =>
        isUnsaid && one.values?.context === "right" ? error(one.rule, one.path, one.values) : one,
      ),
    };
  }

  const intoSteps = (record: MetadataRecord, context: Context) =>
    placeIn(Object.values(context.steps ?? {}).flat(), "rest", record, context);

  return {
    given,

    text: (format: NonNullable<Wishes["format"]>, record: MetadataRecord, { options }: Context) =>
      giveBack(format, record, given, options),

    /** What the host's form would post now. Only the way that the host named is judged for what it leaves out. */
    async post(record: MetadataRecord, context: Context) {
      const { format, steps, options } = context;
      const back = format && (await giveBack(format, record, given, options));
      const filled = context.inputs && intoInputs(record, context);
      const stepped = steps && intoSteps(record, context);
      const findings =
        filled?.findings ??
        (stepped && findingsOf(stepped.losses(), stepped.contradictions, "inputs")) ??
        findingsOf(back?.losses ?? [], back?.contradictions ?? []);
      return { value: back?.text, refusal: back?.refusal, inputs: filled?.inputs, findings };
    },

    patch(record: MetadataRecord, sections: Record<string, unknown>, context: Context) {
      const { values, isOwn } = intoSteps(record, context);
      return [
        ...fieldOperations(sections, context.steps ?? {}, values, [...seen].filter(isOwn)),
        ...fileOperations(sections, record, context.options.today),
      ];
    },

    /** The record once the user has changed the host's own input `name`; nothing if the form does not show it. */
    refill(record: MetadataRecord, now: Entries, name: string, context: Context): Given | undefined {
      const { options, sections } = context;
      const [field, input] = inputsOf(context, now).find(([, one]) => isNameOf(one, name)) ?? [];
      if (!field || !input || !sections.includes(sectionOfField(field, options.fieldMap))) return undefined;
      const others = intoInputs(record, context).values.filter((value) => value.field !== field);
      return fromValues([...others, ...readInput(field, input, now)], options);
    },
  };
}

export type Handover = ReturnType<typeof createHandover>;
