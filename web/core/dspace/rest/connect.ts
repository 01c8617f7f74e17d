import { isWebUrl } from "../../record/identifiers";
import { DspaceClient } from "./client";
import { failure, isFailure } from "./failure";
import { rootReply } from "./replies";
import type { Transport } from "./transport";

export interface Repository {
  client: DspaceClient;
  name: string;
  /** Where readers see the repository, if it says. */
  site?: string;
  /** Ways to sign in that need DSpace's own pages, such as `shibboleth`. */
  singleSignOn: string[];
  takesPassword: boolean;
  /** Whether this page uses the session of DSpace's own pages. */
  sharesSession: boolean;
}

export const isLoopback = ({ hostname }: URL) => /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);

export const isUnencrypted = (address: string) =>
  new URL(address).protocol === "http:" && !isLoopback(new URL(address));

/** People know the repository's home page better than its API, which is usually under `/server`. */
export function apiAddresses({ origin, pathname }: URL): string[] {
  const base = origin + pathname.replace(/\/+$/, "").replace(/\/api$/, "");
  const servers = base.endsWith("/server") ? [base] : [base, `${base}/server`, `${origin}/server`];
  return [...new Set(servers)].map((server) => `${server}/api`);
}

/** A browser hides why a request failed. One that asks for no reply tells a refused origin from a dead server. */
export const answers = (api: string, transport: Transport) =>
  transport(api, { mode: "no-cors", cache: "no-store", signal: AbortSignal.timeout(15_000) }).then(
    () => true,
    () => false,
  );

async function findApi(url: URL, origin: string, transport: Transport) {
  const addresses = apiAddresses(url);
  let last: unknown;
  for (const api of addresses) {
    const client = new DspaceClient(api, transport);
    try {
      return { client, root: await client.get("", rootReply) };
    } catch (error) {
      last = error;
    }
  }
  const values = { address: url.origin + url.pathname, origin };
  if (isFailure(last, "server")) throw last;
  if (!isFailure(last, "connection")) throw failure("not-dspace", values);
  throw failure((await answers(addresses.at(-1) ?? "", transport)) ? "origin" : "unreachable", values);
}

/** `origin` is the page's own. With `mayShare`, the page is allowed to use the session of DSpace's own pages. */
export async function connect(
  typed: string,
  origin: string,
  transport: Transport,
  mayShare = false,
): Promise<Repository> {
  const address = typed.includes("://") ? typed.trim() : `https://${typed.trim()}`;
  if (!isWebUrl(address)) throw failure("address");
  if (origin.startsWith("https:") && isUnencrypted(address)) throw failure("mixed");
  const { client, root } = await findApi(new URL(address), origin, transport);
  // That release adds the collection's public policy to a restricted file when it archives the item.
  if (/^DSpace 7\.0\b/.test(root.dspaceVersion ?? "")) throw failure("too-old");
  client.release = Number(/^DSpace (\d+)\./.exec(root.dspaceVersion ?? "")?.[1] ?? 0);
  const methods = await client.signInMethods();
  const singleSignOn = methods.filter((method) => !/^(?:password|ldap|ip)$/.test(method));
  const takesPassword = singleSignOn.length === 0 || methods.some((method) => /^(?:password|ldap)$/.test(method));
  const site = root.dspaceUI && isWebUrl(root.dspaceUI) ? root.dspaceUI.replace(/\/$/, "") : undefined;
  // On any other host, the session in this page's cookies would be some other repository's.
  const sharesSession = mayShare && !!site && new URL(site).hostname === new URL(origin).hostname;
  if (!takesPassword && !sharesSession) throw failure("single-sign-on", { methods: singleSignOn.join(", ") });
  return { client, name: root.dspaceName, site, singleSignOn, takesPassword, sharesSession };
}
