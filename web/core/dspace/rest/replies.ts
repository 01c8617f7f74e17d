// What Radica reads of DSpace's replies. Releases and forks differ in the rest, which is ignored.
import * as z from "zod/mini";

export const text = z.nullish(z.string());
export const flag = z.nullish(z.boolean());
export const listOf = <T extends z.ZodMiniType>(item: T) =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((list) => list ?? []),
  );

/** Older releases give a timestamp where newer ones give a day. */
export const day = z.pipe(
  text,
  z.transform((date) => date?.slice(0, 10)),
);

/** `_embedded` is absent from an empty page. */
export const pageOf = <T extends z.ZodMiniType>(item: T) =>
  z.pipe(
    z.object({
      _embedded: z.optional(z.record(z.string(), z.array(item))),
      page: z.object({ totalPages: z.number(), totalElements: z.number() }),
    }),
    z.transform(({ _embedded = {}, page }) => ({ entries: Object.values(_embedded).flat(), ...page })),
  );

export const metadataReply = z.record(z.string(), z.array(z.object({ value: z.string() })));

export const rootReply = z.object({ dspaceName: z.string(), dspaceUI: text, dspaceVersion: text });

export const statusReply = z.object({
  authenticated: z.boolean(),
  _embedded: z.nullish(z.object({ eperson: z.nullish(z.object({ uuid: z.string(), email: text, netid: text })) })),
});

const collection = z.object({
  uuid: z.string(),
  name: text,
  handle: text,
  _embedded: z.nullish(z.object({ parentCommunity: z.nullish(z.object({ name: text })) })),
});

export type Collection = z.infer<typeof collection>;

export const collectionsReply = pageOf(collection);

export const definitionReply = z.object({ id: z.string() });

export const sectionsReply = pageOf(z.object({ id: z.string(), sectionType: z.string(), scope: text }));

const formInput = z.object({
  label: text,
  mandatory: flag,
  repeatable: flag,
  scope: text,
  hints: text,
  input: z.nullish(z.object({ type: text, regex: text })),
  selectableMetadata: listOf(z.object({ metadata: z.string(), label: text, controlledVocabulary: text })),
  typeBind: listOf(z.string()),
});

export const formReply = z.object({ rows: listOf(z.object({ fields: listOf(formInput) })) });

const conditionOption = z.object({ name: z.string(), hasStartDate: flag, hasEndDate: flag, maxStartDate: day });

export const uploadReply = z.object({
  required: flag,
  maxSize: z.nullish(z.number()),
  accessConditionOptions: listOf(conditionOption),
});

export const propertyReply = z.object({ values: listOf(z.string()) });

export const licenseReply = z.object({ text });

export const templateReply = z.object({ metadata: metadataReply });

export const checkSum = z.nullish(z.object({ checkSumAlgorithm: text, value: text }));

export const filesSection = z.object({
  files: listOf(
    z.object({
      uuid: z.string(),
      metadata: z.optional(metadataReply),
      sizeBytes: z.number(),
      checkSum,
      accessConditions: listOf(z.object({ name: text, startDate: day, endDate: day })),
    }),
  ),
});

export type StoredFile = z.infer<typeof filesSection>["files"][number];

const draft = {
  id: z.number(),
  errors: listOf(z.object({ message: text, paths: listOf(z.string()) })),
  sections: z.record(z.string(), z.unknown()),
};

/** A workspace item: a deposit that only its submitter can see so far. */
export const workspaceItemReply = z.object(draft);

export type WorkspaceItem = z.infer<typeof workspaceItemReply>;

const item = z.object({ uuid: z.string(), metadata: metadataReply });

export const newDraftReply = z.object({ ...draft, _embedded: z.object({ item }) });

export const draftsReply = pageOf(
  z.object({
    ...draft,
    _embedded: z.optional(z.object({ item: z.nullish(item), collection: z.nullish(z.object({ uuid: z.string() })) })),
  }),
);

export const itemReply = z.object({ handle: text, inArchive: z.boolean() });
