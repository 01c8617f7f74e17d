import { useEffect, useEffectEvent } from "react";
import { Button, IconButton } from "../ui/button";
import { useWords } from "../ui/words";
import { useEditor, useEditorState } from "../works/context";
import { showList } from "../works/listing";
import { loadShelf } from "../works/shelf";
import type { Work } from "../works/work";
import { openWork } from "./open-work";
import { useShelf } from "./use-shelf";
import "./drafts.css";

const STEPS: Record<string, number> = { PageUp: -1, PageDown: 1 };

/** Above a work that came with others: its place among them, and the way to its neighbours. */
export default function PileStrip() {
  const editor = useEditor();
  const { t } = useWords();
  const { id, facts } = useEditorState(({ work }) => work);
  const pileIn = (works: Work[] = []) => works.filter((work) => work.facts.pile?.at === facts.pile?.at);
  const pile = pileIn(useShelf().data?.works);
  const place = pile.findIndex((work) => work.id === id);

  /** Past either end is the list. */
  async function go(step: number) {
    const now = pileIn((await loadShelf(editor)).works);
    const next = now[now.findIndex((work) => work.id === editor.store.get().work.id) + step];
    if (next) await openWork(editor, next);
    else showList();
  }
  const press = useEffectEvent((event: KeyboardEvent) => {
    const step = event.altKey && STEPS[event.key];
    if (!step || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    go(step);
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => press(event), listening);
    return () => listening.abort();
  }, []);

  return (
    <nav className="pile-strip" aria-label={t("queue.list")}>
      <Button look="link" icon="drafts" onClick={() => showList()}>
        {t("queue.strip.list")}
      </Button>
      <span className="hint" role="status">
        {place >= 0 && t("queue.strip.place", { place: place + 1, total: pile.length })}
      </span>
      <IconButton icon="left" label={t("queue.strip.previous")} aria-keyshortcuts="Alt+PageUp" onClick={() => go(-1)} />
      <IconButton icon="right" label={t("queue.strip.next")} aria-keyshortcuts="Alt+PageDown" onClick={() => go(1)} />
    </nav>
  );
}
