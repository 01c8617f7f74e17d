// What /oai/radica gives of an item, beside Radica's preview of it.
import { expect } from "@playwright/test";
import { differences, NO_DIFFERENCES } from "../support/published-values.js";
import { noReference, schemaErrors } from "../support/reference.js";
import { SERVER } from "./server.js";

const PREFIXES = { openaire: "oai_openaire", oai_dc: "oai_dc" };

export const askOai = async (query) => (await fetch(`${SERVER}/oai/radica?${new URLSearchParams(query)}`)).text();

/** The item's document, or nothing if it is not published. Call `dspace.publish()` first. */
export async function publishedAs({ handle }, format = "openaire") {
  const [, repository] = /<repositoryIdentifier>(.+?)</.exec(await askOai({ verb: "Identify" }));
  const identifier = `oai:${repository}:${handle}`;
  const reply = await askOai({ verb: "GetRecord", metadataPrefix: PREFIXES[format], identifier });
  return /<metadata>(.+)<\/metadata>/s.exec(reply)?.[1];
}

/** The REST API and OAI-PMH give one file two addresses. */
const byUuid = (xml) => xml.replace(/http[^<>"]+\/bitstreams\/([\da-f-]{36})\/(?:content|download)/g, "$1");

/** `preview` is the text of the page's tab for that format. */
export async function expectPublishedAsPreviewed(item, preview, format = "openaire") {
  const published = await publishedAs(item, format);
  expect(published, `/oai/radica has ${item.handle}`).toBeDefined();
  if (!noReference) expect(schemaErrors(format, published)).toEqual([]);
  expect(differences(byUuid(preview), byUuid(published))).toEqual(NO_DIFFERENCES);
}
