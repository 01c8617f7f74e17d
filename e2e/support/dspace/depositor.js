// Drives the deposit without a browser.

import { transportWithCookies } from "../../../web/cli/deposit/sign-in";
import { createFieldMap } from "../../../web/core/catalogue/field-map";
import { Attempt } from "../../../web/core/dspace/rest/attempt";
import { connect } from "../../../web/core/dspace/rest/connect";
import { deposit } from "../../../web/core/dspace/rest/deposit";
import { discover } from "../../../web/core/dspace/rest/discover";
import { planDeposit } from "../../../web/core/dspace/rest/plan";
import { recordWith, TODAY } from "../core.js";
import { ACCOUNT } from "./configuration.js";

export { transportWithCookies };

import { thesisPdf } from "../thesis-pdf.js";

export const PAGE_ORIGIN = "http://127.0.0.1:1";

export const terms = (right, end = "") => ({ right, embargo: { start: end && "2026-12-01", end } });

const blobs = { pdf: thesisPdf(), thesis: "El texto de la tesis", annex: "El anexo", revised: "La tesis corregida!!" };

/** A made-up embargoed thesis with an open annex. */
export const exampleThesis = (changes) =>
  recordWith({
    resourceType: "c_db06",
    titles: [{ value: "Ejemplo: páramos & agua", lang: "spa" }],
    creators: [{ value: "Ejemplo, Autora" }],
    contributors: [{ value: "Ejemplo, Director", role: "Advisor" }],
    issued: { value: "2026" },
    subjects: [{ value: "páramo" }],
    access: terms("embargoed", "2028-03-01"),
    license: { name: "CC BY 4.0", url: "https://creativecommons.org/licenses/by/4.0/" },
    files: [
      { id: "thesis", name: "tesis.pdf" },
      { id: "annex", name: "anexo ñ.csv", access: terms("open") },
    ],
    ...changes,
  });

/** Each call does whatever is still needed, as a person pressing “try again” would. */
export function depositor(dspace, { attempt = new Attempt(), account = ACCOUNT } = {}) {
  const transport = transportWithCookies();
  const person = {
    attempt,
    async signIn() {
      person.client ??= (await connect(dspace.url, PAGE_ORIGIN, transport)).client;
      await person.client.signIn(account.user, account.password);
    },
    async plan(record, collection = dspace.collections[0], fieldMap = createFieldMap()) {
      if (!person.client?.account) await person.signIn();
      const blobOf = (id) => blobs[id] && new Blob([blobs[id]]);
      return planDeposit(record, await discover(person.client, collection.uuid), { fieldMap, blobOf, today: TODAY });
    },
    async deposit(record, { collection, signal = new AbortController().signal, report = () => {} } = {}) {
      try {
        const plan = await person.plan(record, collection);
        return await deposit({ client: person.client, plan, attempt, signal, report });
      } catch (error) {
        if (error.key === "deposit.errors.session-expired") person.client?.signOut();
        throw error;
      }
    },
  };
  return person;
}
