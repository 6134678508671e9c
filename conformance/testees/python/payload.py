import base64
from typing import Any

import errwire
from errwire.protobuf import decode_binary, encode_binary
from generated import Generated


def read(given: dict[str, Any], generated: Generated) -> errwire.ApplicationError:
    decode = decode_binary if given["form"] == "binary" else errwire.decode
    catalogs = [generated.catalogs[domain] for domain in given["catalogs"]]
    return decode(base64.b64decode(given["payload"]), catalogs=catalogs)


def write(error: BaseException, output: dict[str, Any]) -> str:
    form, audience, stack = output["form"], output["audience"], output["stack"]
    if form == "binary":
        payload = encode_binary(error, audience=audience, stack=stack)
    else:
        text = errwire.encode(error, audience=audience, stack=stack, format="native" if form == "json" else form)
        payload = text.encode()
    return base64.b64encode(payload).decode()
