import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../catalog/testing/folder.js";
import { pythonIn } from "../../../conformance/languages/python-venv.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { generateAndUninstall, manualConfig } from "../../../tests/testing/own-runtime.js";
import { pack, run } from "../../../tests/testing/user-project.js";

const system = toolchain("python", "a copy of the Python runtime") ?? "";

const PROJECT = `[build-system]
requires = ["flit_core>=3.11,<4"]
build-backend = "flit_core.buildapi"

[project]
name = "shop"
version = "1.0.0"
description = "A library."
dependencies = ["shop-errwire"]
`;

const PROGRAM = `import importlib.metadata, importlib.resources
import errwire, errwire.asgi, errwire.http, errwire.logging, errwire.wsgi
from shop.gen.payments_errors import CartNotFoundError, catalog
print(type(errwire.decode(errwire.encode(CartNotFoundError(cart_id="7")), catalogs=[catalog])).__name__)
print(importlib.resources.files("errwire").joinpath("py.typed").is_file())
print("Permission is hereby granted" in importlib.metadata.distribution("shop-errwire").read_text("licenses/LICENSE"))`;

test.runIf(system)("a wheel installs without node_modules, and asks for no package named errwire", async () => {
  const home = scratchFolder();
  const [project, wheels] = [join(home, "project"), join(home, "wheels")];
  const files = { "errwire.yaml": manualConfig("python"), "pyproject.toml": PROJECT, "shop/__init__.py": "" };
  await generateAndUninstall(project, await pack(home), files);
  await run(home, system, "-m", "venv", "venv");
  const python = (...args: string[]) => run(home, pythonIn(join(home, "venv")), ...args);
  await python("-m", "pip", "wheel", "--no-deps", "--wheel-dir", wheels, project, join(project, "shop-errwire"));
  rmSync(project, { recursive: true });
  expect(readdirSync(wheels)).toHaveLength(2);

  await python("-m", "pip", "install", "--no-compile", "--no-index", "--find-links", wheels, "shop");
  expect((await python("-m", "pip", "freeze")).match(/^[\w-]+/gm)).toEqual(["shop", "shop-errwire"]);
  expect(await python("-c", PROGRAM)).toBe("CartNotFoundError\nTrue\nTrue\n");
});
