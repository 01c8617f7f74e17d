import { type ReactNode, useId } from "react";
import type { Card, FieldRow } from "../../core/catalogue/fields";
import { valueAt } from "../../core/record/paths";
import { fieldLabel } from "../../core/rules/wording";
import { useWords } from "../../ui/words";
import { useEditorState } from "../../works/context";
import { CardFields } from "../card-fields";
import { useFamily } from "../held";
import { Section } from "../section";
import { Help, Obligation } from "./help";
import { laterControls } from "./later-controls";

import "./more.css";

/** A list in a fold has a heading, unless the fold's own title names it, and its help. */
export function Headed({ field, isAlone, children }: { field: FieldRow; isAlone: boolean; children: ReactNode }) {
  const { t } = useWords();
  const id = useId();
  const length = useEditorState(({ record }) => [valueAt(record, field.path)].find(Array.isArray)?.length);
  if (length === undefined) return children;
  if (length === 0 && field.list?.closed) return null;
  return (
    <fieldset className="stack tight" aria-describedby={id}>
      <div>
        {!isAlone && (
          <h3 className="label">
            {fieldLabel(t, field.path)} <Obligation field={field} />
          </h3>
        )}
        <p id={id} className="hint">
          {isAlone ? <Help field={field} /> : t(`more.help.${field.path}`)}
        </p>
      </div>
      {children}
    </fieldset>
  );
}

/** A card beyond the first screen. `joined` are other cards' rows that the record's type puts on this one. */
export default function LaterCard({
  card: { name, rows, isFolded },
  joined = [],
}: {
  card: Card;
  joined?: FieldRow[];
}) {
  const { t } = useWords();
  const family = useFamily();
  const own = rows.filter(({ list }) => !list?.closed);
  const frame = (field: FieldRow, control: ReactNode) => (
    <Headed field={field} isAlone={own.length === 1 && own[0] === field}>
      {control}
    </Headed>
  );
  if (isFolded)
    return (
      <CardFields
        rows={rows.filter(({ joins }) => !joins || joins !== family)}
        controls={laterControls}
        frame={frame}
      />
    );
  return (
    <Section title={t(`more.sections.${name}`)} help={name === "raid" ? undefined : name}>
      <CardFields rows={[...joined, ...rows]} controls={laterControls} />
    </Section>
  );
}
