// Packages and migrations, imported as their instructions say.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { scratchFolder } from "../support/command.js";
import { command, inMonths, recordsIn, test } from "./fixtures.js";
import { importSaf } from "./saf.js";
import { downloads, harvested } from "./server.js";

const [START, END, FAR] = [-1, 14, 60].map(inMonths);
const OLD_HANDLE = "https://hdl.handle.net/987654321/55";

const SHEET = `dc.title,dc.contributor.author,dc.date.issued,dc.type,dc.rights,dc.date.accepted,dc.date.available,dc.identifier.uri,person.identifier.orcid,filename
Abierta,"Gil, Ana",2019,report,open access,,,${OLD_HANDLE},"Gil, Ana [0000-0002-1825-0097]",obra.txt||anexo.txt__permissions:-r 'Administrator'
Restringida,"Pardo, Luis",2024,report,restricted access,,,,,obra.txt
Embargada,"Paz, Luis",2026,master thesis,embargoed access,${START},${END},,,obra.txt||anexo.txt
Cinco años,"Ríos, Tomás",2026,doctoral thesis,embargoed access,${START},${FAR},,,obra.txt
`;

async function packed(to, collection) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries({ "obras.csv": SHEET, "obra.txt": "Obra", "anexo.txt": "Anexo" }))
    writeFileSync(join(cwd, name), text);
  await command(["convert", "obras.csv", "--to", to, "--collection", collection.handle, "--out", "out.bin"], { cwd });
  return readFileSync(join(cwd, "out.bin"));
}

const OPEN_VALUES = {
  "dc.identifier.other": [OLD_HANDLE],
  "person.identifier.orcid": ["Gil, Ana [0000-0002-1825-0097]"],
  "dc.rights.coar": ["http://purl.org/coar/access_right/c_abf2"],
};

test("a SAF package's closed files stay closed, in a new version too, and OAI has their days", async ({ dspace }) => {
  const collection = await dspace.collection("SAF");
  const refused = await importSaf(dspace, collection, await packed("saf", collection));
  expect(refused).toEqual([`embargo-item_0000004-${FAR}.json`]);
  const items = await dspace.items(collection);
  expect(items.Abierta.values).toMatchObject(OPEN_VALUES);

  await dspace.publish();
  const records = await recordsIn(await harvested(collection, "xoai"));
  expect(records.Embargada.access).toMatchObject({
    right: "embargoed",
    embargo: { start: START, end: END },
    doubts: [],
  });
  expect(
    (await harvested(collection, "oai_openaire", "openaire4"))
      .match(/(?<=<datacite:rights rightsURI="[^"]*)c_\w+/g)
      .sort(),
  ).toEqual(["c_16ec", "c_16ec", "c_abf2", "c_f1cf"]);

  const expected = {
    Abierta: { "obra.txt": 200, "anexo.txt": 401 },
    Restringida: { "obra.txt": 401 },
    Embargada: { "obra.txt": 401, "anexo.txt": 401 },
    "Cinco años": { "obra.txt": 401 },
  };
  for (const [title, statuses] of Object.entries(expected)) {
    expect(await downloads(items[title]), title).toEqual(statuses);
    expect(await downloads(await dspace.newVersion(items[title])), `${title}, new version`).toEqual(statuses);
  }
});

test("a package's administrative file is closed and outside ORIGINAL, and a custom policy keeps it so in a new version", async ({
  dspace,
}) => {
  const collection = await dspace.collection("SAF con carta");
  const cwd = scratchFolder();
  const files = [{ name: "obra.txt" }, { name: "carta 1037.txt", use: "administrative" }];
  const access = { right: "embargoed", embargo: { start: START, end: END } };
  const record = JSON.stringify({
    radica: 1,
    resourceType: "c_bdcc",
    titles: [{ value: "Obra" }],
    issued: { value: "2026" },
    access,
    files,
  });
  for (const name of ["obra.json", "obra.txt", "carta 1037.txt"]) writeFileSync(join(cwd, name), record);
  await command(["convert", "obra.json", "--to", "saf", "--out", "out.zip"], { cwd });
  await importSaf(dspace, collection, readFileSync(join(cwd, "out.zip")));
  const { Obra } = await dspace.items(collection);
  const letter = Obra.files.find(({ bundle }) => bundle === "ADMINISTRATIVE");
  const expected = { "obra.txt": 401, "documento-administrativo-1.txt": 401 };
  expect(await downloads(Obra)).toEqual(expected);
  await dspace.publish();
  expect(await harvested(collection, "xoai")).not.toContain("1037");
  expect(await harvested(collection, "oai_openaire", "openaire4")).not.toContain(letter.uuid);

  const found = await dspace.admin(`GET /authz/resourcepolicies/search/resource?uuid=${letter.uuid}`);
  expect(found._embedded.resourcepolicies).toMatchObject([{ action: "READ", startDate: null }]);
  const [{ id, policyType }] = found._embedded.resourcepolicies;
  const op = policyType ? "replace" : "add";
  await dspace.admin(`PATCH /authz/resourcepolicies/${id}`, [{ op, path: "/policyType", value: "TYPE_CUSTOM" }]);
  expect(await downloads(await dspace.newVersion(Obra))).toEqual(expected);
});

test("a CSV makes items with their values, which OAI publishes", async ({ dspace }) => {
  const collection = await dspace.collection("CSV");
  await dspace.script("metadata-import", { "-f": "new.csv" }, { "new.csv": await packed("csv", collection) });
  expect((await dspace.items(collection)).Abierta.values).toMatchObject(OPEN_VALUES);
  await dspace.publish();
  const records = await recordsIn(await harvested(collection, "dim"));
  expect(Object.keys(records)).toHaveLength(4);
  expect(records.Embargada.access).toMatchObject({ right: "embargoed", embargo: { start: START, end: END } });
});

test("a migration adds COAR, keeps the items in the OpenAIRE feed, opens no file, and is done in one go", async ({
  dspace,
}) => {
  const collection = await dspace.collection("Migración");
  const term = (name) => `info:eu-repo/semantics/${name}`;
  const old = `id,collection,dc.title,dc.contributor.author,dc.date.issued,dc.type,dc.rights,dc.date
+,${collection.handle},Niebla,"Díaz, Ana",2019,${term("article")},${term("openAccess")},
+,${collection.handle},Rosetas,"Paz, Luis",2026,${term("doctoralThesis")},${term("embargoedAccess")},info:eu-repo/date/embargoEnd/${END}
`;
  const apply = (csv) => dspace.script("metadata-import", { "-f": "in.csv" }, { "in.csv": csv });
  await apply(old);
  const { Niebla, Rosetas } = await dspace.items(collection);
  for (const { uuid } of [Niebla, Rosetas]) {
    const bundle = await dspace.admin(`POST /core/items/${uuid}/bundles`, { name: "ORIGINAL" });
    const form = new FormData();
    form.append("file", new Blob(["Obra"]), "obra.txt");
    await dspace.admin(`POST /core/bundles/${bundle.uuid}/bitstreams`, form);
  }
  const embargo = { bitstream: { mode: "replace", accessConditions: [{ name: "embargo", startDate: END }] } };
  await dspace.script(
    "bulk-access-control",
    { "-u": Rosetas.uuid, "-f": "a.json" },
    { "a.json": JSON.stringify(embargo) },
  );

  async function migration(...flags) {
    const files = await dspace.script("metadata-export", { "-i": collection.handle, "-a": true });
    const input = Object.entries(files).find(([name]) => name.endsWith(".csv"))[1];
    return (await command(["migrate", "-", "--out", "-", ...flags], { input })).stdout;
  }
  const inFeed = async () => {
    await dspace.publish();
    return Promise.all(
      ["openaire", "driver"].map(async (context) =>
        (await harvested(collection, "oai_dc", context)).includes("Niebla"),
      ),
    );
  };
  await apply(await migration());
  const after = await dspace.items(collection);
  expect(after.Rosetas.values).toMatchObject({
    "dc.rights.coar": ["http://purl.org/coar/access_right/c_f1cf"],
    "dc.rights": [term("embargoedAccess")],
    "dc.date.available": expect.arrayContaining([END]),
  });
  expect([await downloads(after.Niebla), await downloads(after.Rosetas)]).toEqual([
    { "obra.txt": 200 },
    { "obra.txt": 401 },
  ]);
  expect(await inFeed()).toEqual([true, true]);
  expect(await migration()).toBe("id\r\n");

  await apply(await migration("--remove-legacy"));
  expect(await inFeed()).toEqual([false, false]);
});
