import { readFileSync } from "node:fs";
import { fixturePath } from "./support/command.js";
import { zipTexts } from "./support/packages.js";
import { button, downloaded, expect, expectAccessible, field, openRecord, preview, test } from "./support/page.js";
import { expectSaved, inStore } from "./support/works.js";

const dialog = (page) => page.getByRole("dialog");
const draftTitles = (page) => dialog(page).locator(".choice .label");

async function type(page, title) {
  await field(page, "Title").fill(title);
  await expectSaved(page, title);
}

test("every change is back after a reload, invalid values too, and in a new tab after a crash", async ({
  page,
  visit,
  context,
}) => {
  await visit("lang=en");
  await field(page, "Title").fill("Half typed");
  await page.getByRole("radio", { name: "Embargoed access" }).check();
  await field(page, "Embargo end").fill("2027-02-30");
  await expectSaved(page, "2027-02-30");
  await page.reload();
  await expect(field(page, "Embargo end")).toHaveValue("2027-02-30");
  await expect(field(page, "Embargo end")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Creator")).not.toHaveAttribute("aria-invalid");

  const [next, url] = [await context.newPage(), page.url()];
  await page.close();
  await next.goto(url);
  await expect(field(next, "Title")).toHaveValue("Half typed");
});

test("a change outlives a reload or a closed tab that gives its write no time", async ({ page, visit, context }) => {
  await visit("lang=en");
  // The write never starts.
  await page.evaluate(() => {
    IDBObjectStore.prototype.get = () => ({});
  });
  await field(page, "Title").fill("The first key");
  await page.reload();
  await expect(field(page, "Title")).toHaveValue("The first key");

  // One write lands without the page hearing of it, and the next waits behind it.
  await page.evaluate(() => void Object.defineProperty(IDBTransaction.prototype, "oncomplete", { set() {} }));
  await type(page, "The last but one");
  await field(page, "Title").fill("The last key");
  const [next, url] = [await context.newPage(), page.url()];
  await next.goto(`${new URL(url).origin}/icon.svg`);
  await page.close({ runBeforeUnload: true });
  await next.waitForFunction(() => localStorage.length > 0);
  await next.goto(url);
  await expect(field(next, "Title")).toHaveValue("The last key");
  await button(next, "Drafts").click();
  await expect(draftTitles(next)).toHaveText(["The last key"]);
  expect(await next.evaluate(() => localStorage.length)).toBe(0);
});

test("opening a file or starting anew never overwrites a draft", async ({ page, visit }) => {
  await visit("lang=en");
  await type(page, "First");
  await button(page, "New").click();
  await page.reload();
  await expect(field(page, "Title")).toHaveValue("");
  await type(page, "Second");
  await openRecord(page, fixturePath("thesis.dim.xml"));
  await expectSaved(page, "Regulación");
  await button(page, "Undo").click();
  await type(page, "Second, continued");
  await button(page, "Drafts").click();
  await expect(draftTitles(page)).toHaveText(["Second, continued", /Regulación/, "First"]);
  await dialog(page)
    .getByRole("button", { name: /^First/ })
    .click();
  await expect(field(page, "Title")).toHaveValue("First");
});

test("drafts are duplicated, deleted with undo, and cleared", async ({ page, visit }) => {
  await visit("lang=en");
  await type(page, "Mine");
  await button(page, "Drafts").click();
  await button(page, "Duplicate: Mine").click();
  await expect(draftTitles(page)).toHaveCount(2);
  await dialog(page).getByRole("listitem").filter({ hasText: "In the form" }).getByLabel("Delete: Mine").click();
  await expect(field(page, "Title")).toHaveValue("");
  await expect(draftTitles(page)).toHaveCount(1);
  await expectAccessible(page);
  await button(dialog(page), "Undo").click();
  await expect(draftTitles(page)).toHaveCount(2);
  await expect(field(page, "Title")).toHaveValue("Mine");
  await expect(dialog(page).locator(":focus")).toHaveCount(1);

  await page.keyboard.press("Escape");
  await type(page, "Mine, edited");
  await button(page, "New").click();
  await button(page, "Drafts").click();
  await page.setViewportSize({ width: 390, height: 480 });
  await button(page, "Clear everything from this computer").click();
  await expect(button(page, "Yes, clear everything")).toBeInViewport();
  await button(page, "Yes, clear everything").click();
  await expect(dialog(page)).toContainText("There are no drafts yet.");
  await expect(field(page, "Title")).toHaveValue("");
  expect(await inStore(page, "getAll")).not.toContain("Mine");
  await expect(page.locator(".notice")).toHaveText("All drafts and templates were cleared.");
});

test("two tabs on one draft both keep their work, and the later is told", async ({ page, visit, context }) => {
  await visit("lang=en");
  await type(page, "Shared");
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(field(other, "Title")).toHaveValue("Shared");
  await type(other, "From the second tab");
  await type(page, "From the first tab");
  await expect(page.getByText("This draft was changed in another tab.")).toBeVisible();
  await Promise.all([page.reload(), other.reload()]);
  await expect(field(page, "Title")).toHaveValue("From the first tab");
  await expect(field(other, "Title")).toHaveValue("From the second tab");
});

const FAULTS = {
  blocked: () => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`with storage ${name}, the form works and says that it is not saving`, async ({ page, visit }) => {
    await page.addInitScript(fault);
    await visit("lang=en");
    await field(page, "Title").fill("Unsaved");
    await expect(preview(page)).toContainText("Unsaved");
    await expect(page.getByText("Not saving", { exact: true })).toBeVisible();
  });
}

test("a damaged draft does not stop the page, and can be downloaded", async ({ page, visit }) => {
  await visit("lang=en");
  await inStore(page, "put", { radica: 1, record: { titles: "Worth rescuing" } }, "item:broken");
  await inStore(page, "put", "broken", "last");
  await page.reload();
  await expect(page.getByText("The last draft could not be opened.")).toBeVisible();
  await type(page, "Life goes on");
  await button(page, "Drafts").click();
  expect(String(await downloaded(page, () => button(page, "Download: Damaged draft").click()))).toContain(
    "Worth rescuing",
  );
});

test("a draft in format 1 opens whole", async ({ page, visit }) => {
  await visit("lang=en");
  await inStore(page, "put", JSON.parse(readFileSync(fixturePath("draft-v1.json"), "utf8")), "item:example");
  await button(page, "Drafts").click();
  await dialog(page)
    .getByRole("button", { name: /^Un borrador de ejemplo/ })
    .click();
  await expect(field(page, "Creator")).toHaveValue("Ejemplo Pérez, Ana");
  await expect(field(page, "Issue date")).toHaveValue("19??");
  await expect(field(page, "Licence")).toHaveValue("CC-BY-4.0");
  await expect(page.locator(".form-pane").getByText("ejemplo.pdf").first()).toBeVisible();
  await expect(page.getByText(/does not hold it\. Attach it again/)).toBeVisible();
  await page.getByRole("radio", { name: "Embargoed access" }).check();
  await expect(field(page, "Embargo end")).toHaveValue("2028-03-01");
});

test("a file's bytes and a template in format 1 open too", async ({ page, visit }) => {
  const draft = JSON.parse(readFileSync(fixturePath("draft-v1.json"), "utf8"));
  const template = {
    ...draft,
    kind: "template",
    id: "kept",
    name: "Old template",
    record: { ...draft.record, titles: [], files: [] },
  };
  await visit("lang=en");
  await inStore(page, "put", draft, "item:example");
  await inStore(page, "put", template, "item:kept");
  await page.evaluate(async () => {
    const opening = indexedDB.open("radica");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result
      .transaction("drafts", "readwrite")
      .objectStore("drafts")
      .put(new File(["PDF"], "ejemplo.pdf"), "file:not-kept");
  });
  await button(page, "Drafts").click();
  await dialog(page)
    .getByRole("button", { name: /^Un borrador de ejemplo/ })
    .click();
  await field(page, "Issue date").fill("2026");
  await button(page, "Finish").click();
  const zip = await downloaded(page, () => button(page, "Download SAF").click());
  expect(zipTexts(zip)["item_0000001/ejemplo.pdf"]).toBe("PDF");
  await page.keyboard.press("Escape");
  await button(page, "Drafts").click();
  await dialog(page)
    .getByRole("button", { name: /^Old template/ })
    .click();
  await expect(field(page, "Title")).toHaveValue("");
  await expect(field(page, "Licence")).toHaveValue("CC-BY-4.0");
});

test("another like this keeps what works share and clears the rest", async ({ page, visit }) => {
  await visit("lang=en");
  const programme = { faculty: "Faculty of Examples", program: "Hydrology" };
  const fields = Object.entries(programme).map(
    ([qualifier, name]) => `<dim:field mdschema="dc" element="publisher" qualifier="${qualifier}">${name}</dim:field>`,
  );
  await openRecord(
    page,
    readFileSync(fixturePath("thesis.dim.xml"), "utf8").replace("</dim:dim>", `${fields.join("")}$&`),
  );
  await expect(preview(page)).toContainText("Regulación");
  await button(page, "Another like this").click();
  await expect(field(page, "Title")).toBeFocused();
  for (const shared of ["c_bdcc", "resource_type/TM", "Universidad de Ejemplo", "Maestría", "c_f1cf", "by-nc/4.0"])
    await expect(preview(page)).toContainText(shared);
  for (const name of Object.values(programme)) await expect(preview(page)).toContainText(name);
  await expect(preview(page)).not.toContainText(/Regulación|Pérez|Muñoz|202[68]-|123456789|Páramos/);

  await field(page, "Keyword").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Water; Soils; Andes");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(field(page, "Keyword 3")).toHaveValue("Andes");
});

test("from a named template, a second embargoed thesis needs only its title, author, dates and file", async ({
  page,
  visit,
}) => {
  await visit("lang=en");
  await openRecord(page, fixturePath("thesis.dim.xml"));
  await expect(preview(page)).toContainText("Regulación");
  await button(page, "Drafts").click();
  await field(page, "Name of the new template").fill("Master’s theses");
  await button(page, "Save template").click();
  await expectSaved(page, "Master’s theses");
  await page.reload();
  await expect(preview(page)).toContainText("Regulación");
  await button(page, "Drafts").click();
  await dialog(page)
    .getByRole("button", { name: /^Master’s theses/ })
    .click();

  const actions = [
    () => field(page, "Title").fill("A second example"),
    () => field(page, "Creator").fill("Example, Bea"),
    () => field(page, "Issue date").fill("2026-11"),
    () => button(page, "12 months").click(),
  ];
  // Each action settles something that was missing, and four settle everything.
  for (const [done, act] of actions.entries()) {
    await expect(page.locator(".status")).toContainText(`${[5, 4, 3, 2][done]} things to complete`);
    await act();
  }
  await page
    .locator("main input[type=file]")
    .first()
    .setInputFiles({ name: "second.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF") });
  await expect(page.locator(".status")).toContainText("Ready");
  await expect(preview(page)).toContainText("2027-12-21");

  await expect.poll(() => inStore(page, "getAllKeys")).toContain("file:");
  await page.reload();
  await expect(page.locator(".form-pane").getByText("second.pdf").first()).toBeVisible();
  await expect(page.getByText(/attach.*again/i)).toHaveCount(0);
});
