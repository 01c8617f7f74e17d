import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { Problem } from "../../rules/problem";
import { print } from "../files";
import type { CommandDefinition } from "../program";
import type { Session } from "../session";

// Relative to the built command, dist/cli/radica.js.
const SITE = fileURLToPath(new URL("../site/", import.meta.url));

async function serve(session: Session, { port = "8080", host = "127.0.0.1" }) {
  if (!/^\d+$/.test(port) || +port > 65535) throw new Problem("cli.errors.port", { port });
  const files = sirv(SITE, { dev: true, etag: true });
  const server = createServer((request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (!session.configured || request.url?.split("?")[0] !== "/config.json") return files(request, response);
    response.setHeader("Content-Type", "application/json").end(JSON.stringify(session.config));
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
