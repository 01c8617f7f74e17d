// A thesis's whole life, each person in their own browser and none of them the site's administrator.
import { acceptAndHandIn, describeOwnThesis, pickCollection, receipt, TITLE } from "../support/author.js";
import { signIn } from "../support/dspace/journey.js";
import { banner, heading, openPlan, openReturned, openToReview, saveItem } from "../support/items.js";
import { button, expect, field, preview } from "../support/page.js";
import { inMonths, test } from "./fixtures.js";
import { expectPublishedAsPreviewed } from "./published.js";
import { downloads } from "./server.js";

const REASON = "Falta el capítulo 3: reemplace el archivo.";
const MENDED = "El texto de la tesis, con su capítulo 3";
const CORRECTED = "Regulación hídrica en los páramos & sus ríos (ejemplo)";
/** Beyond the 36 months that a submission may ask for. */
const EXTENDED = inMonths(48);

test("a thesis is handed in, returned, mended, corrected, approved and kept closed for longer", async ({
  browser,
  site,
  dspace,
}) => {
  const collection = await dspace.collection("Tesis", { edited: true, managed: true });
  const pageAt = async (query) => {
    const page = await (await browser.newContext()).newPage();
    await page.goto(`${site}?${query}`);
    return page;
  };

  const author = await pageAt("view=author");
  await describeOwnThesis(author);
  await button(author, "Entregar").click();
  await signIn(author, dspace.depositor);
  await field(author, "Buscar una colección").fill(collection.name);
  await pickCollection(author, collection.name);
  await acceptAndHandIn(author);
  await expect(receipt(author)).toBeVisible();
  const [uuid] = /[\da-f]{8}-[\da-f-]{27}/.exec(await receipt(author).textContent());

  const reviewer = await pageAt("");
  await openToReview(reviewer, dspace.reviewer, TITLE);
  await expect(banner(reviewer, "Envío en revisión").getByRole("listitem")).toHaveText([
    /tesis.txtCerrado hasta/,
    /documento-administrativo-1.txtCerrado al público/,
  ]);
  const shown = reviewer.context().waitForEvent("response", (reply) => reply.url().includes("/content?"));
  await button(reviewer, "tesis.txt").click();
  expect((await shown).status()).toBe(200);
  await openPlan(reviewer, "Decidir");
  await button(reviewer, "Devolver…").click();
  await expect(field(reviewer, "Motivo de la devolución")).toHaveValue(/director/i);
  await field(reviewer, "Motivo de la devolución").fill(REASON);
  await button(reviewer, "Devolver al autor").click();
  await expect(heading(reviewer, "Devuelto al autor")).toBeVisible();

  await author.reload();
  await openReturned(author, dspace.depositor, TITLE);
  await expect(banner(author, "Trabajo devuelto")).toContainText(REASON);
  await field(author, "Elegir archivos").setInputFiles({
    name: "tesis.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(MENDED),
  });
  await field(author, "Fecha de publicación").fill("2026-11");
  await openPlan(author, "Reenviar");
  await button(author, "Enviar ahora").click();
  await expect(receipt(author)).toContainText(uuid);

  await reviewer.reload();
  await openToReview(reviewer, dspace.reviewer, TITLE);
  await field(reviewer, "Título").fill(CORRECTED);
  await openPlan(reviewer, "Decidir");
  await expect(reviewer.getByRole("insertion")).toContainText(CORRECTED);
  await button(reviewer, "Corregir y aprobar").click();
  await expect(heading(reviewer, "Aprobado y publicado")).toBeVisible();

  const approved = await dspace.item(uuid);
  await dspace.script("filter-media", { "-i": approved.handle });
  const manager = await pageAt(`item=${approved.handle}`);
  await signIn(manager, dspace.manager);
  await expect(banner(manager, "Ítem del repositorio")).toBeVisible();
  await field(manager, "Fin del embargo").fill(EXTENDED);
  await openPlan(manager, "Guardar cambios");
  await saveItem(manager);
  await expect(manager.getByRole("dialog")).toContainText("Comprobado");
  await button(manager, "Listo").click();

  const item = await dspace.item(uuid);
  expect(item.values).toEqual({
    ...approved.values,
    "dc.title": [CORRECTED],
    "dc.date.issued": ["2026-11"],
    "dc.date.available": [EXTENDED],
    "dc.description.provenance": expect.anything(),
  });
  expect(await downloads(item)).toEqual({
    "tesis.txt": 401,
    "tesis.txt.txt": 401,
    "documento-administrativo-1.txt": 401,
    "documento-administrativo-1.txt.txt": 401,
  });
  for (const { uuid, bundle } of item.files.filter(({ name }) => name.startsWith("tesis"))) {
    const found = await dspace.admin(`GET /authz/resourcepolicies/search/resource?uuid=${uuid}&embed=group`);
    const open = (found._embedded?.resourcepolicies ?? []).filter((one) => one._embedded.group?.name === "Anonymous");
    // DSpace 10 never opens extracted text.
    expect(open.map(({ startDate }) => startDate)).toEqual(bundle === "TEXT" && dspace.release >= 10 ? [] : [EXTENDED]);
    if (bundle === "ORIGINAL") expect(await dspace.admin(`GET /core/bitstreams/${uuid}/content`)).toBe(MENDED);
  }

  await dspace.publish();
  await manager.getByRole("tab", { name: "OpenAIRE" }).click();
  await expect(preview(manager)).toContainText(EXTENDED);
  await expectPublishedAsPreviewed(
    item,
    (await preview(manager).innerText()).match(/<oaire:resource.*<\/oaire:resource>/s)[0],
  );
});
