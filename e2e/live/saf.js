import { strFromU8, unzipSync } from "fflate";

/** Does what a package's README.txt says, but for updating OAI-PMH. Gives the JSON files that DSpace refused. */
export async function importSaf(dspace, collection, zip) {
  const parameters = { "-a": true, "-c": collection.handle, "-z": "package.zip" };
  const { mapfile } = await dspace.script("import", parameters, { "package.zip": zip });
  const items = Object.values(await dspace.items(collection));
  const itemIn = (folder) => items.find(({ handle }) => mapfile.split("\n").includes(`${folder} ${handle}`));
  const entries = unzipSync(zip);
  const refused = [];
  for (const [, folder, path] of strFromU8(entries["README.txt"]).matchAll(
    /bulk-access-control .*-u UUID_(\S+) -f (\S+)/g,
  )) {
    const { uuid, files } = itemIn(folder);
    const json = strFromU8(entries[path]).replace(
      /UUID of ([^"]+)/g,
      (_, name) => files.find((file) => file.name === name).uuid,
    );
    await dspace
      .script("bulk-access-control", { "-u": uuid, "-f": path }, { [path]: json })
      .catch(() => refused.push(path));
  }
  return refused;
}
