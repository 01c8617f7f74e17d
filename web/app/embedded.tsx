import { useEffect, useRef, useState } from "react";
import { isRightsOnly } from "../core/catalogue/profiles";
import type { Problem } from "../core/rules/problem";
import { followView } from "../embed/frame/follow-view";
import { serveHost } from "../embed/frame/host";
import { deposits } from "../embed/frame/state";
import { OpenButton, OpenInvitation } from "../open/opener";
import { Button } from "../ui/button";
import { Notices } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { fitToHost, refit } from "./fit-to-host";
import { MainAction } from "./main-action";
import { Problems } from "./problems";
import { useFetchAhead } from "./use-fetch-ahead";
import { Workspace } from "./workspace";
import "./embedded.css";

const FOR_WIDGET = [() => import("../form/findings/error-summary")];

function Lead() {
  // The example would take the place of a host's record.
  const isHosts = useEditorState(({ facts }) => facts.source?.kind === "host");
  return (
    <div className="cluster form-tools">
      {!isHosts && <OpenInvitation />}
      <OpenButton />
    </div>
  );
}

/** The page inside a host's: no drafts and no review, and the main button hands the record over. */
export function Embedded({ problems, Body = Workspace }: { problems: Problem[]; Body?: typeof Workspace }) {
  const editor = useEditor();
  const { t } = useWords();
  const { settings } = editor;
  const [framing] = useState({ framed: true, host: settings.host, mayDeposit: settings.mayDeposit });
  const [{ layout, logo }, setFit] = useState(() => fitToHost(editor, framing, new URLSearchParams(location.search)));
  const handOver = useRef<() => void>(undefined);
  useEffect(() => {
    const serving = new AbortController();
    const configure = async (parameters: URLSearchParams) => setFit(await refit(editor, framing, parameters));
    handOver.current = serveHost(editor, framing.host ?? "", configure, serving.signal);
    return () => serving.abort();
  }, [editor, framing]);
  useEffect(followView, []);
  const isWidget = isRightsOnly(settings.sections) && !settings.preview && !settings.submit;
  useFetchAhead(isWidget ? FOR_WIDGET : undefined);

  const action = deposits(settings) ? (
    <MainAction />
  ) : (
    <Button look="primary" onClick={() => handOver.current?.()}>
      {t("embed.submit")}
    </Button>
  );
  const name = settings.config.institution?.name;
  return (
    // The host page has the main landmark.
    <div className={isWidget ? "embedded widget stack" : "embedded stack"}>
      {logo && (
        <p className="cluster letterhead">
          <img src={logo} alt="" referrerPolicy="no-referrer" />
          {name}
        </p>
      )}
      <Problems problems={problems} />
      <Body key={layout} lead={<Lead />} action={settings.submit && action} />
      <Notices />
    </div>
  );
}
