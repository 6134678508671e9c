from ..model.category import closest_category
from ..model.description import Description
from ..model.sensitive import marked_details
from ..values.json_text import canonical_json


def string_details(error: Description) -> dict[str, str]:
    """Each detail as a string, for carriers that hold nothing else."""
    details = marked_details(error)
    return {key: value if isinstance(value, str) else canonical_json(value) for key, value in details.items()}


def to_pip(error: Description, format: str) -> Description:
    """Exactly the nine members of Pip.Services: its Python reader needs each, and its Java reader takes no other."""
    return {
        "type": error.get("type"),
        # Its readers drop the code and the message of a category that they do not know.
        "category": closest_category(error["category"], error["status"]).pip,
        "status": error["status"],
        "code": error["code"],
        "message": error["message"],
        "details": string_details(error) or None,
        "correlation_id" if format == "pip" else "trace_id": error.get("correlation_id"),
        "cause": error.get("cause"),
        "stack_trace": error.get("stack_trace"),
    }
