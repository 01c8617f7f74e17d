import { useMutation } from "@tanstack/react-query";
import { type ComponentProps, useEffect, useState } from "react";
import { eraseTraces } from "../../author/erase";
import { Welcome } from "../../author/welcome";
import { fingerprint } from "../../core/record/values";
import { Account } from "../../deposit/account";
import { type Delivery, Receipt } from "../../deposit/receipt";
import { session, signOut } from "../../deposit/session";
import { hasSharedSession } from "../../deposit/shared-session";
import PublicPage from "../../preview/public-page";
import { Message } from "../../ui/message";
import { dismiss } from "../../ui/notices";
import { useWords } from "../../ui/words";
import { forgetAll } from "../../works/autosave";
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

/** The form, until the work is handed in; then its receipt, which is all that is left of it. */
export function AuthorWorkspace({ action }: ComponentProps<typeof Workspace>) {
  const editor = useEditor();
  const { t } = useWords();
  const { framed } = editor.settings;
  const [delivery, setDelivery] = useState<Delivery>();
  const erasure = useMutation({ mutationFn: () => eraseTraces(editor) });
  // A receipt vouches for the record, so one that has changed since it went in gets the dialog's warnings instead.
  const outcome = useEditorState(({ facts: { deposit }, record }) =>
    deposit && !deposit.finishedElsewhere && deposit.record?.fingerprint === fingerprint(record) ? deposit : undefined,
  );
  const erase = erasure.mutate;
  useEffect(() => {
    if (!outcome) return;
    const { repository, collection, user: account } = session.get();
    const { record } = editor.store.get();
    setDelivery({ record, outcome, account, repository: repository?.name, collection: collection?.name ?? undefined });
    dismiss();
    if (hasSharedSession()) session.update({ collection: undefined, lastTitle: undefined });
    else signOut();
    // A frame stores nothing, and its host may still want the record.
    if (!framed) erase();
  }, [outcome, editor, framed, erase]);

  function finish() {
    forgetAll(editor);
    setDelivery(undefined);
    scrollTo(0, 0);
  }

  if (!delivery)
    return (
      <Workspace
        lead={
          <Welcome>
            <Account />
          </Welcome>
        }
        side={<ReaderPreview />}
        action={action}
      />
    );
  return (
    <Receipt {...delivery} onFinish={finish}>
      {!erasure.isPending && (
        <Message tone={erasure.isError ? "error" : "note"}>
          {t(erasure.isError ? "author.erase.failed" : "receipt.onlyCopy")}
        </Message>
      )}
    </Receipt>
  );
}
