// Notes the items found sound, so that an audit that stops can go on. Those with findings are always asked about again.

import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Audited } from "../../core/dspace/audit/audit";
import { orNothing } from "../../core/syntax/or-nothing";

/** An older answer says little of today. */
const TRUSTED_MS = 7 * 864e5;

/** An audit is worth making even where nothing can be noted. */
const ifPossible = orNothing;

/** `subject` is whatever makes two audits the same one. */
export function openBookmark(subject: unknown, resumes: boolean, today: string) {
  const name = createHash("sha256").update(JSON.stringify(subject)).digest("hex").slice(0, 16);
  const path = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "radica", `audit-${name}`);
  const remove = () => ifPossible(() => rmSync(path));
  if (!resumes) remove();
  const lines = [...(ifPossible(() => readFileSync(path, "utf8")) ?? "").matchAll(/^(\S+) ([01]) (\S+)$/gm)];
  const fresh = lines.filter(([, , , day = ""]) => Date.parse(today) - Date.parse(day) <= TRUSTED_MS);
  const sound = new Map(fresh.map(([, id = "", mayHideFiles]) => [id, mayHideFiles === "1"]));
  ifPossible(() => mkdirSync(dirname(path), { recursive: true }));
  function add({ id, mayHideFiles }: Audited) {
    if (!sound.has(id)) ifPossible(() => appendFileSync(path, `${id} ${Number(mayHideFiles)} ${today}\n`));
  }
  return { sound, add, remove };
}
