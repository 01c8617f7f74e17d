// Notes the items found sound, so that an audit that stops can go on. Those with findings are always asked about again.
import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

/** An audit is worth making even where nothing can be noted. */
function ifPossible<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

/** `subject` is whatever makes two audits the same one. */
export function openBookmark(subject: unknown, resumes: boolean) {
  const name = createHash("sha256").update(JSON.stringify(subject)).digest("hex").slice(0, 16);
  const path = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "radica", `audit-${name}`);
  const remove = () => ifPossible(() => rmSync(path));
  if (!resumes) remove();
  const sound = new Set(ifPossible(() => readFileSync(path, "utf8").split("\n").filter(Boolean)));
  ifPossible(() => mkdirSync(dirname(path), { recursive: true }));
  return { sound, remove, add: (id: string) => sound.has(id) || ifPossible(() => appendFileSync(path, `${id}\n`)) };
}
