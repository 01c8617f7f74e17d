import { useState } from "react";
import { Button } from "../ui/button";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { submit } from "../works/submit";

const DepositDialog = onDemand("deposit", () => import("../deposit/deposit-dialog"));
const DownloadsDialog = onDemand("downloads", () => import("../deposit/downloads-dialog"));

/** The main button: it deposits where a DSpace is configured, and otherwise leads to the downloads. */
export function MainAction() {
  const editor = useEditor();
  const { t } = useWords();
  const [dialog, setDialog] = useState<"deposit" | "downloads">();
  const { config, framed, mayDeposit, view } = editor.settings;
  const goal = config.dspaceUrl && mayDeposit ? "deposit" : "downloads";
  const go = (to: typeof goal) => async () => (await submit(editor)) && setDialog(to);
  const close = () => setDialog(undefined);
  return (
    <>
      {goal === "deposit" && !view && (
        <Button look="quiet" onClick={go("downloads")}>
          {t("app.export")}
        </Button>
      )}
      <Button look="primary" onClick={go(goal)}>
        {t(goal === "deposit" ? "app.deposit" : "app.finish")}
      </Button>
      {dialog === "deposit" && <DepositDialog onClose={close} />}
      {dialog === "downloads" && (
        <DownloadsDialog onClose={close} onDeposit={framed || view ? undefined : go("deposit")} />
      )}
    </>
  );
}
