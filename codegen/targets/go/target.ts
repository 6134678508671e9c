import type { Domain } from "../../../catalog/model.js";
import type { Target } from "../target.js";
import { template } from "../template.js";
import { nameClashes } from "./clashes.js";
import errors from "./errors.go.hbs";
import { packageName } from "./names.js";
import { goRuntime } from "./runtime.js";
import { fileView } from "./view.js";

const render = template<ReturnType<typeof fileView>>(errors);

/** One domain's package. With `inRuntime`, it is a file of package errwire itself. */
export function renderGo(domain: Domain, inRuntime = false): string {
  return render(fileView(domain, inRuntime));
}

export const go: Target = {
  name: "go",
  owns: ["*/*.errors.go"],
  runtime: goRuntime,
  check: nameClashes,
  render: (domains) =>
    domains.map((domain) => {
      const name = packageName(domain.name);
      return { path: `${name}/${name}.errors.go`, text: renderGo(domain) };
    }),
};
