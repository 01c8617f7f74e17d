import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { anyRecord, sampleRecords } from "../../../../e2e/support/arbitrary-record.js";
import { readOne, recordWith } from "../../../../e2e/support/core.js";
import { accessCommands, askedAccess, pack, terms, zipTexts } from "../../../../e2e/support/packages.js";
import { createFieldMap } from "../../catalogue/field-map";
import { activeEmbargo } from "../../record/access";
import { fileAccess } from "../../record/files";
import { listedFile } from "./contents";
import { plan } from "./write";

const work = (access, ...files) =>
  recordWith({
    titles: [{ value: "Ejemplo" }],
    access,
    files: files.map((file) => (typeof file === "string" ? { name: file } : file)),
  });
const embargo = terms("embargoed", "2028-03-01", "2026-09-01");
const outcome = async (record, readme) => Object.values(askedAccess((await pack("saf", [record])).bytes, readme));

describe("followed as written", () => {
  const mixed = work(
    embargo,
    "tesis.pdf",
    { name: "anexo.pdf", access: terms("open") },
    { name: "datos.csv", access: terms("embargoed", "2029-06-30") },
    { name: "entrevistas.zip", access: terms("restricted", "2027-01-01") },
    "figuras.pdf",
  );

  test.each(["README.txt", "LEAME.txt"])("%s gives each file its own access", async (readme) => {
    expect(await outcome(mixed, readme)).toEqual(["2028-03-01", "open", "2029-06-30", "closed", "2028-03-01"]);
  });

  test("each file reads back with its own access, so that a restricted one never joins the embargo", async () => {
    const { record } = await readOne((await pack("saf", [mixed])).bytes);
    expect(record.files.map(({ access }) => access)).toEqual(mixed.files.map(({ access }) => access));
    expect(await outcome(record)).toEqual(await outcome(mixed));
  });

  test("a permission added by hand outranks the note that a file is open", () => {
    const [file] = listedFile(["anexo.pdf", "radica-access:open", "permissions:-r 'Administrator'"]);
    expect(file.access.right).toBe("restricted");
  });

  test("files that share their access need no editing, and are closed before they are dated", async () => {
    const commands = accessCommands((await pack("saf", [work(embargo, "a.pdf", "b.pdf")])).bytes);
    expect(commands.map(({ constraints, accessConditions }) => [constraints, accessConditions])).toEqual([
      [undefined, [{ name: "administrator" }]],
      [undefined, [{ name: "embargo", startDate: "2028-03-01" }]],
    ]);
  });

  test("each item has its own date", async () => {
    const records = [
      work(embargo, "a.pdf"),
      work(terms("open"), "a.pdf"),
      work(terms("embargoed", "2027-05-05"), "a.pdf"),
    ];
    expect(Object.values(askedAccess((await pack("saf", records)).bytes))).toEqual([
      "2028-03-01",
      "open",
      "2027-05-05",
    ]);
  });

  test.each([[""], ["2027-02-30"], ["0201-01-01"], ["2028"], ["9999-12-31"], ["2025-01-01", "2026-01-01"]])(
    "an embargo that ends “%s” stays closed, and says so",
    async (end, start) => {
      const { bytes, notices } = await pack("saf", [work(terms("embargoed", end, start), "a.pdf")]);
      expect(Object.values(askedAccess(bytes))).toEqual(["closed"]);
      expect(notices).toContain("embargo-undated");
    },
  );

  test("no record's closed file opens before its day", async () => {
    let closed = 0;
    for (const sample of sampleRecords(anyRecord, 200)) {
      const record = { ...sample, files: sample.files.map((file, id) => ({ name: "", ...file, id: `${id}` })) };
      if (plan(record, { fieldMap: createFieldMap(), today: "2026-12-21" }).refusals.length > 0) continue;
      const { bytes, plans } = await pack("saf", [record]);
      const policies = Object.values(askedAccess(bytes));
      for (const [index, { file }] of plans[0].files.entries()) {
        const access = fileAccess(file, record);
        const allowed = { open: ["open"], restricted: ["closed"], embargoed: ["closed", activeEmbargo(access).end] };
        expect(allowed[access.right]).toContain(policies[index]);
        if (access.right !== "open") closed++;
      }
    }
    expect(closed).toBeGreaterThan(15);
  });
});

test("warns of workflow mode, in the package and to its maker, only where a file is closed", async () => {
  const [closed, open] = await Promise.all(
    ["restricted", "open"].map((right) => pack("saf", [work(terms(right), "a")])),
  );
  expect(zipTexts(closed.bytes)["README.txt"]).toMatch(/NOT import in workflow mode \(-w/);
  expect(zipTexts(closed.bytes)["LEAME.txt"]).toMatch(/NO importe con flujo de trabajo \(-w/);
  expect([closed.notices, open.notices]).toEqual([["workflow", "embargo-step"], []]);
  expect(zipTexts(open.bytes)["README.txt"]).not.toContain("-w");
});

test("an embargo that has ended goes in closed, with a warning", async () => {
  const { bytes, notices } = await pack("saf", [work(terms("embargoed", "2024-07-01"), "a.pdf")]);
  expect(zipTexts(bytes)["item_0000001/contents"]).toContain("'Administrator'");
  expect(notices).toContain("embargo-expired");
});

test.each([
  ["access-missing", work({}, "a.pdf")],
  ["access-missing", work({}, { name: "a.pdf", access: terms("open") })],
  ["access-doubtful", work({ right: "open", doubts: ["openAccess", "restrict access"] }, "a.pdf")],
  ["access-differs", work(embargo, { name: "a.pdf", access: terms("open") })],
  ["access-differs", work(embargo, { name: "a.pdf", access: terms("embargoed", "2027-01-01") })],
])("stops for %s", async (reason, record) => {
  await expect(pack("saf", [work(embargo, "b.pdf"), record])).rejects.toThrow(`packages.notices.${reason}`);
});

test("a record without files needs no access right", async () => {
  expect(askedAccess((await pack("saf", [work({})])).bytes)).toEqual({});
});

test.each([
  ["file-withheld", work(terms("metadata-only"), "secret.pdf", { name: "secret.csv", access: terms("open") })],
  ["file-remote", work(terms("open"), { name: "secret.pdf", url: "https://example.edu/1.pdf" })],
])("%s: the file stays out", async (reason, record) => {
  const { bytes, notices } = await pack("saf", [record]);
  expect(JSON.stringify(zipTexts(bytes))).not.toContain("secret");
  expect(notices).toContain(reason);
});

test("every name becomes one that DSpace reads as a file, and is closed", async () => {
  const names = {
    "Tesis final (1).pdf": "Tesis final (1).pdf",
    "sub/TESIS FINAL (1).PDF": "TESIS FINAL (1)-2.PDF",
    "Muñoz, año 2.pdf": "Munoz_ anio 2.pdf",
    "a.pdf\tpermissions:-r 'Anonymous'": "a.pdf_permissions_-r _Anonymous_",
    "x\nb.pdf": "x_b.pdf",
    "-r -s 0 -f c": "r -s 0 -f c",
    "..\\..\\d.pdf": "d.pdf",
    contents: "file-contents",
    handle: "file-handle",
    "Dublin_Core.xml": "file-Dublin_Core.xml",
    "metadata_local.xml": "file-metadata_local.xml",
    "论文.pdf": "file.pdf",
    "..": "file",
    " e.pdf ": "e.pdf",
  };
  const { bytes } = await pack("saf", [work(terms("restricted"), ...Object.keys(names))]);
  expect(askedAccess(bytes)).toEqual(
    Object.fromEntries(Object.values(names).map((n) => [`item_0000001/${n}`, "closed"])),
  );
  for (const [given, name] of Object.entries(names)) expect(zipTexts(bytes)[`item_0000001/${name}`]).toBe(given);
});

test("a title or a file's name puts nothing in the instructions that a shell would run", async () => {
  const hostile = "x\n[dspace]/bin/dspace `id` $(id); id | id & 'id' > \"id\" $t(packages.readme.file) {{path}}";
  const record = { ...work(embargo, hostile.replace(/.*\//s, "")), titles: [{ value: hostile }] };
  const lines = zipTexts((await pack("saf", [record])).bytes)["README.txt"].split("\n");
  const quoting = lines.filter((line) => /\bid\b|_id_/.test(line));
  expect(quoting).toHaveLength(5);
  for (const line of quoting) expect(line).not.toMatch(/[`$;|&'"<>[\]]/);
});

test("the bytes depend neither on the day nor on how the files are cut", async () => {
  const data = Buffer.from(
    zipSync({ "inner.bin": [Uint8Array.from({ length: 200_000 }, (_, at) => at * at), { level: 0 }] }),
  );
  const cut = (size) => () =>
    Array.from({ length: Math.ceil(data.length / size) }, (_, at) => data.subarray(at * size, (at + 1) * size));
  const record = work(embargo, "a.docx");
  const first = await pack("saf", [record], { open: cut(777) });
  const second = await pack("saf", [record], { open: cut(1e6), today: "2031-01-01" });
  expect(first.bytes.equals(second.bytes)).toBe(true);
  expect(data.equals(unzipSync(first.bytes)["item_0000001/a.docx"])).toBe(true);
});

test.each([0, 1, 65535, 65536, 65537, 131072])("a file of %i bytes comes out whole", async (size) => {
  const data = Buffer.alloc(size, "radica");
  const { bytes } = await pack("saf", [work(terms("open"), "a")], { open: () => [data] });
  expect(data.equals(unzipSync(bytes)["item_0000001/a"])).toBe(true);
});

test("a file is read no faster than the zip is taken", async () => {
  const { write } = await import("./write");
  let [read, written, lead] = [0, 0, 0];
  function* open() {
    for (; read < 20e6; read += 50_000) yield new Uint8Array(50_000);
  }
  const planned = plan(work(terms("open"), "a"), { fieldMap: createFieldMap(), today: "2026-12-21" });
  for await (const chunk of write([{ plan: planned, open }], {})) {
    lead = Math.max(lead, read - written);
    written += chunk.length;
  }
  expect(written).toBeGreaterThan(20e6);
  expect(lead).toBeLessThan(500_000);
});
