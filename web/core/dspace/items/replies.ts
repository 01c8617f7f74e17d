// What Radica reads of DSpace's replies about items, their policies and their review.

import * as z from "zod/mini";
import { type DspaceClient, parsed } from "../rest/client";
import { checkSum, day, flag, listOf, pageOf, text, workspaceItemReply } from "../rest/replies";

const embedding = <T extends z.core.$ZodLooseShape>(shape: T) => z.nullish(z.partial(z.object(shape)));

export const named = z.object({ uuid: z.string(), name: text });

const metadata = z.record(
  z.string(),
  z.array(z.looseObject({ value: text, authority: text, securityLevel: z.nullish(z.number()) })),
);

export const item = z.object({
  ...named.shape,
  type: z.literal("item"),
  handle: text,
  inArchive: z.boolean(),
  withdrawn: flag,
  metadata,
  _embedded: embedding({ version: z.nullish(z.object({ version: z.number() })) }),
});

export type ItemReply = z.infer<typeof item>;

export const submission = z.object({
  ...workspaceItemReply.shape,
  _embedded: embedding({ item: z.nullish(item), collection: z.nullish(named) }),
});

export const bitstream = z.object({
  ...named.shape,
  sizeBytes: z.number(),
  checkSum,
  _embedded: embedding({ format: z.nullish(z.object({ mimetype: text })) }),
});

export const bundle = z.object({
  ...named.shape,
  _embedded: z.object({ primaryBitstream: z.nullish(named), bitstreams: pageOf(bitstream) }),
});

export const policy = z.object({
  id: z.number(),
  policyType: text,
  startDate: day,
  endDate: day,
  // Required, so that a reply which leaves the group out is not taken for a closed file.
  _embedded: z.object({ group: z.nullable(named) }),
});

export const task = z.object({
  id: z.number(),
  _embedded: embedding({
    workflowitem: z.nullish(submission),
    action: z.nullish(z.object({ options: listOf(z.string()) })),
  }),
});

export const searchReply = z.object({
  _embedded: z.object({ searchResult: pageOf(z.object({ _embedded: z.object({ indexableObject: item }) })) }),
});

/** Every entry of a list, however many pages it takes. */
export async function allOf<T>(client: DspaceClient, path: string, entry: z.ZodMiniType<T>): Promise<T[]> {
  const all: T[] = [];
  for (let page = 0, pages = 1; page < pages; page++) {
    const { entries, totalPages } = await client.get(`${path}&size=100&page=${page}`, pageOf(entry));
    all.push(...entries);
    pages = totalPages;
  }
  return all;
}

/** A search for one thing answers 204 when there is none. */
export async function oneOf<T>(client: DspaceClient, path: string, schema: z.ZodMiniType<T>): Promise<T | undefined> {
  const reply = await client.send(path);
  return reply.status === 204 ? undefined : parsed(schema, reply);
}
