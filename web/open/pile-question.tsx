import { useEffect } from "react";
import { sortPile } from "../core/batch/pile";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useWords } from "../ui/words";
import { listing, showList } from "../works/listing";

/** Asks whether files are several works or one, where their names leave a doubt. */
export function PileQuestion({ files, otherwise }: { files: File[]; otherwise: () => void }) {
  const { t } = useWords();
  const count = sortPile(files.map(({ name }) => name)).works.length;
  const close = () => listing.update({ isOpen: false, given: undefined, otherwise: undefined });
  function asOne() {
    close();
    otherwise();
  }
  useEffect(() => {
    if (count < 2 && listing.get().otherwise) asOne();
  });
  return (
    count >= 2 && (
      <Dialog title={t("queue.ask.title")} onClose={close}>
        <p>{t("queue.ask.text", { count })}</p>
        <div className="dialog-actions">
          <Button onClick={asOne}>{t("queue.ask.one")}</Button>
          <Button look="primary" data-autofocus onClick={() => showList(files)}>
            {t("queue.ask.many")}
          </Button>
        </div>
      </Dialog>
    )
  );
}
