import type { Loss } from "../core/formats/output";
import type { Notice } from "../core/formats/package-plan";
import type { Reading } from "../core/interpret/reading";
import { accessRight, mainFileAccess } from "../core/rules/access";
import { faultyCharacters } from "../core/rules/description";
import { fieldLabel, findingMessage, lossMessage, quoting } from "../core/rules/wording";
import { say } from "./files";
import type { Session } from "./session";

/** Notices that call for a look at that very record, so that one example would not do. */
const EVERY_TIME =
  /\.(?:value-split|embargo-undated|embargo-expired|embargo-limit|available-future|file-(?:withheld|opened))$/;

/** Says what converting changed or left out: one example of each kind, and how often it happened. */
export function createChangeLog({ t }: Session) {
  const kinds = new Map<string, { message: string; count: number }>();
  const count = (kind: unknown[], describe: () => string) => {
    const key = kind.join().replace(/\.\d+/g, "");
    const known = kinds.get(key) ?? { message: describe(), count: 0 };
    known.count++;
    kinds.set(key, known);
  };
  const once = (kind: unknown[], describe: () => string) =>
    kinds.set(kind.join(), kinds.get(kind.join()) ?? { message: describe(), count: 1 });
  return {
    add({ record, notes }: Reading, losses: Loss[]) {
      const doubts = record.access.doubts.length > 0 ? accessRight(record) : [];
      for (const finding of [...notes, ...doubts, ...mainFileAccess(record), ...faultyCharacters(record)])
        count(
          [finding.rule, finding.path, finding.values?.from, finding.values?.heading, finding.values?.context],
          () => findingMessage(t, finding),
        );
      for (const loss of losses) {
        // Other fields have nothing in common, so each is named.
        const other = loss.path.startsWith("otherFields.") && record.otherFields[Number(loss.path.split(".")[1])];
        const label = () => (other ? other.field : fieldLabel(t, loss.path));
        count([loss.kind, other ? other.field : loss.path, loss.to], () => `${label()}: ${lossMessage(t, loss)}`);
      }
    },
    /** A package's notices. One without values is about the whole package, and is said once. */
    notify(notices: Notice[], place: string) {
      for (const { key, values } of notices) {
        if (EVERY_TIME.test(key)) say(`${place}: ${quoting(t, key, values)}`);
        else if (key.endsWith(".field-unregistered")) once([key, values?.field], () => quoting(t, key, values));
        else (values ? count : once)([key], () => quoting(t, key, values));
      }
    },
    report() {
      for (const { message, count } of kinds.values())
        say(count > 1 ? t("cli.convert.repeated", { message, times: count - 1 }) : message);
    },
  };
}

export type ChangeLog = ReturnType<typeof createChangeLog>;
