import { ACCOUNT, collection } from "./support/dspace/configuration.js";
import {
  acceptAndDeposit,
  annexAccess,
  test as base,
  chooseCollection,
  describeThesis,
  dialog,
  isUpload,
  openExample,
  signIn,
  thesisFiles,
} from "./support/dspace/journey.js";
import { button, expect, field } from "./support/page.js";
import { expectSaved } from "./support/works.js";

const test = base.extend({
  /** Goes as far as the plan. */
  reachPlan: ({ page, visit, dspace }, use) =>
    use(async (name = "Tesis de doctorado", describe = describeThesis) => {
      await visit("lang=es", { dspaceUrl: dspace.url });
      await describe(page);
      await button(page, "Depositar").click();
      await signIn(page, ACCOUNT);
      await chooseCollection(page, name);
    }),
});

const alert = (page) => dialog(page).getByRole("alert");
const heading = (page, name) => page.getByRole("heading", { name, exact: true });

async function expectThesisClosedAndAnnexOpen(page, dspace) {
  await expect(heading(page, "Depósito publicado")).toBeVisible();
  expect(dspace.items.map(({ state, files }) => [state, files.length])).toEqual([["archived", 2]]);
  expect(await dspace.downloads(dspace.items[0])).toEqual({ "tesis.pdf": 401, "anexo.csv": 200 });
}

test("an embargoed thesis goes in closed and its annex open, under a strict CSP", async ({
  page,
  dspace,
  reachPlan,
}) => {
  const violations = [];
  page.on(
    "console",
    (message) => message.text().includes("Content Security Policy") && violations.push(message.text()),
  );
  await reachPlan("Tesis de doctorado", async () => {
    const content = `default-src 'self'; connect-src 'self' ${dspace.site}; form-action 'none'`;
    await page.evaluate((policy) => document.head.append(Object.assign(document.createElement("meta"), policy)), {
      httpEquiv: "Content-Security-Policy",
      content,
    });
    await describeThesis(page);
  });
  await expect(dialog(page)).toContainText("tesis.pdfCerrado hasta el 21 de diciembre de 2027");
  await expect(dialog(page)).toContainText("anexo.csvAbierto");
  await expect(page.getByRole("region", { name: "Licencia de depósito" })).toContainText("Usted autoriza");
  await button(page, "Depositar ahora").click();
  await expect(alert(page)).toHaveText("Acepte la licencia de depósito para continuar.");
  expect(dspace.items).toEqual([]);

  await acceptAndDeposit(page);
  await expectThesisClosedAndAnnexOpen(page, dspace);
  const [item] = dspace.items;
  expect(String(item.files[0].bytes)).toBe("El texto de la tesis");
  await expect(dialog(page).getByRole("link")).toHaveAttribute("href", `${dspace.site}/handle/${item.handle}`);
  await expect(dialog(page)).toContainText("Comprobado");
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.href]))).not.toMatch(
    /contrase|Bearer/,
  );
  expect(violations).toEqual([]);

  await button(page, "Listo").click();
  await button(page, "Depositar").click();
  await expect(dialog(page)).toContainText(item.handle);
  await button(page, "Listo").click();
  await field(page, "Fecha de publicación").fill("2025");
  await button(page, "Depositar").click();
  await expect(dialog(page)).toContainText("Lo que usted cambió después aún no está en el repositorio");
  await expect(button(page, "Depositar de nuevo, como otro ítem")).toBeVisible();
});

test("by keyboard alone, to a collection on the second page that has review", async ({ page, visit, dspace }) => {
  dspace.collections.splice(9, 0, collection("Trabajos de grado", { reviewed: true }));
  await visit("lang=es", { dspaceUrl: dspace.url });
  const press = async (target, key = "Enter") => {
    await target.waitFor();
    for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(150);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press(key);
  };
  await press(button(page, "Ver un ejemplo"));
  const chooser = page.waitForEvent("filechooser");
  await press(page.getByLabel("Elegir archivos"), "Space");
  await (await chooser).setFiles(thesisFiles);
  await press(annexAccess(page), "ArrowDown");
  await press(button(page, "Depositar"));
  await expect(heading(page, "Inicie sesión")).toBeFocused();
  for (const text of [ACCOUNT.user, ACCOUNT.password]) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Enter");
  await press(button(page, "Página siguiente"));
  await expect(dialog(page).getByRole("status")).toHaveText("9–16 de 21");
  await press(page.getByRole("button", { name: "Trabajos de grado" }));
  await expect(heading(page, "Revise antes de depositar")).toBeFocused();
  await press(button(page, "Depositar ahora"));
  await expect(field(page, "Leí y acepto la licencia de depósito")).toBeFocused();
  await page.keyboard.press("Space");
  await press(button(page, "Depositar ahora"));
  await expect(heading(page, "Depósito en revisión")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Depositar")).toBeFocused();
  expect(dspace.items).toMatchObject([{ state: "workflow", collection: { name: "Trabajos de grado" } }]);
  expect(dspace.items[0].files.map(({ policies }) => policies)).toMatchObject([
    [{ name: "embargo", startDate: "2027-12-21" }],
    [{ name: "openaccess" }],
  ]);
});

test("an item that its collection hides is not called published, nor linked to", async ({
  page,
  dspace,
  reachPlan,
}) => {
  dspace.collections[0].hidesItems = true;
  await reachPlan();
  await acceptAndDeposit(page);
  await expect(heading(page, "Archivado, pero no es público")).toBeVisible();
  await expect(dialog(page).getByRole("link")).toHaveCount(0);
});

test("an embargo beyond the server's limit stops the deposit", async ({ page, dspace, reachPlan }) => {
  await reachPlan("Tesis de doctorado", async () => {
    await describeThesis(page);
    await field(page, "Fin del embargo").fill("2031-01-01");
  });
  await expect(alert(page)).toContainText("solo los admite hasta el 24 de diciembre de 2029");
  await expect(button(page, "Depositar ahora")).toHaveCount(0);
  expect(dspace.items).toEqual([]);
});

test("a closed file that DSpace serves all the same is the headline, even after a late cancel", async ({
  page,
  dspace,
  reachPlan,
}) => {
  dspace.collections[0].leaky = true;
  await reachPlan("Tesis de doctorado", async () => {
    await describeThesis(page);
    await page.getByRole("radio", { name: "Acceso restringido" }).first().check();
  });
  const release = dspace.hold(({ line }) => line.endsWith("workflowitems"));
  await acceptAndDeposit(page);
  await expect(dialog(page).getByRole("status")).toHaveText("Entregando el depósito…");
  await page.keyboard.press("Escape");
  release();
  await expect(heading(page, "Depositado, pero un archivo quedó abierto")).toBeFocused();
  await expect(alert(page)).toContainText("«tesis.pdf» debía quedar cerrado");
});

for (const [way, cancel] of [
  ["its button", (page) => button(page, "Cancelar el depósito").click()],
  ["Escape", (page) => page.keyboard.press("Escape")],
]) {
  test(`an upload cancelled by ${way} leaves nothing behind`, async ({ page, dspace, reachPlan }) => {
    await reachPlan();
    dspace.hold(isUpload);
    await acceptAndDeposit(page);
    await expect.poll(() => dspace.requests.some(isUpload)).toBe(true);
    await cancel(page);
    await expect(page.getByText("Se canceló el depósito")).toBeVisible();
    expect(dspace.items).toEqual([]);
    await page.keyboard.press("Escape");
    await button(page, "Depositar").click();
    await expect(heading(page, "Revise antes de depositar")).toBeFocused();
  });
}

test("a file too large, an expired session and a lost reply end in one item", async ({ page, dspace, reachPlan }) => {
  await reachPlan();
  dspace.uploadLimit = 5;
  await acceptAndDeposit(page);
  await expect(alert(page)).toContainText("«tesis.pdf» (1 MB), como hace con los archivos demasiado grandes");
  await expect(alert(page)).toContainText("quedó un borrador privado");

  dspace.uploadLimit = 100;
  dspace.fault = (request) => (isUpload(request) && request.body.includes("anexo") ? "expired" : undefined);
  await button(page, "Reintentar").click();
  await expect(alert(page)).toContainText("La sesión venció");
  await signIn(page, ACCOUNT);

  const isDown = () => dspace.items[0].state === "archived";
  dspace.fault = ({ line }) => (isDown() ? "dropped" : line.endsWith("workflowitems") ? "unheard" : undefined);
  await acceptAndDeposit(page);
  await expect(alert(page)).toContainText("No se pudo confirmar la entrega");

  dspace.fault = undefined;
  await button(page, "Reintentar").click();
  await expectThesisClosedAndAnnexOpen(page, dspace);
  expect(dspace.requests.filter(isUpload)).toHaveLength(4);
});

test("a deposited work keeps its handle, and a second item takes a choice", async ({ page, dspace, reachPlan }) => {
  await reachPlan();
  await acceptAndDeposit(page);
  await button(page, "Listo").click();
  await field(page, "Título").first().fill("Otro título");
  await expectSaved(page, "Otro título");
  await page.reload();
  await expect(page.getByText("ya se depositó, con el handle 123456789/101")).toBeVisible();
  await button(page, "Borradores").click();
  await expect(page.getByText("Depositado: 123456789/101")).toBeVisible();
  await page.keyboard.press("Escape");
  await button(page, "Depositar").click();
  await expect(button(page, "Depositar de nuevo, como otro ítem")).toBeVisible();
  expect(dspace.items).toHaveLength(1);
});

test("after a lost reply, another tab finds the first item, and takes the work for unchanged", async ({
  page,
  context,
  dspace,
  reachPlan,
}) => {
  await reachPlan();
  const isDown = () => dspace.items[0]?.state === "archived";
  dspace.fault = ({ line }) => (isDown() ? "dropped" : line.endsWith("workflowitems") ? "unheard" : undefined);
  await acceptAndDeposit(page);
  await expect(alert(page)).toContainText("No se pudo confirmar la entrega");
  dspace.fault = undefined;
  const [url, other] = [page.url(), await context.newPage()];
  await page.close();
  await other.route("**/config.json", (route) => route.fulfill({ json: { dspaceUrl: dspace.url } }));
  await other.goto(url);
  await expect(annexAccess(other)).toHaveValue("open");
  await button(other, "Depositar").click();
  await signIn(other, ACCOUNT);
  await chooseCollection(other, "Tesis de doctorado");
  await acceptAndDeposit(other);
  await expectThesisClosedAndAnnexOpen(other, dspace);
  await expect(dialog(other)).toContainText("Comprobado");
  await expect(dialog(other)).not.toContainText("Lo que usted cambió después");
});

test("a draft on the server belongs to one work", async ({ page, dspace, reachPlan }) => {
  await reachPlan();
  dspace.uploadLimit = 5;
  await acceptAndDeposit(page);
  await expect(alert(page)).toContainText("quedó un borrador privado");
  dspace.uploadLimit = 100;
  await page.keyboard.press("Escape");
  await button(page, "Nuevo").click();
  await describeThesis(page);
  await button(page, "Depositar").click();
  await acceptAndDeposit(page);
  await expect(heading(page, "Depósito publicado")).toBeVisible();
  expect(dspace.items.map(({ state }) => state)).toEqual(["workspace", "archived"]);
});

test("cancelling while the server hangs ends in time, and says that a draft is left", async ({
  page,
  dspace,
  reachPlan,
}) => {
  await reachPlan();
  dspace.hold(() => dspace.requests.some(isUpload));
  await acceptAndDeposit(page);
  await expect.poll(() => dspace.requests.some(isUpload)).toBe(true);
  await button(page, "Cancelar el depósito").click();
  await expect(dialog(page)).toContainText("Cancelando…");
  await page.clock.fastForward("00:20");
  await expect(dialog(page)).toContainText("quedó un borrador privado");
});

test("an administrative file goes in closed, under a neutral name", async ({ page, dspace, reachPlan }) => {
  await reachPlan("Tesis de doctorado", async () => {
    await describeThesis(page);
    await field(page, "Uso del archivo").nth(1).selectOption("administrative");
  });
  await acceptAndDeposit(page);
  await expect(heading(page, "Depósito publicado")).toBeVisible();
  expect(await dspace.downloads(dspace.items[0])).toEqual({ "tesis.pdf": 401, "documento-administrativo-1.csv": 401 });
});

test("the browser's own resending of unanswered requests makes no duplicate", async ({ page, dspace, reachPlan }) => {
  await reachPlan();
  const spoiled = new Set();
  dspace.fault = ({ line }) =>
    line.startsWith("POST") && !spoiled.has(line) && spoiled.add(line) ? "unheard" : undefined;
  await acceptAndDeposit(page);
  await expect(async () => {
    if (await button(page, "Reintentar").isVisible()) await button(page, "Reintentar").click();
    await expect(heading(page, "Depósito publicado")).toBeVisible({ timeout: 1000 });
  }).toPass();
  await expectThesisClosedAndAnnexOpen(page, dspace);
});

for (const [cause, settings, message, signsIn] of [
  [
    "an origin that is not allowed",
    { allowedOrigins: [] },
    /agregue http:\/\/127.0.0.1:\d+ a rest.cors.allowed-origins/,
  ],
  ["a server that is down", { fault: () => "dropped" }, /no responde/],
  ["single sign-on only", { methods: ["shibboleth"] }, /solo admite el inicio de sesión institucional \(shibboleth\)/],
  ["blocked cookies", { cookiesBlocked: true }, /bloquea la cookie de 127.0.0.1/, true],
]) {
  test(`${cause} is named`, async ({ page, visit, dspace }) => {
    Object.assign(dspace, settings);
    await visit("lang=es", { dspaceUrl: dspace.url });
    await openExample(page);
    await button(page, "Depositar").click();
    if (signsIn) await signIn(page, ACCOUNT);
    await expect(alert(page)).toContainText(message);
  });
}

test("without a configured address it is typed, never taken from a link", async ({ page, visit, dspace }) => {
  await visit(`lang=es&dspaceUrl=${dspace.url}`);
  await describeThesis(page);
  await button(page, "Finalizar").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /DSpace/ })
    .last()
    .click();
  await expect(heading(page, "¿En qué repositorio?")).toBeFocused();
  await expect(field(page, "Dirección del repositorio")).toHaveValue("");
  expect(dspace.requests).toEqual([]);
  await field(page, "Dirección del repositorio").fill(`${dspace.site}/home`);
  await button(page, "Conectar").click();
  await signIn(page, ACCOUNT);
  await chooseCollection(page, "Tesis de doctorado");
  await acceptAndDeposit(page);
  await expectThesisClosedAndAnnexOpen(page, dspace);
});
