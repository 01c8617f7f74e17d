import type { DspaceValue } from "../../catalogue/field-map";
import { isIdentical } from "../changes/change";
import type { DspaceClient } from "../rest/client";
import type { Requirements } from "../rest/discover";
import { unless } from "../rest/failure";
import { restValue } from "../rest/fill-draft";
import type { FieldChange } from "./plan";
import type { Standing } from "./standing";

/** An empty language is not an absent one, and a value that is only written again must come back the same. */
const sent = (value: DspaceValue, withKey = true) => ({
  ...restValue(value, withKey),
  language: value.lang ?? null,
  ...(!value.authority && value.confidence && { confidence: Number(value.confidence) }),
});

/**
 * Each leaves the same result if it arrives twice. An archived item keeps only the first entry of an array, and may
 * drop the authority key of a value that is written again, so values are replaced in place where that will do.
 */
function itemOperations({ field, before, after }: FieldChange) {
  const path = `/metadata/${field}`;
  if (before.length === after.length && before.some(({ authority }) => authority))
    return after.flatMap((value, at) =>
      isIdentical(value, before[at]) ? [] : { op: "replace", path: `${path}/${at}`, value: sent(value) },
    );
  return [{ op: "remove", path }, ...after.map((value) => ({ op: "add", path: `${path}/-`, value: sent(value) }))];
}

function sectionOperations(fields: FieldChange[], { inputs, typeField }: Requirements, withKeys: boolean) {
  // DSpace judges which inputs an item has by its type.
  const typeFirst = fields.toSorted((a, b) => +(b.field === typeField) - +(a.field === typeField));
  return typeFirst.map(({ field, after }) => {
    const path = `/sections/${inputs.find((input) => input.fields.includes(field))?.section}/${field}`;
    return after.length > 0
      ? { op: "add", path, value: after.map((value) => sent(value, withKeys)) }
      : { op: "remove", path };
  });
}

/** One request, so all of the fields or none. */
export async function writeFields(client: DspaceClient, now: Standing, fields: FieldChange[], form?: Requirements) {
  if (!now.submission || !form)
    return client.sendJson("PATCH", `/core/items/${now.uuid}`, fields.flatMap(itemOperations));
  const patch = (withKeys: boolean) =>
    client.sendJson("PATCH", now.submission ?? "", sectionOperations(fields, form, withKeys));
  // DSpace 10 answers 500 to a new key in a field that takes none. A key that it already holds is never given up.
  const hasOnlyNewKeys =
    fields.some(({ after }) => after.some(({ authority }) => authority)) &&
    !fields.some(({ before }) => before.some(({ authority }) => authority));
  return hasOnlyNewKeys ? ((await patch(true).catch(unless("server"))) ?? patch(false)) : patch(true);
}

/** OAI-PMH notices a file's new policy only once the item's own metadata is saved, changed or not. */
export async function touch(client: DspaceClient, { uuid, values, locked }: Standing) {
  const plain = values.filter(({ field }) => !locked.includes(field));
  const { field, value } = plain.find((one) => one.field === "dc.date.accessioned") ?? plain[0] ?? {};
  if (field)
    await client.sendJson("PATCH", `/core/items/${uuid}`, [
      { op: "replace", path: `/metadata/${field}/0/value`, value },
    ]);
}
