import { useState } from "react";
import { isWithin } from "../../core/record/paths";
import { PAGE, Pager } from "../repeated";
import { useSought } from "../use-sought";

/** The rows on one page, each with its place among all, and the buttons that turn the page. */
export function usePaged<Row extends { path: string }>(rows: Row[]) {
  const [wanted, setPage] = useState(0);
  const placeOf = (sought: string) => rows.findIndex(({ path }) => isWithin(sought, path));
  useSought(
    (sought) => placeOf(sought) >= 0,
    (sought) => setPage(Math.floor(placeOf(sought) / PAGE)),
  );
  const page = Math.min(wanted, Math.max(0, Math.ceil(rows.length / PAGE) - 1));
  return {
    page: [...rows.entries()].slice(page * PAGE, (page + 1) * PAGE),
    pager: <Pager page={page} count={rows.length} onTurn={setPage} />,
  };
}
