// Corrections in the review, on what running servers exported.
import { fixturePath } from "./support/command.js";
import { itemsOf } from "./support/dspace-import.js";
import { button, downloaded, expect, expectAccessible, field, openRecord, test } from "./support/page.js";
import { addFiles, migrationCsv, records, row, rows, settled, startReview } from "./support/review.js";

const exported = (name) => fixturePath(`exports/${name}`);
const RESTRICTED = { "dc.rights.coar[spa]": [expect.stringContaining("c_16ec")] };

test("one item is one row, and its correction outlasts Back and a reload but reaches no other item", async ({
  page,
  visit,
}) => {
  await visit("lang=en");
  await startReview(page, [exported("9.3/xoai.xml"), exported("9.3/export-all.csv")]);
  await expect(records(page)).toContainText("16 of 16 records");
  await expect(rows(page).first()).toContainText(/X4.*Exposed file/);

  await field(page, "Search by title or identifier").fill(
    "oai:127.0.0.1:123456789/175, https://hdl.handle.net/123456789/999",
  );
  await expect(records(page)).toContainText("Not in the batch: https://hdl.handle.net/123456789/999");
  await expect(records(page).getByRole("link")).toHaveAttribute("href", /handle\/123456789\/175$/);
  await row(page, "X2").click();
  await page.getByRole("button", { name: /^Confirm/ }).click();
  await page.goBack();
  await expect(row(page, "X2")).toContainText("Corrected, pending import");
  await row(page, "X2").click();
  await field(page, "Title").fill("X2 corregido");
  await button(page, "New").click();
  await page.reload();

  await expect(page.getByText("1 correction is kept")).toBeVisible();
  await field(page, "Choose files").setInputFiles(exported("7.6.7/export-all.csv"));
  await settled(page);
  await expect(button(page, "1 corrected record")).toBeHidden();
  await addFiles(page, [exported("9.3/export.csv"), exported("9.3/export-all.csv")]);
  await button(page, "1 corrected record").waitFor();
  await page.getByRole("button", { name: "Remove from the batch: export-all.csv" }).first().click();
  await expect(records(page)).toContainText("16 of 16 records");
  const items = Object.values(itemsOf(await migrationCsv(page, "Only the corrections (1)")));
  expect(items).toMatchObject([{ ...RESTRICTED, "dc.title[es]": ["X2 corregido"] }]);
});

test("ended embargoes are released in sight and taken back, and the year's sheets open in Spanish", async ({
  page,
  visit,
}) => {
  await visit("lang=en");
  await startReview(page, [fixturePath("review/corrections.csv")]);
  await expect(page.getByRole("region", { name: "Compliance" })).toContainText("does not say who can download");
  await button(page, "Release 1 ended embargo").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("listitem")).toHaveText([/CasoD vencido/]);
  await expect(button(page, "Apply to 1 record")).toBeDisabled();
  await expectAccessible(page, "dialog");
  await dialog.getByRole("checkbox").check();
  await button(page, "Apply to 1 record").click();
  await expect(row(page, "CasoD")).toContainText(/pending import.*Open access/);
  await expect(button(page, "Undo the last decision")).toBeFocused();
  await button(page, "Undo the last decision").click();
  await expect(row(page, "CasoD")).toContainText(/^\s*CasoD vencido.*Embargoed access/);

  await page.getByRole("button", { name: /^Embargoes with no start/ }).click();
  await dialog.getByRole("combobox").selectOption("accessioned");
  await expect(dialog).toContainText("dc.date.accepted 2019-05-02 · 2 items");
  await expectAccessible(page, "dialog");
  await button(page, "Apply to 2 records").click();
  await button(page, "2 corrected records").waitFor();

  await button(page, "Español").click();
  await expect(page.locator(".notice")).toContainText("Deshacer");
  await expect.poll(() => page.evaluate(() => [location.search, history.state?.isReview])).toEqual(["?lang=es", true]);
  await button(page, "2 registros corregidos").click();
  await dialog.waitFor();
  await expectAccessible(page, "dialog");
  await page.keyboard.press("Escape");
  await button(page, "Por año, tipo y colección").click();
  await expect(dialog.getByRole("row", { name: /2019/ })).toContainText("3 (30 %)");
  await expect(dialog).toContainText("Fuente: corrections.csv");
  await expectAccessible(page, "dialog");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: /^Embargos que vencen/ }).click();
  const lines = String(await downloaded(page, () => button(page, "Inventario").click())).split("\r\n");
  expect(lines).toEqual([
    expect.stringMatching(/^\ufeffIdentificador;Handle;Enlace;Título;Autores;/),
    expect.stringMatching(/;CasoG ampliar;"Gil, Ana";.*;2019;" 1\/2";Acceso embargado;2027-02-01;/),
    "",
  ]);
});

test("a record opened from an export corrects its item, and makes another only by choice", async ({ page, visit }) => {
  await visit("lang=en");
  await openRecord(page, fixturePath("review/conflict.csv"));
  await page.getByRole("button", { name: /^Confirm/ }).click();
  await button(page, "Finish").click();
  await page.getByText("Other formats").click();
  const csv = async () => itemsOf(String(await downloaded(page, () => button(page, "Download CSV").click())));
  expect(await csv()).toEqual({
    "11111111-1111-4111-8111-111111111111": {
      "dc.rights.accessrights[spa]": ["info:eu-repo/semantics/restrictedAccess"],
    },
  });
  await page.getByRole("checkbox", { name: /Make a new item/ }).check();
  expect(await csv()).toMatchObject({ "+": RESTRICTED });
});
