// Stands in for the HTTP clients that Citation.js imports. Radica gives it text to parse, and never an address.
export const Headers = undefined;
export default undefined;
