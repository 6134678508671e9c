import inspect
import runpy
from collections.abc import Iterable

import errwire
from errwire.codegen_v1 import Detail

ErrorClass = type[errwire.ApplicationError]


class Generated:
    def __init__(self, paths: Iterable[str]) -> None:
        modules = [runpy.run_path(path) for path in paths]
        self.catalogs = {module["catalog"].domain: module["catalog"] for module in modules}
        self.translations = [module["translations"] for module in modules]
        # Classes are taken from the modules, as users take them, so that one which `catalog` lacks is found out.
        self.names: dict[ErrorClass, str] = {
            cls: f"{cls.domain}/{cls.code}" if cls.domain else cls.category
            for module in [vars(errwire), *modules]
            for cls in module.values()
            if isinstance(cls, type) and issubclass(cls, errwire.ApplicationError) and cls.__base__ is not Exception
        }
        self.classes = {name: cls for cls, name in self.names.items()}


def detail_attributes(cls: ErrorClass) -> dict[str, str]:
    """The attribute of each detail, by its name on the wire."""
    return {member.name: attribute for attribute, member in vars(cls).items() if isinstance(member, Detail)}


def context_keywords(cls: ErrorClass) -> dict[str, str]:
    """The keyword of each field of the context, by its name on the wire. They follow those of the details."""
    keywords = inspect.getfullargspec(cls.__init__).kwonlyargs[len(detail_attributes(cls)) :]
    return dict(zip(cls._definition.context, keywords, strict=True))
