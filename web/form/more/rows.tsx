// The short rows of the folded lists.

import { audiences, localTypes } from "../../core/vocab/suggested-terms";
import {
  alternateIdentifierTypes,
  audienceTypes,
  coverageTypes,
  dateTypes,
  relatedIdentifierTypes,
  relationTypes,
} from "../../core/vocab/terms";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { DateField, TextField } from "../../works/fields";
import type { Row } from "../repeated";
import { IdentifierFields } from "./identifier-fields";
import { SearchField, suggestions, TermSelect, termOptions } from "./term-fields";

const KINDS = { date: dateTypes, coverage: coverageTypes, audience: audienceTypes };

/** The list's heading already shows the label. */
const main = ({ path, label }: Row) => ({ path: `${path}.value`, label, hideLabel: true, className: "main" });

function Kind({ path, of }: { path: string; of: keyof typeof KINDS }) {
  const { t } = useWords();
  const label = t(`more.labels.${of}Type`);
  return (
    <TermSelect path={`${path}.type`} label={label} hideLabel className="wide" list={`${of}Types`} terms={KINDS[of]} />
  );
}

export const TextRow = (row: Row) => <TextField {...main(row)} />;

export const DateRow = (row: Row) => (
  <>
    <Kind path={row.path} of="date" />
    <DateField {...main(row)} />
  </>
);

export const CoverageRow = (row: Row) => (
  <>
    <TextRow {...row} />
    <Kind path={row.path} of="coverage" />
  </>
);

export function LocalTypeRow(row: Row) {
  const { t } = useWords();
  return <SearchField {...main(row)} free options={suggestions(t, "localTypes", localTypes)} />;
}

export function AudienceRow(row: Row) {
  const editor = useEditor();
  const { t } = useWords();
  const groups = Object.entries(audiences);
  const typeOf = (term: string) => groups.find(([, group]) => Object.values(group).includes(term))?.[0];
  return (
    <>
      <SearchField
        {...main(row)}
        free
        options={groups.flatMap(([, group]) => suggestions(t, "audiences", group))}
        onPick={({ value }) => editor.set({ [`${row.path}.type`]: typeOf(value) })}
      />
      <Kind path={row.path} of="audience" />
    </>
  );
}

export const AlternateRow = ({ path, label }: Row) => (
  <IdentifierFields path={path} label={label} hideLabel types={alternateIdentifierTypes} />
);

export function RelatedRow({ path, label }: Row) {
  const { t } = useWords();
  const relations = termOptions(t, "relationTypes", relationTypes);
  return (
    <>
      <SearchField path={`${path}.relation`} label={t("more.labels.relation")} className="whole" options={relations} />
      <IdentifierFields path={path} label={label} types={relatedIdentifierTypes} />
    </>
  );
}
