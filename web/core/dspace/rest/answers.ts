// What a collection requires and the form lacks is asked for on the spot. The answers are kept in `otherFields`.
import * as z from "zod/mini";
import type { Edit } from "../../edits/edit";
import { recogniseAccess } from "../../interpret/access-spellings";
import type { MetadataRecord } from "../../record/record";
import type { DspaceClient } from "./client";
import type { FormInput } from "./discover";

const entriesReply = z.object({
  _embedded: z.optional(z.object({ entries: z.array(z.object({ display: z.string(), value: z.string() })) })),
});

/** The options of one of DSpace's lists. A hierarchy gives them only for a search. */
export async function listEntries(client: DspaceClient, name: string, filter = "") {
  const search = new URLSearchParams({ size: "1000", ...(filter && { filter }) });
  const { _embedded } = await client.get(
    `/submission/vocabularies/${encodeURIComponent(name)}/entries?${search}`,
    entriesReply,
  );
  return (_embedded?.entries ?? [])
    .filter(({ value }) => value)
    .map(({ display, value }) => ({ value, label: display }));
}

const indexOfAnswer = ({ otherFields }: MetadataRecord, { fields }: FormInput) =>
  otherFields.findIndex(({ field }) => fields.includes(field));

export const answerTo = (record: MetadataRecord, input: FormInput) => record.otherFields[indexOfAnswer(record, input)];

export const answer =
  (input: FormInput, field: string, value: string): Edit =>
  (record) => {
    const at = indexOfAnswer(record, input);
    const entries = value ? [{ field, value }] : [];
    return {
      ...record,
      otherFields: record.otherFields.toSpliced(at < 0 ? record.otherFields.length : at, 1, ...entries),
    };
  };

/** A file follows the record's right, so an answer may not call it open when it is closed, nor the reverse. */
export function contradictsAccess({ access }: MetadataRecord, ...texts: string[]): boolean {
  const right = texts.map(recogniseAccess).find(Boolean);
  return !!right && (right === "open") !== (access.right === "open");
}
