import type { Notice, PackedFile, Plan } from "../../core/formats/package-plan";
import type { Translate } from "../../core/rules/finding";
import { fieldLabel, lossMessage, quoting } from "../../core/rules/wording";
import { Icon } from "../../ui/icon";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";

const MOST_DETAILS = 100;

/** After these a file could be open or absent, or a value broken. The other notices are folded away. */
const WARNINGS =
  /\.(?:workflow|embargo-\w+|available-future|file-withheld|file-remote|value-split|field-unregistered|handle-replaced|csv-access)$/;

export const isWarning = ({ key }: Notice) => WARNINGS.test(key);

export const accessOf = ({ isClosed, opens }: PackedFile) => (opens ? "embargoed" : isClosed ? "restricted" : "open");

export const accessInWords = (t: Translate, file: PackedFile) =>
  t(`packages.access.${accessOf(file)}`, {
    end: file.opens,
    context: file.isAdministrative ? "administrative" : undefined,
  });

/** A package's files with who may read each, and whatever its maker should know first. */
export function PackageContents({ plan: { files, notices, refusals, losses } }: { plan: Plan }) {
  const { t } = useWords();
  const said = (list: Notice[]) => [...new Set(list.map(({ key, values }) => quoting(t, key, values)))];
  const lost = losses.map((loss) => `${fieldLabel(t, loss.path)}: ${lossMessage(t, loss)}`);
  const details = [...new Set([...said(notices.filter((notice) => !isWarning(notice))), ...lost])];
  return (
    <>
      {files.length > 0 && (
        <ul className="plain-list packed-files" aria-label={t("packages.files")}>
          {files.map((file) => (
            <li key={file.name} data-access={accessOf(file)}>
              <Icon name={accessOf(file)} />
              <span>{file.name}</span>
              <span className="hint">{accessInWords(t, file)}</span>
            </li>
          ))}
        </ul>
      )}
      {said(refusals).map((text) => (
        <Message key={text} tone="error" boxed>
          {text}
        </Message>
      ))}
      {said(notices.filter(isWarning)).map((text) => (
        <Message key={text} tone="warning">
          {text}
        </Message>
      ))}
      {details.length > 0 && (
        <details className="hint">
          <summary>{t("packages.details", { count: details.length })}</summary>
          <ul>
            {details.slice(0, MOST_DETAILS).map((text) => (
              <li key={text}>{text}</li>
            ))}
            {details.length > MOST_DETAILS && <li>{t("ui.andMore", { total: details.length - MOST_DETAILS })}</li>}
          </ul>
        </details>
      )}
    </>
  );
}
