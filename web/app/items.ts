import { onDemand } from "../ui/on-demand";

export const Items = onDemand("items", () => import("../deposit/items/part"));
