import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { connect, isUnencrypted } from "../../core/dspace/rest/connect";
import type { Transport } from "../../core/dspace/rest/transport";
import { Problem } from "../../core/rules/problem";
import { say } from "../files";
import { heedProxy } from "../proxy";
import type { Session } from "../session";

/** `fetch` with the cookies that DSpace's CSRF check needs. A visitor's request neither sends nor keeps any. */
export function transportWithCookies(): Transport {
  const jar = new Map<string, string>();
  return async (url, sending) => {
    if (sending.credentials !== "include") return fetch(url, sending);
    const cookie = [...jar.values()].join("; ");
    const response = await fetch(url, { ...sending, headers: { ...sending.headers, ...(cookie && { cookie }) } });
    for (const [pair = ""] of response.headers.getSetCookie().map((line) => line.split(";")))
      jar.set(pair.split("=")[0] ?? "", pair);
    return response;
  };
}

async function askPassword({ t }: Session, user: string): Promise<string> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) throw new Problem("cli.deposit.noPassword");
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const prompt = createInterface({ input: process.stdin, output: unseen, terminal: true });
  process.stderr.write(`${t("cli.deposit.password", { user })} `);
  const password = await new Promise<string | undefined>((resolve) =>
    prompt.once("line", resolve).once("close", () => resolve(undefined)),
  );
  prompt.close();
  say("");
  if (!password) throw new Problem("cli.deposit.noPassword");
  return password;
}

/** Signs in, and gives the way to do it again: a long run can outlast its session. */
export async function signIn(session: Session, url: string, user: string) {
  await heedProxy();
  const { client } = await connect(url, "", transportWithCookies());
  if (isUnencrypted(client.api)) say(session.t("deposit.signIn.unencrypted"));
  const password = process.env.RADICA_PASSWORD || (await askPassword(session, user));
  const again = () => client.signIn(user, password);
  await again();
  return { client, again };
}
