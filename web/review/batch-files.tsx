import { Button, FileButton } from "../ui/button";
import { Icon } from "../ui/icon";
import { notify } from "../ui/notices";
import { useWords } from "../ui/words";
import type { Batch } from "./use-batch";
import type { Review } from "./use-review";
import { signatureOf } from "./worker/jobs";

/** With more files than this, their names are folded. */
const NAMED = 4;

export function BatchFiles({ review, batch: { files, deleted } }: { review: Review; batch: Batch }) {
  const { t } = useWords();
  const chips = files.map((file) => (
    <Button
      key={signatureOf(file)}
      look="chip"
      aria-label={t("review.removeFile", { name: file.name })}
      onClick={() => review.remove(file)}
    >
      {file.name}
      <Icon name="close" />
    </Button>
  ));
  function clear() {
    review.clear();
    notify("review.cleared");
  }
  return (
    <div className="cluster review-files">
      {files.length === 1 && <span className="hint">{files[0]?.name}</span>}
      {files.length > 1 && files.length <= NAMED && <div className="cluster">{chips}</div>}
      {files.length > NAMED && (
        <details>
          <summary className="hint">{t("review.files", { count: files.length })}</summary>
          <div className="cluster">{chips}</div>
        </details>
      )}
      {deleted > 0 && <span className="hint">{t("review.deleted", { count: deleted })}</span>}
      <FileButton look="link" icon="add" multiple onFiles={review.add}>
        {t("review.add")}
      </FileButton>
      <Button look="link" icon="close" onClick={clear}>
        {t("review.clear")}
      </Button>
    </div>
  );
}
