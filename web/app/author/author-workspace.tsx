import { type ComponentProps, useEffect, useState } from "react";
import { Welcome } from "../../author/welcome";
import { fingerprint } from "../../core/record/values";
import type { Delivery } from "../../deposit/receipt";
import PublicPage from "../../preview/public-page";
import { Message } from "../../ui/message";
import { Pending, usePart } from "../../ui/on-demand";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState } from "../../works/context";
import { Workspace } from "../workspace";

function ReaderPreview() {
  const { t } = useWords();
  return (
    <section className="preview" aria-label={t("preview.title")}>
      <p className="reader-bar">
        <b>{t("preview.public")}</b> <span className="hint">{t("author.reader")}</span>
      </p>
      <PublicPage />
    </section>
  );
}

/** The form, until the work is handed in; then its receipt. */
export function AuthorWorkspace({ action }: ComponentProps<typeof Workspace>) {
  const editor = useEditor();
  const { t } = useWords();
  const { config, mayDeposit } = editor.settings;
  const deposits = !!config.dspaceUrl && mayDeposit;
  const part = usePart("author-ending", () => import("./ending"), deposits);
  const [delivery, setDelivery] = useState<Delivery>();
  // A receipt vouches for the record, so one that has changed since it went in gets the dialog's warnings instead.
  const outcome = useEditorState(({ facts: { deposit }, record }) =>
    deposit && !deposit.finishedElsewhere && deposit.record?.fingerprint === fingerprint(record) ? deposit : undefined,
  );
  useEffect(() => {
    if (outcome) setDelivery({ record: editor.store.get().record, outcome });
  }, [outcome, editor]);

  if (delivery && part.data) return <part.data.Ending {...delivery} onFinish={() => setDelivery(undefined)} />;
  const account = part.data ? (
    <part.data.Account />
  ) : part.isError ? (
    <Pending query={part} />
  ) : (
    <Message tone="note" boxed>
      {t("author.account.unknown")}
    </Message>
  );
  return <Workspace lead={<Welcome>{deposits && account}</Welcome>} side={<ReaderPreview />} action={action} />;
}
