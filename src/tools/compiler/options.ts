/** A block that stays as it is. It still runs correctly, as a generator. */
export interface SkippedBlock {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

/** The options of the build plugin. */
export interface Options {
  /** The exported names of runners that the application imports from its own modules. */
  readonly runners?: readonly string[] | undefined;
  /** Called for each block that is not compiled. */
  readonly onSkipped?: ((block: SkippedBlock) => void) | undefined;
}

export function checkOptions({ runners = [], onSkipped, ...others }: Options): void {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(
      `try-blocks/unplugin has no option ${JSON.stringify(unknown)}. It has runners and onSkipped.`,
    );
  }
  if (!Array.isArray(runners) || runners.some((name) => typeof name !== "string" || name === "")) {
    throw new TypeError('The runners option is a list of exported names, such as ["tryApp"].');
  }
  if (onSkipped !== undefined && typeof onSkipped !== "function") {
    throw new TypeError("The onSkipped option is a function, such as console.warn.");
  }
}
