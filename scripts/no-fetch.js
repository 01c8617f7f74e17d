// Stands in for the HTTP clients that Citation.js imports. Radica gives it text to parse, and never an address.
export class Headers {}
export default undefined;
