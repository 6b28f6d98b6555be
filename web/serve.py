"""Serves a folder on loopback: serve.py FOLDER [PORT]."""

import contextlib
import functools
import sys
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

USUAL_PORT = 8000


class Handler(SimpleHTTPRequestHandler):
    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # So that a rebuilt page shows on reload.
        super().end_headers()

    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """Logs errors only."""


def listen(folder: str, port: str | None) -> ThreadingHTTPServer:
    handler = functools.partial(Handler, directory=folder)
    try:
        return ThreadingHTTPServer(("127.0.0.1", int(port or USUAL_PORT)), handler)
    except (OSError, OverflowError, ValueError) as error:
        if port:
            sys.exit(f"Cannot listen on port {port}: {error}")
        return ThreadingHTTPServer(("127.0.0.1", 0), handler)


if __name__ == "__main__":
    server = listen(sys.argv[1], sys.argv[2] if len(sys.argv) > 2 else None)
    print(f"Firebreak is at http://127.0.0.1:{server.server_port}/ (Ctrl-C stops it)", flush=True)
    with contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()
