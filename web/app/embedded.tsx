import { useEffect } from "react";
import { isRightsOnly } from "../core/catalogue/profiles";
import type { Problem } from "../core/rules/problem";
import { followView } from "../embed/frame/follow-view";
import { serveHost } from "../embed/frame/host";
import { tell } from "../embed/frame/parent";
import { publicRecord } from "../embed/frame/state";
import { OpenButton, OpenInvitation } from "../open/opener";
import { Button } from "../ui/button";
import { Notices } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { submit as submitWork } from "../works/submit";
import { MainAction } from "./main-action";
import { Problems } from "./problems";
import { Workspace } from "./workspace";
import "./embedded.css";

/** The page inside a host's: no name, no drafts and no review, and the main button hands the record over. */
export function Embedded({ problems, Body = Workspace }: { problems: Problem[]; Body?: typeof Workspace }) {
  const editor = useEditor();
  const { t } = useWords();
  const { host = "", config, sections, preview, submit, mayDeposit } = editor.settings;
  useEffect(() => serveHost(editor, host), [editor, host]);
  useEffect(followView, []);

  const isWhole = sections.includes("essentials");
  const isWidget = isRightsOnly(sections) && !preview && !submit;
  const handOver = async () =>
    (await submitWork(editor)) && tell(host, { type: "submit", record: publicRecord(editor) });
  const action =
    isWhole && mayDeposit && config.dspaceUrl ? (
      <MainAction />
    ) : (
      <Button look="primary" onClick={handOver}>
        {t("embed.submit")}
      </Button>
    );
  const lead = (
    <div className="cluster form-tools">
      <OpenInvitation />
      <OpenButton />
    </div>
  );
  return (
    // The host page has the main landmark.
    <div className={isWidget ? "embedded widget stack" : "embedded stack"}>
      <Problems problems={problems} />
      <Body lead={lead} action={submit && action} />
      <Notices />
    </div>
  );
}
