// Items put straight into the double, as if they had always been there.
import { randomUUID } from "node:crypto";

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
