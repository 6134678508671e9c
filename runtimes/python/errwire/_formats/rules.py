"""The interpreter of schema/readers. docs/reference/readers.md defines what it does."""

from collections.abc import Callable, Sequence
from string import ascii_lowercase, ascii_uppercase
from typing import Any, NamedTuple

from .._core.model.description import Description
from .head import NO_HEAD, Head

Kind = Callable[[Any, Head], Any]
"""Makes something of a value, or gives `None`. It never changes the value."""

_PLAIN = str.maketrans(ascii_uppercase, ascii_lowercase, "_-")


class Test(NamedTuple):
    kind: Kind
    paths: Sequence[str]
    negated: bool = False


Condition = Sequence[Sequence[Test]]
"""It holds where all the tests of one of its lists do."""


class Step(NamedTuple):
    to: str
    kind: Kind
    paths: Sequence[str]
    keep: bool = False
    given: str = ""
    unless: str = ""
    when: Condition = ()


class Format(NamedTuple):
    name: str
    when: Condition
    steps: Sequence[Step]
    needs: Sequence[str] = ()
    in_success: bool = False


class Field(NamedTuple):
    """A field of a protobuf message."""

    name: str
    type: str
    fields: Sequence[Any] = ()


class _Found(NamedTuple):
    result: Any
    holder: Description | None
    """It has the innermost member on the path. An item of a list goes with its whole list."""
    key: str


def plain_name(name: str) -> str:
    """`traceId`, `trace_id` and `Trace-ID` are one name. A name that starts with `_`, as `__type`, is its own."""
    return name if name.startswith("_") else name.translate(_PLAIN)


class Reading:
    """One body on its way to a draft. Steps take members out of the body, so that what is left has found no home."""

    def __init__(self, body: Description, head: Head = NO_HEAD) -> None:
        self._body = body
        self._head = head
        self._draft: Description = {}
        # An entry holds its object, so that no other can get that `id`.
        self._indexes: dict[int, tuple[object, dict[str, str]]] = {}

    def first(self, kind: Kind, paths: Sequence[str]) -> Any:
        """What the kind makes of the first of the paths that it makes something of."""
        return next((found.result for path in paths if (found := self._find(kind, path))), None)

    def holds(self, condition: Condition) -> bool:
        return any(all((self.first(it.kind, it.paths) is None) == it.negated for it in tests) for tests in condition)

    def run(self, steps: Sequence[Step]) -> Description:
        draft = self._draft
        for step in steps:
            is_barred = (step.given and step.given not in draft) or step.unless in draft
            if is_barred or (step.to == "violations" and step.to in draft):
                continue
            if not step.when or self.holds(step.when):
                self._take(step)
        return draft

    def _take(self, step: Step) -> None:
        adds = step.to in ("details", "body", "all")
        for path in step.paths:
            found = self._find(step.kind, path)
            # A member that only repeats what is known goes too.
            if not found or (not adds and step.to in self._draft and self._draft[step.to] != found.result):
                continue
            if not step.keep and found.holder is not None:
                del found.holder[found.key]
            elif not step.keep and path == ".":
                self._body.clear()
            self._store(step.to, found.result)
            if adds or step.to == "violations":
                return

    def _store(self, to: str, result: Any) -> None:
        draft = self._draft
        if to == "body":
            self._index_of(self._body).update(item for item in self._index_of(result).items() if item[1] in result)
            self._body.update(result)
        elif to == "all":
            draft.update(result | draft)
        elif to == "details":
            draft[to] = result | draft.get(to, {})
        elif to.startswith("context/"):
            draft["context"] = {to.removeprefix("context/"): result} | draft.get("context", {})
        elif to != "nowhere":
            draft[to] = result

    def _find(self, kind: Kind, path: str) -> _Found | None:
        if path[0] != "@":
            return self._descend(kind, self._body, "" if path == "." else path, None, "")
        head = self._head
        value = {"@status": head.status, "@content-type": head.media_type}.get(path, head.header(path[1:]))
        return self._descend(kind, value, "", None, "")

    def _descend(self, kind: Kind, value: Any, path: str, holder: Description | None, key: str) -> _Found | None:
        if not path:
            result = kind(value, self._head)
            return None if result is None else _Found(result, holder, key)
        name, _, rest = path.partition("/")
        if isinstance(value, dict):
            inner = next(iter(value)) if name == "*" and len(value) == 1 else self._index_of(value).get(name)
            is_named = inner is not None and inner in value and (name != "*" or len(value) == 1)
            return self._descend(kind, value[inner], rest, value, inner or "") if is_named else None
        if not isinstance(value, list):
            return None
        items = value if name == "*" else value[int(name) : int(name) + 1] if name.isdigit() else ()
        return next(filter(None, (self._descend(kind, item, rest, holder, key) for item in items)), None)

    def _index_of(self, members: Description) -> dict[str, str]:
        """Of two keys with one plain name, the later in the order of their characters counts."""
        if id(members) not in self._indexes:
            self._indexes[id(members)] = members, {plain_name(key): key for key in sorted(members)}
        return self._indexes[id(members)][1]
