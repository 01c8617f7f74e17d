import { expect, test } from "vitest";
import { collection } from "../../../e2e/support/dspace/configuration.js";
import { depositor, exampleThesis, terms } from "../../../e2e/support/dspace/depositor.js";
import { FAULTS, startDspace } from "../../../e2e/support/dspace/server.js";
import { Problem } from "../rules/problem";
import { depositAll } from "./queue";
import { Attempt } from "./rest/attempt";

const thesis = (title, access) =>
  exampleThesis({ titles: [{ value: title }], access, files: [{ id: "thesis", name: "tesis.pdf" }] });
const RECORDS = [thesis("Embargada", terms("embargoed", "2028-03-01")), thesis("Restringida", terms("restricted"))];

/** Works as a page or a journal keeps them: only their stored state lasts from one run to the next. */
async function prepare(dspace, records = RECORDS) {
  const person = depositor(dspace);
  const plans = [];
  for (const record of records) plans.push(await person.plan(record));
  return async function start() {
    Object.assign(dspace, { items: [], fault: undefined });
    await person.signIn();
    dspace.requests = [];
    const works = plans.map((plan) => {
      const work = {
        plan,
        async withAttempt(send) {
          work.outcome = await send(new Attempt(work.state, (state) => (work.state = structuredClone(state))));
          return work.outcome;
        },
      };
      return work;
    });
    async function run(signal = new AbortController().signal) {
      const left = works.filter(({ outcome }) => !outcome);
      const errors = [];
      for await (const { error } of depositAll(left, { client: person.client, signal, report() {} }))
        errors.push(error);
      return errors;
    }
    return { works, run, person };
  };
}

async function expectClosed(dspace, where) {
  for (const item of dspace.items) expect(Object.values(await dspace.downloads(item)), where).not.toContain(200);
}

test.each([...FAULTS, "cancelled", "gone"])(
  "after an interruption (%s) at each request in turn, another run leaves one closed item for each work",
  async (fault) => {
    const dspace = await startDspace({ collections: [collection("Tesis")] });
    const start = await prepare(dspace);
    let number = 0;
    for (let reached = true; reached; ) {
      const where = `${fault} at request ${++number}`;
      const [{ works, run, person }, stopping] = [await start(), new AbortController()];
      dspace.fault = (_, at) => {
        if (fault === "gone") return at >= number ? "dropped" : undefined;
        if (at === number) return fault === "cancelled" ? stopping.abort() : fault;
      };
      const errors = await run(stopping.signal).catch((halt) => expect(halt, where).toBeInstanceOf(Problem));
      if (Array.isArray(errors) && fault !== "gone") expect(errors.filter(Boolean).length, where).toBeLessThan(2);
      reached = dspace.requests.length >= number;
      dspace.fault = undefined;
      await expectClosed(dspace, where);

      await person.signIn();
      await run();
      const held = dspace.items.map(({ uuid, state, metadata }) => [metadata["dc.title"]?.[0].value, state, uuid]);
      expect(held.sort(), where).toEqual(works.map(({ plan, outcome }) => [plan.title, "archived", outcome?.item]));
      await expectClosed(dspace, where);
    }
    dspace.stop();
    expect(number).toBeGreaterThan(20);
  },
);

test("a server that has stopped answering is not tried for every work", async () => {
  const dspace = await startDspace();
  const { run } = await (await prepare(dspace, Array(6).fill(RECORDS[0])))();
  dspace.fault = () => "dropped";
  await expect(run()).rejects.toThrow("queue.halts.silent");
  expect(dspace.requests).toHaveLength(3);
  dspace.stop();
});
