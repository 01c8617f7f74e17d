import type { ReactNode } from "react";
import { findingMessage, quoting, shorten } from "../../core/rules/wording";
import { Check } from "../../ui/check";
import { Icon, type IconName } from "../../ui/icon";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { workTitle } from "../../works/standing";
import type { Work } from "../../works/work";
import type { Sorted } from "./sort-out";

/** Works by their titles, each with what is said of it. */
export function Titled({ lines }: { lines: [Pick<Work, "record">, string[]][] }) {
  const { t } = useWords();
  return (
    <ul className="many-titles">
      {lines.map(([work, texts], index) => (
        <li key={index}>
          {shorten(workTitle(t, work))} <span className="hint">{[...new Set(texts)].join(" ")}</span>
        </li>
      ))}
    </ul>
  );
}

/** One file of a work that goes, and who will read it. */
export interface Fate {
  icon: IconName;
  text: string;
  name: string;
}

interface Props<Plan> {
  sorted: Sorted<Plan>;
  fatesOf: (plan: Plan) => Fate[];
  /** What else there is to know of a plan. */
  notesOf: (plan: Plan) => string[];
  takesDoubtful: boolean;
  onTakeDoubtful: (takes: boolean) => void;
}

const MOST_NOTES = 100;

function Group({ title, open, children }: { title: ReactNode; open?: boolean; children: ReactNode }) {
  return (
    <details className="many-group" open={open}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

/** Who will be able to read each file that goes, and which works stay behind. */
export function ManySummary<Plan>({ sorted, fatesOf, notesOf, takesDoubtful, onTakeDoubtful }: Props<Plan>) {
  const { t } = useWords();
  const { going, staying, doubtful } = sorted;
  const files = going.flatMap((one) => fatesOf(one.plan).map((fate) => ({ ...fate, one })));
  const fileless = going.filter(({ plan }) => fatesOf(plan).length === 0);
  const unseen = going.filter(({ isUnseen }) => isUnseen);
  const risky = going.filter(({ risks }) => risks.length > 0);
  const notes = [...new Set(going.flatMap(({ plan }) => notesOf(plan)))];
  return (
    <>
      <div className="many-fates" hidden={going.length === 0}>
        {[...new Map(files.map(({ text, icon }) => [text, icon]))].map(([text, icon]) => {
          const own = files.filter((file) => file.text === text);
          const title = (
            <span data-right={icon}>
              <Icon name={icon} /> <strong>{t("queue.many.files", { count: own.length })}</strong> {text}
            </span>
          );
          return (
            <Group key={text} title={title}>
              <Titled lines={own.map(({ one, name }) => [one, [name]])} />
            </Group>
          );
        })}
        {fileless.length > 0 && (
          <Group title={t("queue.many.fileless", { count: fileless.length })}>
            <Titled lines={fileless.map((one) => [one, []])} />
          </Group>
        )}
        {unseen.length > 0 && (
          <Group title={t("queue.many.unseen", { count: unseen.length })}>
            <Titled lines={unseen.map((one) => [one, []])} />
          </Group>
        )}
        {notes.length > 0 && (
          <Group title={t("packages.details", { count: notes.length })}>
            <ul className="many-titles">
              {notes.slice(0, MOST_NOTES).map((text) => (
                <li key={text}>{text}</li>
              ))}
              {notes.length > MOST_NOTES && <li>{t("ui.andMore", { total: notes.length - MOST_NOTES })}</li>}
            </ul>
          </Group>
        )}
      </div>
      {risky.length > 0 && (
        <Message tone="warning" boxed>
          <p>{t("queue.many.risky", { count: risky.length })}</p>
          <Titled lines={risky.map((one) => [one, one.risks.map((risk) => findingMessage(t, risk))])} />
        </Message>
      )}
      {doubtful.length > 0 && (
        <Message tone="warning" boxed>
          <Group title={t("queue.many.doubtful", { count: doubtful.length })} open={doubtful.length <= 5}>
            <Titled lines={doubtful.map((one) => [one, [t(`queue.many.doubts.${one.doubt}`)]])} />
          </Group>
          <Check checked={takesDoubtful} onChange={onTakeDoubtful}>
            {t("queue.many.takeDoubtful", { count: doubtful.length })}
          </Check>
        </Message>
      )}
      {staying.length > 0 && (
        <Message tone="note" boxed>
          <Group title={t("queue.many.staying", { count: staying.length })} open={staying.length <= 5}>
            <Titled
              lines={staying.map(({ errors, stops, ...one }) => [
                one,
                [
                  ...errors.map((error) => findingMessage(t, error)),
                  ...stops.map(({ key, values }) => quoting(t, key, values)),
                ],
              ])}
            />
          </Group>
        </Message>
      )}
    </>
  );
}
