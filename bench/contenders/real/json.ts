import type { Contender } from "../../workloads.js";
import { serializer } from "./inputs.js";

export const contender: Contender = serializer("early returns", JSON.stringify, JSON.parse);
