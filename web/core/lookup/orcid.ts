import * as z from "zod/mini";
import { orcidOf } from "../record/identifiers";
import { simplify } from "../record/text";
import type { Search } from "./matches";
import { address, requester } from "./request";
import { code, line, list } from "./shapes";

const request = requester({ name: "ORCID", limit: { most: 12, seconds: 1 }, busyStatus: 503 });

const shape = z.object({
  "num-found": z.number(),
  "expanded-result": list(
    z.object({
      "orcid-id": code,
      "given-names": line,
      "family-names": line,
      "credit-name": line,
      "institution-name": list(line),
    }),
  ),
});

const FIELDS = ["given-and-family-names", "credit-name", "other-names", "affiliation-org-name"];
const MOST_WORDS = 8;

/** The words of a name, less its initials. They hold nothing that Solr takes for syntax. */
export const nameWords = (text: string): string[] =>
  text
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+(?:['’]\p{L}+)*/gu)
    ?.filter((word) => !/^\p{sc=Latin}$/u.test(word)) ?? [];

/** Every word, with or without its accents, in the person's names or institutions. */
function queryFor(text: string): string {
  const id = orcidOf(text);
  if (id) return `orcid:${id}`;
  return nameWords(text)
    .slice(0, MOST_WORDS)
    .map((word) => {
      const spellings = [...new Set([word.toLowerCase(), simplify(word)])]
        .map((spelling) => `"${spelling}"`)
        .join(" OR ");
      return `(${FIELDS.map((field) => `${field}:(${spellings})`).join(" OR ")})`;
    })
    .join(" AND ");
}

export const searchOrcid: Search = async (text, signal) => {
  const q = queryFor(text);
  const url = address("https://pub.orcid.org/v3.0/expanded-search/", { q, rows: "20" });
  const reply = q ? await request(url, shape, signal) : null;
  const matches = (reply?.["expanded-result"] ?? []).flatMap((person) => {
    const [id, givenName, familyName] = [orcidOf(person["orcid-id"]), person["given-names"], person["family-names"]];
    const name = [familyName, givenName].filter(Boolean).join(", ") || person["credit-name"];
    return id && name ? { id, name, givenName, familyName, details: person["institution-name"] } : [];
  });
  return { matches, total: reply?.["num-found"] ?? 0 };
};
