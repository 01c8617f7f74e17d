import * as z from "zod/mini";
import { type DspaceClient, parsed } from "../../core/dspace/rest/client";

/** An address cannot carry the session, so DSpace lends it a token that lasts a moment. */
export async function fileAddress(client: DspaceClient, uuid: string): Promise<string> {
  const reply = await client.send("/authn/shortlivedtokens", { method: "POST" });
  const { token } = parsed(z.object({ token: z.string() }), reply);
  return `${client.api}/core/bitstreams/${uuid}/content?authentication-token=${encodeURIComponent(token)}`;
}
