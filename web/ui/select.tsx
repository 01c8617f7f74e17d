import type { ComponentProps } from "react";

export interface Choice {
  value: string;
  label: string;
  group?: string;
}

interface Props extends Omit<ComponentProps<"select">, "onChange"> {
  value: string;
  choices: Choice[];
  /** The label of the empty choice; without it there is none. */
  blank?: string;
  onChange: (value: string) => void;
}

/** A native select. A value that is not among the choices is shown as it is, never replaced. */
export function Select({ value, choices, blank, onChange, ...rest }: Props) {
  const options = (group?: string) =>
    choices
      .filter((choice) => choice.group === group)
      .map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ));
  const groups = [...new Set(choices.flatMap((choice) => choice.group ?? []))];
  const isListed = choices.some((choice) => choice.value === value) || (!value && blank !== undefined);
  return (
    <select {...rest} value={value} onChange={({ target }) => onChange(target.value)}>
      {blank !== undefined && <option value="">{blank}</option>}
      {!isListed && <option value={value}>{value}</option>}
      {options()}
      {groups.map((group) => (
        <optgroup key={group} label={group}>
          {options(group)}
        </optgroup>
      ))}
    </select>
  );
}
