import { fixturePath } from "./support/command.js";
import { button, downloaded, expect, field, openRecord, preview, test } from "./support/page.js";
import { noReference, referenceText, schemaErrors } from "./support/reference.js";
import { workbook } from "./support/workbook.js";

const WORDS = {
  es: {
    title: "Título",
    embargoed: "Acceso embargado",
    start: "Inicio del embargo",
    end: "Fin del embargo",
    license: "Licencia",
    download: "Descargar",
    sentence: "Cerrado hasta el 1 de marzo de 2028; después, abierto con CC BY-NC 4.0.",
  },
  en: {
    title: "Title",
    embargoed: "Embargoed access",
    start: "Embargo start",
    end: "Embargo end",
    license: "Licence",
    download: "Download",
    sentence: "Closed until 1 March 2028; then open under CC BY-NC 4.0.",
  },
};

const radio = (page, name) => page.getByRole("radio", { name, exact: true });
const tab = (page, name) => page.getByRole("tab", { name, exact: true });

async function download(page, format, label = "Download") {
  await tab(page, format).click();
  return String(await downloaded(page, () => button(page, label).click()));
}

async function openThesis(page, visit) {
  await visit("lang=en");
  await openRecord(page, fixturePath("thesis.dim.xml"));
  await expect(field(page, "Title")).toHaveValue(/Regulación/);
}

for (const [lang, words] of Object.entries(WORDS)) {
  test(`a record is embargoed, licensed and downloaded in three formats (${lang})`, async ({ page, visit }) => {
    await visit(`lang=${lang}`);
    await expect(page.locator("html")).toHaveAttribute("lang", lang);
    await openRecord(page, fixturePath("open-article.dim.xml"));
    await expect(field(page, words.title)).toHaveValue("Artículo de ejemplo");
    await expect(page.locator(".reading-notes")).toContainText("dc.rights.coar");

    await radio(page, words.embargoed).check();
    await field(page, words.start).fill("2026-12-21");
    await field(page, words.end).fill(lang === "es" ? "1/3/2028" : "1 March 2028");
    await field(page, words.license).selectOption("CC-BY-NC-4.0");
    const dim = String(await downloaded(page, () => button(page, words.download).click()));
    await expect(page.getByText(words.sentence)).toBeVisible();
    const [openaire, datacite] = [
      await download(page, "OpenAIRE", words.download),
      await download(page, "DataCite", words.download),
    ];

    for (const text of [dim, openaire, datacite]) {
      for (const part of ["access_right/c_f1cf", ">2028-03-01<", "licenses/by-nc/4.0/"]) expect(text).toContain(part);
      expect(text).not.toMatch(/c_abf2|openAccess/);
    }
    expect(dim).toContain('lang="por" authority="5832" confidence="600">Exemplo, Rita<');
    if (noReference) return;
    expect(schemaErrors("openaire", openaire)).toEqual([]);
    expect(schemaErrors("datacite", datacite)).toEqual([]);
  });
}

test("a new form assumes nothing and scolds nobody", async ({ page, visit }) => {
  await visit("lang=en");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
  await expect(field(page, "Licence")).toHaveCount(0);
  await field(page, "Title").focus();
  await page.keyboard.press("Tab");
  await expect(field(page, "Title")).toHaveAccessibleDescription("Enter the title.");
});

test("the embargo leaves every output with its access right, and returns with it", async ({ page, visit }) => {
  await openThesis(page, visit);
  await radio(page, "Open access").check();
  await expect(field(page, "Embargo end")).toHaveCount(0);
  for (const format of ["dim", "OpenAIRE", "DataCite"])
    expect(await download(page, format)).not.toMatch(/2028-03-01|2026-09-01/);
  await radio(page, "Embargoed access").check();
  await expect(field(page, "Embargo start")).toHaveValue("2026-09-01");
  await expect(field(page, "Embargo end")).toHaveValue("2028-03-01");
});

test("shortcuts and the calendar fill the embargo, and the licence can start at its end", async ({ page, visit }) => {
  await visit("lang=en");
  await radio(page, "Embargoed access").check();
  await button(page, "Starts today").click();
  await expect(field(page, "Embargo start")).toHaveValue("2026-12-21");
  await page.getByLabel("Pick from the calendar").nth(1).fill("2026-08-31");
  await button(page, "18 months").click();
  await expect(field(page, "Embargo end")).toHaveValue("2028-02-29");
  await field(page, "Licence").selectOption("CC-BY-2.5-CO");
  await button(page, "Use the embargo’s end: 29 February 2028").click();
  await expect(field(page, "Licence start")).toBeFocused();
  await tab(page, "OpenAIRE").click();
  await expect(preview(page)).toContainText(
    'startDate="2028-02-29" uri="https://creativecommons.org/licenses/by/2.5/co/"',
  );
});

test("another licence takes a name and a URL, and replaces the old one whole", async ({ page, visit }) => {
  await openThesis(page, visit);
  await field(page, "Licence").selectOption("other");
  await field(page, "Licence name").fill("House licence");
  await field(page, "Licence URL").fill("https://example.edu/licence");
  await expect(preview(page)).toContainText("https://example.edu/licence");
  await expect(preview(page)).not.toContainText(/creativecommons|Atribución/);
});

test("an impossible end has a message at its field, and an ended embargo opens with one click", async ({
  page,
  visit,
}) => {
  await openThesis(page, visit);
  for (const end of ["0201-01-01", "2027-02-30", "10000-01-01"]) {
    await field(page, "Embargo end").fill(end);
    await expect(field(page, "Embargo end")).toHaveAccessibleDescription(new RegExp(`“${end}”`));
  }
  await field(page, "Embargo end").fill("2026-10-01");
  await expect(radio(page, "Embargoed access")).toBeChecked();
  await button(page, "Change to open access").click();
  await expect(radio(page, "Open access")).toBeChecked();
  await expect(radio(page, "Open access")).toBeFocused();
});

test("contradictory access stays an error until somebody confirms a right", async ({ page, visit }) => {
  await visit("lang=en");
  await openRecord(
    page,
    '<dim><field element="rights">openAccess</field><field element="rights">restrictedAccess</field></dim>',
  );
  await expect(page.getByRole("radiogroup")).toHaveAccessibleDescription(/openAccess.*restrictedAccess/);
  await button(page, "Confirm: Restricted access").click();
  await expect(radio(page, "Restricted access")).toBeFocused();
  await expect(page.getByRole("radiogroup")).toHaveAccessibleDescription("");
});

test("errors stay marked until each is fixed, in any order, and then the submit works", async ({ page, visit }) => {
  await visit("lang=en");
  await radio(page, "Embargoed access").check();
  await button(page, "Finish").click();
  await expect(page.locator(".error-summary")).toBeFocused();
  await page.getByRole("link", { name: "Enter the day the embargo ends." }).click();
  await expect(field(page, "Embargo end")).toBeFocused();

  const fixes = [
    ["Embargo end", "2028-01-01"],
    ["Embargo start", "2027-01-01"],
    ["Issue date", "2026"],
    ["Creator", "Example, A."],
    ["Title", "An example"],
  ];
  for (const [index, [label, value]] of fixes.entries()) {
    for (const [pending] of fixes.slice(index))
      await expect(field(page, pending)).toHaveAttribute("aria-invalid", "true");
    await field(page, label).fill(value);
    await expect(field(page, label)).not.toHaveAttribute("aria-invalid");
  }
  await field(page, "Resource type").selectOption("c_2f33");
  await expect(page.locator(".error-summary")).toHaveCount(0);
  await field(page, "Embargo end").clear();
  await page.keyboard.type("2028-02-02");
  await expect(field(page, "Embargo end")).toHaveValue("2028-02-02");
  await button(page, "Finish").click();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("switching language keeps the values, rewords the messages and leaves the output alone", async ({
  page,
  visit,
}) => {
  await openThesis(page, visit);
  await field(page, "Issue date").fill("Siglo XX");
  const before = await preview(page).textContent();
  await button(page, "Español").click();
  await expect(page.locator("html")).toHaveAttribute("lang", "es");
  await expect(field(page, "Fecha de publicación")).toHaveValue("Siglo XX");
  await expect(field(page, "Fecha de publicación")).toHaveAccessibleDescription(/estime un año.*Cobertura/);
  expect(await preview(page).textContent()).toBe(before);
  await visit("");
  await expect(page.locator("html")).toHaveAttribute("lang", "es");
});

test("text that arrives without a key press reaches the preview, as text", async ({ page, visit }) => {
  await visit("lang=en");
  await field(page, "Title").focus();
  await page.keyboard.insertText("I+D & <b>p</b>\u0003 < 0.05");
  await expect(preview(page)).toContainText("I+D &amp; &lt;b&gt;p&lt;/b&gt; &lt; 0.05");
  await expect(field(page, "Title")).toHaveAccessibleDescription(/Title: .*U\+0003/);
});

test("a long title is all in sight, and stays one line of text", async ({ page, visit }) => {
  const lines = Array(8).fill("An example of a long title");
  await visit("lang=en");
  await field(page, "Title").fill(lines.join(" \n"));
  await expect(field(page, "Title")).toHaveValue(lines.join(" "));
  const unseen = (box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight];
  expect(await field(page, "Title").evaluate(unseen)).toEqual([0, 0]);
});

test("a keyword that follows an OECD field does not pass for one", async ({ page, visit }) => {
  await visit("lang=en");
  const subjects = [{ value: "Hidrología", type: "fos" }, { value: "Páramos" }, { value: "Agua" }];
  await openRecord(page, JSON.stringify({ radica: 1, subjects }));
  await expect(page.locator("[data-path=subjects] .main > .label")).toHaveText(["OECD field", "Keyword 2"]);
});

test("a field lights its lines, and a line focuses its field", async ({ page, visit }) => {
  await openThesis(page, visit);
  await field(page, "Embargo end").focus();
  await expect(page.locator(".lit")).toHaveText([/2028-03-01/]);
  await preview(page).getByText("Universidad de Ejemplo").click();
  await expect(field(page, "Publisher")).toBeFocused();
});

test("the preview copies what it downloads", async ({ page, visit, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openThesis(page, visit);
  await button(page, "Copy").click();
  await expect(page.getByText("Copied to the clipboard.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await download(page, "dim"));
});

test("creators are added, pasted as a list, reordered, removed and brought back", async ({ page, visit }) => {
  const names = async () => (await preview(page).textContent()).match(/Example \w/g);
  await visit("lang=en");
  await field(page, "Creator").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "Example A\nExample B\nExample C\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await button(page, "Add creator").click();
  await expect(field(page, "Creator 4")).toBeFocused();
  await page.keyboard.type("Example D");
  await button(page, "Move up: Creator 4").click();
  await expect(button(page, "Move up: Creator 3")).toBeFocused();
  await button(page, "Remove: Creator").click();
  await expect.poll(names).toEqual(["Example B", "Example D", "Example C"]);
  await button(page, "Undo").click();
  await expect.poll(names).toEqual(["Example A", "Example B", "Example D", "Example C"]);
});

test("a sole rights statement with an address can be removed", async ({ page, visit }) => {
  await visit("lang=en");
  await openRecord(
    page,
    JSON.stringify({ radica: 1, rightsStatements: [{ value: "Maps", uri: "https://example.org/maps" }] }),
  );
  await expect(preview(page)).toContainText("example.org/maps");
  await button(page, "Remove: Rights statement").click();
  await expect(preview(page)).not.toContainText("example.org/maps");
});

test("the three-thousandth creator is reached from its line", async ({ page, visit }) => {
  await visit("lang=en");
  await openRecord(
    page,
    JSON.stringify({
      radica: 1,
      creators: Array.from({ length: 3000 }, (_, index) => ({ value: `Example ${index + 1}` })),
    }),
  );
  await expect(preview(page)).toContainText("Example 3000<");
  await expect(async () => {
    await preview(page).evaluate((panel) => panel.scrollTo(0, panel.scrollHeight));
    await preview(page).getByText("Example 3000", { exact: true }).click({ timeout: 1000 });
  }).toPass();
  await expect(field(page, "Creator 3000")).toBeFocused();
});

test("a record opens by drop and by paste", async ({ page, visit }) => {
  const send = (type, title) =>
    page.evaluate(
      ([type, xml]) => {
        const data = new DataTransfer();
        if (type === "drop") data.items.add(new File([xml], "record.xml"));
        else data.setData("text", xml);
        const event =
          type === "drop"
            ? new DragEvent(type, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(type, { clipboardData: data, bubbles: true });
        document.body.dispatchEvent(event);
      },
      [type, `<resource><titles><title>${title}</title></titles></resource>`],
    );
  await visit("lang=en");
  await button(page, "Paste XML").click();
  await expect(page.getByRole("dialog").getByRole("textbox")).toBeFocused();
  await page.keyboard.insertText('<dim:field element="title">Typed in</dim:field>');
  await button(page, "Open").click();
  await expect(field(page, "Title")).toHaveValue("Typed in");
  for (const type of ["drop", "paste"]) {
    await send(type, `By ${type}`);
    await expect(field(page, "Title")).toHaveValue(`By ${type}`);
  }
});

test("a sheet that was left unread is named", async ({ page, visit }) => {
  const rows = (access) => [
    ["Title", "Access"],
    ["An example", access],
  ];
  const buffer = Buffer.from(workbook(rows("restricted"), { rows: rows("open"), state: "hidden" }));
  await visit("lang=en");
  await openRecord(page, { name: "works.xlsx", mimeType: "application/zip", buffer });
  await expect(radio(page, "Restricted access")).toBeChecked();
  await expect(page.locator(".notice")).toContainText("“Hoja2” was not read, because it is hidden");
});

test("one record is picked from a list", async ({ page, visit }) => {
  await visit("lang=en");
  await openRecord(page, fixturePath("exports/9.3/dim.xml"));
  await expect(page.getByText("Showing 16 of 16 records.")).toBeVisible();
  await page.keyboard.type("no such work");
  await expect(page.getByText("No record matches the search.")).toBeVisible();
  await page.getByRole("searchbox").fill("embargo vencido");
  await page.getByRole("button", { name: /Embargo vencido/ }).click();
  await expect(field(page, "Embargo end")).toHaveValue("2022-01-01");
  await expect(field(page, "Embargo end")).toHaveAccessibleDescription(/The embargo ended on 1 January 2022/);
});

test("a file that cannot be read is located, and the form keeps what it had", async ({ page, visit }) => {
  await openThesis(page, visit);
  const broken = noReference ? [] : [referenceText("records/dim/us-whoas-all-fields-malformed.xml")];
  for (const text of ["<dim>\n<field element='title'>x</dim>", ...broken]) {
    await openRecord(page, text);
    await expect(page.getByRole("alert")).toContainText(/line \d+, column \d+/);
    await page.keyboard.press("Escape");
    await expect(field(page, "Title")).toHaveValue(/Regulación/);
  }
});

test("the work's own file, opened as if it were a record, joins the files", async ({ page, visit }) => {
  await openThesis(page, visit);
  await openRecord(page, { name: "thesis.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.4") });
  const access = field(page.getByRole("group", { name: "thesis.pdf" }), "File access");
  await expect(access.locator(":checked")).toHaveText("Embargoed access, like the record");
  await expect(field(page, "Title")).toHaveValue(/Regulación/);
});

test("a part that fails to arrive can be tried again, with nothing lost", async ({ page, visit }) => {
  await visit("lang=en");
  await field(page, "Title").fill("Still here");
  await page.route("**/assets/**", (route) => route.abort());
  await button(page, "Paste XML").click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unroute("**/assets/**");
  await button(page, "Try again").click();
  await expect(page.getByRole("dialog", { name: "Paste a record" })).toBeVisible();
  await expect(field(page, "Title")).toHaveValue("Still here");
});

test("the configuration sets defaults, and a mistake in it is named by its key", async ({ page, visit }) => {
  await visit("", {
    languages: ["en"],
    defaultAccess: "restricted",
    defaultLicense: "CC-BY-4.0",
    fieldMap: "dspace",
    accent: "teal?",
  });
  await expect(page.getByRole("alert")).toContainText("“accent”");
  await expect(radio(page, "Restricted access")).toBeChecked();
  await expect(preview(page)).toContainText('mdschema="dcterms" element="accessRights"');
  await expect(field(page, "Licence")).toHaveValue("CC-BY-4.0");
});
