import { openersAmong } from "../core/batch/alike";
import { withLettersApart } from "../core/batch/pile";
import type { PackageItem } from "../core/formats/package-plan";
import { type PackageName, packages } from "../core/formats/registry";
import { STOCK_IMPORT_LIMIT } from "../core/formats/sheet/export-limit";
import type { ReadOptions } from "../core/interpret/reading";
import { isAttached } from "../core/record/files";
import type { MetadataRecord, RecordFile } from "../core/record/record";
import { Problem } from "../core/rules/problem";
import { fileBytes, locateFile, namedPath } from "./attached-files";
import type { ChangeLog } from "./change-log";
import { type InputRecord, reportFault } from "./inputs";
import { refuseOverwriting } from "./output";
import type { Session } from "./session";
import { holdOnDisk } from "./spool";

/** What `radica convert` works on. */
export interface Job {
  records: AsyncIterable<InputRecord>;
  options: ReadOptions;
  changes: ChangeLog;
}

/** The package's chunks. One record that cannot be packed stops it, once every such record has been named. */
export async function* pack(
  session: Session,
  name: PackageName,
  { records, options, changes }: Job,
  { collection, out }: { collection?: string; out?: string },
) {
  const { plan: planOf, write } = await packages[name].load();

  async function* items(): AsyncGenerator<PackageItem> {
    let [count, faults] = [0, 0];
    const holders: {
      record: Pick<MetadataRecord, "access" | "files">;
      source: string;
      number: number;
      place: string;
    }[] = [];
    for await (const input of records) {
      const place = input.id ? `${input.source} ${input.id}` : `${input.source} #${count + 1}`;
      const refuse = (cause: unknown) => {
        reportFault(session, place, cause);
        faults++;
      };
      const record = withLettersApart(input.record);
      const { access, files } = record;
      if (name === "saf" && files.some(isAttached))
        holders.push({ record: { access, files }, source: input.source, number: count + 1, place });
      const plan = planOf(record, options);
      const paths = new Map<RecordFile, string>();
      for (const { key, values } of plan.refusals) refuse(new Problem(key, values));
      for (const { file } of plan.files)
        await locateFile(input, file.name).then((path) => paths.set(file, path), refuse);
      await refuseOverwriting(out, [...paths.values()]);
      changes.add(input, plan.losses);
      changes.notify(plan.notices, place);
      count++;
      if (faults === 0) yield { plan, open: (file) => fileBytes(paths.get(file) as string) };
    }
    // Sheets may share a file on purpose, and a package is public only once somebody imports it.
    const openers = openersAmong(holders, (file, { source }) => namedPath(source, file.name));
    for (const [{ place }, { source, number }] of openers)
      changes.notify([{ key: "cli.package.file-opened", values: { source, number } }], place);
    if (faults > 0) throw new Problem("cli.package.stopped");
    if (count > STOCK_IMPORT_LIMIT && name === "csv")
      changes.notify([{ key: "cli.package.overCap", values: { items: count, most: STOCK_IMPORT_LIMIT } }], "");
    if (count > 0 && name === "csv" && !collection) changes.notify([{ key: "cli.package.noCollection" }], "");
  }

  yield* write(items(), { collection, hold: holdOnDisk });
}
