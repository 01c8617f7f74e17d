// The session of DSpace's own pages, which keep it in two cookies on their host, however the person signed in.
import type { DspaceClient } from "../core/dspace/rest/client";
import { failure, isFailure } from "../core/dspace/rest/failure";
import type { Transport } from "../core/dspace/rest/transport";
import { unlessBlocked } from "../ui/web-storage";
import { browserTransport } from "./browser-transport";
import { session, signOut } from "./session";

const SESSION_COOKIE = "dsAuthInfo";
const CSRF_COOKIE = "XSRF-TOKEN";

/** Not every browser says when a cookie changes. */
const WATCH_MS = 500;

const cookie = (name: string) =>
  unlessBlocked(() => decodeURIComponent(new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1] ?? ""));

function heldToken(): string | undefined {
  const token = unlessBlocked(() => JSON.parse(cookie(SESSION_COOKIE) ?? "").accessToken);
  return typeof token === "string" && /^[!-~]+$/.test(token) ? token : undefined;
}

/** A browser has one CSRF token for DSpace. If this page renewed it in private, DSpace's own would fail to save. */
export const sharingTransport: Transport = async (url, sending) => {
  const held = sending.headers && (sending.method ?? "GET") !== "GET" && cookie(CSRF_COOKIE);
  const headers = held ? { ...sending.headers, "X-XSRF-TOKEN": held } : sending.headers;
  const response = await browserTransport(url, { ...sending, headers });
  // A visitor's request gets a token whose cookie the browser drops.
  const renewed = sending.credentials === "include" && response.headers.get("DSPACE-XSRF-TOKEN");
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store is missing over plain HTTP
  if (renewed && cookie(CSRF_COOKIE)) document.cookie = `${CSRF_COOKIE}=${encodeURIComponent(renewed)}; path=/`;
  return response;
};

let seen: string | undefined;

export const hasSharedSession = () => !!seen;

/** Becomes whoever is signed in on DSpace's pages. Fails if nobody is. */
export async function borrowSession(client: DspaceClient) {
  seen = heldToken();
  const before = session.get();
  try {
    if (!seen) throw failure("session-expired");
    const { user } = await client.adopt(seen);
    const isAnother = user !== (before.user ?? before.expired ?? user);
    session.update({ user, expired: undefined, ...(isAnother && { collection: undefined }) });
  } catch (error) {
    // Whoever was here before must not be taken for the person at the keyboard.
    if (before.user) signOut();
    throw isFailure(error, "session-expired") ? failure("no-session") : error;
  }
}

let watch: ReturnType<typeof setInterval> | undefined;

/** Borrows the session now, and again whenever somebody signs in or out over there. A deposit keeps its account. */
export async function followSession(client: DspaceClient) {
  const borrow = () => borrowSession(client).catch(() => {});
  clearInterval(watch);
  watch = setInterval(() => heldToken() !== seen && !session.get().running && borrow(), WATCH_MS);
  await borrow();
}
