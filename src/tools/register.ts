// "try-blocks/register" for `require`. The library never imports this.
import { installHooks } from "./compiler/install-hooks.js";

installHooks({ isRequired: true });
