import type * as z from "zod/mini";
import { failure, isFailure, statusFailure, unless } from "./failure";
import { statusReply } from "./replies";
import type { Sending, Transport } from "./transport";

const CSRF_HEADER = "DSPACE-XSRF-TOKEN";
const STATUS = "/authn/status?embed=eperson";
const REPLY_WAIT_MS = 120_000;
/** A token lasts 30 minutes in a stock DSpace, and an administrator may shorten that. */
export const RENEW_AFTER_MS = 60_000;

interface Reply {
  request: string;
  status: number;
  headers: Headers;
  text: string;
}

export function parsed<T>(schema: z.ZodMiniType<T>, { request, text }: Pick<Reply, "request" | "text">): T {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw failure("reply", { request });
  }
}

/** One person's conversation with one DSpace. The token stays in this object, and the password is not kept. */
export class DspaceClient {
  /** Who is signed in. */
  account?: { id: string; user: string };
  /** DSpace's major version; 0 if it does not say. */
  release = 0;
  /** Once it aborts, no reply is waited for. */
  deadline?: AbortSignal;
  #csrf = "";
  #token?: { header: string; since: number };
  #renewal?: Promise<void>;

  constructor(
    /** The REST API's address, ending in `/api`. */
    readonly api: string,
    readonly transport: Transport,
  ) {}

  async #exchange(path: string, sending: Sending): Promise<Reply> {
    const { method = "GET", signal, onProgress } = sending;
    const { deadline } = this;
    const request = `${method} ${new URL(this.api + path).pathname}`;
    const headers = { ...sending.headers };
    if (this.#token) headers.Authorization ??= this.#token.header;
    if (method !== "GET" && this.#csrf) headers["X-XSRF-TOKEN"] = this.#csrf;
    try {
      const response = await this.transport(this.api + path, {
        ...sending,
        headers,
        credentials: "include",
        cache: "no-store",
        // A redirect would hand the password to whichever server it names.
        redirect: method === "GET" ? "follow" : "error",
        signal: onProgress
          ? signal
          : AbortSignal.any([AbortSignal.timeout(REPLY_WAIT_MS), ...(deadline ? [deadline] : [])]),
      });
      this.#csrf = response.headers.get(CSRF_HEADER) ?? this.#csrf;
      return { request, status: response.status, headers: response.headers, text: await response.text() };
    } catch {
      throw signal?.aborted || deadline?.aborted ? failure("cancelled") : failure("connection", { request });
    }
  }

  /** A stale CSRF token is refused along with a fresh one. If that fails too, its cookie is not getting through. */
  async #send(path: string, sending: Sending = {}): Promise<Reply> {
    const isStale = ({ status, headers }: Reply) => sending.method && status === 403 && headers.has(CSRF_HEADER);
    let reply = await this.#exchange(path, sending);
    if (isStale(reply)) reply = await this.#exchange(path, sending);
    if (isStale(reply)) throw failure("cookies", { host: new URL(this.api).host });
    if (reply.status === 401) this.#token = undefined;
    if (reply.status >= 400) throw statusFailure(reply.status, reply.request);
    return reply;
  }

  async #logIn(body?: URLSearchParams) {
    const { headers, request } = await this.#send("/authn/login", { method: "POST", body });
    const header = headers.get("Authorization");
    if (!header) throw failure("reply", { request });
    this.#token = { header, since: Date.now() };
  }

  /** The ways to sign in that the server names, such as `password` and `shibboleth`. */
  async signInMethods(): Promise<string[]> {
    const { headers } = await this.#send("/authn/status");
    return [...(headers.get("WWW-Authenticate") ?? "").matchAll(/(\w+) realm=/g)].map(([, name = ""]) => name);
  }

  async signIn(user: string, password: string) {
    this.signOut();
    // Releases before 7.6.2 lack this route, and give the token with any other reply.
    await this.#send("/security/csrf").catch(unless("not-found", "refused", "session-expired"));
    await this.#logIn(new URLSearchParams({ user, password })).catch((error) => {
      throw isFailure(error, "session-expired") ? failure("password") : error;
    });
    this.account = { id: await this.confirmSession(), user };
  }

  /** Takes up a token that was given to somebody else's page. The token and its account change together, or not at all. */
  async adopt(token: string) {
    const header = `Bearer ${token}`;
    const reply = await this.#send(STATUS, { headers: { Authorization: header } });
    const person = parsed(statusReply, reply)._embedded?.eperson;
    if (!person) throw failure("session-expired");
    this.#token = { header, since: Date.now() };
    this.account = { id: person.uuid, user: person.email || person.netid || person.uuid };
    return this.account;
  }

  /** Only forgets the token: DSpace's own logout would end this person's sessions everywhere. */
  signOut() {
    this.#token = undefined;
    this.account = undefined;
  }

  async renew() {
    if (!this.#token && this.account) throw failure("session-expired");
    if (!this.#token || Date.now() - this.#token.since < RENEW_AFTER_MS) return;
    this.#renewal ??= this.#logIn().finally(() => {
      this.#renewal = undefined;
    });
    await this.#renewal;
  }

  /** Gives the account's id. Some routes answer an expired token as they would a visitor, with no error. */
  async confirmSession() {
    const id = (await this.get(STATUS, statusReply))._embedded?.eperson?.uuid;
    if (!id) throw failure("session-expired");
    return id;
  }

  async send(path: string, sending?: Sending) {
    await this.renew();
    return this.#send(path, sending);
  }

  sendJson(method: string, path: string, body: unknown) {
    return this.send(path, { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
  }

  /** Names another of the API's resources, by its path, as the body. */
  sendLink(method: string, path: string, linked: string) {
    return this.send(path, { method, headers: { "Content-Type": "text/uri-list" }, body: this.api + linked });
  }

  async get<T>(path: string, schema: z.ZodMiniType<T>) {
    return parsed(schema, await this.send(path));
  }
}
