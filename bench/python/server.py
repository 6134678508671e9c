"""Serves one of the services on uvicorn or gunicorn. Usage: server.py SERVICE errwire|baseline

It prints its URL, then its CPU time in microseconds for each line that it reads, and ends with its input.
"""

import os
import signal
import socket
import sys
import threading
import time
from typing import Any

import uvicorn
from gunicorn.app.base import BaseApplication  # type: ignore[import-untyped]
from services import ON_ASGI, ON_WSGI


def answer_parent(url: str, main_pid: int) -> None:
    def answer() -> None:
        print(url, flush=True)
        for _ in sys.stdin:
            print(time.process_time_ns() // 1000, flush=True)
        os.kill(main_pid, signal.SIGINT if main_pid != os.getpid() else signal.SIGTERM)

    threading.Thread(target=answer, daemon=True).start()


def serve_wsgi(app: Any, listener: socket.socket, url: str) -> None:
    settings = {
        "bind": f"fd://{listener.detach()}",
        "threads": 4,
        "loglevel": "critical",
        "post_worker_init": lambda worker: answer_parent(url, worker.ppid),
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in settings.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return app

    Server().run()


def main(service: str, subject: str) -> None:
    listener = socket.create_server(("127.0.0.1", 0), backlog=128)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    url = f"http://127.0.0.1:{listener.getsockname()[1]}"
    app = (ON_ASGI | ON_WSGI)[service](subject == "errwire")
    if service in ON_WSGI:
        serve_wsgi(app, listener, url)
    else:
        answer_parent(url, os.getpid())
        uvicorn.Server(uvicorn.Config(app, log_level="critical", access_log=False, lifespan="off")).run([listener])


if __name__ == "__main__":
    main(*sys.argv[1:])
