import type { Plan } from "../../core/dspace/rest/plan";
import type { PlannedFile } from "../../core/dspace/rest/plan-files";
import type { Displaced } from "../../core/dspace/rest/plan-values";
import { problemMessage } from "../../core/rules/problem";
import { fieldLabel, shorten } from "../../core/rules/wording";
import { Icon, type IconName } from "../../ui/icon";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { Stops } from "./step-parts";

export const FATE_ICONS: Record<PlannedFile["fate"], IconName> = {
  open: "open",
  inherited: "open",
  embargoed: "embargoed",
  restricted: "restricted",
  administrative: "restricted",
  withheld: "metadata-only",
  linked: "file",
  stopped: "error",
};

const LONGEST_LIST = 200;

/** Paths whose values are codes that follow from a choice. */
const DERIVED = /^(?:resourceType|productType|version$|access\.right|access\.embargo)/;

function Values({ kind, values }: { kind: string; values: Partial<Displaced>[] }) {
  const { t } = useWords();
  const { view } = useEditor().settings;
  if (values.length === 0) return null;
  return (
    <details className="deposit-values">
      <summary>{t(`deposit.plan.${kind}`, { count: values.length })}</summary>
      <ul className="plain-list">
        {values.slice(0, LONGEST_LIST).map(({ path, field, to, value = "" }, index) => (
          <li key={index}>
            <span className="hint">
              {path && fieldLabel(t, path)} {!view && <code>{[field, to].filter(Boolean).join(" → ")}</code>}
            </span>
            <span>{shorten(value)}</span>
          </li>
        ))}
        {values.length > LONGEST_LIST && <li>{t("deposit.plan.more", { total: values.length - LONGEST_LIST })}</li>}
      </ul>
    </details>
  );
}

export function PlanSummary({ plan }: { plan: Plan }) {
  const { t } = useWords();
  const stops = new Set(plan.stops.map((stop) => problemMessage(t, stop)));
  const kindOf = ({ cause, to }: Displaced) => `${to ? "moved" : "leftOut"}.${cause}`;
  const { view } = useEditor().settings;
  // An author hears only of what they wrote and the library will not get.
  const displaced = view ? plan.displaced.filter(({ to, path = "" }) => !to && !DERIVED.test(path)) : plan.displaced;
  const kinds = [...new Set(displaced.map(kindOf))].sort();
  return (
    <>
      <Stops title={t("deposit.plan.stopped")} stops={[...stops]} />
      <section className="stack tight">
        <h4 className="label">{t("deposit.plan.files")}</h4>
        {plan.files.length === 0 && <Message tone="note">{t("deposit.plan.noFiles")}</Message>}
        <ul className="plain-list deposit-files" hidden={plan.files.length === 0}>
          {plan.files.map(({ name, as, fate, end }, index) => (
            <li key={index} data-fate={fate}>
              <Icon name={FATE_ICONS[fate]} />
              <span>{name}</span>
              <span className="hint">{t(`deposit.fates.${fate}`, { end, as, context: end && "dated" })}</span>
            </li>
          ))}
        </ul>
      </section>
      <section className="stack tight">
        <h4 className="label">{t("deposit.plan.values")}</h4>
        {kinds.length === 0 && <Message tone="success">{t("deposit.plan.whole")}</Message>}
        {!view && !plan.saysAccess && <Message tone="warning">{t("deposit.plan.noAccessField")}</Message>}
        {kinds.map((kind) => (
          <Values key={kind} kind={kind} values={displaced.filter((value) => kindOf(value) === kind)} />
        ))}
        {!view && <Values kind="added" values={plan.added} />}
      </section>
    </>
  );
}
