import { useState } from "react";
import { typedDate } from "../../core/record/date-spellings";
import { currentDay } from "../../core/record/dates";
import { clean } from "../../core/record/text";
import { lastRaidExpiry, RAID_STATEMENT_LENGTH } from "../../core/rules/raid";
import type { AccessRight } from "../../core/vocab/access-rights";
import { Button } from "../../ui/button";
import { DateInput } from "../../ui/date-input";
import { Field } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditor, useEditorState, useText } from "../../works/context";
import { DateField, TextField } from "../../works/fields";
import { useField } from "../../works/use-field";
import { AccessCards } from "../access-cards";
import { LanguageField } from "../language-field";

const isRefused = (right: AccessRight) => right !== "open" && right !== "embargoed";

/** An empty date means today, and shows as today unless the user is busy with it. */
export function RaidRegistered() {
  const { t, language } = useWords();
  const { value, type, field } = useField("access.registered");
  const [isEditing, setEditing] = useState(false);
  return (
    <Field
      {...field}
      hint={t("more.raid.registered")}
      onChange={() => setEditing(true)}
      onBlurCapture={() => setEditing(false)}
    >
      {(control) => (
        <DateInput
          {...control}
          value={value || (isEditing ? "" : currentDay())}
          understand={(text) => typedDate(text, language)}
          onChange={type}
        />
      )}
    </Field>
  );
}

export function RaidExpiry() {
  const editor = useEditor();
  const { t } = useWords();
  const limit = useEditorState(({ record }) => lastRaidExpiry(record.access, currentDay()));
  if (useText("access.right") !== "embargoed") return null;
  const lastDay = (
    <>
      <span className="hint">{t("more.raid.limit", { limit })}</span>
      <Button look="chip" onClick={() => editor.set("access.embargo.end", limit)}>
        {t("more.raid.useLimit")}
      </Button>
    </>
  );
  return <DateField path="access.embargo.end" required className="appear" actions={lastDay} />;
}

export function RaidStatement() {
  const right = useText("access.right");
  const { t, language } = useWords();
  const [length, most] = [clean(useText("access.note.value")).length, RAID_STATEMENT_LENGTH].map((count) =>
    count.toLocaleString(language === "es" ? "es-CO" : language),
  );
  const hint = (
    <span className="section-head">
      <span>{t("more.raid.statement", { context: right })}</span>
      <span>{t("more.raid.counter", { length, most })}</span>
    </span>
  );
  return (
    <>
      <TextField path="access.note.value" shape="prose" required={right === "embargoed"} hint={hint} />
      <LanguageField path="access.note.lang" label={t("form.noteLanguage")} />
    </>
  );
}

export function RaidRight() {
  const { t } = useWords();
  return <AccessCards isRefused={isRefused} about={(one) => t(`more.raid.${isRefused(one) ? "refused" : one}`)} />;
}
