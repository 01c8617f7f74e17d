import { mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { itemsOf } from "./support/dspace-import.js";
import { button, downloaded, expect, expectAccessible, field, test } from "./support/page.js";
import { records, rows, startReview } from "./support/review.js";

const HEADINGS = "id,dc.title,dc.creator,dc.date.issued,dc.type,dc.rights,dc.date.accepted,dc.date.available";
const row = (id, title, rights, embargo = ",", issued = "2020") =>
  `${id},${title},"Example, Author",${issued},info:eu-repo/semantics/article,${rights},${embargo}`;
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const sheet = (rows) => file("export.csv", [HEADINGS, ...rows].join("\n"));

const EXPORT = sheet([
  row(1, "Example on páramos", "openAccess||© Example"),
  row(2, "=Example without access", ""),
  row(3, "Example that has ended", "embargoedAccess", "2020-01-01,2024-07-01"),
  row(4, "Example that ends soon", "embargoedAccess", "2020-01-01,2027-02-01"),
]);

async function review(page, visit, files) {
  await visit("lang=en");
  await startReview(page, files);
}

test("summarises several files, names what it cannot read, and filters", async ({ page, visit }) => {
  const deleted = '<record><header status="deleted"><identifier>oai:example.edu:9</identifier></header></record>';
  await review(page, visit, [EXPORT, file("deleted.xml", deleted)]);
  await field(page, "Add files").setInputFiles([file("broken.xml", "<dim><field>")]);
  await expect(page.getByRole("region", { name: "Compliance" })).toContainText(
    /0% 0 of 4 records comply.*75% Once migrated, 3 of 4/,
  );
  await expect(page.getByText("1 deleted record")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("broken.xml: The XML breaks off");

  await button(page, "Embargoed access 2").click();
  await expect(rows(page)).toHaveCount(2);
  await button(page, "Embargoes that end within 3 months 1").click();
  await expect(rows(page)).toHaveText([/ends soon.*until 1 February 2027/]);
  await button(page, "Remove the filter: Embargoed access").click();
  await page.getByRole("button", { name: "Remove the filter" }).click();
  await page.keyboard.type("PARAMOS example");
  await expect(rows(page)).toHaveText([/páramos/]);
});

test("a record is mended in the form, and is in the downloads", async ({ page, visit }) => {
  await review(page, visit, [EXPORT]);
  const report = async () => String(await downloaded(page, () => button(page, "Download the report").click()));
  expect(await report()).toContain(
    '2," =Example without access",,,Needs a person,Missing or doubtful,,Error,access-missing',
  );

  await rows(page).first().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("radio", { name: "Open access" })).toBeFocused();
  await page.getByRole("radio", { name: "Restricted access" }).check();
  await button(page, "Back to the review").click();
  await expect(rows(page).nth(1)).toBeFocused();
  await expect(rows(page).nth(1)).toContainText(/Corrected.*Restricted access/);
  await expect(page.getByRole("region", { name: "Compliance" })).toContainText("100%");
  expect(await report()).toMatch(/access-missing.*pending import/);

  await button(page, "1 corrected record").click();
  const mended = String(await downloaded(page, () => button(page, "Download").click()));
  expect(mended).toMatch(/=Example without access.*c_16ec/s);

  await button(page, "Migrate to COAR").click();
  await expect(page.getByRole("dialog")).toContainText("Your corrections · 1 item");
  const csv = String(await downloaded(page, () => button(page, "Download the CSV for DSpace").click()));
  expect(itemsOf(csv)[2]["dc.rights.coar[spa]"]).toEqual([expect.stringContaining("c_16ec")]);
});

test("the migration shows its changes before it is downloaded", async ({ page, visit }) => {
  await review(page, visit, [EXPORT]);
  await button(page, "Migrate to COAR").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByText("− dc.rights openAccess")).toBeVisible();
  await expect(dialog).toContainText("opens or closes no file");
  const csv = String(await downloaded(page, () => button(page, "Download the CSV for DSpace").click()));
  expect(csv).toMatch(/^id,/);
  expect(itemsOf(csv)[1]).toMatchObject({
    "dc.rights": ["© Example"],
    "dc.rights.coar[spa]": [expect.stringContaining("c_abf2")],
  });
  const doubts = String(await downloaded(page, () => button(page, "Download the list to check").click()));
  expect(doubts).toMatch(/\n2,.*,access-missing,.*\n3,.*,embargo-expired,/s);
});

test("takes dropped folders, refuses a file over the limit, and asks about dates", async ({ page, visit }, info) => {
  const [saf, sheets, huge] = ["saf", "sheets", "huge.xml"].map((name) => info.outputPath(name));
  const write = (folder, name, text) => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  const saved = (schema, value) => `<dublin_core schema="${schema}"><dcvalue ${value}</dcvalue></dublin_core>`;
  write(join(saf, "item_1"), "dublin_core.xml", saved("dc", 'element="title">Example in SAF'));
  write(join(saf, "item_1"), "metadata_dcterms.xml", saved("dcterms", 'element="accessRights">restrictedAccess'));
  write(sheets, "dates.csv", sheet([row(1, "Example", "embargoedAccess", "2020-01-01,03/04/2027")]).buffer);
  writeFileSync(huge, "");
  truncateSync(huge, 500e6 + 1);

  await review(page, visit);
  const { x, y } = await page.getByText("Drop one or many files here").boundingBox();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [saf, sheets, huge], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", { type, x, y, data });
  await expect(rows(page)).toHaveText([/in SAF.*Restricted access/, /Day and month are ambiguous/]);
  await expect(page.getByRole("alert")).toContainText(/huge.xml: .*500 MB/);
  await page.getByLabel("How should dates").selectOption("mdy");
  await expect(rows(page).last()).toContainText("until 4 March 2027");
});

test("a long list can be cancelled, read again and gone through", async ({ page, visit }) => {
  const many = Array.from({ length: 5000 }, (_, at) => row(at + 1, `Example n${at + 1}.`, "openAccess"));
  // The worker is held back, so that there is something to cancel on any machine.
  await page.route("**/worker-*.js", () => {}, { times: 1 });
  await review(page, visit, [sheet(many)]);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("alert")).toContainText("the review is incomplete");
  await button(page, "Read again").click();
  await expect(records(page)).toContainText("5,000 of 5,000 records", { timeout: 30_000 });
  expect(await rows(page).count()).toBeLessThan(30);
  await rows(page).first().press("End");
  await expect(rows(page).last()).toBeFocused();
  await expect(rows(page).last()).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(field(page, "Title")).toHaveValue("Example n5000.");
  await button(page, "Back to the review").click();
  await expect(rows(page).filter({ hasText: "n5000." })).toBeInViewport();
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 320],
]) {
  test(`is accessible, ${colorScheme} at ${width} pixels`, async ({ page, visit }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await review(page, visit);
    await field(page, "Choose files").waitFor();
    await expectAccessible(page);
    await field(page, "Choose files").setInputFiles([EXPORT, file("empty.xml", "")]);
    await button(page, "Needs a person 1").click();
    await expect(rows(page)).toBeInViewport();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await button(page, "Migrate to COAR").click();
    await button(page, "Download the CSV for DSpace").waitFor();
    await expectAccessible(page);
  });
}
