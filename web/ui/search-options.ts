import { simplify } from "../core/record/text";

export interface Option {
  value: string;
  label: string;
  /** A second line, which is searched too. */
  detail?: string;
}

/** Finds the options that hold every word typed, whatever its accents and case. The closest come first. */
export function createSearch(options: Option[]): (text: string) => Option[] {
  const index = options.map((option) => {
    const [label, value] = [simplify(option.label), simplify(option.value)];
    return { option, label, value, all: `${label} ${value} ${simplify(option.detail ?? "")}` };
  });
  return (text) => {
    const query = simplify(text).trim();
    const words = query.split(/\s+/);
    const distance = ({ label, value }: (typeof index)[number]) =>
      [label === query || value === query, label.startsWith(query), label.includes(query), true].indexOf(true);
    return index
      .filter(({ all }) => words.every((word) => all.includes(word)))
      .sort((a, b) => distance(a) - distance(b))
      .map(({ option }) => option);
  };
}
