// Drives the amending and the review of an item without a browser.
import { randomUUID } from "node:crypto";
import { createFieldMap } from "../../../web/core/catalogue/field-map";
import { amend } from "../../../web/core/dspace/items/amend";
import { decide, resubmit } from "../../../web/core/dspace/items/decide";
import { itemRecord } from "../../../web/core/dspace/items/item-record";
import { prepare } from "../../../web/core/dspace/items/prepare";
import { readStanding } from "../../../web/core/dspace/items/standing";
import { connect } from "../../../web/core/dspace/rest/connect";
import { setAt } from "../../../web/core/record/paths";
import { TODAY } from "../core.js";
import { OTHER_ACCOUNT } from "./configuration.js";
import { PAGE_ORIGIN, transportWithCookies } from "./depositor.js";

export const RIGHTS = {
  open: "http://purl.org/coar/access_right/c_abf2",
  embargoed: "http://purl.org/coar/access_right/c_f1cf",
  restricted: "http://purl.org/coar/access_right/c_16ec",
};

export const until = (startDate) => ({ name: "embargo", startDate });

/** A made-up thesis, embargoed until `end` or else open, with an open annex, extracted text and a thumbnail. */
export function plantItem(dspace, { end, state = "archived", values, files, collection = dspace.collections[0] } = {}) {
  const id = ++dspace.lastId;
  const all = {
    "dc.title": ["Ejemplo: páramos y agua"],
    "dc.contributor.author": ["Ejemplo, Autora", "Muestra, Autor"],
    "dc.date.issued": ["2026"],
    "dc.subject": ["páramo", "agua"],
    "dc.type.coar": ["http://purl.org/coar/resource_type/c_db06"],
    "dc.rights.coar": [end ? RIGHTS.embargoed : RIGHTS.open],
    ...(end && { "dc.date.accepted": ["2026-01-15"], "dc.date.available": [end] }),
    "local.signatura": ["T 574.5 E37"],
    ...values,
  };
  const own = () => (end ? [until(end)] : []);
  const derived = [
    { name: "tesis.pdf.txt", bundle: "TEXT", policies: own() },
    { name: "tesis.pdf.jpg", bundle: "THUMBNAIL", policies: own() },
  ];
  const usual = [
    { name: "tesis.pdf", policies: own() },
    { name: "anexo.csv", policies: [{ name: "openaccess" }] },
    ...(state === "archived" ? derived : []),
  ];
  const item = {
    id,
    state,
    collection,
    uuid: randomUUID(),
    handle: state === "archived" ? `123456789/${100 + id}` : undefined,
    submitter: dspace.people[0],
    granted: true,
    metadata: Object.fromEntries(
      Object.entries(all).map(([field, list]) => [field, list.map((value) => (value.value ? value : { value }))]),
    ),
    files: (files ?? usual).map((file) => ({
      uuid: randomUUID(),
      bytes: Buffer.from(file.name),
      ...structuredClone(file),
    })),
  };
  dspace.items.push(item);
  return item;
}

export const textsOf = ({ metadata }) =>
  Object.fromEntries(Object.entries(metadata).map(([field, list]) => [field, list.map(({ value }) => value)]));

/** An edit that sets these paths of a record. */
export const setting = (values) => (record) =>
  Object.entries(values).reduce((edited, [path, value]) => setAt(edited, path, value), record);

export async function amender({ url }, account = OTHER_ACCOUNT, today = TODAY) {
  const { client } = await connect(url, PAGE_ORIGIN, transportWithCookies());
  const signIn = () => client.signIn(account.user, account.password);
  await signIn();
  const options = { fieldMap: createFieldMap(), today, blobOf: (id) => new Blob([`Los bytes de ${id}`]) };
  return {
    client,
    options,
    signIn,
    /** Opens an item and edits its record. What is returned is used as the dialog's buttons are. */
    async open({ uuid }, edit = (record) => record) {
      const standing = await readStanding(client, uuid, today);
      const { record: before } = itemRecord(standing, options);
      const record = edit(before);
      const work = {
        before,
        async prepare() {
          work.prepared = await prepare(client, { standing, before }, record, options);
          return work.prepared;
        },
        request: async () => ({ client, ...(work.prepared ?? (await work.prepare())) }),
        save: async () => amend(await work.request()),
        resubmit: async () => resubmit(await work.request()),
        decide: async (decision) => decide(await work.request(), work.prepared.task, decision),
      };
      return work;
    },
  };
}
