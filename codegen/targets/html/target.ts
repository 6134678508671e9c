import { lazyTarget, type Target } from "../target.js";

export const html: Target = {
  ...lazyTarget("html", ["index.html", "*/index.html"], () => import("./render.js")),
  check: (domains) =>
    domains
      .filter(({ name }) => domains.length > 1 && name.toLowerCase() === "index.html")
      .map(({ name, place }) => ({
        severity: "error",
        rule: "reserved-name",
        message: `the folder of the domain ${name} would take the place of the reference's first page`,
        remedy: "rename the domain, or give it an html target of its own",
        place,
      })),
};
