// All that the first screen holds of lookups. The rest comes when one is asked for.
import { useState } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { onDemand } from "../ui/on-demand";
import { useWords } from "../ui/words";
import { type Extensions, useEditorState, useText } from "../works/context";
import type { Target } from "./search-dialog";
import "./extensions.css";

const DoiLookup = onDemand("doi", () => import("./doi-lookup"));
const SearchDialog = onDemand("search", () => import("./search-dialog"));

function DoiBox() {
  const { t } = useWords();
  const [text, setText] = useState("");
  const [asked, setAsked] = useState({ text, count: 0, earlier: {} });
  const ask = () => setAsked({ ...asked, text, count: asked.count + 1 });
  return (
    <div className="card stack tight doi-box">
      {/* Not a form: a sandboxed frame may forbid those. */}
      <div className="doi-ask">
        <Field label={t("find.doi")}>
          {(control) => (
            <input
              {...control}
              value={text}
              placeholder="10.1234/…"
              autoComplete="off"
              onChange={({ target }) => setText(target.value)}
              onKeyDown={({ key }) => key === "Enter" && ask()}
            />
          )}
        </Field>
        <Button onClick={ask}>{t("find.fill")}</Button>
      </div>
      <div aria-live="polite">{asked.count > 0 && <DoiLookup key={asked.count} {...asked} />}</div>
    </div>
  );
}

function SearchButton({ service, ...target }: Target & { service: string }) {
  const { t } = useWords();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        look="link"
        icon="search"
        className="beside"
        aria-label={t("find.search", { service })}
        onClick={() => setOpen(true)}
      >
        {service}
      </Button>
      {isOpen && <SearchDialog {...target} onClose={() => setOpen(false)} />}
    </>
  );
}

export const lookupExtensions: Extensions = {
  // Another record starts with an empty box, and gets no reply that was meant for the last.
  Start: () => <DoiBox key={useEditorState((state) => state.generation)} />,
  Doi: DoiLookup,
  Person: ({ path }) =>
    ["", "Personal"].includes(useText(`${path}.nameType`)) && (
      <SearchButton service="ORCID" path={path} kind="person" />
    ),
  Organisation: (target) => <SearchButton service="ROR" {...target} />,
};
