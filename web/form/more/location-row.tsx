import { coordinateGroups } from "../../core/record/geo-locations";
import type { RowPath } from "../../core/record/paths";
import { useWords } from "../../ui/words";
import { useLength } from "../../works/context";
import type { Row } from "../control";
import { Fold } from "../fold";
import { Repeated } from "../repeated";
import { ElementRow } from "./kept-rows";
import { PartField } from "./part-field";

export function LocationRow({ path, label }: Row<RowPath<"geoLocations">>) {
  const { t } = useWords();
  const { box } = coordinateGroups;
  const hasShapes = useLength(`${path}.shapes`) > 0;
  return (
    <fieldset className="stack tight whole" aria-label={label}>
      <div className="row-fields">
        <PartField path={`${path}.place`} className="main" />
        <PartField path={`${path}.latitude`} />
        <PartField path={`${path}.longitude`} />
      </div>
      <Fold title={t("more.labels.box")} row={label} paths={box.map((part) => `${path}.${part}` as const)}>
        <div className="columns narrow">
          {box.map((part) => (
            <PartField key={part} path={`${path}.${part}`} />
          ))}
        </div>
      </Fold>
      {hasShapes && <Repeated path={`${path}.shapes`}>{(row) => <ElementRow {...row} />}</Repeated>}
    </fieldset>
  );
}
