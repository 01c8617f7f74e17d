import { useState } from "react";
import { chooseLicense } from "../core/edits/rights";
import { dateInWords, isDay } from "../core/record/dates";
import { isWebUrl } from "../core/record/identifiers";
import {
  type KnownLicense,
  licenseChoices,
  licenseId,
  licenseShortName,
  licensesAgree,
  recogniseLicense,
} from "../core/record/licenses";
import type { Translate } from "../core/rules/finding";
import { namedLicenses } from "../core/vocab/licenses";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { announce } from "../ui/notices";
import { Select } from "../ui/select";
import { useWords } from "../ui/words";
import { useEditor, useEditorState, useText } from "../works/context";
import { DateField, TextField } from "../works/fields";
import { focusField } from "../works/focus";
import { useAnchor, useMessages } from "../works/use-field";
import { ForStaff } from "./for-staff";
import { useInUse } from "./held";

const OTHER = "other";

/** Locale keys cannot hold the dots of `CC0-1.0`. */
export const licenseKey = ({ code }: KnownLicense) => `licenses.${code.replace(/-\d.*/, "")}`;

function choiceFor(t: Translate, license: KnownLicense) {
  const named = namedLicenses[license.code];
  const title = t(`${licenseKey(license)}.name`, { defaultValue: named?.name });
  const label = named ? title : `${licenseShortName(license)} · ${title}`;
  return {
    value: licenseId(license),
    label,
    group: t(`licenses.groups.${named?.group ?? (license.jurisdiction ? "ported" : "cc")}`),
  };
}

/** The licence that name and address both stand for, if they do. */
function settledLicense(name: string, url: string): KnownLicense | undefined {
  const [linked, named] = [recogniseLicense(url), recogniseLicense(name)];
  return linked && name && isWebUrl(url.trim()) && (!named || licensesAgree(named, linked)) ? linked : undefined;
}

function LicenseStart() {
  const editor = useEditor();
  const { t, language } = useWords();
  const [right, end, start] = [useText("access.right"), useText("access.embargo.end"), useText("license.startDate")];
  const suggestion = right === "embargoed" && isDay(end) && start !== end && (
    <Button
      look="link"
      onClick={() => {
        editor.set("license.startDate", end);
        focusField(editor, "license.startDate");
      }}
    >
      {t("form.license.fromEmbargo", { date: dateInWords(end, language) })}
    </Button>
  );
  return <DateField path="license.startDate" className="short appear" hint={t("form.optional")} actions={suggestion} />;
}

export function LicensePicker() {
  const editor = useEditor();
  const { t } = useWords();
  const [name, url] = [useText("license.name"), useText("license.url")];
  const hasStart = useInUse(["license.startDate"]);
  const [wantsOther, setWantsOther] = useState(false);
  // An undo may have brought another licence back, while nobody was typing one.
  const isTyping = useEditorState(({ active }) => active === "license.name" || active === "license.url");
  const known = wantsOther && isTyping ? undefined : settledLicense(name, url);
  const value = known ? licenseId(known) : wantsOther || name || url ? OTHER : "";
  const offered =
    known && !licenseChoices.some((choice) => licenseId(choice) === value)
      ? [known, ...licenseChoices]
      : licenseChoices;

  function choose(id: string) {
    setWantsOther(id === OTHER);
    editor.apply(
      chooseLicense(
        id === OTHER ? id : offered.find((choice) => licenseId(choice) === id),
        value === OTHER && !!(name || url),
      ),
    );
    announce(id === OTHER ? t("form.license.otherShown") : id && !value ? t("form.license.startShown") : "");
  }

  const choices = [
    ...offered.map((license) => choiceFor(t, license)),
    { value: OTHER, label: t("form.license.other"), group: t("licenses.groups.other") },
  ];
  return (
    <>
      <Field
        label={t("fields.license.label")}
        hint={known && t(`${licenseKey(known)}.allows`, { defaultValue: "" })}
        messages={useMessages("license")}
        {...useAnchor("license")}
      >
        {(control) => (
          <Select {...control} value={value} choices={choices} blank={t("form.license.none")} onChange={choose} />
        )}
      </Field>
      {value === OTHER && (
        // Typing a known licence's address must not take these fields away mid-word.
        <div className="columns appear" onInput={() => setWantsOther(true)}>
          <TextField path="license.name" />
          <TextField path="license.url" input={{ inputMode: "url", placeholder: "https://" }} />
        </div>
      )}
      {(value || hasStart) && (
        <ForStaff paths={["license.startDate"]}>
          <LicenseStart />
        </ForStaff>
      )}
    </>
  );
}
