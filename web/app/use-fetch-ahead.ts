import { useEffect } from "react";
import { loadWriter, mainFormats, packages } from "../core/formats/registry";
import { loadCommon } from "../ui/on-demand";
import { loadWords } from "../ui/words";
import { useEditorState } from "../works/context";
import { loadFixes } from "../works/fixes";

const NEEDED_TO_FINISH = [
  loadCommon,
  () => import("../works/submission"),
  () => import("../form/more/parts"),
  () => import("../form/more/later-card"),
  () => import("../form/files/file-list"),
  () => import("../form/findings/error-summary"),
  () => import("../form/findings/status-dialog"),
  () => import("../drafts/start-another"),
  () => import("../form/more/standing-note"),
  () => import("../deposit/downloads-dialog"),
  ...Object.values(packages).map(({ load }) => load),
  ...mainFormats.map((format) => () => loadWriter(format)),
];

/** Long enough for the edit that starts it to be drawn first. */
const DELAY_MS = 1000;

/** Once work has begun, fetches what finishing it needs, so that a connection that drops later stops nobody. */
export function useFetchAhead(parts: (() => Promise<unknown>)[] = NEEDED_TO_FINISH) {
  // No field shows a finding before somebody has been in the form. A default licence's line comes with those words.
  const isVisited = useEditorState(
    ({ active, record }) => !!(active || record.files[0] || (record.access.right && record.license.url)),
  );
  useEffect(() => {
    if (isVisited) Promise.all([loadWords("rules"), import("./shortcuts"), loadFixes()]).catch(() => {});
  }, [isVisited]);
  const hasBegun = useEditorState(({ history }) => history.past.length > 0);
  useEffect(() => {
    if (!hasBegun) return;
    const timer = setTimeout(async () => {
      // One at a time, so as not to hold up a key press. What fails is asked for again when it is needed.
      for (const load of parts) await load().catch(() => {});
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, [hasBegun, parts]);
}
