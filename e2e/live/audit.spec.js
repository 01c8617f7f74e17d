import { expect } from "@playwright/test";
import { accessUri } from "../../web/core/vocab/access-rights";
import { scratchFolder } from "../support/command.js";
import { command, inMonths, test } from "./fixtures.js";
import { plant, setPublic } from "./plant.js";
import { SERVER } from "./server.js";

const [PAST, END] = [-2, 14].map(inMonths);

const says = (right, more) => ({ "dc.rights.coar": accessUri(right), ...more });
const EMBARGOED = says("embargoed", { "dc.date.available": END });
const LETTER = "documento-administrativo-1.txt";
const MANY = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`ORIGINAL/${at}.txt`, false]));

/** Title → its metadata, its files' public policies, the findings to expect, and how else it is set up. */
// biome-ignore format: a table, with a line for each item
const ITEMS = {
  "Bien embargada": [EMBARGOED, { "ORIGINAL/t.pdf": END, "TEXT/t.pdf.txt": END, "LICENSE/license.txt": true, "CC-LICENSE/license_rdf": true }, []],
  "Bien abierta": [says("open"), { "ORIGINAL/t.pdf": true, "TEXT/t.pdf.txt": false, [`ORIGINAL/${LETTER}`]: false }, []],
  "Embargo cumplido": [says("embargoed", { "dc.date.available": PAST }), { "ORIGINAL/t.pdf": PAST }, []],
  "Sin derecho": [{}, { "ORIGINAL/t.pdf": true }, []],
  "Solo en los metadatos": [EMBARGOED, { "ORIGINAL/t.pdf": true }, ["exposed Main t.pdf"]],
  "Con el término antiguo": [{ "dc.rights": "info:eu-repo/semantics/closedAccess" }, { "ORIGINAL/t.html": true, "ORIGINAL/vacio.txt": true }, ["exposed Main t.html", "exposed Annex vacio.txt"]],
  "Miniatura": [says("restricted"), { "ORIGINAL/t.pdf": false, "THUMBNAIL/t.pdf.jpg": true, "SWORD/p.zip": true }, ["exposed File p.zip", "exposed Thumbnail t.pdf.jpg"]],
  "El archivo veintiuno": [EMBARGOED, { ...MANY, "ORIGINAL/z.csv": true }, ["exposed Annex z.csv"]],
  "Paquete oculto": [EMBARGOED, { "ORIGINAL/t.pdf": true }, ["exposed Main t.pdf"], { hidden: ["ORIGINAL"] }],
  "Carta": [says("open"), { "ORIGINAL/t.pdf": true, [`ORIGINAL/${LETTER}`]: true }, [`exposed Administrative ${LETTER}`]],
  "Cerrada solo por su política": [{}, { "ORIGINAL/t.pdf": END, "TEXT/t.pdf.txt": true }, ["exposed Extracted t.pdf.txt"]],
  "Abierta que no abre": [says("open"), { "ORIGINAL/t.pdf": false }, ["unreachable Main t.pdf"]],
  "Embargo sin levantar": [says("embargoed", { "dc.date.available": PAST }), { "ORIGINAL/t.pdf": false }, ["unreachable Main t.pdf"]],
};

const brief = ({ rule, message }) =>
  `${rule.replace("file-", "")} ${message.split(" ")[0]} ${/“(.+?)”/.exec(message)[1]}`;

test("the audit finds every planted leak and no other, and is clean once they are closed", async ({ dspace }) => {
  const collection = await dspace.collection("Auditoría");
  const planted = (title, fields, files, options) => {
    const values = Object.entries({ "dc.title": title, ...fields }).map(([field, value]) => ({ field, value }));
    return plant(dspace, collection, values, files, options);
  };
  const expected = {};
  for (const [title, [fields, files, findings, options]] of Object.entries(ITEMS))
    expected[(await planted(title, fields, files, options)).handle] = findings.toSorted();

  // Closed after DSpace extracted its text, which DSpace 10 alone keeps closed.
  const late = await planted("Cerrada tarde", EMBARGOED, { "ORIGINAL/t.txt": true });
  await dspace.script("filter-media", { "-i": late.handle });
  await setPublic(dspace, late.files[0], END);
  expect((await dspace.item(late.uuid)).files.map(({ bundle }) => bundle)).toContain("TEXT");
  expected[late.handle] = dspace.release < 10 ? ["exposed Extracted t.txt.txt"] : [];
  await dspace.publish();

  const env = { XDG_CACHE_HOME: scratchFolder() };
  async function audited() {
    const { stdout, status } = await command(["audit", SERVER, "--collection", collection.handle, "--json"], { env });
    return {
      status,
      lines: stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    };
  }
  const { status, lines } = await audited();
  expect(Object.fromEntries(lines.map(({ handle, findings }) => [handle, findings.map(brief).sort()]))).toEqual(
    expected,
  );
  expect(status).toBe(1);

  for (const { rule, file } of lines.flatMap(({ findings }) => findings))
    await setPublic(dspace, { uuid: file.split("/").at(-2) }, rule === "file-unreachable");
  const after = await audited();
  expect([after.status, after.lines.flatMap(({ findings }) => findings)]).toEqual([0, []]);
});
