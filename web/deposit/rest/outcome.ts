import { quoting, type Translate } from "../../rules/wording";
import type { AttemptState } from "./attempt";
import type { DspaceClient } from "./client";
import { isFailure } from "./failure";
import { itemReply } from "./replies";

export interface Outcome {
  item: string;
  /** False while it awaits review. */
  archived: boolean;
  handle?: string;
  /** The record that went in, which is an earlier one if a lost reply hid its success. */
  record: AttemptState["record"];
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
    // It exists, and a collection may hide an item under review even from its submitter.
    if (isFailure(error, "forbidden")) return { inArchive: false, handle: undefined };
    throw error;
  }
}

/** Asks as a visitor would, since the API does not say whom a condition lets in. */
const visitorStatus = ({ api, transport }: DspaceClient, { uuid, name }: { uuid: string; name: string }) =>
  transport(`${api}/core/bitstreams/${uuid}/content`, {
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

export async function outcomeOf(
  client: DspaceClient,
  { draft, stored = [], record, submitted }: AttemptState,
  { inArchive, handle }: { inArchive: boolean; handle?: string | null },
): Promise<Outcome> {
  const closed = inArchive ? stored.filter((file) => file.closed) : [];
  const statuses = await Promise.all(closed.map((file) => visitorStatus(client, file)));
  const exposed = closed.filter((_, at) => statuses[at] === 200).map(({ name }) => name);
  const unproven = closed.filter((_, at) => ![200, 401, 403].includes(statuses[at] ?? 0)).map(({ name }) => name);
  return {
    item: draft?.item ?? "",
    archived: inArchive,
    handle: (inArchive && handle) || undefined,
    record,
    exposed,
    unproven,
    finishedElsewhere: !submitted,
    provenClosed: !!submitted && closed.length > 0 && exposed.length + unproven.length === 0,
  };
}

/** Whatever keeps Radica from vouching for the access of the files, worst first. */
export const accessWarnings = (t: Translate, { exposed, unproven, finishedElsewhere }: Outcome) => [
  ...exposed.map((name) => quoting(t, "deposit.result.exposed", { name })),
  ...(finishedElsewhere ? [t("deposit.result.elsewhere")] : []),
  ...unproven.map((name) => quoting(t, "deposit.result.unproven", { name })),
];
