import { useEffect, useState } from "react";
import { type Loss, lossesOf, type Output } from "../core/formats/output";
import type { MetadataRecord } from "../core/record/record";
import { fieldLabel, lossMessage } from "../core/rules/wording";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";

const MOST = 100;

/** Finding the losses walks the whole record, so it waits for a pause in the typing. */
const PAUSE_MS = 150;

/** What this format leaves out of the record, or writes as something else. */
export function Losses({ record, output }: { record: MetadataRecord; output: Output }) {
  const { t } = useWords();
  const { own } = useEditor().settings;
  const [losses, setLosses] = useState<Loss[]>([]);
  useEffect(() => {
    const timer = setTimeout(() => setLosses(lossesOf(record, output)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [record, output]);
  if (losses.length === 0) return null;
  return (
    <details className="losses">
      <summary>{t("preview.losses", { count: losses.length })}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must take the focus */}
      <ul tabIndex={0}>
        {losses.slice(0, MOST).map((loss) => (
          <li key={loss.kind + loss.path + loss.value}>
            <b>{own?.labelAt(record, loss.path) || fieldLabel(t, loss.path)}:</b> {lossMessage(t, loss)}
          </li>
        ))}
        {losses.length > MOST && <li>{t("ui.andMore", { total: losses.length - MOST })}</li>}
      </ul>
    </details>
  );
}
