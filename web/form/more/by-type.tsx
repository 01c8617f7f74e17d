// The sections that a resource type calls for.

import { thesisLevels } from "../../core/vocab/suggested-terms";
import { afterPointer } from "../../ui/after-pointer";
import { Messages } from "../../ui/field";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { SelectField, TextField } from "../../works/fields";
import { useMessages } from "../../works/use-field";
import { useFamily, useInUse } from "../held";
import { Repeated } from "../repeated";
import { Section } from "../section";
import { ContributorRow } from "./agents";
import { suggestions } from "./term-fields";

function Advisors() {
  const editor = useEditor();
  const { t } = useWords();
  const messages = useMessages("contributors");
  const advisor = { value: "", nameType: "Personal", role: "Advisor" };
  return (
    <div className="stack tight" onBlurCapture={() => afterPointer(() => editor.reach("contributors"))}>
      <Repeated
        path="contributors"
        label={t("more.labels.advisor")}
        alwaysOne
        reorder
        add={t("more.add.advisors")}
        blank={advisor}
      >
        {(row) => <ContributorRow {...row} />}
      </Repeated>
      <Messages messages={messages} />
    </div>
  );
}

export function Thesis() {
  const { t } = useWords();
  const levels = suggestions(t, "thesisLevels", thesisLevels);
  return (
    <Section title={t("more.sections.thesis")} help="thesis">
      {useFamily() === "thesis" && <Advisors />}
      <div className="columns pairs">
        <SelectField path="thesis.level.value" choices={levels} blank={t("form.choose")} />
        <TextField path="thesis.name.value" />
        <TextField path="thesis.discipline.value" />
        <TextField path="thesis.grantor.value" />
      </div>
    </Section>
  );
}

export function Citation() {
  const { t } = useWords();
  const hasEvent = useInUse(["citation.conferencePlace", "citation.conferenceDate"]);
  const isArticle = useFamily() === "article";
  return (
    <Section title={t("more.sections.citation")} help="citation">
      <TextField path="citation.title.value" />
      <div className="columns narrow">
        {["volume", "issue", "startPage", "endPage", "edition"].map((part) => (
          <TextField key={part} path={`citation.${part}.value`} />
        ))}
      </div>
      {(hasEvent || !isArticle) && (
        <div className="columns">
          <TextField path="citation.conferencePlace.value" />
          <TextField path="citation.conferenceDate.value" hint={t("more.help.citation.conferenceDate")} />
        </div>
      )}
    </Section>
  );
}
