"""The Python testee. Its arguments are the generated modules; docs/reference/testee.md defines what it does."""

import json
import sys
import traceback
from typing import Any

import errwire
from boundary import read_response, read_status, respond
from building import build
from generated import Generated
from payload import read, write
from prints import prints
from report import report


def answer(request: dict[str, Any], generated: Generated) -> dict[str, object]:
    match request["op"]:
        case "raise":
            return {"payload": write(build(request["errors"], generated), request["output"])}
        case "restore":
            return {"error": report(read(request["input"], generated), generated)}
        case "relay":
            return {"payload": write(read(request["input"], generated), request["output"])}
        case "localize":
            error = build(request["errors"], generated)
            return {"text": errwire.localize(error, request["locales"], translations=generated.translations)}
        case "hint":
            error = build(request["errors"], generated)
            return {"text": errwire.localize_hint(error, request["locales"], translations=generated.translations) or ""}
        case "response":
            return {"error": report(read_response(request["input"], generated), generated)}
        case "status":
            return {"error": report(read_status(request["input"], generated), generated)}
        case "answer":
            return respond(build(request["errors"], generated), request, generated)
        case "log":
            return {"texts": prints(build(request["errors"], generated))}
    raise ValueError(f"{request['op']} is no operation")


def send(line: dict[str, object]) -> None:
    sys.stdout.buffer.write(f"{json.dumps(line, allow_nan=False)}\n".encode())
    sys.stdout.buffer.flush()


def main() -> None:
    generated = Generated(sys.argv[1:])
    features = ["binary", "pip", "localize", "cycles", "records", "masking", "responses", "statuses", "answers"]
    send({"id": 0, "protocol": 1, "features": features})
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            send({"id": request["id"], **answer(request, generated)})
        except Exception:
            send({"id": request["id"], "failure": traceback.format_exc()})


if __name__ == "__main__":
    main()
