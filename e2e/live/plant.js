// Archives items just as they are described, mistakes included, with an administrator's hands.

/** What is left of a file's or a bundle's public policy: all of it, none, or from a day. */
export async function setPublic({ admin }, { uuid }, from) {
  const found = await admin(`GET /authz/resourcepolicies/search/resource?uuid=${uuid}&action=READ`);
  for (const { id } of found._embedded?.resourcepolicies ?? []) await admin(`DELETE /authz/resourcepolicies/${id}`);
  if (from === false) return;
  const [anonymous] = (await admin("GET /eperson/groups/search/byMetadata?query=Anonymous"))._embedded.groups;
  const policy = { action: "READ", policyType: "TYPE_CUSTOM", startDate: from === true ? undefined : from };
  await admin(`POST /authz/resourcepolicies?resource=${uuid}&group=${anonymous.uuid}`, policy);
}

/** `files` maps `BUNDLE/name` to its public policy. `hidden` names the bundles that a visitor is not shown. */
export async function plant(dspace, collection, values, files = {}, { hidden = [], discoverable = true } = {}) {
  const metadata = {};
  for (const { field, value, lang } of values)
    metadata[field] = [...(metadata[field] ?? []), { value, language: lang }];
  const body = { metadata, inArchive: true, discoverable, withdrawn: false };
  const { uuid } = await dspace.admin(`POST /core/items?owningCollection=${collection.uuid}`, body);
  const bundles = {};
  for (const [path, from] of Object.entries(files)) {
    const [bundle, name] = path.split("/");
    bundles[bundle] ??= await dspace.admin(`POST /core/items/${uuid}/bundles`, { name: bundle, metadata: {} });
    const form = new FormData();
    form.append("file", new Blob(name.startsWith("vacio") ? [] : [`El texto de ${name}`]), name);
    const file = await dspace.admin(`POST /core/bundles/${bundles[bundle].uuid}/bitstreams`, form);
    if (from !== true || bundle !== "ORIGINAL") await setPublic(dspace, file, from);
  }
  for (const name of hidden) await setPublic(dspace, bundles[name], false);
  return dspace.item(uuid);
}
