/** The arguments are wrong, rather than what is in the files. The command prints the message and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
