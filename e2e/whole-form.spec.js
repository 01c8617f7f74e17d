// What must hold for every field, tried on an example record that has them all.
import { readdirSync, readFileSync } from "node:fs";
import { fixturePath } from "./support/command.js";
import { showFormat } from "./support/formats.js";
import { button, expect, expectAccessible, field, openRecord, preview, test } from "./support/page.js";

const json = (path) => JSON.parse(readFileSync(path, "utf8"));
const everyKey = () => json(fixturePath("every-key.json"));

/** A fault in each place that has a rule, most of them inside folds. */
function faulty() {
  const record = everyKey();
  const agent = {
    value: "Ejemplo",
    identifiers: [{ type: "ORCID", value: "1" }],
    affiliations: [{ value: "U", ror: "2" }],
  };
  const late = { right: "embargoed", embargo: { start: "2027-01-01", end: "2026-01-01" } };
  return {
    ...record,
    productType: "",
    titles: [],
    creators: [...Array(30).fill({ value: "Ejemplo" }), agent],
    contributors: [{ ...agent, role: "Editor" }],
    issued: { value: "03/04/2027" },
    dates: [{ type: "Created", value: "ayer" }],
    languages: [{ value: "?" }],
    identifier: { value: "3" },
    alternateIdentifiers: [{ type: "ISBN", value: "4" }],
    relatedIdentifiers: [{ type: "DOI", relation: "Cites", value: "5" }],
    access: { ...record.access, embargo: { start: "", end: "2028-02-30" } },
    license: { name: "", url: "6", startDate: "7" },
    files: [
      { url: "8", access: { ...late, right: "restricted" } },
      { name: "anexo.pdf", access: { ...late, right: "open" } },
    ],
    funding: [{ funderIdentifier: { type: "ROR", value: "9" } }],
    citation: { ...record.citation, conferenceDate: { value: "mayo" } },
    thesis: { ...record.thesis, level: { value: "" } },
    geoLocations: [{ latitude: { value: "99" }, west: { value: "1" } }],
    otherFields: [{ field: "sin nombre", value: "10" }],
  };
}

async function open(page, record) {
  await openRecord(page, JSON.stringify(record));
  await expect(page.locator('[data-path="thesis.name"] input')).toHaveValue(record.thesis.name.value);
}

/** Clicks each link with every fold shut, and returns the paths whose own field did not get the focus. */
const unreached = (page, selector, attribute) =>
  page.evaluate(
    async ([selector, attribute]) => {
      const pathOf = (link) => link.getAttribute(attribute).replace("#/", "");
      const paths = new Set([...document.querySelectorAll(selector)].map(pathOf));
      const missed = paths.size > 0 ? [] : ["there are no links"];
      window.tried ??= new Set();
      for (const path of paths.difference(window.tried)) {
        window.tried.add(path);
        for (const fold of document.querySelectorAll(".fold[aria-expanded=true]")) fold.click();
        document.activeElement.blur();
        await new Promise(setTimeout);
        const focused = new Promise((resolve) => {
          addEventListener("focusin", resolve, { once: true });
          setTimeout(resolve, 10_000);
        });
        [...document.querySelectorAll(selector)].find((link) => pathOf(link) === path).click();
        const at = (await focused)?.target.closest("[data-path]")?.dataset.path;
        // These have no control of their own.
        const own = path.replace(/\.attributes\..*|(?<=^license)\.(?:name|url)$|(?<=^rightsStatements\.\d)\.uri$/, "");
        if (!`${at}.`.startsWith(`${own}.`)) missed.push(`${path} → ${at}`);
      }
      return missed;
    },
    [selector, attribute],
  );

test("every error leads to its field", async ({ page, visit }) => {
  await visit("lang=en");
  await open(page, faulty());
  await expect(page.getByRole("button", { name: /^Funding.*2 / })).toHaveAttribute("aria-expanded", "false");
  await button(page, "Finish").click();
  await expect(page.locator(".error-summary")).toBeFocused();
  expect(await unreached(page, ".error-summary a", "href")).toEqual([]);
});

test("every line of the preview leads to its field", async ({ page, visit }) => {
  await visit("lang=en");
  await open(page, everyKey());
  const missed = [];
  for (const [name, mark] of [
    ["dim", "<dim:field"],
    ["OpenAIRE", "<oaire:resource"],
    ["DataCite", "<resource"],
    ["xoai", "<element"],
    ["oai_dc", "<oai_dc:dc"],
    ["MARCXML", "leader>"],
    ["Graph", "bestAccessRight"],
  ]) {
    await showFormat(page, name);
    await expect(preview(page)).toContainText(mark);
    missed.push(...(await unreached(page, "[data-source]", "data-source")));
  }
  expect(missed).toEqual([]);
});

const texts = (words) => (typeof words === "string" ? [words] : Object.values(words).flatMap(texts));

function phrases(language) {
  const folder = new URL("../locales/", import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(`${language}.json`));
  const all = files.flatMap((name) => texts(json(new URL(name, folder))));
  return new Set(all.flatMap((text) => text.split(/\{\{.*?\}\}/)).map((text) => text.trim()));
}

test("with everything open and every error raised, Spanish leaves no English and loses no value", async ({
  page,
  visit,
}) => {
  const values = () =>
    page
      .locator(".form-pane :is(input:not([role]), select, textarea)")
      .evaluateAll((all) => all.map(({ value }) => value));
  await visit("lang=en");
  await open(page, faulty());
  await button(page, "Finish").click();
  await button(page, "Next").click();
  const shut = page.locator(".form-pane button[aria-expanded=false]");
  while (await shut.count()) await shut.first().click();
  await expect(field(page, "West bound")).toBeVisible();
  const before = await values();

  await button(page, "Español").click();
  await expect(field(page, "Límite oeste")).toHaveAccessibleDescription("");
  expect(await values()).toEqual(before);
  for (const link of await page.locator(".error-summary a").allTextContents())
    await expect(page.locator("section").getByText(link).first()).toBeVisible();
  // Notices are what was said before the switch.
  const shown = await page
    .locator("body")
    .evaluate((body) =>
      [...body.querySelectorAll(":not(.code *, .notices *, [lang=en])")]
        .flatMap((element) => [
          ...[...element.childNodes].map((node) => node.nodeValue?.trim()),
          ...["aria-label", "placeholder", "title"].map((name) => element.getAttribute(name)),
        ])
        .filter(Boolean),
    );
  const spanish = phrases("es");
  const english = [...phrases("en")].filter((phrase) => !spanish.has(phrase));
  const isEnglish = (text) =>
    english.some((phrase) => text === phrase || (/\w \w+ \w/.test(phrase) && text.includes(phrase)));
  const isKey = (text) => /^(?:fields|form|more|lists|vocab|rules)\.\w|\{\{/.test(text);
  expect([...new Set(shown)].filter((text) => isEnglish(text) || isKey(text))).toEqual([]);

  await field(page, "Rol").click();
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
