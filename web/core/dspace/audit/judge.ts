// Sets what an item's metadata says beside what a visitor gets.
import { ADMINISTRATIVE_BUNDLE } from "../../formats/saf/contents";
import { isAdministrative } from "../../record/files";
import type { MessageValues, Severity } from "../../rules/finding";
import type { Stance } from "./stance";
import { askFor, type ListedFile, type Visitor } from "./visitor";

export interface AuditFinding {
  rule: "file-exposed" | "file-unreachable" | "file-unchecked";
  severity: Severity;
  file?: ListedFile;
  values: MessageValues;
}

type Use = "main" | "annex" | "administrative" | "text" | "thumbnail" | "other";

const DERIVED: Record<string, Use> = { TEXT: "text", THUMBNAIL: "thumbnail", BRANDED_PREVIEW: "thumbnail" };

const isLetter = ({ name, bundle }: ListedFile) => bundle === ADMINISTRATIVE_BUNDLE || isAdministrative({ name });

/** DSpace names what it derives after its source: `tesis.pdf.txt`, `tesis.pdf.preview.jpg`. */
const sourcesOf = (file: ListedFile, files: ListedFile[]) =>
  files.filter(
    ({ name, bundle }) =>
      DERIVED[file.bundle] && !DERIVED[bundle] && file.name.replace(/(?:\.preview)?\.\w+$/, "") === name,
  );

export async function judgeFiles(visitor: Visitor, { says, detail }: Stance, files: ListedFile[], today: string) {
  const originals = files.filter((file) => file.bundle === "ORIGINAL" && !isLetter(file));
  const main = originals.find(({ isPrimary }) => isPrimary) ?? originals[0];
  const useOf = (file: ListedFile): Use => {
    if (isLetter(file)) return "administrative";
    return file === main ? "main" : originals.includes(file) ? "annex" : (DERIVED[file.bundle] ?? "other");
  };
  const replies = new Map<ListedFile, Awaited<ReturnType<typeof askFor>>>();
  async function answerFor(file: ListedFile) {
    const reply = replies.get(file) ?? (await askFor(visitor, file));
    replies.set(file, reply);
    return reply.answer;
  }
  const saysOpen = says === "open" || says === "ended";

  /** Why no visitor should get the file, if none should. */
  async function closedBy(file: ListedFile) {
    const sources = sourcesOf(file, files);
    if (isLetter(file) || sources.some(isLetter)) return "letter";
    if (says === "closed") return "record";
    // Closing a file leaves its text open. Of an open record's main file, the fault is that it is closed.
    if (sources.length === 0 || (saysOpen && main && sources.includes(main))) return undefined;
    for (const source of sources) if ((await answerFor(source)) !== "refused") return undefined;
    return "source";
  }

  const findings: AuditFinding[] = [];
  for (const file of files) {
    const [reason, use] = [await closedBy(file), useOf(file)];
    if (!reason && !(originals.includes(file) && (saysOpen || (says === "doubtful" && file === main)))) continue;
    const answer = await answerFor(file);
    const add = (rule: AuditFinding["rule"], context?: string) => {
      const values = { context, use, name: file.name, bundle: file.bundle, status: replies.get(file)?.status, detail };
      findings.push({ rule, severity: rule === "file-exposed" ? "error" : "warning", file, values });
    };
    if (answer === "gone" && file.isUnlisted) continue;
    if (answer === "unknown" || (answer === "gone" && (reason || !saysOpen)))
      add("file-unchecked", replies.get(file)?.status ? undefined : "silent");
    else if (answer === "served" && reason) add("file-exposed", reason);
    else if (answer === "served" && says === "doubtful") add("file-unchecked", "doubtful");
    // On the last day itself, the server's calendar may be behind.
    else if (answer !== "served" && !reason && saysOpen && detail !== today) add("file-unreachable", says);
  }
  return findings;
}
