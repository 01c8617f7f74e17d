// Makes packages in memory, and takes a SAF zip through DSpace's import as its instructions say.
import { strFromU8, unzipSync } from "fflate";
import { createFieldMap } from "../../web/formats/dspace/field-map";
import { packages } from "../../web/formats/packages";
import { TODAY } from "./core.js";

export const terms = (right, end = "", start = "") => ({ right, embargo: { start, end } });

/** Each file's bytes are its name, unless `open` says otherwise. */
export async function pack(name, records, { fieldMap = createFieldMap(), today = TODAY, open, ...options } = {}) {
  const { plan, write } = await packages[name].load();
  const plans = records.map((record) => plan(record, { fieldMap, today }));
  const items = plans.map((plan) => ({ plan, open: open ?? ((file) => [Buffer.from(file.name)]) }));
  const chunks = [];
  for await (const chunk of write(items, options)) chunks.push(Buffer.from(chunk));
  const notices = plans.flatMap((plan) => plan.notices).map(({ key }) => key.replace(/.*\./, ""));
  return { bytes: Buffer.concat(chunks), plans, notices };
}

export const zipTexts = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]));

/**
 * Who may read each file, by path, once the instructions have been followed: `open`, `closed`, or the day it opens.
 * A careless administrator runs the commands without filling in the JSON.
 */
export function importSaf(bytes, { readme = "README.txt", careless = false } = {}) {
  const texts = zipTexts(bytes);
  if (Object.keys(texts).some((path) => path.split(/[\\/]/).length > 2)) throw new Error("the batch root would move");
  const commands = texts[readme].split("\n").filter((line) => /^(?:TZ=UTC )?\[dspace]/.test(line));
  const isWorkflow = / (?:-w|--workflow)\b/.test(commands[0]);
  const policies = {};
  for (const folder of new Set(Object.keys(texts).flatMap((path) => /^(.+)\//.exec(path)?.[1] ?? []))) {
    if (!texts[`${folder}/dublin_core.xml`]) throw new Error(`${folder} is no item`);
    for (const line of texts[`${folder}/contents`].split("\n").filter(Boolean)) {
      const [name, ...options] = line.split("\t");
      const path = `${folder}/${name}`;
      if (!(path in texts) || path in policies || /[^ -~]/.test(name)) throw new Error(`${path} cannot be found`);
      policies[path] = options.includes("permissions:-r 'Administrator'") && !isWorkflow ? "closed" : "open";
    }
  }
  for (const command of commands.slice(1)) {
    const [, folder, json] = /bulk-access-control -e \S+ -u UUID_(\S+) -f (\S+)$/.exec(command);
    const { mode, constraints, accessConditions } = JSON.parse(texts[json]).bitstream;
    const listed = (constraints?.uuid ?? []).map((text) => (careless ? text : text.replace("UUID of ", `${folder}/`)));
    const zone = command.startsWith("TZ=UTC") ? "UTC" : "America/Bogota";
    const day = new Date(accessConditions[0].startDate).toLocaleDateString("sv", { timeZone: zone });
    for (const path of Object.keys(policies).filter((path) => path.startsWith(`${folder}/`))) {
      if (listed.length > 0 && !listed.includes(path)) continue;
      if (mode === "replace" || policies[path] === "closed") policies[path] = day;
    }
  }
  return policies;
}
