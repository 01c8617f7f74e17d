import { describe, expect, test } from "vitest";
import { TODAY } from "../../../../e2e/support/core.js";
import { edited, frozen } from "../../../../e2e/support/edits.js";
import { readingOf } from "../../../../e2e/support/read-pdf.js";
import { letterPdf, paragraph, pdfOf, thesisPdf } from "../../../../e2e/support/thesis-pdf.js";
import { fileAccess, fileUseAt, termsOf } from "../../record/files";
import { emptyRecord } from "../../record/record";
import { differences } from "./compare";
import { placeOf, startFromPdfs } from "./proposals";

const notice = [paragraph("Acceso abierto. Esta obra está bajo una licencia Creative Commons Atribución 4.0.")];
const [thesis, other, letter, scan] = await Promise.all(
  [
    thesisPdf({ bound: [notice] }),
    thesisPdf({ title: "Aves del páramo en la época seca", authors: ["Luis Mora Gil"], degree: "Doctor en Biología" }),
    letterPdf(),
    pdfOf([[]]),
  ].map(readingOf),
);

const recordWith = (parts, ...ids) =>
  frozen({ ...emptyRecord(), files: ids.map((id) => ({ id, name: `${id}.pdf` })), ...parts });
const start = (record, readings, more) =>
  startFromPdfs(record, readings, { profile: "redcol", today: TODAY, tell() {}, ...more });
const uses = ({ files }) => files.map((_, at) => fileUseAt(files, at));

test("an empty record takes everything but access and licence, and each proposal has its field", () => {
  const { record, proposals } = start(recordWith({}, "thesis"), { thesis });
  expect(record).toMatchObject({
    resourceType: "c_bdcc",
    productType: "TM",
    contributors: [{ value: "Pérez Mora, Juan Carlos", role: "Advisor" }],
    sizes: [{ value: "8 p." }],
    publishers: [{ value: "Universidad de Ejemplo" }],
  });
  expect([record.access, record.license]).toEqual([emptyRecord().access, emptyRecord().license]);
  expect(proposals.filter((one) => !placeOf(record, one))).toEqual([]);
});

test("what was typed stays, and empty rows give way", () => {
  const typed = {
    titles: [{ value: "Mi títu" }],
    creators: [{ value: "" }],
    contributors: [{ value: "Gil, Eva", role: "Editor" }],
  };
  const { record } = start(recordWith(typed, "thesis"), { thesis });
  expect([record.titles, record.creators.length]).toEqual([typed.titles, 1]);
  expect(record.contributors.map(({ role }) => role)).toEqual(["Editor", "Advisor"]);
});

test("a type that is no thesis takes no degree, and the configured university stands", () => {
  expect(start(recordWith({ resourceType: "c_2f33" }, "thesis"), { thesis }).record.thesis).toEqual(
    emptyRecord().thesis,
  );
  expect(start(recordWith({}, "thesis"), { thesis }, { institution: "U. Propia" }).record.thesis.grantor.value).toBe(
    "U. Propia",
  );
});

test("a field that is not on show is not filled", () => {
  const { record } = start(recordWith({}, "thesis"), { thesis }, { isShown: (path) => path === "titles" });
  expect([record.titles.length, record.creators, record.resourceType]).toEqual([1, [], ""]);
});

test("another PDF replaces what nobody has seen of the first", () => {
  const first = start(recordWith({}, "thesis"), { thesis });
  const earlier = first.proposals.map((one) => ({ ...one, isSeen: one.path === "creators" }));
  const { record } = start({ ...first.record, files: [{ id: "other" }] }, { other }, { earlier });
  expect([record.titles[0].value, record.resourceType, record.productType]).toEqual([
    "Aves del páramo en la época seca",
    "c_db06",
    "TD",
  ]);
  expect(record.creators).toEqual(first.record.creators);
});

describe("files that come together", () => {
  test("a letter is closed, and the thesis is the main document whatever their order", () => {
    const open = { access: { ...emptyRecord().access, right: "open" } };
    const { record } = start(recordWith(open, "letter", "scan", "thesis"), { letter, scan, thesis });
    expect(uses(record)).toEqual(["administrative", "annex", "main"]);
    expect(fileAccess(record.files[0], record).right).toBe("restricted");
  });

  test("a photograph that came first gives way to the thesis, unless somebody made it the main document", () => {
    const usesWith = (photo) => uses(start(recordWith({ files: [photo, { id: "thesis" }] }), { thesis }).record);
    expect(usesWith({ id: "a", name: "IMG_2031.JPG" })).toEqual(["annex", "main"]);
    expect(usesWith({ id: "a", name: "IMG_2031.JPG", main: true })).toEqual(["main", "annex"]);
  });

  test("a thesis beside the main document proposes nothing", () => {
    const before = recordWith({}, "main", "thesis");
    expect(start(before, { thesis }).record).toBe(before);
  });

  test("a use or an access that somebody chose stands", () => {
    const files = [{ id: "scan", access: termsOf("restricted") }, { id: "thesis" }, { id: "letter", use: "annex" }];
    expect(start(recordWith({ files }), { scan, thesis, letter }).record.files).toEqual(files);
  });
});

describe("checking against the title page", () => {
  const { record: filled, proposals } = start(recordWith({}, "thesis"), { thesis });
  const people = (...names) => ({ creators: names.map((value) => ({ value })) });
  const found = (parts, settled) => differences({ ...filled, ...parts }, thesis, settled);

  test.each([
    {
      titles: [
        { value: "CALIDAD DEL AGUA EN LA QUEBRADA LA HONDA" },
        { value: "durante la temporada de lluvias.", type: "Subtitle" },
      ],
    },
    people("Rios, Maria F."),
    people("Dra. María Fernanda Ríos-Gómez"),
    { issued: { value: "2025-06-30" } },
    { contributors: [] },
  ])("%j is no difference", (parts) => expect(found(parts)).toEqual([]));

  test.each([
    [{ titles: [{ value: "Calidad del aire" }] }, "titles.0"],
    [people("Ríos Gómes, María"), "creators.0"],
    [
      {
        contributors: [
          { value: "Soto, Eva", role: "Editor" },
          { value: "Mora, Luis", role: "Advisor" },
        ],
      },
      "contributors.1",
    ],
    [{ issued: { value: "2024" } }, "issued"],
  ])("%j differs, and one edit settles it", (parts, at) => {
    const [difference, ...rest] = found(parts);
    expect([difference.at, rest]).toEqual([at, []]);
    expect(differences(edited({ ...filled, ...parts }, difference.edit).record, thesis)).toEqual([]);
  });

  test("somebody whom only one side names is pointed out", async () => {
    expect(found(people("Ríos, María", "Gil, Eva"))).toMatchObject([
      { at: "creators.1", mine: "Gil, Eva", theirs: undefined },
    ]);
    const two = await readingOf(thesisPdf({ authors: ["María Fernanda Ríos Gómez", "Luis Mora Gil"] }));
    const [lacking] = differences(filled, two);
    expect(edited(filled, lacking.edit).record.creators[1].value).toBe("Mora Gil, Luis");
  });

  test("a proposal that was then corrected is no difference", () => {
    expect(found({ titles: [{ value: "Otro título" }] }, proposals)).toEqual([]);
  });
});
