import type { Finding, Translate } from "../../rules/finding";
import { findingMessage, quoting, ruleTitle } from "../../rules/wording";
import type { Migration } from "./plan";

const isOwn = (rule: string) => rule.startsWith("migrate-");

export function doubtMessage(t: Translate, doubt: Finding): string {
  if (!isOwn(doubt.rule)) return findingMessage(t, doubt);
  const topic = doubt.values?.topic && t(`migrate.topics.${doubt.values.topic}`);
  return quoting(t, `migrate.doubts.${doubt.rule}`, { ...doubt.values, topic });
}

/** The doubts by rule, the commonest first. */
export function groupDoubts(t: Translate, { doubts }: Migration) {
  const groups = new Map<string, Migration["doubts"]>();
  for (const doubt of doubts) {
    if (!groups.has(doubt.rule)) groups.set(doubt.rule, []);
    groups.get(doubt.rule)?.push(doubt);
  }
  return [...groups]
    .map(([rule, list]) => ({ rule, title: ruleTitle(t, rule), list }))
    .sort((a, b) => b.list.length - a.list.length);
}

export const adviceMessages = (t: Translate, { advice }: Migration) =>
  advice.map(([key, values]) => t(`migrate.advice.${key}`, values));

/** How many of the items that share a change are named. */
const NAMED = 3;

export const namedItems = (t: Translate, ids: string[]) =>
  `${t("migrate.items", { count: ids.length })}: ${ids.slice(0, NAMED).join(", ")}${ids.length > NAMED ? "…" : ""}`;
