import type { Notice, PackedFile, Plan } from "../formats/packing/plan";
import { fieldLabel, lossMessage, quoting } from "../rules/wording";
import { Icon } from "../ui/icon";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";

const MOST_LOSSES = 100;

/** Notices after which a file could end up open, or a value broken; the others only inform. */
const WARNINGS = /\.(?:workflow|embargo-undated|embargo-expired|available-future|value-split|csv-access)$/;

const accessOf = ({ isClosed, opens }: PackedFile) => (opens ? "embargoed" : isClosed ? "restricted" : "open");

/** A package's files with who may read each, and whatever its maker should know first. */
export function PackageContents({ plan: { files, notices, refusals, losses } }: { plan: Plan }) {
  const { t } = useWords();
  const said = (list: Notice[]) => [...new Set(list.map(({ key, values }) => quoting(t, key, values)))];
  const lost = losses.map((loss) => `${fieldLabel(t, loss.path)}: ${lossMessage(t, loss)}`);
  const notes = said(notices.filter(({ key }) => !WARNINGS.test(key)));
  return (
    <>
      {files.length > 0 && (
        <ul className="plain-list packed-files" aria-label={t("packages.files")}>
          {files.map((file) => (
            <li key={file.name} data-access={accessOf(file)}>
              <Icon name={accessOf(file)} />
              <span>{file.name}</span>
              <span className="hint">{t(`packages.access.${accessOf(file)}`, { end: file.opens })}</span>
            </li>
          ))}
        </ul>
      )}
      {said(refusals).map((text) => (
        <Message key={text} tone="error" boxed>
          {text}
        </Message>
      ))}
      {said(notices.filter(({ key }) => WARNINGS.test(key))).map((text) => (
        <Message key={text} tone="warning">
          {text}
        </Message>
      ))}
      {notes.map((text) => (
        <Message key={text} tone="note">
          {text}
        </Message>
      ))}
      {lost.length > 0 && (
        <details className="hint">
          <summary>{t("preview.losses", { count: lost.length })}</summary>
          <ul>
            {[...new Set(lost.slice(0, MOST_LOSSES))].map((text) => (
              <li key={text}>{text}</li>
            ))}
            {lost.length > MOST_LOSSES && <li>{t("ui.andMore", { total: lost.length - MOST_LOSSES })}</li>}
          </ul>
        </details>
      )}
    </>
  );
}
