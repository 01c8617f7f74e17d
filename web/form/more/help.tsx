import type { FieldRow } from "../../core/catalogue/fields";
import { profileCards } from "../../core/catalogue/profiles";
import { fieldLabel } from "../../core/rules/wording";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";

export function Obligation({ field: { obligation } }: { field: FieldRow }) {
  const { t } = useWords();
  return obligation && <span className="obligation">{t(`more.obligations.${obligation}`)}</span>;
}

export function Help({ field }: { field: FieldRow }) {
  const { t } = useWords();
  return (
    <>
      <Obligation field={field} /> {t(`more.help.${field.path}`)}
    </>
  );
}

/** Explains the fields of a card. */
export function SectionHelp({ card }: { card: string }) {
  const { t } = useWords();
  const { profile } = useEditor().settings;
  const rows = profileCards[profile].find(({ name }) => name === card)?.rows ?? [];
  return (
    <div className="stack tight section-help appear">
      <dl className="stack tight">
        {rows.map((field) => (
          <div key={field.path}>
            <dt className="label">
              {t(`more.labels.${field.path.split(".").at(-1)}`, { defaultValue: fieldLabel(t, field.path) })}{" "}
              <Obligation field={field} />
            </dt>
            <dd className="hint">{t(`more.help.${field.path}`)}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">{t("more.obligations.source", { context: profile })}</p>
    </div>
  );
}
