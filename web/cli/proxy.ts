let heeding: Promise<void> | undefined;

async function heed() {
  if (!Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name))) return;
  const { EnvHttpProxyAgent, setGlobalDispatcher } = await import("undici");
  // Many proxies tunnel to port 443 alone.
  setGlobalDispatcher(new EnvHttpProxyAgent({ proxyTunnel: false }));
}

/** Node 20's `fetch` heeds no proxy by itself. Await this before the command's first request. */
export function heedProxy(): Promise<void> {
  heeding ??= heed();
  return heeding;
}
