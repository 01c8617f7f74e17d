import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { catchBack } from "./back-button";
import { IconButton } from "./button";
import { useWords } from "./words";
import "./parts.css";

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. The focus starts on its `data-autofocus` control, if any. */
export function Dialog({ title, onClose, children }: Props) {
  const { t } = useWords();
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  // Closing before it leaves the page is what returns the focus to its opener.
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    catchBack();
    dialog?.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className="dialog"
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file input inside it also fires cancel.
        if (event.target !== ref.current) return;
        event.preventDefault();
        onClose();
      }}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={t("ui.close")} onClick={onClose} />
      </div>
      <div className="stack">{children}</div>
    </dialog>
  );
}
