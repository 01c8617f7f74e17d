// A student who is signed in on the repository's own pages. Those must be on the page's host: see docs/testing.md.
import {
  acceptAndHandIn,
  describeOwnThesis,
  holdSession,
  pickCollection,
  receipt,
  storedText,
} from "../support/author.js";
import { button, expect } from "../support/page.js";
import { test } from "./fixtures.js";
import { downloads, SERVER } from "./server.js";

/** What DSpace's own pages do at a sign-in, with this browser's cookies. */
async function signInThere(page, site, { user, password }) {
  const csrfOf = (reply) => reply.headers()["dspace-xsrf-token"];
  const headers = { "X-XSRF-TOKEN": csrfOf(await page.request.get(`${SERVER}/api/security/csrf`)) };
  const reply = await page.request.post(`${SERVER}/api/authn/login`, { headers, form: { user, password } });
  const { authorization } = reply.headers();
  await page.context().addCookies([{ name: "XSRF-TOKEN", value: csrfOf(reply), url: site }]);
  await holdSession(page, site, authorization.replace("Bearer ", ""));
  return authorization;
}

test("an author hands in with the repository's session, which goes on working, and the receipt is true", async ({
  page,
  site,
  dspace,
}) => {
  const collection = await dspace.collection("Tesis");
  await page.route("**/config.json", (route) => route.fulfill({ json: { dspaceUrl: SERVER, dspaceSession: true } }));
  await page.goto(`${site}?lang=es&view=author`);
  await describeOwnThesis(page);
  await expect(page.getByRole("link", { name: "Iniciar sesión en el repositorio" })).toBeVisible();
  const authorization = await signInThere(page, site, dspace.depositor);
  await expect(page.getByText(`Entregará con la cuenta de ${dspace.depositor.user}`)).toBeVisible();

  // Long enough for Radica to renew its copy of the token, which changes the CSRF token too.
  await page.clock.setSystemTime(Date.now() + 120_000);
  await button(page, "Entregar").click();
  await page.getByLabel("Buscar una colección").fill(collection.name);
  await pickCollection(page, collection.name);
  await acceptAndHandIn(page);
  await expect(receipt(page)).toContainText("no conserva nada");

  const [item] = Object.values(await dspace.items(collection));
  expect(await downloads(item)).toEqual({ "tesis.txt": 401, "documento-administrativo-1.txt": 401 });
  expect(Object.values(item.values).flat()).toContain("Los resultados están en proceso de publicación.");
  for (const text of [item.uuid, item.handle, ...item.files.map(({ checkSum }) => `MD5 ${checkSum.value}`)])
    await expect(receipt(page)).toContainText(text);
  expect(await storedText(page)).not.toMatch(/páramos|El texto de la tesis|Autorizo/);

  const csrf = (await page.context().cookies()).find(({ name }) => name === "XSRF-TOKEN").value;
  const next = await page.request.post(`${SERVER}/api/submission/workspaceitems?owningCollection=${collection.uuid}`, {
    headers: { authorization, "X-XSRF-TOKEN": csrf },
    data: {},
  });
  expect(next.status()).toBe(201);
});
