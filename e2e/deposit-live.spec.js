// Deposits in a real DSpace if the environment names one, and otherwise in the double. See docs/dspace.md.
import { ACCOUNT } from "./support/dspace/configuration.js";
import { acceptAndDeposit, chooseCollection, describeThesis, dialog, signIn, test } from "./support/dspace/journey.js";
import { button, expect } from "./support/page.js";

const NAMES = ["URL", "USER", "PASSWORD", "COLLECTION", "PAGE"];
const named = NAMES.map((name) => process.env[`RADICA_DSPACE_${name}`]);
const isLive = named.some(Boolean);

test("DSpace closes an embargoed thesis and opens its annex", async ({ page, request, dspace, site }) => {
  const values = isLive ? named : [dspace.url, ACCOUNT.user, ACCOUNT.password, "Tesis de doctorado", site];
  const [dspaceUrl, user, password, collection, radica] = values;
  expect(
    NAMES.filter((_, at) => !values[at]),
    "RADICA_DSPACE_ variables that are missing",
  ).toEqual([]);
  await page.route("**/config.json", async (route) => {
    const config = await (await route.fetch()).json().catch(() => ({}));
    await route.fulfill({ json: { ...config, dspaceUrl, languages: ["es"] } });
  });
  let lastDraft;
  page.on("response", (response) => {
    if (response.request().method() === "GET" && /workspaceitems\/\d+$/.test(response.url()))
      lastDraft = response.json();
  });
  await page.goto(radica);
  await describeThesis(page);
  await button(page, "Depositar").click();
  await signIn(page, { user, password });
  await chooseCollection(page, collection);
  await expect(dialog(page).getByRole("alert")).toHaveText([]);
  await acceptAndDeposit(page);
  await expect(dialog(page), "the collection must have no review step").toContainText("Depósito publicado", {
    timeout: 90_000,
  });
  if (isLive) console.log(`Deposited, and left in place: ${await dialog(page).getByRole("link").getAttribute("href")}`);

  const [thesis, annex] = Object.values((await lastDraft).sections).flatMap((section) => section?.files ?? []);
  expect([401, 403]).toContain((await request.get(thesis.url)).status());
  expect(await (await request.get(annex.url)).text()).toBe("a,b");
});
