import * as z from "zod/mini";
import { doiOf, rorOf } from "../record/identifiers";
import type { Search } from "./matches";
import { address, requester } from "./request";
import { code, line, list } from "./shapes";

const request = requester({ name: "ROR", limit: { most: 50, seconds: 300 } });

const shape = z.object({
  number_of_results: z.number(),
  items: z.array(
    z.object({
      id: code,
      names: z.array(z.object({ value: line, lang: code, types: list(code) })),
      locations: list(z.object({ geonames_details: z.object({ name: line, country_name: line }) })),
    }),
  ),
});

/** An identifier is sought whole. In a name, Elasticsearch's signs are escaped, and lower case disarms AND, OR and NOT. */
function queryFor(text: string): string {
  const id = rorOf(text) ?? /^10\.13039\/(\d+)$/.exec(doiOf(text) ?? "")?.[1];
  if (id) return `"${id}"`;
  return text
    .toLowerCase()
    .replace(/[<>]/g, " ")
    .replace(/[-+=&|!(){}[\]^"~*?:\\/]/g, "\\$&")
    .trim();
}

export const searchRor: Search = async (text, signal, language) => {
  const query = queryFor(text);
  const reply = query ? await request(address("https://api.ror.org/v2/organizations", { query }), shape, signal) : null;
  const matches = (reply?.items ?? []).flatMap((item) => {
    const named = (type: string) => item.names.filter(({ types }) => types.includes(type));
    const [id, display] = [rorOf(item.id), named("ror_display")[0]?.value];
    const name = named("label").find(({ lang }) => lang === language)?.value ?? display;
    const place = Object.values(item.locations[0]?.geonames_details ?? {}).filter(Boolean);
    const details = [display === name ? "" : display, named("acronym")[0]?.value, place.join(", ")];
    return id && name ? { id, name, details: details.flatMap((detail) => detail || []) } : [];
  });
  return { matches, total: reply?.number_of_results ?? 0 };
};
