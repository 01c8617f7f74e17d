// A review's corrections, from a real export back into the repository.
import { expect } from "@playwright/test";
import { itemsOf, missingFrom } from "../support/dspace-import.js";
import { button, field } from "../support/page.js";
import { migrationCsv, row, settled, startReview } from "../support/review.js";
import { command, test } from "./fixtures.js";

const term = (name) => `info:eu-repo/semantics/${name}`;
const coar = (code) => `http://purl.org/coar/access_right/${code}`;

const HEADINGS =
  "dc.title[es],dc.contributor.author,dc.contributor.author[],dc.date.issued,dc.type,dc.rights,dc.rights.coar[spa],dc.date.accepted,dc.date.available,dc.subject[es]";
const ROWS = [
  `Conflicto,"Gil, Ana",,2019,${term("report")},${term("openAccess")}||© Ejemplo,${coar("c_16ec")},,,agua||páramo`,
  `Erata,,"Paz, Lius||Ríos, Tomás",2020,${term("book")},${term("openAccess")},,,,niebla`,
  `Sin tipo,"Soto, Raúl",,2021,Tesis de maestría,${term("restrictedAccess")},,,,`,
  `Vencido,,"Vega, Sara",2020,${term("doctoralThesis")},${term("embargoedAccess")},,2020-01-01,2022-01-01,`,
  `Intacto,"Mora, Inés||Díaz, Ana",,2018,${term("article")},${term("openAccess")},,,,"=ñandú; ""sic"""`,
  `Sin acceso,"Peña, Luz",,2018,${term("article")},,,,,`,
];

test("corrections arrive, nothing else is lost, and the verdicts rise as foretold", async ({ dspace, page, site }) => {
  const collection = await dspace.collection("Revisión");
  const apply = (csv) => dspace.script("metadata-import", { "-f": "in.csv" }, { "in.csv": csv });
  async function exported() {
    const files = await dspace.script("metadata-export", { "-i": collection.handle, "-a": true });
    return Object.entries(files).find(([name]) => name.endsWith(".csv"))[1];
  }
  const asFile = (text) => ({ name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await apply([`id,collection,${HEADINGS}`, ...ROWS.map((line) => `+,${collection.handle},${line}`)].join("\n"));
  const before = await exported();
  expect(before).toContain("dc.contributor.author[]");

  await page.route("**/config.json", (route) => route.fulfill({ json: {} }));
  await page.goto(`${site}?lang=en`);
  await startReview(page, asFile(before));
  const compliance = page.getByRole("region", { name: "Compliance" });
  await expect(compliance).toContainText(/0 of 6 records comply.*Once migrated, 3 of 6/);
  await row(page, "Conflicto").click();
  await page.getByRole("button", { name: /^Confirm/ }).click();
  await button(page, "Back to the review").click();
  await row(page, "Erata").click();
  await field(page, "Title").fill("Errata");
  await page.locator('input[value="Paz, Lius"]').fill("Paz, Luis");
  await button(page, "Back to the review").click();
  await page.getByRole("button", { name: /^The type says/ }).click();
  await button(page, "Apply to 1 record").click();
  await button(page, "Release 1 ended embargo").click();
  await page.getByRole("checkbox", { name: /I confirm/ }).check();
  await button(page, "Apply to 1 record").click();
  await settled(page);
  await expect(compliance).toContainText(/0 of 6 records comply.*Once migrated, 5 of 6/);
  await apply(await migrationCsv(page));

  const after = await exported();
  const titled = (title) => Object.values(itemsOf(after)).find((item) => item["dc.title[es]"][0] === title);
  expect(titled("Conflicto")["dc.rights"]).toEqual(["© Ejemplo", term("restrictedAccess")]);
  expect(titled("Errata")["dc.contributor.author[]"]).toEqual(["Paz, Luis", "Ríos, Tomás"]);
  expect(titled("Errata")["dc.contributor.author"]).toBeUndefined();
  expect(titled("Intacto")["dc.contributor.author"]).toEqual(["Mora, Inés", "Díaz, Ana"]);
  expect(titled("Sin tipo")["dc.type.redcol"]).toEqual([expect.stringMatching(/TM$/)]);
  expect(titled("Vencido")).toMatchObject({
    "dc.rights.coar[spa]": [coar("c_abf2")],
    "dc.date.available": expect.arrayContaining(["2022-01-01"]),
  });
  const lost = missingFrom(itemsOf(after), itemsOf(before)).map(([, , value]) => value);
  expect(lost.sort()).toEqual(["Erata", "Paz, Lius", term("embargoedAccess"), term("openAccess")]);

  await page.reload();
  await field(page, "Choose files").setInputFiles(asFile(after));
  await expect(compliance).toContainText("5 of 6 records comply");
  await expect(page.getByText("Corrected")).toHaveCount(0);
  expect((await command(["migrate", "-", "--release-ended", "--out", "-"], { input: after })).stdout).toBe("id\r\n");
});
