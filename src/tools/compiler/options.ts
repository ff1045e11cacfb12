/** A block that stays as it is. It still runs correctly, as a generator. */
export interface SkippedBlock {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

/** The options of the build plugin. */
export interface Options {
  /** The exported names of runners, or of re-exports such as `tryBlock`, in the application's own modules. */
  readonly runners?: readonly string[] | undefined;
  /** Called for each block that is not compiled. */
  readonly onSkipped?: ((block: SkippedBlock) => void) | undefined;
}

export function checkOptions({ runners = [], onSkipped, ...others }: Options): void {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(
      `The try-blocks plugin has no option ${JSON.stringify(unknown)}. It has runners and onSkipped.`,
    );
  }
  if (!Array.isArray(runners) || runners.some((name) => typeof name !== "string" || name === "")) {
    throw new TypeError('The runners option is a list of exported names, such as ["tryApp"].');
  }
  if (onSkipped !== undefined && typeof onSkipped !== "function") {
    throw new TypeError("The onSkipped option is a function, such as console.warn.");
  }
}

/** A skipped block as a line of text, for the hosts whose options cannot hold a function. */
export function describeSkipped({ file, line, reason }: SkippedBlock): string {
  return `${file}:${line}: this block is not compiled, because ${reason}`;
}
