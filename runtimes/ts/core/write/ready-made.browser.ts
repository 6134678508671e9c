// package.json gives bundlers this in place of ready-made.ts. That path pays in a server's storm of errors, and a page
// would only download it.
export const writeReadyMade: typeof import("./ready-made.js").writeReadyMade = () => undefined;
