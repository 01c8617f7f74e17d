import type { PackedFile } from "../packing/plan";

/** One run of `dspace bulk-access-control`, which gives closed files the day on which they open. */
export interface EmbargoStep {
  /** The JSON file's name, at the top of the zip. */
  path: string;
  json: string;
  opens: string;
  names: string[];
  /** Whether the JSON lists files, whose UUIDs exist only after the import. */
  needsUuids: boolean;
}

/**
 * The command changes every file of an item unless it is given a list, so it goes without one only where all
 * files share the date. A placeholder left in the list matches nothing, and the file stays closed.
 */
export function embargoSteps(folder: string, files: PackedFile[]): EmbargoStep[] {
  const days = [...new Set(files.flatMap(({ opens }) => opens ?? []))].sort();
  return days.map((opens) => {
    const names = files.filter((file) => file.opens === opens).map(({ name }) => name);
    const needsUuids = names.length < files.length;
    const bitstream = {
      constraints: needsUuids ? { uuid: names.map((name) => `UUID of ${name}`) } : undefined,
      // `add` would keep any public policy.
      mode: "replace",
      accessConditions: [{ name: "embargo", startDate: opens }],
    };
    const json = `${JSON.stringify({ bitstream }, null, 2)}\n`;
    return { path: `embargo-${folder}-${opens}.json`, json, opens, names, needsUuids };
  });
}
