import { parse, stringify } from "superjson";
import type { Contender } from "../../workloads.js";
import { serializer } from "./inputs.js";

export const contender: Contender = serializer("serializer", stringify, parse);
