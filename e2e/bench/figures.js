export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

export const times = (value, baseline) => `${(value / baseline).toFixed(2)}×`;

/** One row of the Markdown table that docs/performance.md quotes. */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
