import { useState } from "react";
import { type Change, changesFor } from "../core/lookup/changes";
import type { FoundWork, Values } from "../core/lookup/work";
import type { Entry, Funding, License } from "../core/record/record";
import { textsOf } from "../core/record/values";
import type { Translate } from "../core/rules/finding";
import { fieldLabel, shorten } from "../core/rules/wording";
import { Button } from "../ui/button";
import { languageName } from "../ui/language-names";
import { useWords } from "../ui/words";
import { useRecord } from "../works/context";

/** A part of the Record by its names alone. */
const namesOf = (part: unknown) =>
  ([part].flat() as Partial<Entry & Funding & License>[])
    .map((item) => item.value ?? item.funder?.value ?? (item.name || textsOf(item)[0]))
    .filter(Boolean)
    .join("; ");

/** What would go and what would come. Where their names are alike, the details that differ. */
function sides(t: Translate, language: string, { path, removed, added }: Change): string[] {
  if (path === "resourceType") return [removed, added].map((code) => (code ? t(`vocab.resourceTypes.${code}`) : ""));
  if (path === "languages")
    return [removed, added].map((list) =>
      textsOf(list)
        .map((code) => languageName(code, language))
        .join("; "),
    );
  const [mine, theirs] = [namesOf(removed), namesOf(added)];
  if (mine !== theirs) return [mine, theirs];
  const beyond = (part: unknown, other: unknown) => {
    const shared = new Set(textsOf(other));
    return new Set(textsOf(part).filter((text) => !shared.has(text)));
  };
  return [beyond(removed, added), beyond(added, removed)].map((more) => [shorten(mine), ...more].join(" · "));
}

interface Props {
  work: FoundWork;
  earlier: Values;
  /** The paths in question. */
  asked: string[];
  onAnswer: (chosen: Change[]) => void;
}

export function Conflicts({ work, earlier, asked, onAnswer }: Props) {
  const { t, language } = useWords();
  // A licence is the holder's to give, so it changes only if it is ticked.
  const [kept, setKept] = useState(["license"]);
  // The form stays in use meanwhile, so the question is about what it holds now.
  const changes = changesFor(useRecord(), work, earlier).filter(({ path }) => asked.includes(path));
  const chosen = changes.filter(({ path }) => !kept.includes(path));
  if (changes.length === 0) return null;
  return (
    <fieldset className="stack tight" aria-live="off">
      <legend className="visually-hidden">{t("lookup.conflicts")}</legend>
      <p className="label">{t("lookup.ask", { service: work.service })}</p>
      <ul className="plain-list choice-list lookup-choices">
        {changes.map((change) => {
          const { path } = change;
          const [mine, theirs] = sides(t, language, change).map((text) => shorten(text) || t("lookup.nothing"));
          return (
            <li key={path}>
              <label className="choice lookup-conflict">
                <input
                  type="checkbox"
                  checked={!kept.includes(path)}
                  onChange={({ target }) =>
                    setKept(target.checked ? kept.filter((own) => own !== path) : [...kept, path])
                  }
                />
                <span className="label">{fieldLabel(t, path)}</span>
                <span className="hint">
                  {t("lookup.now")}: {mine}
                </span>
                <span>
                  {work.service}: {theirs}
                </span>
              </label>
            </li>
          );
        })}
      </ul>
      <div className="dialog-actions">
        <Button onClick={() => onAnswer([])}>{t("lookup.keep")}</Button>
        <Button look="primary" disabled={chosen.length === 0} onClick={() => onAnswer(chosen)}>
          {t("lookup.replace")}
        </Button>
      </div>
    </fieldset>
  );
}
