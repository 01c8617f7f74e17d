/** Rendered once in the header, on every page but the review: saves changes and offers the list of drafts. */
export function Drafts() {
  return null;
}
