import { useState } from "react";
import { Drafts } from "../drafts/drafts";
import { OpenButton } from "../open/opener";
import { Button } from "../ui/button";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { Items } from "./items";
import { LanguageSwitch } from "./language";

const ListOfWorks = onDemand("works", () => import("./list-of-works"));

export type View = "form" | "review";

export function Brand() {
  const { t } = useWords();
  const { institution, theme } = useEditor().settings.config;
  return (
    <div className="brand">
      <img src={theme?.logo ?? "icon.svg"} alt="" height={28} />
      <h1>Radica</h1>
      <span className="hint">{institution?.name ?? t("app.tagline")}</span>
    </div>
  );
}

export function Header({ view, onView }: { view: View; onView: (view: View) => void }) {
  const editor = useEditor();
  const { t } = useWords();
  const [hasAsked, setAsked] = useState(false);
  return (
    <header className="header">
      <Brand />
      <div className="cluster tools" hidden={view !== "form"}>
        <Button look="quiet" icon="add" onClick={() => editor.open()}>
          {t("app.new")}
        </Button>
        <OpenButton />
        <Drafts list={<ListOfWorks />} />
        {hasAsked ? (
          <Items at="header" />
        ) : (
          editor.settings.config.dspaceUrl && (
            <Button look="quiet" icon="search" onClick={() => setAsked(true)}>
              {t("app.repository")}
            </Button>
          )
        )}
      </div>
      <div className="cluster views">
        <Button
          look="quiet"
          icon={view === "form" ? "chart" : "left"}
          onClick={() => onView(view === "form" ? "review" : "form")}
        >
          {t(view === "form" ? "app.review" : "app.form")}
        </Button>
        <LanguageSwitch />
      </div>
    </header>
  );
}
