MAX_BYTES = 1 << 20
MAX_LEVELS = 64
MAX_ERRORS = 1000
MAX_VALUE_LEVELS = 32
MAX_INTEGER = 1 << 53

TOO_LARGE = "it is past the limit of 1 MiB"
TOO_MANY_LEVELS = "it is past the limit of 64 levels of causes"
TOO_MANY_ERRORS = "it is past the limit of 1000 errors"
VALUE_TOO_DEEP = "it is past the limit of 32 levels in a value"
THREW = "a value threw when it was read"


class Refusal(Exception):
    """Ends a read early. Its text is the reason."""


def exceeds(text: str, limit: int) -> bool:
    """Whether text takes more bytes than the limit. Most texts are decided by their length alone."""
    length = len(text)
    return length * 4 > limit and (length > limit or len(text.encode("utf-8", "surrogatepass")) > limit)
