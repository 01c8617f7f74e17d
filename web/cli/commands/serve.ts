import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import type { Config } from "../../core/config/config";
import { CAUTIOUS, parseConfig } from "../../core/config/parse";
import { contentSecurityPolicy } from "../../core/config/policy";
import { Problem } from "../../core/rules/problem";
import { readText } from "../form-lists";
import { print } from "../output";
import type { CommandDefinition } from "../program";
import { loadConfig, type Session } from "../session";
import { languages } from "../words";

// Relative to the built command, dist/cli/radica.js.
const SITE = fileURLToPath(new URL("../site/", import.meta.url));

/** Read at each visit, as the page reads it, so that an edit to the file needs no restart. */
function siteConfig(): Config {
  try {
    return parseConfig(readFileSync(`${SITE}config.json`, "utf8"), languages).config;
  } catch (cause) {
    return (cause as NodeJS.ErrnoException).code === "ENOENT" ? {} : CAUTIOUS;
  }
}

/** The configuration and the lists that it names, by the paths that the page asks for. Nothing else beside it is served. */
function configFiles(path: string): Map<string, string> {
  const config = loadConfig(path);
  const lists = Object.values(config.form?.lists ?? {}).filter((list) => typeof list === "string");
  const texts = lists.map((list) => [`/${list}`, readText(join(dirname(path), list))] as const);
  return new Map([...texts, ["/config.json", JSON.stringify(config)]]);
}

async function serve(session: Session, { port = "8080", host = "127.0.0.1" }) {
  if (!/^\d+$/.test(port) || +port > 65535) throw new Problem("cli.errors.port", { port });
  const files = sirv(SITE, {
    dev: true,
    gzip: true,
    // Assets' names change with their content. The rest is small and has no ETag, since an archive may give the
    // files of two releases one date and one size.
    setHeaders(response, path) {
      if (path.startsWith("/assets/")) response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
    },
  });
  const own = session.configPath === undefined ? undefined : configFiles(session.configPath);
  const server = createServer((request, response) => {
    const { allowedOrigins } = own ? session.config : siteConfig();
    response.setHeader("Content-Security-Policy", contentSecurityPolicy(allowedOrigins));
    response.setHeader("Cache-Control", "no-cache");
    response.setHeader("X-Content-Type-Options", "nosniff");
    // Every file is public. A host page needs this for embed.js, and a sandboxed frame for all the rest.
    response.setHeader("Access-Control-Allow-Origin", "*");
    // No file is large enough to need ranges, and sirv throws on a backward one.
    request.headers.range = undefined;
    const json = own?.get(request.url?.split("?")[0] ?? "");
    if (!json) return files(request, response);
    response.setHeader("Content-Type", "application/json").end(json);
  });
  await once(server.listen(+port, host), "listening").catch(({ code }) => {
    throw new Problem("cli.errors.listen", { host, port, code, context: code });
  });
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  await print(`${session.t("cli.serve.ready", { url })}\n`);
}

export const define: CommandDefinition = (program, session) =>
  program
    .command("serve")
    .description(session.t("cli.serve.description"))
    .option("--port <number>", session.t("cli.serve.port"))
    .option("--host <address>", session.t("cli.serve.host"))
    .action((flags) => serve(session, flags));
