import { useMutation } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { eraseTraces } from "../../author/erase";
import { type Delivery, Receipt } from "../../deposit/receipt";
import { session, signOut } from "../../deposit/session";
import { hasSharedSession } from "../../deposit/shared-session";
import { Message } from "../../ui/message";
import { dismiss } from "../../ui/notices";
import { useWords } from "../../ui/words";
import { forgetAll } from "../../works/autosave";
import { useEditor } from "../../works/context";

// It comes at the start with the account, so that no connection is needed between a deposit and its receipt.
export { Account } from "../../deposit/account";

/** The receipt, which is all that is left of the work. */
export function Ending({ onFinish, ...delivery }: Delivery & { onFinish: () => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const [{ repository, collection, user }] = useState(session.get);
  const { mutate: erase, isSuccess, isError } = useMutation({ mutationFn: () => eraseTraces(editor) });
  const { framed } = editor.settings;
  useEffect(() => {
    dismiss();
    if (hasSharedSession()) session.update({ collection: undefined, lastTitle: undefined });
    else signOut();
    // A frame stores nothing, and its host may still want the record.
    if (!framed) erase();
  }, [framed, erase]);

  function finish() {
    forgetAll(editor);
    onFinish();
    scrollTo(0, 0);
  }
  return (
    <Receipt {...delivery} repository={repository?.name} collection={collection?.name} account={user} onFinish={finish}>
      {(framed || isSuccess) && <Message tone="note">{t("receipt.onlyCopy")}</Message>}
      {isError && <Message tone="error">{t("author.erase.failed")}</Message>}
    </Receipt>
  );
}
