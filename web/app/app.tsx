import { useState } from "react";
import type { Problem } from "../core/rules/problem";
import type { Place } from "../review/use-mending";
import { Button } from "../ui/button";
import { Notices } from "../ui/notices";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { Header } from "./header";
import { MainAction } from "./main-action";
import { Problems } from "./problems";
import { useFetchAhead } from "./use-fetch-ahead";
import { Workspace } from "./workspace";
import "./app.css";

const ReviewView = onDemand("review", () => import("../review/review-view"));
const Apply = onDemand("apply", () => import("../deposit/items/apply-directly"));

export function App({ problems }: { problems: Problem[] }) {
  const { t } = useWords();
  const [place, setPlace] = useState<Place>(history.state?.isReview ? "review" : "form");
  const [hasReviewed, setReviewed] = useState(place === "review");
  const view = place === "review" ? place : "form";
  useFetchAhead();

  function show(next: Place) {
    setReviewed(true);
    setPlace(next);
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
        {view === "form" && <Workspace action={place === "mending" ? back : <MainAction />} />}
        {hasReviewed && (
          <div hidden={view !== "review"}>
            <ReviewView place={place} onPlace={setPlace} Apply={Apply} />
          </div>
        )}
        <Notices />
      </main>
    </>
  );
}
