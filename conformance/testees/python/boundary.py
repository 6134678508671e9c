import base64
from typing import Any

import errwire
from errwire.http import from_http, to_response
from errwire.protobuf import decode_status
from generated import Generated


def read_response(given: dict[str, Any], generated: Generated) -> errwire.ApplicationError:
    catalogs = [generated.catalogs[domain] for domain in given["catalogs"]]
    return from_http(given["status"], given["headers"], base64.b64decode(given["payload"]), catalogs=catalogs)


def read_status(given: dict[str, Any], generated: Generated) -> errwire.ApplicationError:
    catalogs = [generated.catalogs[domain] for domain in given["catalogs"]]
    return decode_status(base64.b64decode(given["payload"]), catalogs=catalogs)


def respond(error: BaseException, asked: dict[str, Any], generated: Generated) -> dict[str, object]:
    options = asked["options"] | {"translations": generated.translations, "on_error": lambda report: None}
    response = to_response(error, **asked["request"], **options)
    return {"status": response.status, "headers": response.headers, "payload": base64.b64encode(response.body).decode()}
