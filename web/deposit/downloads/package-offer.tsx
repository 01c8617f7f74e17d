import { useEffect, useId, useMemo, useRef, useState } from "react";
import { fileStem } from "../../core/formats/file-stem";
import type { Packer } from "../../core/formats/package-plan";
import { type PackageName, packages } from "../../core/formats/registry";
import { fingerprint } from "../../core/record/values";
import { Problem, problemMessage } from "../../core/rules/problem";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Message } from "../../ui/message";
import { useWords } from "../../ui/words";
import { useEditor, useRecord } from "../../works/context";
import { submit } from "../../works/submission";
import { packageBlob } from "./package-blob";
import { PackageContents } from "./package-contents";

interface Props {
  name: PackageName;
  packer: Packer;
  /** The collection to import into, or null where what was typed is none. */
  askCollection: (name: PackageName) => string | undefined | null;
  /** The record has turned out to have errors, which the form shows. */
  onStale: () => void;
}

type State = { percent?: number; failure?: unknown; saved?: string };

/** One package: what it will hold, and the button that makes it. */
export function PackageOffer({ name, packer, askCollection, onStale }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const record = useRecord();
  const id = useId();
  const plan = useMemo(() => {
    return packer.plan(record, editor.options());
  }, [packer, record, editor]);
  const [{ percent, failure, saved }, setState] = useState<State>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const isBlocked = plan.refusals.length > 0 || percent !== undefined;

  async function save() {
    const collection = isBlocked ? null : askCollection(name);
    if (collection === null) return;
    // Another tab may have changed the work since this plan was shown, or a file have changed on disk.
    if (!(await submit(editor))) return onStale();
    if (editor.store.get().record !== record) return setState({ failure: new Problem("drafts.takenUp") });
    const { work } = editor.store.get();
    running.current = new AbortController();
    const { signal } = running.current;
    const onProgress = (percent: number) => setState({ percent });
    onProgress(0);
    try {
      const blob = await packageBlob(name, [plan], { collection, signal, onProgress });
      const ending = [...new Set([name, packages[name].extension])];
      const file = [fileStem(record.titles[0]?.value ?? "") || "radica", ...ending].join(".");
      if (!signal.aborted) download(file, blob);
      if (!signal.aborted && name === "saf") editor.note({ packed: fingerprint(record) }, work);
      setState({ saved: file });
    } catch (failure) {
      setState({ failure });
    }
  }

  return (
    <section className="offer stack tight" aria-labelledby={id}>
      <div className="offer-head">
        <div>
          <h3 id={id}>{t(`packages.${name}.title`)}</h3>
          <p className="hint">{t(`packages.${name}.about`)}</p>
        </div>
        <Button look={name === "saf" ? "primary" : undefined} icon="download" aria-disabled={isBlocked} onClick={save}>
          {t("packages.download", { format: packages[name].label })}
        </Button>
      </div>
      {percent !== undefined && <progress max={100} value={percent} aria-label={t("packages.making")} />}
      <div role="status">
        {saved && <Message tone="success">{t("packages.saved", { name: saved })}</Message>}
        {failure !== undefined && <Message tone="error">{problemMessage(t, failure)}</Message>}
      </div>
      {name === "saf" && record.files.length === 0 && <Message tone="note">{t("packages.noFiles")}</Message>}
      <PackageContents plan={plan} />
    </section>
  );
}
