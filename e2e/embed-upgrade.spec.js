// A new release, under pages that are cached or that keep an earlier embed.js.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { onPath } from "../scripts/programs.js";
import { fixturePath, scratchFolder } from "./support/command.js";
import { chooseEmbargo, events, frameOf, inForm, press, save, THESIS, test, withRecord } from "./support/host.js";
import { expect, field } from "./support/page.js";

const FOR_A_YEAR = "public, max-age=31536000, immutable";

async function cacheHeaders(site) {
  const asset = `assets/${readdirSync("dist/site/assets").find((name) => name.endsWith(".js"))}`;
  const paths = ["", "embed.js", "config.json", asset, "assets/gone.js"];
  const replies = await Promise.all(paths.map((path) => fetch(site + path)));
  const [page, script, config, kept, gone] = replies.map(({ headers }) => headers.get("cache-control"));
  expect([page, script, config, kept]).toEqual(["no-cache", "no-cache", "no-cache", FOR_A_YEAR]);
  expect([replies[4].status, gone]).toEqual([404, expect.not.stringContaining("max-age")]);
}

test("radica serve lets a browser keep only the files whose names change", ({ site }) => cacheHeaders(site));

test("the first release's embed.js works with this frame", async ({ page, site, host }) => {
  await page.route(/\/embed(-words)?\.js$/, (route) =>
    route.fulfill({
      path: fixturePath(`release-1.0${new URL(route.request().url()).pathname}`),
      headers: { "Access-Control-Allow-Origin": "*" },
    }),
  );
  await host.show(inForm(site, `name="m" sections="rights" ${withRecord(THESIS)}`));
  const [frame, element] = [frameOf(page), page.locator("radica-form")];
  await expect(field(frame, "Embargo end")).toHaveValue("2028-03-01");
  expect(await element.evaluate((form) => "validity" in form)).toBe(false);
  await chooseEmbargo(frame, "2026-03-01", "");
  await press(page, "Save");
  await expect(frame.getByRole("alert")).toContainText("Embargo end");
  await press(page, "Reset");
  await expect(field(frame, "Embargo end")).toHaveValue("2028-03-01");
  await field(frame, "Restricted access").check();
  expect(await events(page, "error")).toEqual([]);
  expect((await save(page, host)).m).toMatch(/T-2026-001.*c_16ec|c_16ec.*T-2026-001/s);
  await page.goBack();
  await expect(field(frame, "Restricted access")).toBeChecked();
});

/** Puts the build in a folder, three months old, with its assets' names changed as a release would change them. */
function install(folder, rename = (name) => name) {
  rmSync(folder, { recursive: true, force: true });
  cpSync("dist/site", folder, { recursive: true, filter: (path) => !path.endsWith(".gz") });
  for (const name of ["index.html", ...readdirSync(join(folder, "assets")).map((asset) => `assets/${asset}`)]) {
    const content = readFileSync(join(folder, name), "latin1");
    rmSync(join(folder, name));
    writeFileSync(join(folder, rename(name)), rename(content), "latin1");
  }
  utimesSync(join(folder, "index.html"), OLD, OLD);
}

const OLD = new Date(Date.now() - 90 * 86_400_000);

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const NGINX = onPath("nginx");

test("the manual's nginx block serves Radica beside DSpace, across an upgrade", async ({ page, host }) => {
  test.skip(!NGINX, "nginx is not installed");
  const [folder, port] = [scratchFolder(), await freePort()];
  const block = /```nginx\n(.*?)```/s.exec(readFileSync("docs/embedding.md", "utf8"))[1];
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${folder};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid ${folder}/pid; events {}
    http { include /etc/nginx/mime.types; access_log off; ${temporary.join(" ")}
      server { listen 127.0.0.1:${port}; add_header X-Frame-Options DENY;
        location / { proxy_pass ${host.other}; }
        location ~ \\.js$ { return 418; }
        ${block.replace("/var/www", folder).replace("https://repository.example.edu", host.origin)} } }`,
  );
  install(join(folder, "radica"));
  const nginx = spawn(NGINX, ["-e", join(folder, "log"), "-c", join(folder, "nginx.conf")], { stdio: "inherit" });
  const site = `http://127.0.0.1:${port}/radica/`;
  try {
    await expect(() => cacheHeaders(site)).toPass();
    expect(await (await fetch(new URL("/home", site))).text()).toContain("<title>Host</title>");
    expect((await fetch(`${site.slice(0, -1)}?lang=en`)).url).toBe(`${site}?lang=en`);

    await host.show(inForm(site, 'name="m" sections="rights"'));
    await field(frameOf(page), "Open access").check();
    install(join(folder, "radica"), (text) => text.replace(/(-[\w-]{6})[\w-]{2}(\.(?:js|css)\b)/g, "$1zz$2"));
    expect((await save(page, host)).m, "the page that was open").toContain("c_abf2");

    await host.show(inForm(site, `name="m" sections="rights" ${withRecord(THESIS)}`));
    await expect(field(frameOf(page), "Embargo end")).toHaveValue("2028-03-01");
  } finally {
    nginx.kill();
  }
});
