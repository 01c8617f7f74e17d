import { use, useEffect, useRef, useState } from "react";
import type { Match } from "../core/lookup/matches";
import { KINDS } from "../core/lookup/targets";
import { type RowPath, setAt, valueAt } from "../core/record/paths";
import { quoting } from "../core/rules/wording";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { notify } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";
import { BlankRowsContext, useApply } from "../works/use-field";
import { Unanswered, useLookup } from "./lookup-query";
import { MatchList } from "./match-list";

export interface Target {
  path: RowPath;
  kind: keyof typeof KINDS;
}

const DEBOUNCE_MS = 500;
const LENGTH = { shortest: 2, longest: 200 };

const tidy = (text: string) => text.replace(/\s+/g, " ").trim().slice(0, LENGTH.longest);

export default function SearchDialog({ path, kind, onClose }: Target & { onClose: () => void }) {
  const editor = useEditor();
  const { t, language } = useWords();
  const { service, search, nameOf, fill } = KINDS[kind];
  const apply = useApply();
  const blank = use(BlankRowsContext).at(-1)?.blank;
  const row = () => valueAt(editor.store.get().record, path) ?? blank ?? {};
  const [text, setText] = useState(() => nameOf(row()) ?? "");
  const [sought, setSought] = useState(tidy(text));
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus(), []);
  useEffect(() => {
    const timer = setTimeout(() => setSought(tidy(text)), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const isEnough = sought.length >= LENGTH.shortest;
  const query = useLookup(
    [service, language, sought.toLowerCase()],
    (signal) => search(sought, signal, language),
    isEnough,
  );

  function choose(match: Match) {
    apply((record) => setAt(record, path, fill(row(), match) as never));
    notify((t) => quoting(t, "lookup.linked", { name: match.name, service, id: match.id }));
    onClose();
  }

  const { matches = [], total = 0 } = query.data ?? {};
  const found = matches.length === 0 ? "noMatch" : total > matches.length ? "someMatches" : "matches";
  return (
    <Dialog title={t("find.search", { service })} onClose={onClose}>
      <Field label={t(`lookup.${service}.label`)} hint={t(`lookup.${service}.hint`)}>
        {(control) => (
          <input
            {...control}
            ref={input}
            value={text}
            autoComplete="off"
            enterKeyHint="search"
            onChange={({ target }) => setText(target.value)}
            onKeyDown={({ key }) => key === "Enter" && setSought(tidy(text))}
          />
        )}
      </Field>
      <div className="stack tight lookup-matches">
        <div role="status">
          {query.isSuccess ? (
            <p className="hint">
              {t(`lookup.${found}`, { service, count: matches.length, total: total.toLocaleString(language) })}
            </p>
          ) : (
            isEnough && <Unanswered query={query} />
          )}
        </div>
        {matches.length > 0 && <MatchList matches={matches} onChoose={choose} />}
      </div>
    </Dialog>
  );
}
