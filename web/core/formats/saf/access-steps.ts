import type { PackedFile } from "../package-plan";

/** One run of `dspace bulk-access-control`, which gives some of an item's files their access condition. */
export interface AccessStep {
  /** The JSON file's name, at the top of the zip. */
  path: string;
  json: string;
  /** The day on which the files open; none if the step only closes them. */
  opens?: string;
  names: string[];
  /** Whether the JSON lists files, whose UUIDs exist only after the import. */
  needsUuids: boolean;
}

/**
 * The command changes every file of an item unless it is given a list, so it goes without one only where all
 * files share the condition. A placeholder left in the list matches nothing, and the file stays closed.
 */
function step(path: string, files: PackedFile[], chosen: PackedFile[], opens?: string): AccessStep {
  const names = chosen.map(({ name }) => name);
  const needsUuids = names.length < files.length;
  const bitstream = {
    constraints: needsUuids ? { uuid: names.map((name) => `UUID of ${name}`) } : undefined,
    // `add` would keep any public policy.
    mode: "replace",
    accessConditions: [opens ? { name: "embargo", startDate: opens } : { name: "administrator" }],
  };
  return { path, json: `${JSON.stringify({ bitstream }, null, 2)}\n`, opens, names, needsUuids };
}

/**
 * The import's permission counts as inherited, and a new version of the item drops it; a condition lasts.
 * Every closed file gets one first, so that a date which DSpace refuses leaves the file safe.
 */
export function accessSteps(folder: string, files: PackedFile[]): AccessStep[] {
  const closed = files.filter(({ isClosed }) => isClosed);
  if (closed.length === 0) return [];
  const days = [...new Set(closed.flatMap(({ opens }) => opens ?? []))].sort();
  const opening = (day: string) => closed.filter(({ opens }) => opens === day);
  return [
    step(`closed-${folder}.json`, files, closed),
    ...days.map((day) => step(`embargo-${folder}-${day}.json`, files, opening(day), day)),
  ];
}
