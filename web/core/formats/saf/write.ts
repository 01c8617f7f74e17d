import type { DspaceValue } from "../../catalogue/field-map";
import { termsOf } from "../../record/files";
import { Problem } from "../../rules/problem";
import { type ZipEntry, zipChunks } from "../../syntax/zip";
import { outputText } from "../output";
import type { PackedFile, Packer } from "../package-plan";
import { leaf, root, xmlOutput } from "../xml/build";
import { accessSteps } from "./access-steps";
import { ADMINISTRATIVE_BUNDLE, accessOption, FOLLOWS, wasInRepository } from "./contents";
import { type ClosedItem, instructions } from "./instructions";

export { plan } from "./plan";

/** `dublin_core.xml`, which must exist, and a file for each other schema. */
function* metadataFiles(values: DspaceValue[]): Iterable<[name: string, xml: string]> {
  for (const schema of new Set(["dc", ...values.map(({ field }) => field.split(".")[0])])) {
    const own = values.map(({ field, value, lang, authority, confidence }) => {
      const [home, element, qualifier = "none"] = field.split(".");
      const attributes = { element, qualifier, language: lang, authority, confidence };
      return home === schema && leaf("dcvalue", value, undefined, attributes);
    });
    const xml = outputText(xmlOutput(root("dublin_core", own, { schema })));
    yield [schema === "dc" ? "dublin_core.xml" : `metadata_${schema}.xml`, xml];
  }
}

/** SAF has no dated permission, so a file goes in closed, and later steps give it its condition. */
function contentsLine({ file, name, isMain, isAdministrative, isClosed }: PackedFile, isLikeExport: boolean): string {
  const options = [
    `bundle:${isAdministrative ? ADMINISTRATIVE_BUNDLE : "ORIGINAL"}`,
    isClosed && "permissions:-r 'Administrator'",
    isMain && "primary:true",
    file.access?.right ? accessOption(isAdministrative ? termsOf("restricted") : file.access) : isLikeExport && FOLLOWS,
  ];
  return `${[name, ...options].filter(Boolean).join("\t")}\n`;
}

/** DSpace takes every folder at the top for an item and ignores loose files, so the instructions are loose files. */
async function* entries(...[items, { collection }]: Parameters<Packer["write"]>): AsyncGenerator<ZipEntry> {
  const closed: ClosedItem[] = [];
  let count = 0;
  for await (const { plan, open } of items) {
    const { values, files, refusals } = plan;
    if (refusals[0]) throw new Problem(refusals[0].key, refusals[0].values);
    const folder = `item_${String(++count).padStart(7, "0")}`;
    for (const [name, xml] of metadataFiles(values)) yield [`${folder}/${name}`, xml];
    yield [`${folder}/contents`, files.map((file) => contentsLine(file, wasInRepository(values))).join("")];
    if (collection) yield [`${folder}/collections`, `${collection}\n`];
    for (const { file, name } of files) yield [`${folder}/${name}`, open(file)];

    const names = files.filter(({ isClosed }) => isClosed).map(({ name }) => name);
    const administrative = files.filter((file) => file.isAdministrative).map(({ name }) => name);
    const title = values.find(({ field }) => field === "dc.title")?.value ?? "";
    if (names.length > 0)
      closed.push({
        folder,
        title,
        names,
        administrative,
        steps: accessSteps(
          folder,
          files.filter((file) => !file.isAdministrative),
        ),
      });
  }
  if (count === 0) return;
  for (const { path, json } of closed.flatMap(({ steps }) => steps)) yield [path, json];
  yield* instructions(closed, collection);
}

/** DSpace's Simple Archive Format, as a zip. */
export const write: Packer["write"] = (items, options) => zipChunks(entries(items, options));
