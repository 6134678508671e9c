import type { ErrorDescription } from "errwire";

/** For each language, a frame in one of the shop's files, and the same without the folders above the shop. */
const FRAMES: readonly [frame: RegExp, short: string][] = [
  [/^ {4}at (.+) \(.*[\\/]shop[\\/]((?:storefront|demo)[\\/][\w-]+\.ts:\d+):\d+\)$/gm, "at $1 ($2)"],
  [/^(main\..+)\n\tshop\/(orders\/main\.go:\d+)$/gm, "$1 $2"],
  [/^ {2}File ".*[\\/]shop[\\/](inventory[\\/]main\.py)"(, line .+)$/gm, 'File "$1"$2'],
  [/^\t(at shop\.Payments\.\w+\(Payments\.java:\d+\))$/gm, "$1"],
  [/^at examples[\\/]shop[\\/](shipping[\\/]src[\\/]main\.rs:\d+):\d+$/gm, "at $1"],
];

/** The same tree, with the services' own frames in each stack, and without the hints, which are for callers. */
export function withOwnFrames({ hint, stack_trace = "", causes = [], ...rest }: ErrorDescription): ErrorDescription {
  const frames = FRAMES.flatMap(
    ([frame, short]) => stack_trace.match(frame)?.map((it) => it.replace(frame, short)) ?? [],
  );
  // Ports change from run to run.
  const call = rest.context?.call;
  if (typeof call === "string") rest.context = { ...rest.context, call: call.replace(/:\d+\//, "/") };
  return { ...rest, stack_trace: frames.join("\n"), causes: causes.map(withOwnFrames) };
}
