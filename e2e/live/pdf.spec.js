import { depositor, exampleThesis } from "../support/dspace/depositor.js";
import { heading, openPlan, openToReview } from "../support/items.js";
import { button, expect } from "../support/page.js";
import { THESIS } from "../support/thesis-pdf.js";
import { inMonths, test } from "./fixtures.js";
import { downloads, SERVER } from "./server.js";

test("a submission under review is checked against its closed PDF, which stays closed", async ({
  page,
  site,
  dspace,
}) => {
  const collection = await dspace.collection("Tesis", { edited: true });
  const record = exampleThesis({
    titles: [{ value: "Calidad del aire (ejemplo)" }],
    creators: [{ value: "Ríos, María" }],
    contributors: [{ value: "Pérez, Juan", role: "Advisor" }],
    issued: { value: "2025" },
    access: { right: "embargoed", embargo: { start: inMonths(-1), end: inMonths(12) } },
    files: [{ id: "pdf", name: "tesis.pdf" }],
  });
  const { item } = await depositor({ url: SERVER }, { account: dspace.depositor }).deposit(record, { collection });

  await page.goto(site);
  await openToReview(page, dspace.reviewer, "Calidad del aire (ejemplo)");
  await expect(page.locator(".from-pdf")).toContainText("da 1 dato de otra manera", { timeout: 60_000 });
  await expect(page.locator(".pdf-sheet mark")).toBeVisible();
  await button(page, `Usar «${THESIS.title}»`).click();
  await openPlan(page, "Decidir");
  await expect(page.getByRole("insertion")).toHaveText([new RegExp(THESIS.title)]);
  await button(page, "Corregir y aprobar").click();
  await expect(heading(page, "Aprobado y publicado")).toBeVisible();
  const approved = await dspace.item(item);
  expect([approved.values["dc.title"], await downloads(approved)]).toMatchObject([
    [THESIS.title],
    { "tesis.pdf": 401 },
  ]);
});
