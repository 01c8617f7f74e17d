// Many works at once, from the list and from the command, as a depositor who is no administrator.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, scratchFolder } from "../support/command.js";
import { acceptAndDeposit, dialog, signIn } from "../support/dspace/journey.js";
import { button, downloaded, expect, field } from "../support/page.js";
import { addPile, chip, embargoSelection, pileOf } from "../support/pile.js";
import { command, inMonths, test } from "./fixtures.js";
import { importSaf } from "./saf.js";
import { downloads, signedIn } from "./server.js";

/** What a visitor gets for each file of each item, and how many items there are whatever their titles. */
async function holdings(dspace, collection) {
  const found = await dspace.admin(`GET /discover/search/objects?scope=${collection.uuid}&dsoType=item`);
  const items = Object.values(await dspace.items(collection));
  return { count: found._embedded.searchResult.page.totalElements, files: await Promise.all(items.map(downloads)) };
}

const closed = (count) =>
  Array.from({ length: count }, (_, index) => ({
    [`tesis-${index + 1}.pdf`]: 401,
    "documento-administrativo-1.pdf": 401,
  }));

async function prepare(page, site, count) {
  await page.goto(site);
  await addPile(page, pileOf(count), count);
  await embargoSelection(page);
  await button(page, "Finalizar la selección").click();
}

test("thirty theses go from their PDFs into a collection, each closed and with its letter", async ({
  page,
  site,
  dspace,
}) => {
  test.slow();
  const collection = await dspace.collection("Treinta");
  await prepare(page, site, 30);
  await signIn(page, dspace.depositor);
  await field(page, "Buscar una colección").fill(collection.name);
  await dialog(page).getByRole("button", { name: collection.name }).click();
  await acceptAndDeposit(page);
  await expect(dialog(page)).toContainText(/Se depositaron 30 obras\.\s+Comprobado/, { timeout: 1_500_000 });
  await button(page, "Volver a la lista").click();
  await expect(chip(page, "Depositadas")).toHaveText(/30/);
  expect(await holdings(dspace, collection)).toEqual({ count: 30, files: expect.arrayContaining(closed(30)) });
});

test("the list's package is imported as its one set of instructions says", async ({ page, site, dspace }) => {
  const collection = await dspace.collection("Paquete");
  await prepare(page, site, 2);
  await page.getByRole("button", { name: "Hacer un paquete" }).click();
  const zip = await downloaded(page, () => button(page, "Descargar SAF").click());
  expect(await importSaf(dspace, collection, zip)).toEqual([]);
  expect(await holdings(dspace, collection)).toEqual({ count: 2, files: expect.arrayContaining(closed(2)) });
});

test("the command, killed part way, is taken up with one item for each row and no draft left", async ({ dspace }) => {
  const [collection, cwd] = [await dspace.collection("Comando"), scratchFolder()];
  const rows = [1, 2, 3].map((number) => {
    for (const name of ["tesis", "carta"]) writeFileSync(join(cwd, `${name}-${number}.pdf`), `${name} ${number}`);
    return `Tesis ${number},"Ejemplo, Ana",2026,master thesis,embargoed access,${inMonths(-1)},${inMonths(14)},tesis-${number}.pdf||carta-${number}.pdf`;
  });
  const head =
    "dc.title,dc.contributor.author,dc.date.issued,dc.type,dc.rights,dc.date.accepted,dc.date.available,filename";
  writeFileSync(join(cwd, "tesis.csv"), [head, ...rows].join("\n"));
  const { user, password, uuid } = dspace.depositor;
  const args = [
    "deposit",
    "tesis.csv",
    "--json",
    "--url",
    process.env.RADICA_DSPACE_URL,
    "--collection",
    collection.handle,
    "--user",
    user,
  ];
  const env = { ...process.env, RADICA_PASSWORD: password };
  const states = async (...flags) =>
    (await command([...args, ...flags], { cwd, env })).stdout.match(/(?<="state":")\w+/g);
  const depositor = await signedIn(dspace.depositor);
  const drafts = async () =>
    (await depositor(`GET /submission/workspaceitems/search/findBySubmitter?uuid=${uuid}`)).page.totalElements;
  const before = await drafts();
  expect(await states("--dry-run")).toEqual(["ready", "ready", "ready"]);

  const child = spawn("node", [COMMAND, ...args], { cwd, env });
  await once(child.stdout, "data");
  await expect.poll(drafts, { intervals: [20] }).toBe(before + 1);
  child.kill("SIGKILL");
  await once(child, "close");
  expect((await states()).at(-1)).toBe("deposited");
  expect(await states()).toEqual(["skipped", "skipped", "skipped"]);
  expect(await holdings(dspace, collection)).toEqual({ count: 3, files: expect.arrayContaining(closed(3)) });
  expect(await drafts()).toBe(before);
});
