import * as z from "zod/mini";
import { handleOf, isUuid } from "../../record/identifiers";
import type { DspaceClient } from "../rest/client";
import { unless } from "../rest/failure";
import { type ItemReply, searchReply } from "./replies";
import { refusal } from "./standing";

export interface Listed {
  uuid: string;
  title: string;
  /** What tells it from its neighbours: authors, date, handle. */
  details: string[];
}

const SHOWN_AUTHORS = 3;
const SHOWN_MATCHES = 8;

export function listed({ uuid, name, handle, metadata }: ItemReply, ...more: (string | null | undefined)[]): Listed {
  const texts = (field: string) => (metadata[field] ?? []).map(({ value }) => value);
  const authors = [...texts("dc.contributor.author"), ...texts("dc.creator")].slice(0, SHOWN_AUTHORS).join("; ");
  const details = [authors, texts("dc.date.issued")[0], handle, ...more];
  return { uuid, title: name ?? "", details: details.flatMap((detail) => detail || []) };
}

/** The UUID or handle in what people copy: either one bare, an item's address, or its OAI identifier. */
export function referenceIn(typed: string): string | undefined {
  const text = typed.trim().replace(/[?#].*$/, "");
  const uuid = /(?:^|\/(?:items|entities\/\w+)\/)([\da-f-]{36})(?:\/|$)/i.exec(text)?.[1];
  if (uuid && isUuid(uuid)) return uuid.toLowerCase();
  return /(?:\/handle\/|^oai:[^:]+:)([^/\s]+\/[^/\s]+)/.exec(text)?.[1] ?? handleOf(text.replace(/\/$/, ""));
}

const target = z.object({ uuid: z.string(), type: z.string() });

/** The UUID of the item that this names. */
export async function resolveItem(client: DspaceClient, typed: string): Promise<string> {
  const reference = referenceIn(typed);
  if (!reference) throw refusal("reference", { text: typed });
  if (isUuid(reference)) return reference;
  const found = await client
    .get(`/pid/find?id=${encodeURIComponent(`hdl:${reference}`)}`, target)
    .catch(unless("not-found", "forbidden", "refused"));
  if (found?.type !== "item") throw refusal(found ? "not-an-item" : "no-such-handle", { text: reference });
  return found.uuid;
}

export async function searchItems(client: DspaceClient, words: string) {
  // A title's colons and brackets are Solr's operators.
  const query = words.replace(/[+\-&|!(){}[\]^"~*?:\\/]/g, " ").trim();
  if (!query) return { items: [], total: 0 };
  const search = new URLSearchParams({ dsoType: "item", size: String(SHOWN_MATCHES), query });
  const { entries, totalElements } = (await client.get(`/discover/search/objects?${search}`, searchReply))._embedded
    .searchResult;
  return { items: entries.map(({ _embedded }) => listed(_embedded.indexableObject)), total: totalElements };
}
