// A repository's own site, on another origin than Radica's.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import sirv from "sirv";
import { fixturePath } from "./command.js";
import { test as base, button, expect } from "./page.js";

/** The manual's HTML snippets, pointed at `site`. */
export function snippets(site) {
  const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  return [...manual.matchAll(/```html\n(.*?)```/gs)].map(([, html]) =>
    html.replaceAll("https://radica.example.edu/", site),
  );
}

/** Runs in every page and frame: keeps what each has heard, and makes a breach of its policy an error. */
function record() {
  window.heard = [];
  window.events = [];
  addEventListener("message", ({ data }) => window.heard.push(data));
  for (const type of ["ready", "change", "submit", "deposit", "error"])
    addEventListener(`radica-${type}`, ({ detail }) => window.events.push({ type, ...detail }));
  addEventListener("securitypolicyviolation", ({ violatedDirective }) => reportError(new Error(violatedDirective)));
}

const COPY = "/apps/radica/";

/** `show(html)` has `visit` open a page at `origin`; `posts` are the forms that it has received. */
export async function startHost(visit) {
  const posts = [];
  let body = "";
  const files = sirv("dist/site", { dev: true });
  const server = createServer(async (request, response) => {
    if (request.url.startsWith(COPY))
      return files(Object.assign(request, { url: request.url.slice(COPY.length - 1) }), response);
    const isPost = request.method === "POST";
    if (isPost) posts.push(Object.fromEntries(new URLSearchParams(await text(request))));
    const content = isPost ? "<h1>Saved</h1>" : request.url === "/" ? body : "";
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    response.end(`<!doctype html><html lang="en"><title>Host</title>${content}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const origin = `http://localhost:${port}`;
  return {
    origin,
    /** The same pages, as a different origin. */
    other: `http://127.0.0.1:${port}`,
    /** Radica's files under a sub-path of this site, with no special header. */
    copy: origin + COPY,
    posts,
    show(html, at = origin) {
      body = html;
      return visit(at);
    },
    stop: () => server.close().closeAllConnections(),
  };
}

export const test = base.extend({
  host: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.addInitScript(record);
    const host = await startHost((address) => page.goto(address));
    await use(host);
    // Chromium can hang on closing a page whose post is still on its way.
    await page.goto("about:blank", { timeout: 5000 }).catch(() => {});
    host.stop();
    expect(errors).toEqual([]);
  },
});

export const THESIS = readFileSync(fixturePath("thesis.dim.xml"), "utf8");

export const withRecord = (text) => `record="${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;

export const inForm = (site, ...elements) =>
  `<script type="module" src="${site}embed.js"></script><form method="post" action="/items">
  ${elements.map((attributes) => `<radica-form ${attributes}></radica-form>`).join("")}
  <button type="reset">Reset</button><button>Save</button><button formnovalidate>Later</button></form>`;

export const frameOf = (page, place = 0) => page.locator("iframe").nth(place).contentFrame();

export const heard = (page, type) => page.evaluate((type) => window.heard.filter((data) => data.type === type), type);

export const events = (page, type) => page.evaluate((type) => window.events.filter((data) => data.type === type), type);

/** Posts a request to the page's first frame once it is ready, and gives its answer. */
export async function ask(page, message) {
  await expect.poll(() => heard(page, "ready")).not.toEqual([]);
  return page.evaluate(
    (message) =>
      new Promise((resolve) => {
        addEventListener("message", ({ data }) => /result|error/.test(data.type) && resolve(data));
        frames[0].postMessage({ radica: 1, id: 1, ...message }, "*");
      }),
    message,
  );
}

/** By keyboard, since the buttons move as the frame above them grows. */
export const press = (page, name) => button(page, name).press("Enter");

/** Presses the host's button, and gives what was posted. */
export async function save(page, host, name = "Save") {
  await press(page, name);
  await page.getByRole("heading", { name: "Saved" }).waitFor();
  return host.posts.at(-1);
}

export async function chooseEmbargo(frame, start = "2026-03-01", end = "2099-03-01") {
  await frame.getByLabel(/^(Embargoed access|Acceso embargado)$/).check();
  await frame.getByLabel(/^(Embargo start|Inicio del embargo)$/).fill(start);
  await frame.getByLabel(/^(Embargo end|Fin del embargo)$/).fill(end);
}

export const iframe = (src, attributes = "") =>
  `<iframe title="Radica" width="1200" height="800" src="${src}" ${attributes}></iframe>`;
