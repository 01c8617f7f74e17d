import { coordinateGroups } from "../../core/record/geo-locations";
import { useWords } from "../../ui/words";
import { useLength } from "../../works/context";
import { Fold } from "../fold";
import { Repeated, type Row } from "../repeated";
import { ElementRow } from "./kept-rows";
import { PartField } from "./part-field";

export function LocationRow({ path, label }: Row) {
  const { t } = useWords();
  const { box } = coordinateGroups;
  const hasShapes = useLength(`${path}.shapes`) > 0;
  return (
    <fieldset className="stack tight whole" aria-label={label}>
      <div className="row-fields">
        <PartField path={path} part="place" className="main" />
        <PartField path={path} part="latitude" />
        <PartField path={path} part="longitude" />
      </div>
      <Fold title={t("more.labels.box")} row={label} paths={box.map((part) => `${path}.${part}`)}>
        <div className="columns narrow">
          {box.map((part) => (
            <PartField key={part} path={path} part={part} />
          ))}
        </div>
      </Fold>
      {hasShapes && <Repeated path={`${path}.shapes`}>{(row) => <ElementRow {...row} />}</Repeated>}
    </fieldset>
  );
}
