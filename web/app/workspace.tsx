import { type ReactNode, use, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { RecordForm } from "../form/record-form";
import { Status } from "../form/status";
import { Opener, OpenInvitation } from "../open/opener";
import { Preview } from "../preview/preview";
import { Button } from "../ui/button";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { ExtensionsContext, useEditor, useEditorState } from "../works/context";
import { HistoryButtons } from "./history-buttons";
import { Items } from "./items";

const PileStrip = onDemand("pile", () => import("../drafts/pile-strip"));

interface Props {
  lead?: ReactNode;
  side?: ReactNode;
  action: ReactNode;
}

/** The form beside its preview; on a narrow screen, one at a time. */
export function Workspace({ lead = <OpenInvitation />, side = <Preview />, action }: Props) {
  const { preview, sections, host } = useEditor().settings;
  const { Start } = use(ExtensionsContext);
  const { t } = useWords();
  const [pane, setPane] = useState<"form" | "preview">("form");
  const call = useEditorState((state) => state.sought ?? state.refusals);
  const refusals = useEditorState((state) => state.refusals);
  useEffect(() => {
    if (call || refusals) setPane("form");
  }, [call, refusals]);
  const place = useRef(0);
  function turnTo(next: typeof pane) {
    if (next === pane) return;
    if (next === "preview") place.current = scrollY;
    flushSync(() => setPane(next));
    scrollTo(0, next === "form" ? place.current : 0);
  }
  const isItem = useEditorState(({ facts }) => !!facts.item);
  const isInPile = useEditorState(({ facts }) => !!facts.pile);
  const isWhole = sections.includes("essentials");

  return (
    <div className={preview ? "workspace with-preview" : "workspace"} data-pane={pane}>
      {preview && (
        <div className="pane-switch">
          {(["form", "preview"] as const).map((name) => (
            <Button key={name} look="quiet" aria-pressed={pane === name} onClick={() => turnTo(name)}>
              {t(name === "form" ? "app.form" : "preview.title")}
            </Button>
          ))}
        </div>
      )}
      <div className="stack form-pane">
        {(isItem || /[?&]item=/.test(location.search)) && <Items at="lead" />}
        {isInPile ? <PileStrip /> : isWhole && !isItem && lead}
        {isWhole && Start && <Start />}
        <RecordForm />
      </div>
      {preview && side}
      <div className="action-bar">
        <Status />
        <HistoryButtons />
        {action && isItem ? <Items at="action" /> : action}
      </div>
      {/* A stray drop on part of a host's record would replace the parts that are out of sight. */}
      {(isWhole || !host) && <Opener />}
    </div>
  );
}
