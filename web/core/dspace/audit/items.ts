import { at, idOf, itemsIn, textAt } from "../../formats/dspace/rest-items";
import { isUuid } from "../../record/identifiers";
import { Problem } from "../../rules/problem";
import { FILE_EMBEDS } from "./files";
import { readJson, type Visitor } from "./visitor";

/** In the order of their arrival, a new item moves no other to an earlier page. */
const BY_ARRIVAL = "&sort=dc.date.accessioned,asc";
const PASSES = 3;
/** With their files, a hundred items take a busy server over a minute. */
const PAGE_SIZE = 20;

/** A search in a scope that does not exist is a search of everything, so the scope is fetched first. */
export async function findScope(visitor: Visitor, id: string) {
  const paths = isUuid(id)
    ? [`/core/collections/${id}`, `/core/communities/${id}`]
    : [`/pid/find?id=${encodeURIComponent(id)}`];
  for (const path of paths) {
    const found = await readJson(visitor, path);
    if (/^(?:collection|community)$/.test(textAt(found, "type")))
      return { uuid: idOf(found), name: textAt(found, "name") };
  }
  throw new Problem("cli.audit.noCollection", { id });
}

/** Each item that a visitor's search finds, once, with how many there are. */
export async function* listItems(visitor: Visitor, scope?: string) {
  const search = `/discover/search/objects?dsoType=item${scope ? `&scope=${scope}` : ""}&size=${PAGE_SIZE}&${FILE_EMBEDS}`;
  const seen = new Set<string>();
  let order = BY_ARRIVAL;

  async function readPage(page: number): Promise<{ items: unknown[]; total: number; pages: number }> {
    const result = at(await readJson(visitor, `${search}${order}&page=${page}`), "_embedded", "searchResult");
    const [total, pages] = ["totalElements", "totalPages"].map((name) => at(result, "page", name));
    if (typeof total === "number" && typeof pages === "number") return { items: itemsIn(result), total, pages };
    // An installation may not offer that order.
    if (page > 0 || !order) throw new Problem("cli.audit.noList");
    order = "";
    return readPage(page);
  }

  // An item that leaves moves the later ones up, and one of them onto a page already read.
  for (let pass = 1; ; pass++) {
    let [known, hasShrunk] = [0, false];
    for (let page = 0, last = 1; page < last; page++) {
      const { items, total, pages } = await readPage(page);
      [hasShrunk, known, last] = [hasShrunk || total < known, total, pages];
      for (const item of items) {
        if (seen.has(idOf(item))) continue;
        seen.add(idOf(item));
        yield { item, total };
      }
    }
    if (!hasShrunk && seen.size >= known) return;
    if (pass === PASSES) throw new Problem("cli.audit.unlisted", { done: seen.size, total: known });
  }
}
