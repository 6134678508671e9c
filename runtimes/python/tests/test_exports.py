import importlib
import pkgutil
import subprocess
import sys
from pathlib import Path

import errwire
import pytest

# Names are only ever added.
EXPORTS = {
    "asgi": "Middleware",
    "boundary": "Answer Boundary from_status",
    "celery": "install",
    "codegen_v1": "Catalog Detail Options Translations declare init record",
    "django": "Middleware",
    "fastapi": "install",
    "flask": "install",
    "grpc": "AsyncServerInterceptor ServerInterceptor async_client_interceptors client_interceptors from_rpc_error"
    " to_status",
    "http": "Challenge Response afrom_response from_http from_response install to_response",
    "logging": "CorrelationFilter JsonFormatter serialize_error",
    "protobuf": "decode_binary decode_status encode_binary",
    "starlette": "install",
    "v1": "",
    "wsgi": "Middleware",
}
CORE = """Audience Catalog ErrorReport Severity Translations Violation correlate correlation_id decode encode find
format_error from_description localize localize_hint root_cause to_application_error to_description wrap"""


def test_the_public_modules_export_the_same_names():
    names = [module.name for module in pkgutil.iter_modules(errwire.__path__) if not module.name.startswith("_")]
    modules = {name: importlib.import_module(f"errwire.{name}") for name in names}
    assert {name: " ".join(getattr(module, "__all__", ())) for name, module in modules.items()} == EXPORTS


def test_the_package_exports_its_functions_and_each_class_that_it_generates():
    classes = {
        cls.__name__ for cls in errwire.ApplicationError.__subclasses__() if cls.__module__.startswith("errwire")
    }
    classes |= {cls.__name__ for cls in errwire._gen.standard_errors.catalog.errors}
    assert {*errwire.__all__, "TimeoutError"} == {*CORE.split(), *classes, "ApplicationError"}


@pytest.mark.parametrize("extra", ["protobuf", "grpc"])
def test_a_module_names_the_extra_that_it_lacks(extra):
    # Without site-packages, only the runtime's own folder is there.
    root = Path(errwire.__file__).parent.parent
    run = subprocess.run(
        [sys.executable, "-S", "-c", f"import errwire.{extra}"], cwd=root, capture_output=True, text=True
    )
    assert f"[{extra}]" in run.stderr
