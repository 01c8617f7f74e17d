import { isWithin } from "../../core/record/values";
import { fieldLabel } from "../../core/rules/wording";
import { obligationOf, redcolFields } from "../../core/vocab/redcol-fields";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { sectionOf } from "../../works/sections";

/** The obligations are RedCol's, so no other profile shows them. */
export function Obligation({ path }: { path: string }) {
  const { t } = useWords();
  const obligation = useEditor().settings.profile === "redcol" && obligationOf(path);
  return obligation && <span className="obligation">{t(`more.obligations.${obligation}`)}</span>;
}

export function Help({ path }: { path: string }) {
  const { t } = useWords();
  return (
    <>
      <Obligation path={path} /> {t(`more.help.${path}`)}
    </>
  );
}

/** Explains the fields of the section named `path`, or those under that Record path. */
export function SectionHelp({ path }: { path: string }) {
  const { t } = useWords();
  const { profile } = useEditor().settings;
  const paths = redcolFields
    .flatMap((field) => field.paths)
    .filter((own) => sectionOf(own) === path || isWithin(own, path));
  return (
    <div className="stack tight section-help appear">
      <dl className="stack tight">
        {paths.map((own) => (
          <div key={own}>
            <dt className="label">
              {t(`more.labels.${own.split(".").at(-1)}`, { defaultValue: fieldLabel(t, own) })}{" "}
              <Obligation path={own} />
            </dt>
            <dd className="hint">{t(`more.help.${own}`)}</dd>
          </div>
        ))}
      </dl>
      {profile === "redcol" && <p className="hint">{t("more.obligations.source")}</p>}
    </div>
  );
}
