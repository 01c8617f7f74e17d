// Finds an item's files, those in bundles that a visitor is not shown too.

import { at, idOf, textAt } from "../../formats/dspace/rest-items";
import { elementsAt, fieldText } from "../../formats/xoai/tree";
import type { Element } from "../../record/record";
import { Problem } from "../../rules/problem";
import { orNothing } from "../../syntax/or-nothing";
import { parseXml } from "../../syntax/xml-parse";
import { type ListedFile, readJson, type Visitor } from "./visitor";

export const FILE_EMBEDS = "embed=bundles/bitstreams/format&embed=bundles/primaryBitstream";

/** Licences and the resource map, which hold nothing of the work. */
const NOT_CONTENT = /^(?:(?:CC-)?LICENSE|ORE)$/;

/** An embedded list stops at 20, so a longer one is fetched. */
async function whole(visitor: Visitor, owner: unknown, name: string, path: string): Promise<unknown[]> {
  const entriesOf = (reply: unknown) => [at(reply, "_embedded", name) ?? []].flat();
  const embedded = at(owner, "_embedded", name);
  if (entriesOf(embedded).length === at(embedded, "page", "totalElements")) return entriesOf(embedded);
  const entries: unknown[] = [];
  for (let page = 0, pages = 1; page < pages; page++) {
    const reply = await readJson(visitor, `${path}&size=100&page=${page}`);
    if (!at(reply, "page")) throw new Problem("cli.audit.noFiles");
    entries.push(...entriesOf(reply));
    pages = Number(at(reply, "page", "totalPages"));
  }
  return entries;
}

export async function listedFiles(visitor: Visitor, item: unknown): Promise<ListedFile[]> {
  const files: ListedFile[] = [];
  const bundles = `/core/items/${idOf(item)}/bundles?${FILE_EMBEDS.replaceAll("bundles/", "")}`;
  for (const bundle of await whole(visitor, item, "bundles", bundles)) {
    if (NOT_CONTENT.test(textAt(bundle, "name"))) continue;
    const primary = idOf(at(bundle, "_embedded", "primaryBitstream"));
    for (const file of await whole(
      visitor,
      bundle,
      "bitstreams",
      `/core/bundles/${idOf(bundle)}/bitstreams?embed=format`,
    ))
      files.push({
        uuid: idOf(file),
        name: textAt(file, "name"),
        bundle: textAt(bundle, "name"),
        size: Number(textAt(file, "sizeBytes")),
        mediaType: textAt(file, "_embedded", "format", "mimetype"),
        isPrimary: idOf(file) === primary,
      });
  }
  return files;
}

const descendant = (element: Element, name: string): Element | undefined =>
  element.name === name ? element : element.children.map((child) => descendant(child, name)).find(Boolean);

const metadataIn = (xml = "") => orNothing(() => descendant(parseXml(xml), "metadata")?.children[0]);

function filesIn(metadata: Element): ListedFile[] {
  return elementsAt(metadata, "bundles", "bundle")
    .filter((bundle) => !NOT_CONTENT.test(fieldText(bundle, "name")))
    .flatMap((bundle) =>
      elementsAt(bundle, "bitstreams", "bitstream").map((file) => ({
        uuid: /[\da-f-]{36}(?=\/download$)/.exec(fieldText(file, "url"))?.[0] ?? "",
        name: fieldText(file, "name"),
        bundle: fieldText(bundle, "name"),
        size: Number(fieldText(file, "size")),
        mediaType: fieldText(file, "format"),
        isPrimary: fieldText(file, "primary") === "true",
        isUnlisted: true,
      })),
    )
    .filter(({ uuid }) => uuid);
}

/**
 * Closing a bundle hides its files from the REST API, but does not close them, and OAI-PMH still names them.
 * DSpace 10 hides TEXT on every item.
 * The function gives an item's files as of the last import, or nothing if OAI-PMH does not have it.
 */
export function createOaiFinder({ api, glance }: Visitor) {
  const ask = (query: Record<string, string>) =>
    glance(api.replace(/api$/, `oai/request?${new URLSearchParams(query)}`));
  let identity: Promise<string | undefined> | undefined;
  return async (handle: string): Promise<ListedFile[] | undefined> => {
    identity ??= ask({ verb: "Identify" }).then((reply) => /<repositoryIdentifier>(.+?)</.exec(reply ?? "")?.[1]);
    const repository = await identity;
    if (!repository) return undefined;
    const reply = await ask({ verb: "GetRecord", metadataPrefix: "xoai", identifier: `oai:${repository}:${handle}` });
    const metadata = metadataIn(reply);
    return metadata && filesIn(metadata);
  };
}
