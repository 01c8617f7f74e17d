import type { GeoLocation } from "./record";
import { clean } from "./text";

/** Coordinates that mean something only all together. */
export const coordinateGroups = {
  point: ["longitude", "latitude"],
  box: ["west", "east", "south", "north"],
} as const;

export type Coordinate = (typeof coordinateGroups)[keyof typeof coordinateGroups][number];

export function isCoordinate(location: GeoLocation, part: Coordinate): boolean {
  const text = clean(location[part]?.value);
  const limit = ["latitude", "south", "north"].includes(part) ? 90 : 180;
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text) && Math.abs(Number(text)) <= limit;
}
