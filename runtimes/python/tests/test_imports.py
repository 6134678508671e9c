"""The package's imports run one way. One inside a function, or only for a type, counts like any other."""

import ast
import graphlib
import importlib.util
from pathlib import Path

import errwire
import pytest

# From the top. A module may import from its own layer and from those below it. The public modules stand above all.
LAYERS = [
    "_adapters",
    "_transports",
    "_formats",
    "_core.pickling",
    "_core.read",
    "_core.write",
    "_core.foreign",
    "_core.model",
    "_core.values",
]
# Generated modules belong to no one layer.
GENERATED = ("errwire._gen", "errwire.v1")


def imports_in(package):
    """Each module of a package, with those of the package that it imports."""
    files = {".".join(it.relative_to(package.parent).with_suffix("").parts): it for it in package.rglob("*.py")}
    modules = {name.removesuffix(".__init__") for name in files}
    graph = {}
    for name, file in files.items():
        imported = set()
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                source = importlib.util.resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
                imported |= {f"{source}.{it.name}" if f"{source}.{it.name}" in modules else source for it in node.names}
        graph[name.removesuffix(".__init__")] = imported & modules
    return graph


IMPORTS = imports_in(Path(errwire.__file__).parent)


def layer_of(module):
    return next((at for at, layer in enumerate(LAYERS) if f"{module}.".startswith(f"errwire.{layer}.")), -1)


def test_no_module_imports_itself_through_others():
    assert len([*graphlib.TopologicalSorter(IMPORTS).static_order()]) == len(IMPORTS)


@pytest.mark.parametrize(
    "back",
    ["def late():\n    from ..a import name", "if TYPE_CHECKING:\n    from .. import a", "import shop.a"],
)
def test_a_circle_is_found_wherever_its_import_stands(tmp_path, back):
    (tmp_path / "shop/inner").mkdir(parents=True)
    (tmp_path / "shop/a.py").write_text("from .inner.b import name")
    (tmp_path / "shop/inner/b.py").write_text(back)
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(imports_in(tmp_path / "shop")).prepare()


def test_imports_point_down_the_layers():
    written = {name: imported for name, imported in IMPORTS.items() if not name.startswith(GENERATED)}
    assert [name for name in written if "._" in name and layer_of(name) < 0] == ["errwire._core"]
    upward = [
        f"{name} imports {target}"
        for name, imported in written.items()
        for target in imported & written.keys()
        if layer_of(target) < layer_of(name)
    ]
    assert upward == []
