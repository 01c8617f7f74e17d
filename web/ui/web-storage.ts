/** localStorage and sessionStorage throw when they are blocked or full; the result is then undefined. */
export function unlessBlocked<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
