// An example: serves the form, and checks each post by the rules that the element applied.
// RADICA_URL=http://127.0.0.1:8080/ PORT=3000 node examples/plain/server.js
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const { RADICA_URL = "http://127.0.0.1:8080/", PORT = 3000 } = process.env;
const COMMAND = fileURLToPath(new URL("dist/cli/radica.js", import.meta.resolve("radica/package.json")));
const PAGE = readFileSync(new URL("index.html", import.meta.url), "utf8");

/** Give the command the element's own sections, profile and configuration. */
function check(record) {
  const args = [COMMAND, "check", "-", "--sections", "rights", "--lang", "en"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: record, encoding: "utf8" });
  return { isValid: status === 0, report: stdout + stderr };
}

const server = createServer(async (request, response) => {
  if (request.method !== "POST") {
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    return response.end(PAGE.replace("https://radica.example.edu/", RADICA_URL));
  }
  const { isValid, report } = check(new URLSearchParams(await text(request)).get("metadata") ?? "");
  // Here a real handler stores the record, and closes the work's files as its access right says.
  response.writeHead(isValid ? 200 : 422, { "Content-Type": "text/plain; charset=utf-8" });
  response.end(isValid ? "Accepted" : report);
});

server.listen(PORT, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
