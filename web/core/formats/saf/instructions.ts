import type { ResourceKey } from "i18next";
import type { Translate } from "../../rules/finding";
import { createTranslator, shorten } from "../../rules/wording";
import type { ZipEntry } from "../../syntax/zip";
import type { AccessStep } from "./access-steps";

/** An item with closed files. */
export interface ClosedItem {
  folder: string;
  title: string;
  names: string[];
  /** Those of them that are outside ORIGINAL, where `bulk-access-control` does not reach. */
  administrative: string[];
  steps: AccessStep[];
}

/** Every language goes in, since the administrator's may not be the cataloguer's. */
const words = import.meta.glob<ResourceKey>("../../../../locales/*.json", { eager: true, import: "packages" });

const DSPACE = "[dspace]/bin/dspace";

/** A title sits among commands that get pasted into a shell, so it keeps nothing that a shell would act on. */
const harmless = (title: string) => shorten(title.replace(/[^\p{L}\p{M}\p{N},.:-]+/gu, " ").trim());

function stepLines(say: Translate, { folder, title, steps }: ClosedItem): string[] {
  return steps.flatMap(({ path, opens, names, needsUuids }) => [
    `# ${folder}: ${harmless(title)}`,
    ...names.map((name) => `#   ${name}: ${opens ?? say("closed")}`),
    ...(needsUuids ? [`#   ${say("editFirst", { path })}`] : []),
    // In a time zone west of UTC, DSpace 7 and 8 would store the day before.
    `TZ=UTC ${DSPACE} bulk-access-control -e ADMIN_EMAIL -u UUID_${folder} -f ${path}`,
    "",
  ]);
}

function text(say: Translate, closed: ClosedItem[], collection?: string): string {
  const steps = closed.flatMap((item) => item.steps);
  const patterns = new Set(steps.map(({ opens }) => (opens ? "'embargo-*.json'" : "'closed-*.json'")));
  const section = (key: string, ...lines: string[]) => [say(`${key}.title`), "", say(`${key}.text`), "", ...lines];
  const when = (condition: boolean, lines: string[]) => (condition ? lines : []);
  const list = closed.flatMap(({ folder, names }) => names.map((name) => `  ${folder}/${name}`));
  const apart = closed.flatMap(({ folder, administrative }) => administrative.map((name) => `  ${folder}/${name}`));
  const needsUuids = steps.some((step) => step.needsUuids);
  return [
    ...section("about"),
    ...when(closed.length > 0, section("warning")),
    ...section(
      "import",
      `${DSPACE} import -a -e ADMIN_EMAIL -c ${collection ?? "COLLECTION_HANDLE"} -s "$PWD" -z PACKAGE.zip -m mapfile`,
      "",
    ),
    ...when(steps.length > 0, [
      ...section("dates", `unzip PACKAGE.zip ${[...patterns].join(" ")}`, ""),
      ...when(needsUuids, [say("dates.fileUuids"), ""]),
      ...closed.flatMap((item) => stepLines(say, item)),
      say("dates.limits"),
      "",
    ]),
    ...when(apart.length > 0, section("administrative", ...apart, "")),
    ...when(closed.length > 0, section("verify", ...list, "")),
    ...section("harvest", `${DSPACE} oai import -c`, ""),
  ].join("\n");
}

export function* instructions(closed: ClosedItem[], collection?: string): Iterable<ZipEntry> {
  for (const [path, packages] of Object.entries(words)) {
    const language = path.replace(/.*\/|\.json/g, "");
    const t = createTranslator(language, { [language]: { translation: { packages } } }).t as Translate;
    const say: Translate = (key, values) => t(`packages.readme.${key}`, values);
    yield [say("file"), text(say, closed, collection)];
  }
}
