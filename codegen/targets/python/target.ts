import type { Domain } from "../../../catalog/model.js";
import type { Target } from "../target.js";
import { template } from "../template.js";
import { nameFindings } from "./check.js";
import errors from "./errors.py.hbs";
import { moduleName } from "./names.js";
import { pythonRuntime } from "./runtime.js";
import { fileView } from "./view.js";

const render = template<ReturnType<typeof fileView>>(errors);

/** One domain's module. `imports` bind `errwire` and `codegen_v1`, and are relative inside errwire's own runtime. */
export function renderPython(domain: Domain, imports = "import errwire\nfrom errwire import codegen_v1"): string {
  return render(fileView(domain, imports));
}

export const python: Target = {
  name: "python",
  owns: ["*_errors.py"],
  runtime: pythonRuntime,
  check: (domains) => domains.flatMap(nameFindings),
  render: (domains) => domains.map((domain) => ({ path: `${moduleName(domain.name)}.py`, text: renderPython(domain) })),
};
