import { useEffect, useRef, useState } from "react";
import { type Change, changesFor, isBlank } from "../core/lookup/changes";
import type { Values, Work } from "../core/lookup/work";
import { Button } from "../ui/button";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { sectionOf } from "../works/sections";
import { Conflicts } from "./conflicts";
import { EmbargoOffer } from "./embargo-offer";
import { setUndoably } from "./undoable";

interface Props {
  work: Work;
  /** What DOIs have put in this record so far. Filling adds to it. */
  earlier: Values;
}

/** Fills the empty fields at once, and asks about the others. */
export function Filling({ work, earlier }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const { sections } = editor.settings;
  const summary = useRef<HTMLDivElement>(null);
  // A section that is not on show is not filled, since nobody could check it.
  const [first] = useState(() =>
    changesFor(editor.store.get().record, work, earlier).filter(({ path }) => sections.includes(sectionOf(path))),
  );
  const [asked, setAsked] = useState(() => first.filter(({ removed }) => !isBlank(removed)).map(({ path }) => path));
  const [done, setDone] = useState<{ count: number; undo?: () => void }>();

  function apply(changes: Change[]) {
    const undo = setUndoably(editor, Object.fromEntries(changes.map(({ path, value }) => [path, value])));
    for (const { path, added } of changes) earlier[path] = added;
    setDone((before) => ({
      count: (before?.count ?? 0) + changes.length,
      undo() {
        undo();
        before?.undo?.();
      },
    }));
  }

  useEffect(() => apply(first.filter(({ removed }) => isBlank(removed))), []);

  /** The button that was pressed goes away, and the focus must not go with it. */
  function settle() {
    setAsked([]);
    summary.current?.focus();
  }

  function undo() {
    done?.undo?.();
    setDone({ count: 0 });
    settle();
  }

  if (!done) return null;
  const { count, undo: isInForce } = done;
  const outcome = !isInForce ? "undone" : count > 0 ? "filled" : "nothingNew";
  return (
    <div className="stack lookup-outcome">
      <Message tone={count > 0 ? "success" : "note"} ref={summary} tabIndex={-1}>
        {t(`lookup.${outcome}`, { count, service: work.service })}{" "}
        {count > 0 && (
          <Button look="link" onClick={undo}>
            {t("ui.undo")}
          </Button>
        )}
      </Message>
      {isInForce && sections.includes("rights") && (
        <>
          {work.licensesManuscript && <Message tone="note">{t("lookup.manuscript")}</Message>}
          {work.opensOn && <EmbargoOffer end={work.opensOn} />}
        </>
      )}
      {asked.length > 0 && (
        <Conflicts
          {...{ work, earlier, asked }}
          onAnswer={(chosen) => {
            apply(chosen);
            settle();
          }}
        />
      )}
    </div>
  );
}
