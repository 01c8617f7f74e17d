import { useEffect, useState } from "react";
import { splitQuestion } from "../core/batch/questions";
import { findingMessage, shorten } from "../core/rules/wording";
import { Button } from "../ui/button";
import { Check } from "../ui/check";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { answers, questionLabel } from "./answers";
import { Group } from "./group";
import { ItemLink, LongList } from "./item-link";
import { Faults, Progress } from "./job-status";
import { updatesFor } from "./use-corrections";
import { type Outcome, useJob } from "./use-job";
import type { Review } from "./use-review";
import type { Entry } from "./use-revised";
import type { Effect } from "./worker/decide";
import type { Terms } from "./worker/jobs";

const LISTED_VALUES = 6;

function EffectInSight({ effect, entries }: { effect: Effect; entries: Entry[] }) {
  const { t } = useWords();
  const { corrections, passed, widened, mended, values } = effect;
  const item = (index: number) => <ItemLink item={(entries[index] as Entry).row} />;
  const listed = widened.length > 0 ? widened : corrections.map(([index]) => index);
  return (
    <>
      <p role="status" className="review-outcome">
        {t("review.effect", { count: corrections.length })} {mended > 0 && t("review.effectMended", { count: mended })}
      </p>
      <div className="review-change">
        {[...values].slice(0, LISTED_VALUES).map(([line, count]) => {
          const [field, value] = splitQuestion(line);
          return (
            <ins key={line}>
              + <code>{field}</code> {shorten(value)} <span className="hint">· {t("migrate.items", { count })}</span>
            </ins>
          );
        })}
        {values.size > LISTED_VALUES && (
          <span className="hint">{t("review.andMore", { count: values.size - LISTED_VALUES })}</span>
        )}
      </div>
      {listed.length > 0 && (
        <Group
          title={t(widened.length > 0 ? "review.widened" : "review.decidedFor")}
          count={listed.length}
          open={widened.length > 0}
        >
          <LongList of={listed}>{item}</LongList>
        </Group>
      )}
      {passed.length > 0 && (
        <Group title={t("review.passed")} count={passed.length} open={corrections.length === 0}>
          <LongList of={passed}>
            {([index, error]) => (
              <>
                {item(index)}: {error ? findingMessage(t, error) : t("review.passedLacking")}
              </>
            )}
          </LongList>
        </Group>
      )}
    </>
  );
}

interface Props {
  question: string;
  review: Review;
  terms: Terms;
  /** The list, as it is filtered. */
  shown: Entry[];
  onClose: () => void;
}

/** One answer for all the records that ask the same. Nothing changes until its effect has been shown. */
export function DecisionDialog({ question, review, terms, shown, onClose }: Props) {
  const { t, language } = useWords();
  const [name, value] = splitQuestion(question);
  const choices = answers[name].choices(t, value, language);
  const [choice, setChoice] = useState(answers[name].suggested?.(value) ?? "");
  const asking = (entries: Entry[]) => entries.filter(({ row }) => row.questions.includes(question));
  const [[all, filtered]] = useState(() => [asking(review.entries), asking(shown)] as const);
  const isNarrower = filtered.length > 0 && filtered.length < all.length;
  const [isFiltered, setFiltered] = useState(isNarrower);
  const [isConfirmed, setConfirmed] = useState(false);
  const entries = isFiltered ? filtered : all;
  const job = useJob("decide");
  const [outcome, setOutcome] = useState<Outcome<"decide"> & { asked: string }>();
  const asked = `${isFiltered} ${choice}`;
  const effect = outcome?.asked === asked ? outcome.results[0] : undefined;

  useEffect(() => {
    setConfirmed(false);
    const tasks = entries.map(({ read, correction }) => ({ row: read, correction }));
    if (choice) job.start({ tasks, name, choice, terms }, (ended) => setOutcome({ ...ended, asked }));
    else job.abandon();
  }, [asked]);

  function apply({ corrections }: Effect) {
    const updates = corrections.flatMap(([index, made]) => {
      const { read, correction } = entries[index] as Entry;
      return updatesFor(read, correction, made);
    });
    notify((t) => t("review.decided", { count: corrections.length }), {
      label: "ui.undo",
      run: review.decide(updates),
    });
    onClose();
  }

  const widened = effect?.widened.length ?? 0;
  return (
    <Dialog title={questionLabel(t, question)} onClose={onClose}>
      {choices.length > 0 && (
        <Field label={t(`review.asks.${name}`)}>
          {(control) => (
            <Select
              {...control}
              data-autofocus
              value={choice}
              blank={t("review.dateOrder.none")}
              choices={choices}
              onChange={setChoice}
            />
          )}
        </Field>
      )}
      {isNarrower && (
        <Check checked={isFiltered} onChange={setFiltered}>
          {t("review.onlyFiltered", { part: filtered.length, count: all.length })}
        </Check>
      )}
      {name === "ended" && <p>{t("review.releaseAbout")}</p>}
      {(name === "ended" || name === "access") && (
        <Message tone="warning" boxed>
          {t("migrate.advice.files")}
        </Message>
      )}
      {job.progress !== undefined && <Progress label={t("review.weighing")} value={job.progress} />}
      {outcome?.fault && <Faults faults={[outcome.fault]} />}
      {effect && <EffectInSight effect={effect} entries={entries} />}
      {widened > 0 && (
        <Check checked={isConfirmed} onChange={setConfirmed}>
          {t("review.confirmWidening", { count: widened, context: name === "license" ? name : undefined })}
        </Check>
      )}
      <div className="dialog-actions dialog-foot review-actions">
        <Button onClick={onClose}>{t("review.cancel")}</Button>
        <Button
          look="primary"
          disabled={!effect?.corrections.length || (widened > 0 && !isConfirmed)}
          onClick={() => effect && apply(effect)}
        >
          {t("review.apply", { count: effect?.corrections.length ?? entries.length })}
        </Button>
      </div>
    </Dialog>
  );
}
