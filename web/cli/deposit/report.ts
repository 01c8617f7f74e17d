import type { Outcome } from "../../core/dspace/rest/outcome";
import { shorten } from "../../core/rules/wording";
import { printable } from "../files";
import { print } from "../output";
import { clearProgress } from "../progress";
import { EXIT, type Session } from "../session";
import type { Row } from "./rows";

/** Each state of a record, with the exit status that it calls for. */
const STATES = {
  deposited: 0,
  review: 0,
  skipped: 0,
  ready: 0,
  invalid: EXIT.errorsFound,
  failed: EXIT.failed,
  pending: EXIT.failed,
};

type State = keyof typeof STATES;

type Item = Pick<Outcome, "item" | "handle" | "exposed">;

/** A line for each record as its state becomes known, and a count at the end. */
export function createReport({ t }: Session, isJson?: boolean) {
  const states = new Map<Row, State>();
  return {
    has: (row: Row) => states.has(row),

    async add(row: Row, state: State, messages: string[] = [], outcome?: Item) {
      const { input, number, record } = row;
      const [title, item, handle] = [record.titles[0]?.value ?? "", outcome?.item ?? null, outcome?.handle ?? null];
      states.set(row, state);
      process.exitCode = Math.max(Number(process.exitCode ?? 0), outcome?.exposed.length ? EXIT.failed : STATES[state]);
      const head = [`${input.source} #${number}`, t(`cli.deposit.states.${state}`), handle, shorten(title)];
      const lines = isJson
        ? [JSON.stringify({ source: input.source, number, title, state, item, handle, messages })]
        : [head.filter(Boolean).join("  "), ...messages.map((message) => `    ${message}`)].map(printable);
      clearProgress();
      await print(`${lines.join("\n")}\n`);
    },

    totals: () =>
      Object.keys(STATES)
        .map((state) => [state, [...states.values()].filter((own) => own === state).length])
        .filter(([, count]) => count)
        .map(([state, count]) => `${t(`cli.deposit.states.${state}`)}: ${count}`)
        .join(" · "),
  };
}
