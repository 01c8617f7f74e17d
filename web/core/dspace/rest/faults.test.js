import { describe, expect, test } from "vitest";
import { collection } from "../../../../e2e/support/dspace/configuration.js";
import { depositor, exampleThesis, terms } from "../../../../e2e/support/dspace/depositor.js";
import { FAULTS, startDspace } from "../../../../e2e/support/dspace/server.js";
import { fingerprint } from "../../record/values";
import { Problem } from "../../rules/problem";

const first = exampleThesis();
/** Another title, no subject, the thesis replaced by a file of the same name and size, and the annex now closed. */
const changed = exampleThesis({
  titles: [{ value: "Ejemplo corregido" }],
  subjects: [],
  files: [
    { id: "revised", name: "tesis.pdf" },
    { id: "annex", name: "anexo ñ.csv", access: terms("restricted") },
  ],
});

const expected = new Map([
  [first, { text: "El texto de la tesis", annex: "openaccess", subjects: 1 }],
  [changed, { text: "La tesis corregida!!", annex: "administrator", subjects: undefined }],
]);

/** Spoils the nth request and tries until the deposit is done. False once a deposit has fewer requests than that. */
async function runWithFault(dspace, fault, number, retried) {
  Object.assign(dspace, { items: [], requests: [], fault: (_, at) => (at === number ? fault : undefined) });
  const person = depositor(dspace);
  const before = structuredClone([first, retried]);
  const outcome = await person.deposit(first).catch((error) => {
    expect(error).toBeInstanceOf(Problem);
    return person.deposit(retried);
  });
  const spoiled = dspace.requests[number - 1]?.line;
  dspace.fault = undefined;

  const record = [first, changed].find((candidate) => fingerprint(candidate) === outcome.record.fingerprint);
  const { text, annex, subjects } = expected.get(record);
  const { reviewed } = dspace.collections[0];
  const where = `${fault} at request ${number}, ${spoiled}`;
  expect(
    dspace.items.map(({ state }) => state),
    where,
  ).toEqual([reviewed ? "workflow" : "archived"]);
  const [item] = dspace.items;
  expect(outcome, where).toMatchObject({ item: item.uuid, archived: !reviewed, exposed: [], finishedElsewhere: false });
  expect(item.metadata["dc.title"][0].value, where).toBe(record.titles[0].value);
  expect(item.metadata["dc.subject"]?.length, where).toBe(subjects);
  expect(
    item.files.map(({ bytes, policies }) => [String(bytes), policies]),
    where,
  ).toMatchObject([
    [text, [{ name: "embargo", startDate: "2028-03-01" }]],
    ["El anexo", [{ name: annex }]],
  ]);
  expect(await dspace.downloads(item), where).toEqual({
    "tesis.pdf": 401,
    "anexo ñ.csv": annex === "openaccess" && !reviewed ? 200 : 401,
  });
  expect([first, retried]).toEqual(before);
  return spoiled !== undefined;
}

describe.each([
  ["the same record", first, {}],
  ["a changed record, in a collection with review on DSpace 10", changed, { reviewed: true, release: "10.0" }],
])("trying again with %s", (_, retried, { reviewed, release = "9.3" }) => {
  test.each(FAULTS)("after a fault (%s) at each request in turn, ends with one item, rightly closed", async (fault) => {
    const template = { "dc.publisher": [{ value: "Universidad de Ejemplo" }] };
    const dspace = await startDspace({ release, collections: [collection("Tesis", { reviewed, template })] });
    try {
      let number = 1;
      while (await runWithFault(dspace, fault, number, retried)) number++;
      expect(number).toBeGreaterThan(20);
    } finally {
      dspace.stop();
    }
  });
});
