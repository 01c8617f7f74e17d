import { useId } from "react";
import { openAccessRoutes } from "../../core/record/graph-access";
import { useWords } from "../../ui/words";
import { useEditor, useText } from "../../works/context";
import "./files.css";

export default function Routes() {
  const editor = useEditor();
  const { t } = useWords();
  const id = useId();
  const chosen = useText("access.route") || openAccessRoutes[0];
  return (
    <div role="radiogroup" aria-label={t("form.files.route")} className="stack tight" data-path="access.route">
      {openAccessRoutes.map((route) => (
        <div key={route} className="route">
          <input
            type="radio"
            id={id + route}
            name="route"
            checked={chosen === route}
            aria-describedby={`${id}${route}-about`}
            onChange={() => editor.set("access.route", route)}
          />
          <label htmlFor={id + route} className="label">
            {t(`form.files.routes.${route}`)}
          </label>
          <span id={`${id}${route}-about`} className="hint">
            {t(`more.routes.${route}`)}
          </span>
        </div>
      ))}
    </div>
  );
}
