import { isUtf8 } from "node:buffer";
import { readRecords } from "../core/formats/read";
import type { ReadEvent, ReadOptions } from "../core/interpret/reading";
import { Problem } from "../core/rules/problem";
import { isPartlyUtf8 } from "../core/syntax/decode";
import { type FetchOptions, patientFetch, Setback } from "./patient-fetch";

export interface HarvestOptions extends ReadOptions, FetchOptions {
  set?: string;
}

export const isHarvestable = (source: string) => /^https?:\/\//i.test(source);

/** Richest first: xoai has DSpace's files and their real access, dim every field, oai_dc not even qualifiers. */
const PREFIXES = [
  /^xoai$/i,
  /^dim$/i,
  /^(?:oai_)?openaire(?!.*jats)/i,
  /^(?:oai_)?datacite4?$/i,
  /datacite/i,
  /^oai_dc$/i,
];

const OAI_ARGUMENTS = ["verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken"];

/** The base URL with these OAI-PMH arguments in place of its own. Any other parameter is part of the base. */
function requestUrl(base: URL, args: Record<string, string | null | undefined>): URL {
  const url = new URL(base);
  for (const name of OAI_ARGUMENTS) url.searchParams.delete(name);
  for (const [name, value] of Object.entries(args)) if (value) url.searchParams.set(name, value);
  // Not every server takes a plus sign for a space.
  url.search = url.search.replaceAll("+", "%20");
  return url;
}

/** A token is an exclusive argument. */
export const resumingAt = (source: string, resumptionToken: string) =>
  requestUrl(new URL(source), { verb: "ListRecords", resumptionToken });

/** A reply that breaks off, or a proxy's error page, may come right the next time. */
function wholeReply(reply: Uint8Array[], isFirst: boolean): string {
  const text = Buffer.concat(reply).toString("latin1");
  if (/<\/(?:\w+:)?OAI-PMH\s*>/.test(text)) return text;
  const isCut = !text || /<(?:\w+:)?OAI-PMH[\s>]/.test(text);
  throw new (isCut || !isFirst ? Setback : Problem)(isCut ? "cli.harvest.broken-off" : "cli.harvest.not-oai");
}

async function richestPrefix(base: URL, options: HarvestOptions): Promise<string> {
  const url = requestUrl(base, { verb: "ListMetadataFormats" });
  const text = await patientFetch(url, async (reply) => wholeReply(reply, true), options);
  const offered = [...text.matchAll(/<(?:\w+:)?metadataPrefix>\s*([^<\s]+)/g)].map(([, prefix = ""]) => prefix);
  // The protocol obliges every server to offer oai_dc.
  return PREFIXES.flatMap((pattern) => offered.filter((prefix) => pattern.test(prefix)))[0] ?? "oai_dc";
}

/** A page is read to its end before any of it is passed on, so that asking again repeats no record. */
async function readPage(reply: Uint8Array[], options: ReadOptions) {
  wholeReply(reply, false);
  const events: ReadEvent[] = [];
  const bytes = Buffer.concat(reply);
  // The protocol says UTF-8, so a stray byte casts no doubt on the rest of the page.
  const mended = !isUtf8(bytes) && isPartlyUtf8(String(bytes)) && Buffer.from(String(bytes));
  try {
    for await (const event of readRecords([mended || bytes], options)) {
      events.push(event);
      if (mended && event.kind === "record" && JSON.stringify(event.record).includes("\ufffd"))
        events.push({ kind: "caveat", key: "cli.harvest.stray-byte", values: { id: event.id } });
    }
  } catch (fault) {
    const isEmptyPage = fault instanceof Problem && fault.key === "errors.oai-no-metadata";
    if (!isEmptyPage) return { events, fault };
  }
  return { events };
}

/** The records of an OAI-PMH repository. Whatever ends the list early is thrown. */
export async function* harvest(source: string, options: HarvestOptions): AsyncGenerator<ReadEvent> {
  if (!URL.canParse(source)) throw new Problem("cli.harvest.address");
  const base = new URL(source);
  const given = Object.fromEntries(base.searchParams);
  const { identifier, from, until, resumptionToken } = given;
  const metadataPrefix = resumptionToken ? undefined : given.metadataPrefix || (await richestPrefix(base, options));
  const first = identifier
    ? { verb: "GetRecord", metadataPrefix, identifier }
    : { verb: "ListRecords", metadataPrefix, set: options.set ?? given.set, from, until };
  let url = resumptionToken ? resumingAt(source, resumptionToken) : requestUrl(base, first);
  const seen = new Set<string>();
  for (;;) {
    const { events, fault } = await patientFetch(url, (reply) => readPage(reply, options), {
      ...options,
      hasAnswered: seen.size > 0,
    });
    const token = events.find((event) => event.kind === "continued")?.token;
    // Some servers keep one token for a whole list, so a page is known by its first record too.
    const page = JSON.stringify([token, events.find((event) => "id" in event)?.id]);
    if (seen.has(page)) throw new Problem("cli.harvest.loop");
    seen.add(page);
    yield* events;
    if (fault) throw fault;
    if (!token) return;
    url = resumingAt(source, token);
  }
}
