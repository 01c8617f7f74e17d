import { useState } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { useWords } from "../ui/words";

export function TemplateForm({ onSave }: { onSave: (name: string) => void }) {
  const { t } = useWords();
  const [name, setName] = useState("");
  const [isRefused, setRefused] = useState(false);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setRefused(!name.trim());
        if (name.trim()) onSave(name.trim());
        setName("");
      }}
    >
      <Field
        label={t("drafts.templateName")}
        hint={t("drafts.templateHint")}
        messages={isRefused ? [{ tone: "error", text: t("drafts.nameMissing") }] : []}
      >
        {(control) => (
          <div className="template-name">
            <input {...control} value={name} onChange={({ target }) => setName(target.value)} />
            <Button type="submit">{t("drafts.saveTemplate")}</Button>
          </div>
        )}
      </Field>
    </form>
  );
}
