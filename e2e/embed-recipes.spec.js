// The pages in examples/, as they are.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { scratchFolder } from "./support/command.js";
import { chooseEmbargo, frameOf, inForm, press, save, THESIS, test, withRecord } from "./support/host.js";
import { expect, field } from "./support/page.js";

const pointedAt = (site, path) => readFileSync(path, "utf8").replace("https://radica.example.edu/", site);

test("plain HTML: the server accepts what the element did, and no embargo without dates", async ({ page, site }) => {
  const env = { ...process.env, RADICA_URL: site, PORT: "0" };
  const server = spawn("node", ["examples/plain/server.js"], { env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const url = String(await once(server.stdout, "data")).trim();
    await page.goto(url);
    await chooseEmbargo(frameOf(page));
    const [post] = await Promise.all([page.waitForRequest("**/items"), press(page, "Save")]);
    await expect(page.locator("body")).toHaveText("Accepted");

    const metadata = post.postDataJSON().metadata.replace(/.*"date".*/g, "");
    const refusal = await fetch(url, { method: "POST", body: new URLSearchParams({ metadata }) });
    expect([refusal.status, await refusal.text()]).toEqual([422, expect.stringContaining("embargo-end-missing")]);
  } finally {
    server.kill();
  }
});

test("React: the record lives in state, and only a valid one is sent", async ({ page, site, host }) => {
  const outDir = scratchFolder();
  await build({ configFile: false, root: "examples/react", logLevel: "error", build: { outDir, assetsDir: "react" } });
  await page.route("**/react/*", (route) =>
    route.fulfill({ path: join(outDir, new URL(route.request().url()).pathname) }),
  );
  await host.show(pointedAt(site, join(outDir, "index.html")));
  const [frame, element] = [frameOf(page), page.locator("radica-form")];
  await element.evaluate((form, text) => customElements.whenDefined("radica-form").then(() => form.load(text)), THESIS);
  await field(frame, "Title").clear();
  await press(page, "Save");
  await expect(frame.getByRole("alert")).toContainText("Title");

  await field(frame, "Title").pressSequentially("Señales");
  await press(page, "Save");
  await expect(page.getByRole("status")).toHaveText("Saved");
  await expect(element).toHaveAttribute("record", /Señales/);
  const posted = host.posts.map(({ metadata }) => metadata.replaceAll("\r", ""));
  expect(posted).toEqual([THESIS.replace("Regulación hídrica en páramos (ejemplo)", "Señales")]);
});

test.describe("beside Prototype.js", () => {
  test.beforeEach(async ({ page }) => {
    await page.route("**/prototype.js", (route) =>
      route.fulfill({ path: "node_modules/prototype-js-core/prototype.js" }),
    );
    await page.route("**/jquery.js", (route) => route.fulfill({ path: "node_modules/jquery/dist/jquery.js" }));
  });

  test("a legacy form posts its own names, and jQuery sees them", async ({ page, site, host }) => {
    await host.show(pointedAt(site, "examples/legacy/index.html"));
    const frame = frameOf(page);
    await expect(field(frame, "Restricted access")).toBeChecked();
    await page.getByLabel("Title").fill("Retyped");
    await chooseEmbargo(frame);
    await expect.poll(() => page.evaluate(() => jQuery("form").serialize())).toContain("dc_date_available_year=2099");
    expect(await save(page, host, "Next")).toMatchObject({
      workspace_item_id: "7",
      dc_title: "Retyped",
      dc_rights_coar: "http://purl.org/coar/access_right/c_f1cf",
      dc_date_accepted_year: "2026",
      dc_date_available_month: "3",
      dc_date_available_day: "1",
      submit_next: "Next",
    });

    // The page's list lacks this right, and must not go on posting another.
    await page.goBack();
    await expect(field(frame, "Embargo end")).toHaveValue("2099-03-01");
    await field(frame, "Metadata only access").check();
    expect(await save(page, host, "Next")).toMatchObject({
      dc_rights_coar: "http://purl.org/coar/access_right/c_14cb",
      dc_date_available_year: "",
    });
  });

  test("Back returns the record, still over the host's own, with 1.6's toJSON too", async ({ page, site, host }) => {
    const asInOneSix = `<script src="prototype.js"></script><script>
      Array.prototype.toJSON = function () { return "[" + this.join() + "]"; };
      String.prototype.toJSON = function () { return '"' + this + '"'; };</script>`;
    await host.show(asInOneSix + inForm(site, `name="m" sections="rights" ${withRecord(THESIS)}`));
    await field(frameOf(page), "Embargo end").fill("2099-01-31");
    const first = await save(page, host);
    expect(first.m).toContain("<!-- An example");
    await page.goBack();
    await expect(field(frameOf(page), "Embargo end")).toHaveValue("2099-01-31");
    expect(await save(page, host)).toEqual(first);
  });
});
