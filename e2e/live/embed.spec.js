// What the element gives a host, sent to DSpace as it is.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chooseEmbargo, frameOf, THESIS, withRecord } from "../support/host.js";
import { button, expect, field, plainSite } from "../support/page.js";
import { test as base, inMonths } from "./fixtures.js";
import { downloads, SERVER, signedIn } from "./server.js";

const END = inMonths(14);
const API = `${SERVER}/api`;

const test = base.extend({
  // Here it is the host's page that calls DSpace, so that takes the allowed origin.
  site: plainSite,
  show: async ({ page }, use) => {
    let body = "";
    const server = createServer((_, response) =>
      response.setHeader("Content-Type", "text/html; charset=utf-8").end(`<!doctype html><html lang="es">${body}`),
    );
    const { hostname, port, origin } = new URL(process.env.RADICA_DSPACE_ORIGIN ?? "http://127.0.0.1:8181");
    await once(server.listen(+port, hostname), "listening");
    await use((html, path = "/") => {
      body = html;
      return page.goto(origin + path);
    });
    server.close().closeAllConnections();
  },
});

/** A depositor's new submission, as DSpace's own pages would start it. */
async function startSubmission(dspace) {
  const collection = await dspace.collection("Incrustado");
  const call = await signedIn(dspace.depositor);
  const { id } = await call(`POST /submission/workspaceitems?owningCollection=${collection.uuid}`, {});
  const path = `/submission/workspaceitems/${id}`;
  const { uuid } = await call(`GET ${path}/item`);
  return {
    id,
    call,
    read: () => call(`GET ${path}`),
    patch: (operations) => call(`PATCH ${path}`, operations),
    upload(name) {
      const form = new FormData();
      form.append("file", new Blob([name]), name);
      return call(`POST ${path}`, form);
    },
    async deposit() {
      const { errors = [] } = await call(`PATCH ${path}`, [
        { op: "add", path: "/sections/license/granted", value: true },
      ]);
      expect(errors).toEqual([]);
      await call("POST /workflow/workflowitems", API + path, "text/uri-list");
      return dspace.item(uuid);
    },
    async steps({ sections }) {
      const forms = await Promise.all(
        Object.keys(sections).map((step) => call(`GET /config/submissionforms/${step}`).catch(() => [])),
      );
      const fieldsOf = ({ rows }) => rows.flatMap(({ fields }) => fields.flatMap((input) => input.selectableMetadata));
      return Object.fromEntries(forms.flat().map((form) => [form.id, fieldsOf(form).map(({ metadata }) => metadata)]));
    },
  };
}

test("the whole form's operations make a valid submission, whose files a visitor cannot download", async ({
  page,
  site,
  dspace,
  show,
}) => {
  const submission = await startSubmission(dspace);
  await submission.upload("tesis.pdf");
  const steps = JSON.stringify(await submission.steps(await submission.read()));
  await show(`<script type="module" src="${site}embed.js"></script>
    <radica-form closes-files="on" steps='${steps}' ${withRecord(THESIS)}></radica-form>`);
  const frame = frameOf(page);
  const operations = async () =>
    JSON.parse(
      await page.locator("radica-form").evaluate((form, now) => form.get("patch", now), await submission.read()),
    );

  // Open first, so that the embargo must replace what an earlier save left.
  await field(frame, "Acceso abierto").check();
  await submission.patch(await operations());
  await chooseEmbargo(frame, inMonths(-1), END);
  await field(frame, "Palabra clave").first().clear();
  await submission.upload("anexo.csv");
  await submission.patch(await operations());
  expect(await operations()).toEqual([]);

  const item = await submission.deposit();
  expect(await downloads(item)).toEqual({ "tesis.pdf": 401, "anexo.csv": 401 });
  expect(item.values).toMatchObject({
    "dc.title": ["Regulación hídrica en páramos (ejemplo)"],
    "dc.rights.coar": ["http://purl.org/coar/access_right/c_f1cf"],
    "dc.date.available": [END],
  });
  expect(item.values["dc.subject"]).toBeUndefined();
  const policies = await dspace.admin(
    `GET /authz/resourcepolicies/search/resource?uuid=${item.files[0].uuid}&action=READ`,
  );
  expect(policies._embedded.resourcepolicies).toMatchObject([{ name: "embargo", startDate: END }]);
});

test("the recipe's step closes a file uploaded after the choice, in a likeness of DSpace's page", async ({
  page,
  site,
  dspace,
  show,
}) => {
  const submission = await startSubmission(dspace);
  const steps = await submission.steps(await submission.read());
  const described = {
    "dc.title": "Un paso más (ejemplo)",
    "dc.contributor.author": "Ejemplo, Ana",
    "dc.date.issued": "2026",
    "dc.type.coar": "http://purl.org/coar/resource_type/c_bdcc",
  };
  const stepOf = (name) => Object.keys(steps).find((step) => steps[step].includes(name));

  await show("");
  await page.evaluate(
    async ([api, account]) => {
      const post = (path, init) => fetch(api + path, { credentials: "include", ...init });
      const first = (await post("/security/csrf")).headers.get("DSPACE-XSRF-TOKEN");
      const { headers } = await post("/authn/login", {
        method: "POST",
        headers: { "X-XSRF-TOKEN": first },
        body: new URLSearchParams(account),
      });
      const accessToken = headers.get("Authorization").replace("Bearer ", "");
      await cookieStore.set("dsAuthInfo", encodeURIComponent(JSON.stringify({ accessToken })));
      await cookieStore.set("XSRF-TOKEN", headers.get("DSPACE-XSRF-TOKEN") ?? first);
    },
    [API, dspace.depositor],
  );
  const recipe = readFileSync("examples/dspace/radica-step.js", "utf8")
    .replace('"/radica/"', `"${site}"`)
    .replace('"/server/api"', `"${API}"`);
  await show(
    `<div><div class="submission-form-content"></div>
    <button type="button" id="deposit" onclick="document.title = 'deposited'">Depositar</button></div>
    <script type="module">${recipe}</script>`,
    `/workspaceitems/${submission.id}/edit`,
  );
  const frame = frameOf(page);
  await frame.getByRole("radiogroup").waitFor();
  await button(page, "Depositar").press("Enter");
  await expect(frame.getByRole("alert")).toContainText("Derechos de acceso");
  await expect(page).toHaveTitle("");

  await field(frame, "Acceso restringido").check();
  await submission.upload("tesis.pdf");
  await submission.patch(
    Object.entries(described).map(([name, value]) => ({
      op: "add",
      path: `/sections/${stepOf(name)}/${name}`,
      value: [{ value }],
    })),
  );
  await button(page, "Depositar").press("Enter");
  await expect(page).toHaveTitle("deposited");
  const item = await submission.deposit();
  expect(await downloads(item)).toEqual({ "tesis.pdf": 401 });
  expect(item.values).toMatchObject({
    "dc.title": [described["dc.title"]],
    "dc.rights.coar": ["http://purl.org/coar/access_right/c_16ec"],
  });
});
