import { useEffect, useRef, useState } from "react";
import { sectionOf } from "../core/catalogue/profiles";
import { type Change, changesFor, fillWith } from "../core/lookup/changes";
import type { FoundWork, Values } from "../core/lookup/work";
import { valueAt } from "../core/record/paths";
import { isBlank } from "../core/record/values";
import { quoting } from "../core/rules/wording";
import { Message } from "../ui/message";
import { useWords } from "../ui/words";
import { useEditor, useRecord } from "../works/context";
import { Conflicts } from "./conflicts";
import { EmbargoOffer } from "./embargo-offer";

interface Props {
  work: FoundWork;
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
  const [asked, setAsked] = useState<string[]>(() =>
    first.filter(({ removed }) => !isBlank(removed)).map(({ path }) => path),
  );
  const [filled, setFilled] = useState<Change[]>();
  const record = useRecord();

  function apply(changes: Change[]) {
    editor.apply(fillWith(changes));
    for (const { path, added } of changes) earlier[path] = added;
    setFilled((before = []) => [...before, ...changes]);
  }

  useEffect(() => apply(first.filter(({ removed }) => isBlank(removed))), []);

  /** The button that was pressed goes away, and the focus must not go with it. */
  function settle() {
    setAsked([]);
    summary.current?.focus();
  }

  if (!filled) return null;
  const count = filled.length;
  // Once undone, nothing of the work is in the form, and nothing more is offered.
  const isInForce = count === 0 || filled.some(({ path }) => !isBlank(valueAt(record, path)));
  const outcome = !isInForce ? "undone" : count > 0 ? "filled" : "nothingNew";
  const license = filled.some(({ path }) => path === "license") && record.license.name;
  return (
    <div className="stack lookup-outcome">
      <Message tone={outcome === "filled" ? "success" : "note"} ref={summary} tabIndex={-1}>
        {t(`lookup.${outcome}`, { count, service: work.service })}{" "}
        {license && quoting(t, "lookup.licensed", { license })}
      </Message>
      {isInForce && sections.includes("rights") && (
        <>
          {work.licensesManuscript && <Message tone="note">{t("lookup.manuscript")}</Message>}
          {work.opensOn && <EmbargoOffer end={work.opensOn} />}
        </>
      )}
      {isInForce && asked.length > 0 && (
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
