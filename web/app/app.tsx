import { useState } from "react";
import type { Problem } from "../core/rules/problem";
import { Button } from "../ui/button";
import { Notices } from "../ui/notices";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { Header, type View } from "./header";
import { MainAction } from "./main-action";
import { Problems } from "./problems";
import { useFetchAhead } from "./use-fetch-ahead";
import { useMending } from "./use-mending";
import { Workspace } from "./workspace";
import "./app.css";

const ReviewView = onDemand("review", () => import("../review/review-view"));

export function App({ problems }: { problems: Problem[] }) {
  const { t } = useWords();
  const [view, setView] = useState<View>("form");
  const [hasReviewed, setReviewed] = useState(false);
  useFetchAhead();
  const { mend, finish } = useMending(() => {
    setView("form");
    scrollTo(0, 0);
  });

  function show(next: View) {
    if (next === "review") finish?.();
    setReviewed(true);
    setView(next);
  }

  const back = (
    <Button look="primary" onClick={() => show("review")}>
      {t("app.backToReview")}
    </Button>
  );
  return (
    <>
      <Header view={view} onView={show} />
      <main className="page stack">
        <Problems problems={problems} />
        {view === "form" && <Workspace action={finish ? back : <MainAction />} />}
        {hasReviewed && (
          <div hidden={view !== "review"}>
            <ReviewView isShown={view === "review"} mend={mend} />
          </div>
        )}
        <Notices />
      </main>
    </>
  );
}
