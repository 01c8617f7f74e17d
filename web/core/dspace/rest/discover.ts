import type * as z from "zod/mini";
import { Problem } from "../../rules/problem";
import { type DspaceClient, parsed } from "./client";
import { unless } from "./failure";
import * as replies from "./replies";

export const COLLECTIONS_PER_PAGE = 8;

/** A box in the collection's form. One with a list of qualifiers has several fields. */
export interface FormInput {
  section: string;
  label: string;
  fields: string[];
  required: boolean;
  repeatable: boolean;
  /** The values of the type field that it is for; empty means all. */
  types: string[];
  pattern?: string;
  /** DSpace's input type, such as `dropdown`. */
  kind?: string;
  hint?: string;
  /** The name of its list. */
  vocabulary?: string;
  /** The label of each field, where it has several. */
  qualifiers?: string[];
}

/** What a collection asks of a deposit. */
export interface Requirements {
  collection: string;
  /** DSpace's major version; 0 if it does not say. */
  release: number;
  inputs: FormInput[];
  /** The field that `types` are values of. */
  typeField: string;
  upload?: z.infer<typeof replies.uploadReply> & { section: string };
  license?: { section: string; text: string };
  /** The values that the collection puts in each new item, by field. */
  template: z.infer<typeof replies.metadataReply>;
}

export async function findCollections(client: DspaceClient, query: string, page: number) {
  const search = new URLSearchParams({ page: String(page), size: String(COLLECTIONS_PER_PAGE) });
  // Every faculty has a collection called “Theses”.
  search.set("embed", "parentCommunity");
  if (query.trim()) search.set("query", query.trim());
  const found = await client.get(`/core/collections/search/findSubmitAuthorized?${search}`, replies.collectionsReply);
  if (found.entries.length === 0) await client.confirmSession();
  return found;
}

/** By its handle or UUID, among those that the account may deposit in. */
export async function namedCollection(client: DspaceClient, id: string) {
  for (let page = 0, pages = 1; page < pages; page++) {
    const path = `/core/collections/search/findSubmitAuthorized?size=100&page=${page}`;
    const { entries, totalPages } = await client.get(path, replies.collectionsReply);
    const found = entries.find(({ uuid, handle }) => uuid === id.toLowerCase() || handle === id);
    if (found) return found;
    pages = totalPages;
  }
  await client.confirmSession();
  throw new Problem("deposit.collection.notAllowed", { id, user: client.account?.user });
}

const isForSubmitters = ({ scope }: { scope?: string | null }) => scope?.toLowerCase() !== "workflow";

async function formInputs(client: DspaceClient, section: string): Promise<FormInput[]> {
  const { rows } = await client.get(`/config/submissionforms/${encodeURIComponent(section)}`, replies.formReply);
  return rows
    .flatMap((row) => row.fields)
    .filter((input) => input.selectableMetadata.length > 0)
    .map((input) => ({
      section,
      label: input.label ?? "",
      fields: input.selectableMetadata.map(({ metadata }) => metadata),
      required: !!input.mandatory && isForSubmitters(input),
      repeatable: input.repeatable !== false,
      types: input.typeBind,
      pattern: input.input?.regex ?? undefined,
      kind: input.input?.type ?? undefined,
      hint: input.hints ?? undefined,
      vocabulary: input.selectableMetadata[0]?.controlledVocabulary ?? undefined,
      qualifiers: input.selectableMetadata.map(({ metadata, label }) => label ?? metadata),
    }));
}

async function templateValues(client: DspaceClient, collection: string) {
  const reply = await client
    .send(`/core/collections/${collection}/itemtemplate`)
    .catch(unless("forbidden", "not-found"));
  return reply?.text ? parsed(replies.templateReply, reply).metadata : {};
}

async function typeFieldOf(client: DspaceClient, inputs: FormInput[]) {
  if (inputs.every(({ types }) => types.length === 0)) return undefined;
  const reply = await client
    .get("/config/properties/submit.type-bind.field", replies.propertyReply)
    .catch(unless("forbidden", "not-found"));
  return reply?.values[0];
}

export async function discover(client: DspaceClient, collection: string): Promise<Requirements> {
  const definitions = "/config/submissiondefinitions";
  const { id } = await client.get(`${definitions}/search/findByCollection?uuid=${collection}`, replies.definitionReply);
  // Without `embed`, DSpace answers an empty 204.
  const sections = await client.get(
    `${definitions}/${encodeURIComponent(id)}/sections?size=100&embed=sections`,
    replies.sectionsReply,
  );
  const ofType = (type: string) =>
    sections.entries.filter((section) => section.sectionType === type && isForSubmitters(section)).map(({ id }) => id);
  const [[uploadSection], [licenseSection]] = [ofType("upload"), ofType("license")];
  const [forms, upload, license, template] = await Promise.all([
    Promise.all(ofType("submission-form").map((section) => formInputs(client, section))),
    uploadSection === undefined
      ? undefined
      : client
          .get(`/config/submissionuploads/${encodeURIComponent(uploadSection)}`, replies.uploadReply)
          .then((reply) => ({ ...reply, section: uploadSection })),
    licenseSection === undefined
      ? undefined
      : client
          .get(`/core/collections/${collection}/license`, replies.licenseReply)
          .then(({ text }) => ({ section: licenseSection, text: text ?? "" })),
    templateValues(client, collection),
  ]);
  const inputs = forms.flat();
  return {
    collection,
    release: client.release,
    inputs,
    typeField: (await typeFieldOf(client, inputs)) ?? "dc.type",
    upload,
    license,
    template,
  };
}
