import { delMany, getMany, keys, setMany } from "idb-keyval";
import { useEffect, useState } from "react";
import type { Correction } from "../core/batch/corrections";
import { isUuid } from "../core/record/identifiers";
import { squash } from "../core/record/text";
import { database, erasures } from "../works/storage";
import type { Row } from "./worker/jobs";

/** As stored, under an identity of its item. */
export interface Kept extends Correction {
  key: string;
  /** The item's title when the correction was made. */
  title: string;
}

export type Corrections = ReadonlyMap<string, Kept>;

/** By identity; nothing removes the correction. */
export type Updates = [key: string, kept: Kept | undefined][];

const PREFIX = "correction:";

async function load(): Promise<Corrections> {
  const own = (await keys(database)).filter((key) => String(key).startsWith(PREFIX));
  return new Map((await getMany<Kept | undefined>(own, database)).flatMap((kept) => (kept ? [[kept.key, kept]] : [])));
}

/** What another tab has stored. What has not changed keeps its identity, so that its rows are not judged again. */
function takenUp(own: Corrections, stored: Corrections): Corrections {
  const changed = [...stored].filter(([key, kept]) => JSON.stringify(kept) !== JSON.stringify(own.get(key)));
  if (changed.length === 0 && stored.size === own.size) return own;
  return new Map([...[...own].filter(([key]) => stored.has(key)), ...changed]);
}

/** Any name but a UUID may mean another item in another repository, so in another file the title must agree too. */
export function correctionFor(row: Row, corrections: Corrections): Kept | undefined {
  for (const key of corrections.size > 0 ? row.keys : []) {
    const kept = corrections.get(key);
    if (!kept) continue;
    const isSameFile = row.parts.some((part) => part?.source === kept.basis);
    const titles = [
      kept.title,
      ...((kept.parts.titles?.value as { value: string }[] | undefined) ?? []).map(({ value }) => value),
    ];
    if (isUuid(key) || isSameFile || titles.some((title) => squash(title) === squash(row.title))) return kept;
  }
}

/** `row` is as read, and `old` the correction that it had. */
export const updatesFor = (row: Row, old: Kept | undefined, correction: Correction | undefined): Updates => [
  ...(old && old.key !== row.keys[0] ? ([[old.key, undefined]] as Updates) : []),
  [row.keys[0], correction && { ...correction, key: row.keys[0], title: row.title }],
];

/** The corrections in this browser, whatever batch they were made in. */
export function useCorrections() {
  const [corrections, setCorrections] = useState<Corrections>(new Map());
  const [isFailing, setFailing] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const refresh = () =>
      load().then(
        (stored) => setCorrections((own) => takenUp(own, stored)),
        () => setFailing(true),
      );
    if (isFailing) addEventListener("beforeunload", (event) => event.preventDefault(), listening);
    else addEventListener("focus", refresh, listening);
    if (!isFailing) refresh();
    // A channel does not hear itself, so this one is apart from that which tells of an erasure.
    const heard = new BroadcastChannel(erasures.name);
    heard.onmessage = () => setCorrections(new Map());
    return () => {
      listening.abort();
      heard.close();
    };
  }, [isFailing]);

  /** Only writes them down. */
  function store(updates: Updates) {
    const gone = updates.flatMap(([key, kept]) => (kept ? [] : PREFIX + key));
    const fresh = updates.flatMap(([key, kept]): [string, Kept][] => (kept ? [[PREFIX + key, kept]] : []));
    Promise.all([delMany(gone, database), setMany(fresh, database)]).catch(() => setFailing(true));
  }

  function change(updates: Updates) {
    store(updates);
    setCorrections((own) => {
      const next = new Map(own);
      for (const [key, kept] of updates) kept ? next.set(key, kept) : next.delete(key);
      return next;
    });
  }

  return { corrections, isFailing, store, change };
}
