// Makes packages in memory, and reads what they ask of DSpace. The live suite shows what DSpace then does.
import { strFromU8, unzipSync } from "fflate";
import { createFieldMap } from "../../web/core/catalogue/field-map";
import { packages } from "../../web/core/formats/registry";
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

/** The `bulk-access-control` commands of a SAF zip's instructions, in order. */
export function accessCommands(bytes, readme = "README.txt") {
  const texts = zipTexts(bytes);
  const commands = texts[readme].matchAll(/^TZ=UTC \S+ bulk-access-control -e \S+ -u UUID_(\S+) -f (\S+)$/gm);
  return [...commands].map(([, folder, path]) => ({ folder, path, ...JSON.parse(texts[path]).bitstream }));
}

/** The access that a SAF zip asks for each file, by path: `open`, `closed`, or the day it opens. */
export function askedAccess(bytes, readme) {
  const commands = accessCommands(bytes, readme);
  const lists = Object.entries(zipTexts(bytes)).filter(([path]) => path.endsWith("/contents"));
  return Object.fromEntries(
    lists.flatMap(([path, contents]) =>
      contents
        .split("\n")
        .filter(Boolean)
        .map((line) => {
          const [[folder], [name, ...options]] = [path.split("/"), line.split("\t")];
          const [closing, dating] = commands
            .filter((one) => one.folder === folder && (one.constraints?.uuid.includes(`UUID of ${name}`) ?? true))
            .map(({ mode, accessConditions: [condition] }) => mode === "replace" && condition);
          const isShut = options.includes("permissions:-r 'Administrator'");
          if (!isShut && !closing) return [`${folder}/${name}`, "open"];
          // The later steps reach no other bundle.
          if (isShut && !options.includes("bundle:ORIGINAL")) return [`${folder}/${name}`, "closed"];
          const isSound = isShut && closing?.name === "administrator";
          return [`${folder}/${name}`, isSound ? (dating?.startDate ?? "closed") : "half closed"];
        }),
    ),
  );
}
