import { parse, stringify } from "devalue";
import type { Contender } from "../../workloads.js";
import { serializer } from "./inputs.js";

export const contender: Contender = serializer("serializer", stringify, parse);
