import * as examples from "./support/lookup-replies.js";
import { button, expect, expectAccessible, field, preview, test } from "./support/page.js";

const HOSTS = {
  crossref: "api.crossref.org",
  datacite: "api.datacite.org",
  orcid: "pub.orcid.org",
  ror: "api.ror.org",
};

const reply =
  (status, body = "") =>
  (route) =>
    route.fulfill({ status, body, headers: { "Access-Control-Allow-Origin": "*" } });
const json = (body) => reply(200, JSON.stringify(body));
const work = (message) => reply(200, JSON.stringify({ message: { DOI: "10.1234/example", ...message } }));
const silence = () => {};

/** Answers all that leaves the site: by `services`, which a test may change, or else with a 404. Returns what left. */
async function mock(page, services) {
  const sent = [];
  await page.route(/^https:/, (route) => {
    const url = new URL(route.request().url());
    sent.push(url);
    const name = Object.keys(HOSTS).find((key) => HOSTS[key] === url.host);
    return (services[name] ?? reply(404))(route);
  });
  return sent;
}

const doiBox = (page) => page.getByRole("textbox", { name: "Fill from a DOI" });
const said = (page) => page.locator(".doi-box");
const dialog = (page) => page.getByRole("dialog");

/** From here on, no debounce or time-out passes unless the test lets it. */
const stopClock = (page) => page.clock.pauseAt("2026-12-22T15:00:00Z");

async function lookUp(page, doi = "10.1234/example") {
  await doiBox(page).fill(doi);
  await doiBox(page).press("Enter");
}

test.describe("with example replies", () => {
  test("a DOI fills the form from Crossref, only when asked, and leaves access unchosen", async ({ page, visit }) => {
    const sent = await mock(page, { crossref: work(examples.crossrefArticle) });
    await visit("lang=en", { contactEmail: "library@example.edu" });
    await doiBox(page).fill("https://doi.org/10.1234/Example.01");
    await doiBox(page).blur();
    await page.clock.runFor(5000);
    expect(sent).toEqual([]);
    await button(page, "Fill").click();
    await expect(field(page, "Title")).toHaveValue(/^Fog capture/);
    await expect(field(page, "Creator").first()).toHaveValue("Ejemplo, Ana");
    await expect(field(page, "Issue date")).toHaveValue("2014-02-11");
    await expect(field(page, "Licence")).toHaveValue("CC-BY-3.0");
    await expect(preview(page)).toContainText("Example Council");
    await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
    await expectAccessible(page);

    await button(page, "Undo").click();
    await expect(preview(page)).not.toContainText(/Fog|Ejemplo|Council|Journal of/i);
    await lookUp(page, "doi:10.1234/EXAMPLE.01");
    await expect(field(page, "Creator").first()).toHaveValue("Ejemplo, Ana");
    expect(sent.map(String)).toEqual([
      "https://api.crossref.org/works/10.1234/Example.01?mailto=library%40example.edu",
    ]);
  });

  test("DataCite comes next, and typed fields are replaced only where the user says", async ({ page, visit }) => {
    await mock(page, { datacite: json({ data: { attributes: examples.dataciteSoftware } }) });
    await visit("lang=en");
    await field(page, "Title").fill("My title");
    await field(page, "Creator").fill("Example, Ana");
    await lookUp(page, "10.5281/example.1");
    await expect(field(page, "Issue date")).toHaveValue("2016-03-27");
    await expect(field(page, "Creator")).toHaveValue("Example, Ana");
    await expectAccessible(page);
    await page.getByRole("checkbox", { name: /My title.*Analysis Tools/ }).uncheck();
    await button(page, "Replace").click();
    await expect(field(page, "Creator")).toHaveValue("Muestra, Luis");
    await expect(field(page, "Title")).toHaveValue("My title");
    await lookUp(page, "10.5281/example.1");
    await button(page, "Keep mine").click();
    await expect(field(page, "Title")).toHaveValue("My title");
    await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  });

  test("ORCID and ROR name a creator, an affiliation and a funder", async ({ page, visit }) => {
    const services = {
      orcid: json(examples.orcidPeople),
      ror: json(examples.rorOrganisation("00pv45a02", "Universidad de Ejemplo", "Example University")),
    };
    const sent = await mock(page, services);
    await visit("lang=en");
    await field(page, "Creator").fill("ejemplo");
    await page.clock.runFor(5000);
    expect(sent).toEqual([]);
    await button(page, "Search ORCID").click();
    const person = dialog(page).getByRole("button", { name: /Ejemplo, Ana.*Universidad de Ejemplo/ });
    await expect(person).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(field(page, "Creator")).toHaveValue("Ejemplo, Ana");
    await expect(button(page, "Search ORCID")).toBeFocused();

    await page.getByRole("button", { name: /^Details.*Creator/ }).click();
    await button(page, "Search ROR").click();
    await dialog(page).getByRole("textbox").fill("ejemplo");
    await dialog(page)
      .getByRole("button", { name: /00pv45a02/ })
      .click();
    await expect(field(page, "Affiliation")).toHaveValue("Example University");

    services.ror = json(examples.rorOrganisation("018mejw64", "Consejo de Ejemplo", "Example Council"));
    await page.getByRole("button", { name: /^Funding/ }).click();
    await page.getByRole("button", { name: /^Add fund/ }).click();
    await button(page, "Search ROR").last().click();
    await dialog(page).getByRole("textbox").fill("EJ");
    await dialog(page)
      .getByRole("button", { name: /Example Council/ })
      .click();
    await page.getByRole("tab", { name: "DataCite" }).click();
    for (const text of ["0000-0002-1825-0097", "00pv45a02", "Example Council", "018mejw64"])
      await expect(preview(page)).toContainText(text);
  });
});

test("an open licence that starts in the future suggests an embargo, which the user sets", async ({ page, visit }) => {
  const license = [
    { URL: "https://publisher.example/terms", "content-version": "vor", start: { "date-parts": [[2026, 6, 1]] } },
    {
      URL: "http://creativecommons.org/licenses/by-nc/4.0/",
      "content-version": "am",
      start: { "date-parts": [[2027, 6, 1]] },
    },
  ];
  await mock(page, { crossref: work({ issued: { "date-parts": [[2026, 6, 1]] }, license }) });
  await visit("lang=en");
  await lookUp(page);
  await expect(said(page)).toContainText("open licence starts on 1 June 2027");
  await expect(said(page)).toContainText("accepted manuscript");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await button(page, "Embargo until then").click();
  await expect(page.getByRole("radio", { name: "Embargoed access" })).toBeChecked();
  await expect(field(page, "Embargo start")).toHaveValue("2026-06-01");
  await expect(field(page, "Embargo end")).toHaveValue("2027-06-01");
});

test("a DOI's licence replaces the chosen one only if it is ticked", async ({ page, visit }) => {
  await mock(page, { crossref: work(examples.crossrefArticle) });
  await visit("lang=en");
  await field(page, "Title").fill("My title");
  await page.getByRole("radio", { name: "Restricted access" }).check();
  await field(page, "Licence").selectOption("InC");
  const chosen = await field(page, "Licence").inputValue();
  await lookUp(page);
  await expect(page.getByRole("checkbox", { name: /Licence/ })).not.toBeChecked();
  await button(page, "Replace").click();
  await expect(field(page, "Title")).toHaveValue(/^Fog capture/);
  await expect(field(page, "Licence")).toHaveValue(chosen);
});

test("each failure has its own message, and the form goes on working", async ({ page, visit }) => {
  const services = {};
  const sent = await mock(page, services);
  await visit("lang=en");
  await field(page, "Title").fill("Still here");
  await lookUp(page, "a title, not a DOI");
  await expect(said(page)).toContainText("does not look like a DOI");
  expect(sent).toEqual([]);
  const failures = [
    [reply(404, "Resource not found."), "not found in Crossref or DataCite"],
    [reply(429, "<html>Slow down</html>"), "Too many requests"],
    [reply(503), "Crossref is unavailable"],
    [reply(200, '{"message": []}'), "could not be read"],
    [(route) => route.abort("internetdisconnected"), "No connection to Crossref"],
    [() => page.clock.fastForward(10_000), "took too long"],
  ];
  for (const [index, [crossref, message]] of failures.entries()) {
    services.crossref = crossref;
    await lookUp(page, `10.1234/${index}`);
    await expect(said(page)).toContainText(message);
  }
  services.crossref = work({ issued: { "date-parts": [[2020]] } });
  await button(page, "Try again").click();
  await expect(field(page, "Issue date")).toHaveValue("2020");
  await expect(field(page, "Title")).toHaveValue("Still here");
});

test("a lookup is cancelled when another record comes into the form", async ({ page, visit }) => {
  const sent = await mock(page, { crossref: silence });
  await visit("lang=en");
  await lookUp(page, "");
  await expect(said(page)).toContainText("does not look like a DOI");
  await stopClock(page);
  await lookUp(page);
  await expect.poll(() => sent.length).toBe(1);
  await Promise.all([page.waitForEvent("requestfailed"), button(page, "New").click()]);
  await expect(doiBox(page)).toHaveValue("");
  expect(sent).toHaveLength(1);
});

test("a search is debounced, cancelled when stale and cached, and free text stays", async ({ page, visit }) => {
  const services = { orcid: silence };
  const sent = await mock(page, services);
  await visit("lang=en");
  await field(page, "Creator").fill("E");
  await button(page, "Search ORCID").click();
  const box = dialog(page).getByRole("textbox");
  await expect(box).toHaveValue("E");
  await stopClock(page);
  await box.press("End");
  await box.pressSequentially("xample");
  await page.clock.runFor(500);
  await expect.poll(() => sent.length).toBe(1);
  services.orcid = reply(200, '{"expanded-result": null, "num-found": 0}');
  await box.fill("Nobody");
  await Promise.all([page.waitForEvent("requestfailed"), page.clock.runFor(500)]);
  await page.clock.resume();
  await expect(dialog(page)).toContainText("No results in ORCID");
  await box.fill("");
  await expect(dialog(page)).not.toContainText("No results");
  await box.fill("nobody ");
  await expect(dialog(page)).toContainText("No results in ORCID");
  expect(sent.map((url) => /"(\w+)"/.exec(url.searchParams.get("q"))[1])).toEqual(["example", "nobody"]);
  await page.keyboard.press("Escape");
  await expect(field(page, "Creator")).toHaveValue("E");
});

test("the configuration turns lookups off", async ({ page, visit }) => {
  await visit("lang=en", { lookups: false });
  await expect(field(page, "Creator")).toBeVisible();
  await expect(doiBox(page).or(button(page, "Search ORCID"))).toHaveCount(0);
});
