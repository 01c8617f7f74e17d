import type { Translate } from "../../rules/finding";
import { quoting } from "../../rules/wording";
import type { AttemptState } from "./attempt";
import type { DspaceClient } from "./client";
import { isFailure } from "./failure";
import { itemReply } from "./replies";

export interface Outcome {
  item: string;
  /** False while it awaits review. */
  archived: boolean;
  handle?: string;
  /** Archived, in a collection that keeps its items from visitors. */
  hidden: boolean;
  /** The record that went in, which is an earlier one if a lost reply hid its success. */
  record: AttemptState["record"];
  /** Its files, as DSpace confirmed them. */
  files?: AttemptState["stored"];
  /** When it was known to have gone in. */
  at?: string;
  /** Closed files that a visitor can download all the same. */
  exposed: string[];
  /** Closed files for which a visitor's request had no clear answer. */
  unproven: string[];
  /** Somebody submitted the draft in DSpace's own pages, so its files were never read back. */
  finishedElsewhere: boolean;
  /** Whether a visitor was refused every closed file. */
  provenClosed: boolean;
}

/** What became of a draft that is no longer there; `undefined` if it was deleted. */
export async function findItem(client: DspaceClient, uuid: string) {
  try {
    return await client.get(`/core/items/${uuid}`, itemReply);
  } catch (error) {
    if (isFailure(error, "not-found")) return undefined;
    // Its submitter may read an item until it is archived, and then only if the collection allows.
    if (isFailure(error, "forbidden")) return { inArchive: true, handle: undefined };
    throw error;
  }
}

/** Asks as a visitor would, since the API does not say whom a policy lets in. 0 is no clear answer. */
const visitorStatus = ({ api, transport }: DspaceClient, path: string, name = "") =>
  transport(api + path, {
    method: "HEAD",
    credentials: "omit",
    cache: "no-store",
    signal: AbortSignal.timeout(15_000),
  }).then(
    // A web page in the file's place is a proxy's or a sign-in screen, and proves nothing.
    ({ status, headers }) =>
      status === 200 && headers.get("Content-Type")?.includes("html") && !/html?$/i.test(name) ? 0 : status,
    () => 0,
  );

const isRefusal = (status = 0) => status === 401 || status === 403;

export type Probe = Pick<Outcome, "exposed" | "unproven" | "provenClosed">;

/** What a visitor gets of files that should be closed. */
export async function probeClosed(client: DspaceClient, closed: { uuid: string; name: string }[]): Promise<Probe> {
  const statuses = await Promise.all(
    closed.map(({ uuid, name }) => visitorStatus(client, `/core/bitstreams/${uuid}/content`, name)),
  );
  const namesOf = (fits: (status?: number) => boolean) =>
    closed.filter((_, at) => fits(statuses[at])).map(({ name }) => name);
  return {
    exposed: namesOf((status) => status === 200),
    unproven: namesOf((status) => status !== 200 && !isRefusal(status)),
    provenClosed: closed.length > 0 && statuses.every(isRefusal),
  };
}

export async function outcomeOf(
  client: DspaceClient,
  { draft, stored = [], record, submitted }: AttemptState,
  { inArchive, handle }: { inArchive: boolean; handle?: string | null },
): Promise<Outcome> {
  const closed = inArchive ? stored.filter((file) => file.closed) : [];
  const [itemStatus, { exposed, unproven, provenClosed }] = await Promise.all([
    inArchive ? visitorStatus(client, `/core/items/${draft?.item}`) : 0,
    probeClosed(client, closed),
  ]);
  return {
    item: draft?.item ?? "",
    archived: inArchive,
    handle: (inArchive && handle) || undefined,
    hidden: isRefusal(itemStatus),
    record,
    files: stored,
    at: new Date().toISOString(),
    exposed,
    unproven,
    finishedElsewhere: !submitted,
    provenClosed: !!submitted && provenClosed,
  };
}

/** Whatever keeps Radica from vouching for the access of the files, worst first. */
export const accessWarnings = (
  t: Translate,
  { exposed, unproven, finishedElsewhere }: Pick<Outcome, "exposed" | "unproven" | "finishedElsewhere">,
) => [
  ...exposed.map((name) => quoting(t, "deposit.result.exposed", { name })),
  ...(finishedElsewhere ? [t("deposit.result.elsewhere")] : []),
  ...unproven.map((name) => quoting(t, "deposit.result.unproven", { name })),
];
