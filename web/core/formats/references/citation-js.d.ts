declare module "@citation-js/core" {
  export const plugins: { input: { data: <T>(input: unknown, type: string) => T } };
}
declare module "@citation-js/plugin-bibtex";
declare module "@citation-js/plugin-ris";
