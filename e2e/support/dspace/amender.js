// Drives the amending and the review of an item without a browser.
import { createFieldMap } from "../../../web/core/catalogue/field-map";
import { amend } from "../../../web/core/dspace/items/amend";
import { decide, resubmit } from "../../../web/core/dspace/items/decide";
import { itemRecord } from "../../../web/core/dspace/items/item-record";
import { prepare } from "../../../web/core/dspace/items/prepare";
import { readStanding } from "../../../web/core/dspace/items/standing";
import { connect } from "../../../web/core/dspace/rest/connect";
import { setAt } from "../../../web/core/record/paths";
import { TODAY } from "../core.js";
import { OTHER_ACCOUNT } from "./configuration.js";
import { PAGE_ORIGIN, transportWithCookies } from "./depositor.js";

/** An edit that sets these paths of a record. */
export const setting = (values) => (record) =>
  Object.entries(values).reduce((edited, [path, value]) => setAt(edited, path, value), record);

export async function amender({ url }, account = OTHER_ACCOUNT, today = TODAY) {
  const { client } = await connect(url, PAGE_ORIGIN, transportWithCookies());
  const signIn = () => client.signIn(account.user, account.password);
  await signIn();
  const options = { fieldMap: createFieldMap(), today, blobOf: (id) => new Blob([`Los bytes de ${id}`]) };
  return {
    client,
    options,
    signIn,
    /** Opens an item and edits its record. What is returned is used as the dialog's buttons are. */
    async open({ uuid }, edit = (record) => record) {
      const standing = await readStanding(client, uuid, today);
      const { record: before } = itemRecord(standing, options);
      const record = edit(before);
      const work = {
        before,
        async prepare() {
          work.prepared = await prepare(client, { standing, before }, record, options);
          return work.prepared;
        },
        request: async () => ({ client, ...(work.prepared ?? (await work.prepare())) }),
        save: async () => amend(await work.request()),
        resubmit: async () => resubmit(await work.request()),
        decide: async (decision) => decide(await work.request(), work.prepared.task, decision),
      };
      return work;
    },
  };
}
