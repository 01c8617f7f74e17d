import type { ItemName } from "../../record/handle";
import type { Finding, Translate } from "../../rules/finding";
import { fieldLabel, findingMessage, quoting, shorten } from "../../rules/wording";
import { type TopicName, topicNames } from "../changes/topics";
import { adviceFor, type Migration } from "./outcome";

/** A topic, a part of the Record, or a field of the repository's own. */
const topicLabel = (t: Translate, topic: string) =>
  topicNames.includes(topic as TopicName) ? t(`migrate.topics.${topic}`) : fieldLabel(t, topic);

export function remarkMessage(t: Translate, remark: Finding): string {
  const { rule, path, values = {} } = remark;
  if (values.heldIn)
    return t("migrate.doubts.migrate-mend_error", { column: values.heldIn, error: findingMessage(t, remark) });
  if (!rule.startsWith("migrate-")) return findingMessage(t, remark);
  return quoting(t, `migrate.doubts.${rule}`, { ...values, topic: topicLabel(t, `${values.topic ?? path}`) });
}

export const adviceMessages = (t: Translate, migration: Migration, removeLegacy?: boolean) =>
  adviceFor(migration, removeLegacy).map(([key, values]) => t(`migrate.advice.${key}`, values));

export const outcomeMessages = (t: Translate, { changed, items, unharvested }: Migration) => [
  t("migrate.outcome", { count: changed, items }),
  ...(unharvested > 0 ? [t("review.unharvested", { count: unharvested })] : []),
];

/** For a terminal, which makes a link of any address. */
export const itemText = ({ id, title, link }: ItemName) =>
  [title && `“${shorten(title)}”`, link, id !== link && id].filter(Boolean).join(" ");
