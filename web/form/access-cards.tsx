import { useId } from "react";
import { takesEmbargo } from "../core/record/access";
import { type AccessRight, accessRightNames, accessUri } from "../core/vocab/access-rights";
import { Button } from "../ui/button";
import { isInvalid, Messages } from "../ui/field";
import { Icon } from "../ui/icon";
import { announce } from "../ui/notices";
import { useWords } from "../ui/words";
import { useEditor, useLength, useText } from "../works/context";
import { useFixes } from "../works/fixes";
import { useAnchor, useMessages } from "../works/use-field";

interface Props {
  /** The rights that cannot be chosen. One that an opened record has stays within reach, with its error. */
  isRefused?: (right: AccessRight) => boolean;
  /** Replaces the line under each right. */
  about?: (right: AccessRight) => string;
}

export function AccessCards({ isRefused, about }: Props) {
  const editor = useEditor();
  const { t } = useWords();
  const id = useId();
  const chosen = useText("access.right") as AccessRight | "";
  const isInDoubt = useLength("access.doubts") > 0;
  const messages = useMessages("access.right");
  const fixes = useFixes("access.right");

  function choose(right: AccessRight) {
    editor.set("access.right", right);
    announce(takesEmbargo(right) && editor.settings.profile !== "raid" ? t("form.access.datesShown") : "");
  }

  return (
    <div
      role="radiogroup"
      aria-labelledby={id}
      aria-describedby={`${id}-about`}
      aria-required
      aria-invalid={isInvalid(messages)}
      className="field"
      {...useAnchor("access.right")}
    >
      <span id={id} className="label required">
        {t("fields.access.label")}
      </span>
      <div className="access-cards">
        {accessRightNames.map((right) => (
          <div key={right} className="access-card" data-right={right}>
            <Icon name={right} />
            <label htmlFor={`${id}-${right}`}>{t(`vocab.access.${right}`)}</label>
            <input
              type="radio"
              id={`${id}-${right}`}
              name="access"
              value={accessUri(right)}
              checked={chosen === right}
              disabled={chosen !== right && isRefused?.(right)}
              aria-describedby={`${id}-${right}-about`}
              onChange={() => choose(right)}
            />
            <p id={`${id}-${right}-about`} className="hint">
              {about?.(right) ?? t(`form.access.${right}`)}
            </p>
          </div>
        ))}
      </div>
      <div id={`${id}-about`}>
        <Messages messages={messages} />
      </div>
      {fixes && <div className="cluster">{fixes}</div>}
      {isInDoubt && chosen && (
        <Button
          look="link"
          onClick={() => {
            choose(chosen);
            document.getElementById(`${id}-${chosen}`)?.focus();
          }}
        >
          {t("form.access.confirm", { right: t(`vocab.access.${chosen}`) })}
        </Button>
      )}
    </div>
  );
}
