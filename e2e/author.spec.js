import { createHash, randomUUID } from "node:crypto";
import { mergeTests } from "@playwright/test";
import {
  acceptAndHandIn,
  describeOwnThesis,
  FILES,
  holdSession,
  LETTER,
  pickCollection,
  receipt,
  storedText,
  TITLE,
} from "./support/author.js";
import { ACCOUNT, OTHER_ACCOUNT } from "./support/dspace/configuration.js";
import { dialog, openExample, signIn, test as withDspace } from "./support/dspace/journey.js";
import { frameOf, inForm, test as withHost } from "./support/host.js";
import { button, downloaded, expect, expectAccessible, field, preview } from "./support/page.js";
import { attach, drop, pdf } from "./support/works.js";

const test = mergeTests(withDspace, withHost);

const AUTHOR = "lang=es&view=author";

/** Signs in as DSpace's own pages would, and gives the token. */
async function signInThere(page, dspace, { user }) {
  const token = `e30..${randomUUID()}`;
  dspace.sessions.set(
    `Bearer ${token}`,
    dspace.people.find((person) => person.user === user),
  );
  await holdSession(page, dspace.site, token);
  return token;
}

const tokensSent = (dspace) => dspace.requests.flatMap(({ headers }) => headers.authorization ?? []);

test("the public page shows each file's lock, today and after the embargo, and no letter", async ({ page, visit }) => {
  await visit();
  await openExample(page);
  await attach(page, { ...pdf("tesis.txt"), mimeType: "text/plain" }, { ...pdf(LETTER), mimeType: "text/plain" });
  await field(page, "Uso del archivo").nth(1).selectOption("administrative");
  await page.getByRole("tab", { name: "Página pública" }).click();
  await expect(preview(page)).toContainText("Ejemplo Rojas, C. (2026). Regulación hídrica");
  await expect(preview(page).getByRole("listitem")).toHaveText([/tesis.txtCerrado hasta el 21 de diciembre de 2027/]);
  await expect(preview(page)).not.toContainText("1037654321");
  await expectAccessible(page, ".preview");
  await button(page, "Después del embargo").click();
  await expect(preview(page).getByRole("listitem")).toHaveText([/Cualquiera puede descargarlo/]);
  await page.getByRole("radio", { name: "Acceso restringido" }).check();
  await expect(preview(page).getByRole("listitem")).toHaveText([/solo para personas autorizadas/]);
});

test("an author hands in a thesis, keeps a receipt, and leaves only the cataloguer's draft behind", async ({
  page,
  visit,
  dspace,
  site,
}) => {
  const author = { instructions: { es: "Adjunte <i>la carta</i>: https://example.edu/carta." }, privacy: "Ley 1581" };
  await visit("lang=es", { dspaceUrl: dspace.url, author });
  await field(page, "Título").fill("De la biblioteca");
  await expect.poll(() => storedText(page)).toContain("De la biblioteca");

  await visit(AUTHOR);
  await expect(page.getByRole("main")).toContainText("Adjunte <i>la carta</i>");
  await expect(page.getByRole("link", { name: "https://example.edu/carta", exact: true })).toBeVisible();
  await expect(field(page, "Título")).toHaveValue("");
  await page.getByRole("radio", { name: "Acceso embargado" }).check();
  await button(page, "Entregar").click();
  for (const name of [/Adjunte el archivo de su trabajo/, /Explique por qué pide el embargo/])
    await expect(page.getByRole("link", { name })).toBeVisible();
  await describeOwnThesis(page);
  await expect(page.locator("body")).not.toContainText(
    /XML|DataCite|OpenAIRE|MinCiencias|handle|MIME|Borradores|Exportar|registro/,
  );
  await expectAccessible(page);

  await page.reload();
  await expect(field(page, "Título")).toHaveValue(TITLE);
  const other = await page.context().newPage();
  await other.goto(`${site}?${AUTHOR}`);
  await expect(field(other, "Título")).toHaveValue(TITLE);

  await button(page, "Entregar").click();
  await signIn(page, ACCOUNT);
  await pickCollection(page, "Tesis con revisión");
  await acceptAndHandIn(page);
  await expect(receipt(page)).toContainText("cierre la sesión en el repositorio");
  await expectAccessible(page);
  const [item] = dspace.items;
  const asksBeforeLeaving = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await asksBeforeLeaving()).toBe(true);
  const saved = String(await downloaded(page, () => button(page, "Guardar").click()));
  await expect.poll(asksBeforeLeaving).toBe(false);
  const checksums = Object.values(FILES).map((text) => `MD5 ${createHash("md5").update(text).digest("hex")}`);
  for (const text of [
    item.uuid,
    "21 de diciembre de 2026",
    "&lt;b&gt;(ejemplo)",
    "Ejemplo Rojas, Camila",
    ACCOUNT.user,
    "embargado hasta el 21 de diciembre de 2027",
    "by-nc/4.0",
    LETTER,
    ...checksums,
  ])
    expect(saved).toContain(text);

  await expect(field(other, "Título")).toHaveValue("");
  await expect(receipt(page)).toContainText("no conserva nada");
  expect(await storedText(page)).not.toMatch(/páramos|El texto de la tesis|Autorizo|catalogacion@/);
  await button(page, "Terminar").click();
  await page.keyboard.press("Control+z");
  await expect(field(page, "Título")).toHaveValue("");
  await expect(page.getByRole("main")).not.toContainText(ACCOUNT.user);
  await visit();
  await expect(field(page, "Título")).toHaveValue("De la biblioteca");
});

test("an author's dropped file is attached, never opened, and an unfinished work can be erased", async ({
  page,
  visit,
}) => {
  await visit(AUTHOR);
  await field(page, "Título").fill(TITLE);
  await drop(page, { name: "datos.csv", mimeType: "text/csv", buffer: Buffer.from("título,autor\nOtra obra,Paz") });
  await expect(page.getByRole("group", { name: "datos.csv" })).toBeVisible();
  await expect(field(page, "Título")).toHaveValue(TITLE);
  await expect.poll(() => storedText(page)).toContain("Otra obra");
  await button(page, "Borrarlo de este equipo").click();
  await expectAccessible(page, "dialog");
  await button(page, "Borrar").click();
  await expect(page.getByText("No queda nada de su trabajo")).toBeVisible();
  expect(await storedText(page)).not.toMatch(/páramos|Otra obra/);
});

test("the repository's session is followed through sign-in, expiry and a change of person, and never stored or ended", async ({
  page,
  visit,
  dspace,
}) => {
  dspace.methods = ["shibboleth"];
  await visit(AUTHOR, { dspaceUrl: dspace.url, dspaceSession: true });
  await describeOwnThesis(page);
  await button(page, "Entregar").click();
  const signInLink = page.getByRole("dialog").getByRole("link", { name: "Iniciar sesión en el repositorio" });
  await expect(signInLink).toHaveAttribute("href", `${dspace.site}/login`);
  await button(page, "Ya inicié sesión").click();
  await expect(page.getByRole("alert")).toContainText("no tiene una sesión abierta");
  await expectAccessible(page, "dialog");

  await signInThere(page, dspace, OTHER_ACCOUNT);
  await expect(page.getByText(`Entregará con la cuenta de ${OTHER_ACCOUNT.user}`)).toBeVisible();
  await expect(page.getByRole("dialog").getByText("Tesis de doctorado", { exact: true })).toBeVisible();
  dspace.sessions.clear();
  await pickCollection(page, "Tesis de doctorado");
  await expect(signInLink).toBeVisible();

  const token = await signInThere(page, dspace, ACCOUNT);
  await pickCollection(page, "Tesis de doctorado");
  await expect(field(page, "Leí y acepto la licencia de depósito")).toBeVisible();
  expect(await storedText(page)).not.toContain(token);
  await acceptAndHandIn(page);
  await expect(receipt(page)).toContainText(ACCOUNT.user);
  expect(await dspace.downloads(dspace.items[0])).toEqual({ "tesis.txt": 401, "documento-administrativo-1.txt": 401 });
  expect(dspace.requests.filter(({ line }) => line.includes("logout"))).toEqual([]);

  await button(page, "Terminar").click();
  await page.context().clearCookies({ name: "dsAuthInfo" });
  await expect(page.getByText("Para entregar necesitará su cuenta")).toBeVisible();
});

test("the repository's session is left alone unless configured, and on another host than the repository's", async ({
  page,
  visit,
  dspace,
}) => {
  await signInThere(page, dspace, ACCOUNT);
  const elsewhere = (_, reply) =>
    reply?.dspaceUI && Object.assign(reply, { dspaceUI: "https://repositorio.example.edu" });
  for (const [config, spoil] of [
    [{ dspaceUrl: dspace.url }],
    [{ dspaceUrl: dspace.url, dspaceSession: true }, elsewhere],
  ]) {
    dspace.spoil = spoil;
    await visit("lang=es", config);
    await openExample(page);
    await button(page, "Depositar").click();
    await expect(dialog(page).getByLabel("Contraseña")).toBeVisible();
    await page.evaluate(() => sessionStorage.setItem("radica.draft", ""));
  }
  expect(tokensSent(dspace)).toEqual([]);
});

test("in a frame, only a listed host's authors get the session, and the host hears nothing of it", async ({
  page,
  site,
  host,
  dspace,
}) => {
  await page.clock.setSystemTime("2026-12-21T15:00:00Z");
  const token = await signInThere(page, dspace, ACCOUNT);
  const frame = frameOf(page);
  async function show(config) {
    await page.route("**/config.json", (route) =>
      route.fulfill({ json: { dspaceUrl: dspace.url, dspaceSession: true, ...config } }),
    );
    await host.show(inForm(site, 'view="author" lang="es"'), host.other);
    await expect(frame.getByRole("heading", { name: "Entregue su trabajo al repositorio" })).toBeVisible();
  }
  await show();
  await expect(button(frame, "Enviar")).toBeVisible();
  expect(dspace.requests).toEqual([]);

  await show({ allowedOrigins: [host.other] });
  await describeOwnThesis(frame);
  await button(frame, "Entregar").click();
  await pickCollection(frame, "Tesis de doctorado");
  await acceptAndHandIn(frame);
  await expect(frame.getByRole("heading", { name: "Comprobante de entrega" })).toBeInViewport();
  const heard = JSON.stringify(await page.evaluate(() => window.heard));
  expect(heard).toContain("tesis.txt");
  for (const secret of [token, ACCOUNT.user]) expect(heard).not.toContain(secret);
});
