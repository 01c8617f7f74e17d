import type { Loss } from "../formats/output";
import type { Finding } from "../rules/finding";
import { fieldLabel, findingMessage, lossMessage } from "../rules/wording";
import { say } from "./files";
import type { Session } from "./session";

/** Says what converting changed or left out: one example of each kind, and how often it happened. */
export function createChangeLog({ t }: Session) {
  const kinds = new Map<string, { message: string; count: number }>();
  const count = (kind: unknown[], describe: () => string) => {
    const key = kind.join().replace(/\.\d+/g, "");
    const known = kinds.get(key) ?? { message: describe(), count: 0 };
    known.count++;
    kinds.set(key, known);
  };
  return {
    add(findings: Finding[], losses: Loss[]) {
      for (const finding of findings)
        count([finding.rule, finding.path, finding.values?.from], () => findingMessage(t, finding));
      for (const loss of losses)
        count([loss.kind, loss.path, loss.to], () => `${fieldLabel(t, loss.path)}: ${lossMessage(t, loss)}`);
    },
    report() {
      for (const { message, count } of kinds.values())
        say(count > 1 ? t("cli.convert.repeated", { message, times: count - 1 }) : message);
    },
  };
}
