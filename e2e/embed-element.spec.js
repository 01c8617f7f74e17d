// The element in the hands of a host's scripts and frameworks.
import { events, frameOf, heard, iframe, inForm, THESIS, test, withRecord } from "./support/host.js";
import { expect, field } from "./support/page.js";

const SECOND = JSON.stringify({ radica: 1, titles: [{ value: "Second" }] });

test("from a plain server's sub-path, it is added late and posted by script", async ({ page, host }) => {
  await host.show(inForm(host.copy));
  await page.evaluate(async (text) => {
    const element = document.createElement("radica-form");
    element.setAttribute("name", "m");
    const loading = element.load(text);
    document.forms[0].append(element);
    await loading;
    document.forms[0].requestSubmit();
  }, THESIS);
  await page.waitForURL("**/items");
  expect(host.posts).toEqual([{ m: expect.stringContaining("páramos") }]);

  await host.show(inForm(host.copy, `name="m" ${withRecord(SECOND)}`));
  await expect(field(frameOf(page), "Title")).toHaveValue("Second");
  await field(frameOf(page), "Title").fill("Unchecked");
  await page.waitForFunction(() => document.querySelector("radica-form").value.includes("Unchecked"));
  await page.evaluate(() => document.forms[0].submit());
  await expect.poll(() => host.posts[1]?.m).toContain("Unchecked");
});

test("nothing can be typed into a form whose record is still on its way", async ({ page, site, host }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/read-json-*.js", (route) => released.then(() => route.continue()));
  await Promise.all([page.waitForRequest("**/read-json-*.js"), host.show(inForm(site, withRecord(SECOND)))]);
  const title = field(frameOf(page), "Title");
  const typeTitle = async () => {
    await title.click({ force: true });
    await page.keyboard.type("!");
  };
  await typeTitle();
  await expect(title).toHaveValue("");
  release();
  await expect(title).toHaveValue("Second");
  await typeTitle();
  await expect(title).toHaveValue("Second!");
});

test("a host that hands each change back as `record` disturbs nothing", async ({ page, site, host }) => {
  await host.show(inForm(site, 'name="m"'));
  const element = page.locator("radica-form");
  await element.evaluate((form) =>
    form.addEventListener("radica-change", ({ detail }) =>
      form.setAttribute(
        "record",
        detail.record.titles[0]?.value === "Mine" ? form.value : JSON.stringify(detail.record),
      ),
    ),
  );
  await field(frameOf(page), "Title").pressSequentially("Mine, typed");
  await expect(element).toHaveAttribute("record", /Mine, typed/);
  expect(await heard(page.frame({ url: /embed=/ }), "load")).toEqual([]);
});

test("a host that returns to an earlier record gets it", async ({ page, site, host }) => {
  await host.show(inForm(site, ""));
  for (const [record, title] of [
    [THESIS, /páramos/],
    [SECOND, "Second"],
    [THESIS, /páramos/],
  ]) {
    await page.locator("radica-form").evaluate((form, record) => form.setAttribute("record", record), record);
    await expect(field(frameOf(page), "Title")).toHaveValue(title);
  }
});

test("out of the page, it takes a new record, and a call that waits is not left hanging", async ({
  page,
  site,
  host,
}) => {
  await page.clock.install();
  await host.show(inForm(site, withRecord(THESIS)));
  await expect.poll(() => events(page, "change")).not.toEqual([]);
  await page.locator("radica-form").evaluate((form, record) => {
    form.remove();
    form.setAttribute("record", record);
    document.forms[0].append(form);
  }, SECOND);
  await expect(field(frameOf(page), "Title")).toHaveValue("Second");

  await page.locator("radica-form").evaluate((form) => {
    form.get().catch(({ code }) => (document.title = code));
    form.remove();
  });
  await page.clock.fastForward(15_000);
  await expect(page).toHaveTitle("unavailable");
});

test("the frame's title follows `lang` and `label`, and the element works without its words", async ({
  page,
  site,
  host,
}) => {
  await host.show(inForm(site, ""));
  const [element, frame] = [page.locator("radica-form"), page.locator("iframe")];
  await expect(frame).toHaveAttribute("title", "Deposit form");
  await element.evaluate((form) => form.setAttribute("lang", "es"));
  await expect(frame).toHaveAttribute("title", "Formulario de depósito");
  await element.evaluate((form) => form.setAttribute("label", "Tesis"));
  await expect(frame).toHaveAttribute("title", "Tesis");

  await page.route("**/embed-words.js", (route) => route.abort());
  await host.show(inForm(site, withRecord(SECOND)));
  await expect(field(frameOf(page), "Title")).toHaveValue("Second");
  await expect(frame).toHaveAttribute("title", "Radica");
});

test("a bare iframe answers a request that is sent before `ready`", async ({ page, site, host }) => {
  let release;
  const sent = new Promise((resolve) => (release = resolve));
  await page.route("**/config.json", (route) => sent.then(() => route.continue()));
  const onLoad = `onload="contentWindow.postMessage({ radica: 1, id: 7, type: 'validate' }, '*')"`;
  await host.show(iframe(`${site}?embed=${host.origin}`, onLoad));
  await expect.poll(() => heard(page.frame({ url: /embed=/ }), "validate")).toHaveLength(1);
  release();
  await expect.poll(() => heard(page, "result")).toMatchObject([{ id: 7, value: { valid: false } }]);
});
