// The JSON Patch that brings a DSpace submission to what the form says.

import * as z from "zod/mini";
import type { DspaceValue } from "../catalogue/field-map";
import { isIdentical } from "../dspace/changes/change";
import type { Operation } from "../dspace/rest/workspace";
import { valuesOf } from "../formats/dspace/rest-items";
import { isLetter } from "../record/file-words";
import type { MetadataRecord } from "../record/record";
import { accessConditions, CLOSED, opensOn } from "./conditions";
import { byField, restValue } from "./values";

/** The fields that each step's form lists. DSpace refuses a field in any other step. */
export const stepsSchema = z.record(z.string(), z.array(z.string()));

export type Steps = z.infer<typeof stepsSchema>;

export const submissionSchema = z.object({ sections: z.record(z.string(), z.unknown()) });

const uploadSchema = z.object({
  primary: z.nullish(z.string()),
  files: z.array(
    z.object({
      uuid: z.string(),
      metadata: z.record(z.string(), z.array(z.object({ value: z.string() }))),
      accessConditions: z.array(z.object({ name: z.string(), startDate: z.nullish(z.string()) })),
    }),
  ),
});

type Sections = Record<string, unknown>;

const pathTo = (...parts: (string | number)[]) =>
  `/sections/${parts.map((part) => `${part}`.replaceAll("~", "~0").replaceAll("/", "~1")).join("/")}`;

/** Only the fields that are the form's own, since the submission's other steps go on changing theirs. */
export function fieldOperations(sections: Sections, steps: Steps, values: DspaceValue[], own: string[]): Operation[] {
  const wanted = byField(values);
  return own.flatMap((field): Operation[] => {
    const step = Object.keys(steps).find((name) => steps[name]?.includes(field));
    if (step === undefined) return [];
    const held = valuesOf({ metadata: sections[step] }).filter((value) => value.field === field);
    // DSpace 10 answers 500 to an authority key in a field that takes none, and only a key there shows that it does.
    const takesKeys = held.some(({ authority }) => authority);
    const now = (wanted.get(field) ?? []).map((one) => (takesKeys ? one : { field, value: one.value, lang: one.lang }));
    if (now.length === held.length && now.every((value, at) => isIdentical(value, held[at]))) return [];
    const path = pathTo(step, field);
    return [now.length > 0 ? { op: "add", path, value: now.map(restValue) } : { op: "remove", path }];
  });
}

/** Remembers which conditions are the form's own doing, so that it never opens a file that somebody else closed. */
export function createFileOperations(first: MetadataRecord) {
  const set = new Set<string>();
  return (sections: Sections, record: MetadataRecord, today: string): Operation[] =>
    Object.entries(sections).flatMap(([step, section]) => {
      if (!(section instanceof Object && "files" in section)) return [];
      const { files, primary } = uploadSchema.parse(section);
      const names = files.map(({ metadata }) => metadata["dc.title"]?.[0]?.value ?? "");
      const works = files.filter((_, index) => !isLetter(names[index] ?? ""));
      const main = primary ?? (files.length === 1 ? files : works.length === 1 ? works : [])[0]?.uuid;
      return files.flatMap((file, index): Operation[] => {
        const [{ uuid, accessConditions: held }, name] = [file, names[index]];
        const opens = held.map(opensOn).sort()[0] ?? "";
        // Only somebody's own condition lets a letter go with the work.
        const isApart = uuid !== main && !works.includes(file) && (held.length === 0 || opens === "never");
        const [condition] = isApart ? [CLOSED] : accessConditions(record, today, name);
        const wanted = opensOn(condition);
        // An annex that is shut for good may be shut for its own reasons.
        const follows =
          !!first.access.right &&
          opens === opensOn(accessConditions(first, today, name)[0]) &&
          (uuid === main || opens !== "never");
        const isSame = held.length === 1 && opens === wanted && held[0]?.name === condition.name;
        if (isSame || (wanted < opens && !follows && !set.has(`${uuid} ${opens}`))) return [];
        set.add(`${uuid} ${wanted}`);
        return [{ op: "add", path: pathTo(step, "files", index, "accessConditions"), value: [condition] }];
      });
    });
}
