import { type Coordinate, coordinateGroups, isCoordinate } from "../../record/geo-locations";
import type { GeoLocation } from "../../record/record";
import { leaf, verbatim } from "../xml/build";
import { type Context, wrapper } from "./context";
import { coordinateElements } from "./schemas";

function geoLocation(context: Context, location: GeoLocation, path: string) {
  const { prefix } = context.schema;
  const shape = (name: string, parts: readonly Coordinate[]) =>
    parts.every((part) => isCoordinate(location, part)) &&
    wrapper(
      context,
      name,
      parts.map((part) => leaf(prefix + coordinateElements[part], location[part]?.value, `${path}.${part}`)),
    );
  return wrapper(context, "geoLocation", [
    leaf(`${prefix}geoLocationPlace`, location.place?.value, `${path}.place`),
    shape("geoLocationPoint", coordinateGroups.point),
    shape("geoLocationBox", coordinateGroups.box),
    location.shapes?.map((element, index) => verbatim(element, prefix, `${path}.shapes.${index}`)),
  ]);
}

export const geoLocations = (context: Context) =>
  wrapper(
    context,
    "geoLocations",
    context.record.geoLocations.map((location, index) => geoLocation(context, location, `geoLocations.${index}`)),
  );
