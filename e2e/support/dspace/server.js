// A stand-in for DSpace's REST API that can be made to fail. replay.test.js holds it to recorded traffic.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { amendRoutes } from "./amend-routes.js";
import { ACCOUNT, defaultCollections, LICENSE, OTHER_ACCOUNT } from "./configuration.js";
import { recorded } from "./recordings.js";
import { Refusal, refuse } from "./replies.js";
import { reviewRoutes } from "./review-routes.js";
import { routes } from "./routes.js";
import { checkCsrf, securityRoutes } from "./security.js";

/** What `dspace.fault(request, number)` may return to spoil a request. It may also wait, to hold one up. */
export const FAULTS = [
  "dropped", // never arrives
  "unheard", // is carried out, and the connection drops
  "500", // fails
  "504", // is carried out, and a proxy gives up on it
  "garbled", // is carried out, and a proxy's page comes back with a 200
  "repeated", // is carried out twice, as when a browser resends it
  "expired", // finds every session ended
  "csrf", // finds its CSRF token stale
  "ignored", // a change or an upload that succeeds without storing anything
  "corrupted", // an upload that is stored with other bytes, of the same size
];

const ALLOWED_HEADERS = "Accept, Authorization, Content-Type, X-XSRF-TOKEN";
const EXPOSED_HEADERS = "Authorization, DSPACE-XSRF-TOKEN, Location, WWW-Authenticate";

const table = Object.entries({ ...securityRoutes, ...routes, ...amendRoutes, ...reviewRoutes }).map(
  ([route, handle]) => ({
    pattern: new RegExp(`^${route.replace(" ", " /server/api").replace(/:\w+/g, "([^/]+)")}$`),
    handle,
  }),
);

async function answer(call) {
  try {
    checkCsrf(call);
    const route = table.find(({ pattern }) => pattern.test(call.line)) ?? refuse(404);
    const result = await route.handle(call, ...route.pattern.exec(call.line).slice(1));
    return Array.isArray(result) ? result : [200, result];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [error.status, { status: error.status, message: error.message }];
  }
}

/** False if the request ends here: a preflight, or an origin that is not allowed. */
function passesCors({ allowedOrigins }, { method, headers: { origin } }, response) {
  if (!origin) return true;
  if (!allowedOrigins.includes(origin)) return !response.writeHead(403).end("Invalid CORS request");
  response.setHeader("Access-Control-Allow-Origin", origin);
  response.setHeader("Access-Control-Allow-Credentials", "true");
  response.setHeader("Access-Control-Expose-Headers", EXPOSED_HEADERS);
  if (method !== "OPTIONS") return true;
  response.setHeader("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, PATCH, DELETE");
  return !response.setHeader("Access-Control-Allow-Headers", ALLOWED_HEADERS).end();
}

async function serve(dspace, request, response) {
  if (!passesCors(dspace, request, response)) return;
  const { pathname, searchParams: query } = new URL(request.url, dspace.url);
  const { headers } = request;
  const body = await buffer(request).catch(() => undefined);
  if (!body) return;
  const method = request.method === "HEAD" ? "GET" : request.method;
  const line = `${method} ${pathname}`;
  const seen = { line, headers, body };
  const number = dspace.requests.push(seen);
  const fault = await dspace.fault?.(seen, number);
  if (fault === "dropped") return request.socket.destroy();
  if (typeof fault === "number" || fault === "500") return response.writeHead(Number(fault)).end("{}");
  if (fault === "expired") dspace.sessions.clear();
  const person = dspace.sessions.get(headers.authorization);
  const call = { ...seen, dspace, method, query, response, person, fault, real: recorded[dspace.release] };
  if (fault === "repeated") await answer(call);
  const [status, content] = await answer(call);
  dspace.spoil?.(seen, content);
  if (fault === "unheard") return request.socket.destroy();
  if (fault === "504" || fault === "garbled")
    return response.writeHead(fault === "504" ? 504 : 200, { "Content-Type": "text/html" }).end("<html>");
  if (Buffer.isBuffer(content)) return response.writeHead(status).end(content);
  response.writeHead(status, { "Content-Type": "application/hal+json" }).end(content && JSON.stringify(content));
}

/**
 * Its settings and contents are plain properties, which a test may read and change.
 * `spoil(request, reply)` may alter a reply, or what is stored, once a request has been carried out.
 */
export async function startDspace(settings) {
  const server = createServer((request, response) => serve(dspace, request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const site = `http://127.0.0.1:${server.address().port}`;
  const dspace = {
    site,
    url: `${site}/server`,
    today: "2026-12-21",
    release: "9.3",
    license: LICENSE,
    allowedOrigins: [],
    methods: ["password"],
    uploadLimit: 512 * 2 ** 20,
    collections: defaultCollections(),
    people: [ACCOUNT, OTHER_ACCOUNT].map((account) => ({ ...account, uuid: randomUUID() })),
    sessions: new Map(),
    items: [],
    lastId: 0,
    requests: [],
    ...settings,
    /** The status that a visitor gets for each of an item's files, by name. */
    async downloads({ files }) {
      const status = async ({ uuid }) => (await fetch(`${site}/server/api/core/bitstreams/${uuid}/content`)).status;
      return Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await status(file)])));
    },
    /** Holds up the requests that match, until the function returned is called. */
    hold(matches) {
      let release;
      const held = new Promise((resolve) => (release = resolve));
      dspace.fault = (request) => (matches(request) ? held : undefined);
      return () => release();
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return dspace;
}
