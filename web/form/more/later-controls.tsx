// Every control, by the name that the catalogue gives it.
import { type ControlName, depositCards } from "../../core/catalogue/fields";
import type { VocabularyName } from "../../core/catalogue/vocabularies";
import { setValue } from "../../core/edits/couplings";
import type { RowPath } from "../../core/record/paths";
import { audiences } from "../../core/vocab/suggested-terms";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useEditor } from "../../works/context";
import { DateField, TextField } from "../../works/fields";
import { focusField } from "../../works/focus";
import type { ControlProps, Controls } from "../control";
import { type EntryProps, firstControls, useLook } from "../controls";
import { Repeated } from "../repeated";
import { Contributors } from "./contributors";
import { FundingRow } from "./funding-row";
import { Help } from "./help";
import { IdentifierFields } from "./identifier-fields";
import { ElementRow, OtherFieldRow } from "./kept-rows";
import { LocationRow } from "./location-row";
import { RaidExpiry, RaidRegistered, RaidRight, RaidStatement } from "./raid-controls";
import { optionsIn, SearchField, TermSelect } from "./term-fields";

const isFolded = ({ field }: ControlProps) =>
  depositCards.some((card) => card.isFolded && card.rows.some(({ path }) => path === field.path));

/** In a fold, a list's heading already shows the label, and a single field has its help under it. */
function useLaterLook(props: ControlProps) {
  const look = useLook(props);
  if (!isFolded(props)) return look;
  return props.field.list ? { ...look, hideLabel: true } : { hint: <Help field={props.field} /> };
}

const PlainText = (props: EntryProps) => <TextField path={`${props.path}.value`} {...useLaterLook(props)} />;

function Term(props: EntryProps | ControlProps<"version">) {
  const path = props.path === "version" ? props.path : (`${props.path}.value` as const);
  return <TermSelect path={path} list={props.field.vocabulary as VocabularyName} {...useLaterLook(props)} />;
}

type TypedProps = ControlProps<RowPath<"dates" | "coverage" | "audiences">>;

function Kind({ path, field: { kinds } }: TypedProps) {
  const { t } = useWords();
  return (
    kinds && (
      <TermSelect
        path={`${path}.type`}
        label={t(`more.labels.${kinds.slice(0, -1)}`)}
        hideLabel
        className="wide"
        list={kinds}
      />
    )
  );
}

const TypedText = (props: TypedProps) => (
  <>
    <PlainText {...props} />
    <Kind {...props} />
  </>
);

const TypedDate = (props: TypedProps) => (
  <>
    <Kind {...props} />
    <DateField path={`${props.path}.value`} {...useLaterLook(props)} />
  </>
);

const audienceTypeOf = (term: string) =>
  Object.entries(audiences).find(([, group]) => Object.values(group).includes(term))?.[0];

function Suggest(props: TypedProps) {
  const { t } = useWords();
  const { path, field } = props;
  return (
    <>
      <SearchField
        path={`${path}.value`}
        {...useLaterLook(props)}
        free
        options={optionsIn(t, field.vocabulary as VocabularyName)}
        withPick={
          field.path === "audiences" ? ({ value }) => setValue(`${path}.type`, audienceTypeOf(value) ?? "") : undefined
        }
      />
      <Kind {...props} />
    </>
  );
}

const Identifier = ({ path, label }: ControlProps<RowPath<"alternateIdentifiers">>) => (
  <IdentifierFields path={path} label={label} hideLabel types="alternateIdentifierTypes" />
);

function Related({ path, label }: ControlProps<RowPath<"relatedIdentifiers">>) {
  const { t } = useWords();
  return (
    <>
      <SearchField
        path={`${path}.relation`}
        label={t("more.labels.relation")}
        className="whole"
        options={optionsIn(t, "relationTypes")}
      />
      <IdentifierFields path={path} label={label} types="relatedIdentifierTypes" />
    </>
  );
}

function Sources() {
  const editor = useEditor();
  const { t } = useWords();
  const addCitation = (
    <Button look="link" icon="add" onClick={() => focusField(editor, "citation.title")}>
      {t("more.add.citation")}
    </Button>
  );
  return (
    <Repeated path="sources" add={t("more.add.sources")} also={addCitation}>
      {({ path, label }) => <TextField path={`${path}.value`} label={label} hideLabel className="main" />}
    </Repeated>
  );
}

export const laterControls: Controls<ControlName> = {
  ...firstControls,
  text: PlainText,
  select: Term,
  suggest: Suggest,
  typedText: TypedText,
  typedDate: TypedDate,
  identifier: Identifier,
  contributors: Contributors,
  funding: FundingRow,
  related: Related,
  sources: Sources,
  location: LocationRow,
  otherField: OtherFieldRow,
  element: ElementRow,
  raidRight: RaidRight,
  raidRegistered: RaidRegistered,
  raidExpiry: RaidExpiry,
  raidStatement: RaidStatement,
};
