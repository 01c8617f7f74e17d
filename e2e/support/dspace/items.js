// Who may see an item, and how it and its files are shown.
import { createHash } from "node:crypto";
import { refuse } from "./replies.js";

export const signedIn = ({ person }) => person ?? refuse(401, "Authentication is required");

/** The people who may take the review step that the item is at. */
export const reviewersOf = ({ state, collection, step = 0 }) =>
  state === "workflow" ? (collection.steps?.[step]?.people ?? []) : [];

export function readable(call, uuid) {
  const item = call.dspace.items.find((item) => item.uuid === uuid) ?? refuse(404);
  if (item.state === "archived" && !item.collection.hidesItems) return item;
  const person = signedIn(call);
  const isOwn = item.state !== "archived" && item.submitter === person;
  return isOwn || person.isAdmin || reviewersOf(item).includes(person.user) ? item : refuse(403, "Access is denied");
}

export const showItem = ({ uuid, handle = null, metadata, state }) => ({
  uuid,
  handle,
  metadata,
  name: metadata["dc.title"]?.[0]?.value ?? null,
  inArchive: state === "archived",
  type: "item",
});

export const showFile = ({ uuid, name, bytes }) => ({
  uuid,
  name,
  sizeBytes: bytes.length,
  checkSum: { checkSumAlgorithm: "MD5", value: createHash("md5").update(bytes).digest("hex") },
});

export function fileOf({ dspace }, uuid) {
  const item = dspace.items.find(({ files }) => files.some((file) => file.uuid === uuid)) ?? refuse(404);
  return { item, file: item.files.find((file) => file.uuid === uuid) };
}
