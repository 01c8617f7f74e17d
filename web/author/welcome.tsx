import { type ReactNode, useId, useState } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Message } from "../ui/message";
import { notify } from "../ui/notices";
import { useStore } from "../ui/store";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { saving } from "../works/save";
import { LibraryText } from "./library-text";

/** Says that the work is kept in this browser, for somebody who must leave a shared computer before handing it in. */
function Keeping() {
  const editor = useEditor();
  const { t } = useWords();
  const [isAsking, setAsking] = useState(false);
  const isFailing = useStore(saving, (state) => state.isFailing);
  const hasBegun = useEditorState(({ work, history }) => !!work.revision || history.past.length > 0);
  async function erase() {
    const ending = await import("./erase")
      .then(({ eraseTraces }) => eraseTraces(editor))
      .then(
        () => "done",
        () => "failed",
      );
    setAsking(false);
    notify(`author.erase.${ending}`);
  }
  return (
    <>
      {isFailing ? (
        <Message tone="warning">{t("autosave.failing")}</Message>
      ) : (
        <p className="hint">
          {t("author.kept")}{" "}
          <Button look="link" aria-haspopup="dialog" onClick={() => (hasBegun ? setAsking(true) : erase())}>
            {t("author.erase.title")}
          </Button>
        </p>
      )}
      {isAsking && (
        <Dialog title={t("author.erase.title")} onClose={() => setAsking(false)}>
          <p>{t("author.erase.warning")}</p>
          <div className="dialog-actions">
            <Button data-autofocus onClick={() => setAsking(false)}>
              {t("author.erase.keep")}
            </Button>
            <Button look="primary" icon="trash" onClick={erase}>
              {t("author.erase.go")}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

/** What the page is for. Its children say whose account deposits. */
export function Welcome({ children }: { children: ReactNode }) {
  const { t } = useWords();
  const id = useId();
  const { framed } = useEditor().settings;
  return (
    <section className="card stack welcome" aria-labelledby={id}>
      <div className="stack tight">
        <h2 id={id}>{t("author.title")}</h2>
        <p>{t("author.purpose")}</p>
      </div>
      <LibraryText name="instructions" />
      <LibraryText name="privacy" />
      {children}
      {!framed && <Keeping />}
    </section>
  );
}
