// A workspace item as DSpace validates, shows and patches it, traps included.
import { createHash } from "node:crypto";
import { monthsAfter, refuse } from "./replies.js";

const fieldsOf = (input) => (input.selectableMetadata ?? []).map(({ metadata }) => metadata);

/** Also deletes, without a word, the values of inputs bound to another type. */
export function validate(item) {
  const { collection, metadata } = item;
  const errors = [];
  const fail = (rule, path) => errors.push({ message: `error.validation.${rule}`, paths: [`/sections/${path}`] });
  const type = metadata[collection.typeField ?? "dc.type"]?.[0]?.value;
  for (const [section, inputs] of Object.entries(collection.forms)) {
    const active = inputs.filter(({ typeBind = [] }) => typeBind.length === 0 || typeBind.includes(type));
    for (const field of inputs.flatMap(fieldsOf)) if (!active.flatMap(fieldsOf).includes(field)) delete metadata[field];
    for (const input of active) {
      const values = fieldsOf(input).flatMap((field) => metadata[field] ?? []);
      const path = `${section}/${fieldsOf(input)[0]}`;
      if (input.mandatory && values.length === 0) fail("required", path);
      if (input.input.regex && values.some(({ value }) => !new RegExp(`^${input.input.regex}$`).test(value)))
        fail("regex", `${path}/0`);
      if (collection.authorityRequired === fieldsOf(input)[0] && values.some(({ authority }) => !authority))
        fail("authority.required", `${path}/0`);
    }
  }
  if (collection.fileRequired && item.files.length === 0) fail("filerequired", collection.uploadSection);
  if (collection.ccRequired && !item.ccLicense) fail("cclicense.required", "cclicense");
  if (!item.granted) fail("license.notgranted", "license");
  return errors;
}

export function show(item, { query, url, legacy }, faults = []) {
  const errors = [...validate(item), ...faults];
  const { collection, metadata } = item;
  const forms = Object.entries(collection.forms).map(([section, inputs]) => [
    section,
    Object.fromEntries(
      inputs.flatMap(fieldsOf).flatMap((field) => (metadata[field] ? [[field, metadata[field]]] : [])),
    ),
  ]);
  const files = item.files.map(({ uuid, name, bytes, policies }) => ({
    uuid,
    metadata: { "dc.title": [{ value: name }] },
    sizeBytes: bytes.length,
    checkSum: { checkSumAlgorithm: "MD5", value: createHash("md5").update(bytes).digest("hex") },
    url: `${url}/api/core/bitstreams/${uuid}/content`,
    accessConditions: policies.map(({ name, startDate = null, endDate = null }, id) => ({
      id,
      name,
      startDate,
      endDate,
    })),
  }));
  const related = { item: { uuid: item.uuid, metadata }, collection: { uuid: collection.uuid } };
  const embedded = Object.entries(related).filter(([name]) => legacy || query.getAll("embed").includes(name));
  return {
    id: item.id,
    ...(errors.length > 0 && { errors }),
    sections: {
      ...Object.fromEntries(forms),
      collection: collection.uuid,
      [collection.uploadSection]: { files },
      license: { granted: item.granted },
    },
    _embedded: Object.fromEntries(embedded),
  };
}

/** An older DSpace reads a date as an instant, and stores the day that this is on the server's own clock. */
function storedDay(date, { legacy, utcOffset }) {
  if (!date) return undefined;
  if (!(legacy ? /^\d{4}-\d\d-\d\d(?:T[\d:]{8}Z)?$/ : /^\d{4}-\d\d-\d\d$/).test(date)) refuse(500);
  return legacy ? new Date(Date.parse(date) + utcOffset * 3_600_000).toISOString().slice(0, 10) : date;
}

function policyFor({ name, startDate, endDate }, collection, dspace) {
  const option = collection.conditions.find((condition) => condition.name === name) ?? refuse(422);
  for (const [side, date] of Object.entries({ startDate, endDate })) {
    if ((option.date === side) !== !!date) refuse(500);
    if (date && date > monthsAfter(dspace.today, option.months)) refuse(500);
  }
  return { name, group: option.group, startDate: storedDay(startDate, dspace), endDate: storedDay(endDate, dspace) };
}

function patchFiles(item, { op, value }, [list, index, property, end], dspace) {
  if (list !== "files") refuse(422);
  const file = item.files[index];
  if (op === "remove" && !property) return file ? item.files.splice(index, 1) : refuse(500);
  if (op !== "add" || property !== "accessConditions") refuse(422);
  // A file that does not exist is no error.
  if (!file) return undefined;
  const policies = (end ? [value] : value).map((condition) => policyFor(condition, item.collection, dspace));
  file.policies = end ? [...file.policies, ...policies] : policies;
}

function patchField(item, { op, value }, inputs, [field, index]) {
  if (!inputs.flatMap(fieldsOf).includes(field)) refuse(422);
  if (op === "remove") delete item.metadata[field];
  else if (op !== "add" || [value].flat().some(({ authority }) => authority?.startsWith("virtual::"))) refuse(422);
  else if (index) (item.metadata[field] ?? refuse(500)).push(value);
  else if (Array.isArray(value) && value.every((entry) => Number.isInteger(entry.confidence ?? 0)))
    item.metadata[field] = value;
  else refuse(400);
}

/** All or nothing, as in a transaction. */
export function patch(stored, operations, dspace) {
  const item = {
    ...stored,
    metadata: structuredClone(stored.metadata),
    files: stored.files.map((file) => ({ ...file })),
  };
  const { forms, uploadSection, ccRequired } = item.collection;
  for (const operation of operations) {
    const [, root, section, ...rest] = operation.path.split("/");
    if (root !== "sections") refuse(400);
    if (forms[section]) patchField(item, operation, forms[section], rest);
    else if (section === uploadSection) patchFiles(item, operation, rest, dspace);
    else if (section === "license" && rest[0] === "granted") item.granted = operation.value === true;
    else if (section === "cclicense" && ccRequired) item.ccLicense = operation.value;
    else refuse(422);
  }
  Object.assign(stored, item);
}

/** A file with no policy of its own takes the collection's, which is public. Any one policy in force opens it. */
export const isPublic = (item, { policies }, today) =>
  item.state === "archived" &&
  (policies.length === 0 ||
    policies.some(
      ({ group, startDate = today, endDate = today }) =>
        group === "Anonymous" && startDate <= today && today <= endDate,
    ));
