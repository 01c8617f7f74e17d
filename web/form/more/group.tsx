import { type ComponentProps, type ComponentType, useId } from "react";
import { fieldLabel } from "../../core/rules/wording";
import { contentTypes } from "../../core/vocab/terms";
import { versions } from "../../core/vocab/versions";
import { Button } from "../../ui/button";
import { useWords } from "../../ui/words";
import { useEditor, useLength } from "../../works/context";
import { TextField } from "../../works/fields";
import { focusField } from "../../works/focus";
import { Repeated, type Row } from "../repeated";
import { ContributorRow } from "./agents";
import { FundingRow } from "./funding-row";
import { Help, Obligation } from "./help";
import { ElementRow, OtherFieldRow } from "./kept-rows";
import { LocationRow } from "./location-row";
import { AlternateRow, AudienceRow, CoverageRow, DateRow, LocalTypeRow, RelatedRow, TextRow } from "./rows";
import { TermSelect } from "./term-fields";

interface ListShape extends Pick<ComponentProps<typeof Repeated>, "blank" | "boxed" | "reorder" | "alwaysOne"> {
  Fields: ComponentType<Row>;
  /** The fold's own title already names it. */
  untitled?: boolean;
  /** Only an opened file fills it. */
  closed?: boolean;
}

const LISTS: Record<string, ListShape> = {
  contributors: {
    Fields: ContributorRow,
    blank: { value: "", nameType: "Personal" },
    alwaysOne: true,
    reorder: true,
    untitled: true,
  },
  funding: { Fields: FundingRow, blank: { funder: { value: "" } }, boxed: true, untitled: true },
  alternateIdentifiers: { Fields: AlternateRow },
  relatedIdentifiers: { Fields: RelatedRow, blank: { value: "", relation: "References" }, boxed: true },
  sources: { Fields: TextRow },
  localTypes: { Fields: LocalTypeRow },
  dates: { Fields: DateRow, blank: { value: "", type: "Created" } },
  formats: { Fields: TextRow },
  sizes: { Fields: TextRow },
  coverage: { Fields: CoverageRow },
  geoLocations: { Fields: LocationRow, blank: { place: { value: "" } }, boxed: true },
  audiences: { Fields: AudienceRow },
  otherFields: { Fields: OtherFieldRow, blank: { field: "", value: "" }, untitled: true },
  otherElements: { Fields: ElementRow, closed: true },
};

function List({ path, Fields, untitled, closed, ...shape }: ListShape & { path: string }) {
  const { t } = useWords();
  const id = useId();
  if (useLength(path) === 0 && closed) return null;
  return (
    <fieldset className="stack tight" aria-describedby={id}>
      <div>
        {!untitled && (
          <h3 className="label">
            {fieldLabel(t, path)} <Obligation path={path} />
          </h3>
        )}
        <p id={id} className="hint">
          {untitled ? <Help path={path} /> : t(`more.help.${path}`)}
        </p>
      </div>
      <Repeated path={path} add={closed ? undefined : t(`more.add.${path}`)} {...shape}>
        {(row) => <Fields {...row} />}
      </Repeated>
    </fieldset>
  );
}

function SingleField({ path }: { path: string }) {
  const hint = <Help path={path} />;
  if (path === "version") return <TermSelect path={path} hint={hint} list="versions" terms={Object.keys(versions)} />;
  if (path === "contentType")
    return <TermSelect path={`${path}.value`} hint={hint} list="contentTypes" terms={contentTypes} />;
  return <TextField path={`${path}.value`} hint={hint} />;
}

/** The fields of one fold. `path` lists their Record paths. */
export function Group({ path }: { path: string }) {
  const editor = useEditor();
  const { t } = useWords();
  const paths = path.split(" ");
  const singles = paths.filter((own) => !LISTS[own]);
  return (
    <>
      {singles.length > 0 && (
        <div className="columns pairs">
          {singles.map((own) => (
            <SingleField key={own} path={own} />
          ))}
        </div>
      )}
      {paths.map((own) => LISTS[own] && <List key={own} path={own} {...LISTS[own]} />)}
      {paths.includes("sources") && (
        <Button look="link" icon="add" onClick={() => focusField(editor, "citation.title")}>
          {t("more.add.citation")}
        </Button>
      )}
    </>
  );
}
