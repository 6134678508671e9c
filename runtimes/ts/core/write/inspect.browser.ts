/** No browser calls Node's hook, so a bundle holds `formatError` only where the program itself uses it. */
export const INSPECT_HOOK: object = {};
