// The little of DSpace that a visitor meets, there to misbehave. e2e/live/audit.spec.js asks a real one.
import { once } from "node:events";
import { createServer } from "node:http";

const SIZE = 9;
const PAGE = 2;

const listed = (name, entries) => ({ _embedded: { [name]: entries }, page: { totalElements: entries.length } });

function itemReply({ id, values, files = {} }) {
  const bitstream = (name) => ({
    uuid: `${id}-${name}`,
    name,
    sizeBytes: SIZE,
    _embedded: { format: { mimetype: "application/pdf" } },
  });
  const original = {
    name: "ORIGINAL",
    _embedded: { bitstreams: listed("bitstreams", Object.keys(files).map(bitstream)) },
  };
  const metadata = Object.fromEntries(Object.entries(values).map(([field, value]) => [field, [{ value }]]));
  const bundles = files.unlistable ? null : listed("bundles", [original]);
  return { type: "item", uuid: id, handle: `123456789/${id}`, name: `Obra\n${id}`, metadata, _embedded: { bundles } };
}

export const answer =
  (status, headers, body = "") =>
  (response) =>
    response.writeHead(status, headers).end(body);

export const SERVED = answer(206, { "Content-Type": "application/pdf", "Content-Range": `bytes 0-0/${SIZE}` }, "%");
export const REFUSED = answer(401);

/** Each of an item's `files` is what answers for it. `onSearch` may answer in place of a page of the search. */
export async function publicSite(items, onSearch = () => false) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    requests.push({ method: request.method, pathname, headers: request.headers });
    const json = (body) => answer(200, { "Content-Type": "application/json" }, JSON.stringify(body))(response);
    const [, id, name] = /bitstreams\/(\w+)-(.+)\/content$/.exec(pathname) ?? [];
    if (id) return items.find((item) => item.id === id).files[name](response);
    if (pathname === "/server/api") return json({ dspaceName: "Repositorio de ejemplo" });
    if (pathname !== "/server/api/discover/search/objects") return answer(404)(response);
    const page = Number(searchParams.get("page"));
    if (onSearch(page, response, searchParams)) return;
    const objects = items
      .slice(page * PAGE, (page + 1) * PAGE)
      .map((item) => ({ _embedded: { indexableObject: itemReply(item) } }));
    const counts = { totalElements: items.length, totalPages: Math.ceil(items.length / PAGE) };
    json({ _embedded: { searchResult: { _embedded: { objects }, page: counts } } });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop: () => server.close() };
}
