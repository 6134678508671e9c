import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../catalog/testing/folder.js";
import { pythonIn } from "../../../conformance/languages/python-venv.js";
import { devPython } from "../../../scripts/python-env.js";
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

const WITH_FRAMEWORKS = `import sys
sys.path.insert(0, sys.argv[1])
import celery, django, django.conf, django.test, django.urls, errwire.celery
from shop.gen.payments_errors import CartNotFoundError
assert errwire.__file__.startswith(sys.argv[1])

def view(request):
    raise CartNotFoundError(cart_id="7")

urlpatterns = [django.urls.path("", view)]
django.conf.settings.configure(ROOT_URLCONF=__name__, MIDDLEWARE=["errwire.django.Middleware"])
django.setup()
response = django.test.Client().get("/")
print(response.status_code, response.json()["code"])

app = celery.Celery(backend="cache+memory://")
errwire.celery.install(app)
app.backend.mark_as_failure("task-1", CartNotFoundError(cart_id="7"))
print(type(app.AsyncResult("task-1").result).__name__)`;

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

  // The frameworks are the user's to install, so the installed copy is put in front of an environment that has them.
  const packages = (await python("-c", "import sysconfig; print(sysconfig.get_path('purelib'))")).trim();
  expect(await run(home, devPython(), "-c", WITH_FRAMEWORKS, packages)).toBe("404 CART_NOT_FOUND\nCartNotFoundError\n");
});
