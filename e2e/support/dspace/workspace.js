// A workspace item as DSpace validates, shows and patches it, traps included.
import { showFile, showItem } from "./items.js";
import { refuse } from "./replies.js";

const fieldsOf = (input) => (input.selectableMetadata ?? []).map(({ metadata }) => metadata);

export const conditionsOf = ({ conditions }, real) => conditions ?? real.upload.accessConditionOptions;

export function validate(item, real) {
  const { collection, metadata } = item;
  const errors = new Map();
  const fail = (key, path) => errors.set(key, [...(errors.get(key) ?? []), `/sections/${path}`]);
  for (const [section, inputs] of Object.entries(collection.forms)) {
    for (const input of inputs) {
      const values = fieldsOf(input).flatMap((field) => metadata[field] ?? []);
      const path = `${section}/${fieldsOf(input)[0]}`;
      if (input.mandatory && values.length === 0) fail("error.validation.required", path);
      if (real.repeatError && !input.repeatable && values.length > 1)
        for (const index of values.keys()) fail(real.repeatError, `${path}/${index}`);
    }
  }
  if (collection.fileRequired && item.files.length === 0)
    fail("error.validation.filerequired", collection.uploadSection);
  if (!item.granted) fail(real.licenseError, "license");
  return [...errors].map(([message, paths]) => ({ message, paths }));
}

export function show(item, { query, real }, faults = []) {
  const errors = [...validate(item, real), ...faults];
  const { collection, metadata } = item;
  const forms = Object.entries(collection.forms).map(([section, inputs]) => [
    section,
    Object.fromEntries(
      inputs.flatMap(fieldsOf).flatMap((field) => (metadata[field] ? [[field, metadata[field]]] : [])),
    ),
  ]);
  const files = item.files.map(({ name, policies, ...file }) => ({
    ...showFile(file),
    metadata: { "dc.source": [{ value: name }], "dc.title": [{ value: name }] },
    accessConditions: policies.map(({ name, startDate = null, endDate = null }) => ({ name, startDate, endDate })),
  }));
  const related = { item: showItem(item), collection: { uuid: collection.uuid } };
  return {
    id: item.id,
    ...(errors.length > 0 && { errors }),
    sections: {
      ...Object.fromEntries(forms),
      collection: collection.uuid,
      [collection.uploadSection]: { files },
      license: { granted: item.granted },
    },
    _embedded: Object.fromEntries(Object.entries(related).filter(([name]) => query.getAll("embed").includes(name))),
  };
}

function policyFor({ name, ...dates }, options) {
  const option = options.find((condition) => condition.name === name) ?? refuse(422);
  const day = (side) => {
    const date = dates[`${side.toLowerCase()}Date`]?.slice(0, 10);
    if (option[`has${side}Date`] !== !!date || date > option[`max${side}Date`]?.slice(0, 10)) refuse(500);
    return date;
  };
  return { name, startDate: day("Start"), endDate: day("End") };
}

function patchFiles(item, { op, value }, [list, index, ...property], real) {
  if (list === "primary") return real.status("primary file") === 200 || refuse(422);
  const file = item.files[index];
  if (op === "remove") return file ? item.files.splice(index, 1) : refuse(500);
  // A file that does not exist is no error.
  if (!file) return undefined;
  if (property.join("/") === "metadata/dc.title") file.name = value[0].value;
  else if (property[0] === "accessConditions")
    file.policies = value.map((condition) => policyFor(condition, conditionsOf(item.collection, real)));
}

function patchField(item, { op, value }, inputs, [field, index], real) {
  if (!inputs.flatMap(fieldsOf).includes(field)) refuse(422);
  if (op === "remove") return delete item.metadata[field];
  const stored = [value].flat().map((entry) => {
    const plain = { ...entry, value: entry.value.trim() };
    if (entry.authority?.startsWith("virtual::")) refuse(real.status("virtual authority key"));
    if (!entry.authority || item.collection.controlled.includes(field)) return plain;
    if (real.status("authority key in an uncontrolled field") === 500) refuse(500);
    return { ...plain, authority: null, confidence: -1 };
  });
  item.metadata[field] = index ? [...(item.metadata[field] ?? refuse(500)), ...stored] : stored;
}

/** All or nothing, as in a transaction. */
export function patch(stored, operations, real) {
  const item = {
    ...stored,
    metadata: structuredClone(stored.metadata),
    files: stored.files.map((file) => ({ ...file })),
  };
  const { forms, uploadSection } = item.collection;
  for (const operation of operations) {
    const [, , section, ...rest] = operation.path.split("/");
    if (forms[section]) patchField(item, operation, forms[section], rest, real);
    else if (section === uploadSection) patchFiles(item, operation, rest, real);
    else if (section === "license") item.granted = operation.value === true;
    else refuse(422);
  }
  Object.assign(stored, item);
}

export function archive(item, { dspace, real }) {
  const { metadata } = item;
  const add = (field, value) => Object.assign(metadata, { [field]: [...(metadata[field] ?? []), { value }] });
  Object.assign(item, { state: "archived", handle: `123456789/${100 + item.id}` });
  metadata["dc.identifier.uri"] = metadata["dc.identifier.uri"]?.filter(({ value }) => !value.includes("handle"));
  add("dc.identifier.uri", `${dspace.site}/handle/${item.handle}`);
  for (const field of ["accessioned", ...(real.stampsAvailable ? ["available"] : [])])
    add(`dc.date.${field}`, `${dspace.today}T15:00:00Z`);
}

/** A file with no policy of its own takes the collection's. Any one policy in force opens it. */
export const isPublic = ({ state, collection }, { policies, hasOwnPolicies }, today) =>
  state === "archived" &&
  (policies.length === 0 && !hasOwnPolicies
    ? !collection.hidesItems
    : policies.some(
        ({ name, group = "Anonymous", startDate = today, endDate = today }) =>
          ((name !== "administrator" && group === "Anonymous") || collection.leaky) &&
          startDate <= today &&
          today <= endDate,
      ));
