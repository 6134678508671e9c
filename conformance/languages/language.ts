import type { Domain } from "../../catalog/model.js";
import type { TesteeCommand } from "../testee.js";

export interface Preparation {
  /** The errors that the testee is to know. */
  readonly domains: readonly Domain[];
  /** Empty, this run's alone, and removed once the testee has stopped: the place for generated code and binaries. */
  readonly folder: string;
  /**
   * Kept between runs, and shared with runs at the same time: the place for what is slow to set up. Build such a
   * thing under another name and rename it into place. The folder may not exist yet.
   */
  readonly cache: string;
  /** Tells the user of a step that takes a while. */
  progress(step: string): void;
}

/** A language that errwire ships a testee for. */
export interface Language {
  /** The name of its target. */
  readonly name: string;
  /** Generates the code, builds the testee around it, and says how to run it. */
  prepare(preparation: Preparation): Promise<TesteeCommand>;
}

/** The message names what is missing, and how to get it. */
export class MissingToolchainError extends Error {}
