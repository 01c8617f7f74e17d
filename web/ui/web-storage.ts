import { orNothing } from "../core/syntax/or-nothing";

/** localStorage and sessionStorage throw when they are blocked or full; the result is then undefined. */
export const unlessBlocked = orNothing;
