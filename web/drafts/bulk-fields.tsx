import { type Choices, sharedTexts } from "../core/edits/bulk";
import { typedDate } from "../core/record/date-spellings";
import { dateInWords, isDay } from "../core/record/dates";
import { isCreativeCommons, licenseChoices, licenseId, licenseShortName } from "../core/record/licenses";
import { fieldLabel } from "../core/rules/wording";
import { accessRightNames } from "../core/vocab/access-rights";
import { usualTypes } from "../core/vocab/resource-types";
import { Button } from "../ui/button";
import { DateInput } from "../ui/date-input";
import { Field } from "../ui/field";
import { type Choice, Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useEditor } from "../works/context";

const MONTHS = [6, 12, 18, 24];

interface Props {
  choices: Choices;
  onChange: (change: Choices) => void;
  /** Whether any of the works will be embargoed. */
  hasEmbargo: boolean;
  /** What is wrong with the embargo's end. */
  endFault?: string;
}

export function BulkFields({ choices, onChange, hasEmbargo, endFault }: Props) {
  const { t, language } = useWords();
  const { maxEmbargoMonths = Infinity } = useEditor().settings.config;
  const { months, end = "" } = choices;
  const select = (path: string, key: "resourceType" | "right" | "license", list: Choice[]) => (
    <Field label={fieldLabel(t, path)}>
      {(control) => (
        <Select
          {...control}
          data-autofocus={key === "resourceType" || undefined}
          value={choices[key] ?? ""}
          blank={t("queue.bulk.asItIs")}
          choices={list}
          onChange={(value) => onChange({ [key]: value })}
        />
      )}
    </Field>
  );
  const terms = (list: string, values: readonly string[]) =>
    values.map((value) => ({ value, label: t(`vocab.${list}.${value}`) }));
  const licenses = licenseChoices.map((license) => ({
    value: licenseId(license),
    label: isCreativeCommons(license)
      ? licenseShortName(license)
      : t(`licenses.${license.code.replace(/-\d.*/, "")}.name`, { defaultValue: licenseShortName(license) }),
  }));
  const lengths = MONTHS.filter((length) => length <= maxEmbargoMonths).map((length) => (
    <Button
      key={length}
      look="chip"
      aria-pressed={length === months}
      onClick={() => onChange({ months: length === months ? undefined : length, end: "" })}
    >
      {t("form.embargo.months", { months: length })}
    </Button>
  ));
  return (
    <>
      <div className="columns">
        {select("resourceType", "resourceType", terms("resourceTypes", usualTypes))}
        {sharedTexts.map((path) => (
          <Field key={path} label={fieldLabel(t, path)}>
            {(control) => (
              <input
                {...control}
                autoComplete="off"
                placeholder={t("queue.bulk.asItIs")}
                value={choices[path] ?? ""}
                onChange={({ target }) => onChange({ [path]: target.value })}
              />
            )}
          </Field>
        ))}
      </div>
      <div className="columns">
        {select("access.right", "right", terms("access", accessRightNames))}
        {select("license", "license", licenses)}
      </div>
      {hasEmbargo && (
        <Field
          className="short appear"
          label={fieldLabel(t, "access.embargo.end")}
          hint={isDay(end) ? dateInWords(end, language) : t("queue.bulk.orLength")}
          messages={endFault ? [{ tone: "error", text: endFault }] : []}
          actions={lengths}
        >
          {(control) => (
            <DateInput
              {...control}
              value={end}
              understand={(text) => typedDate(text, language)}
              onChange={(end) => onChange({ end, months: undefined })}
            />
          )}
        </Field>
      )}
    </>
  );
}
