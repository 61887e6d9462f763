"""The workbench's web server: on loopback, and for its own page alone."""

from __future__ import annotations

import logging
import socket
import threading
from collections.abc import Callable
from contextvars import copy_context
from typing import Any, TypeVar

from flask import Flask, Response, abort, request
from werkzeug.exceptions import HTTPException
from werkzeug.serving import BaseWSGIServer, make_server

from gfud.errors import GfudError, SetupError
from gfud.render.html import marks_style
from gfud.workbench.session import Session, Texts

Answer = TypeVar("Answer")

HOST = "127.0.0.1"
DEFAULT_PORT = 8642
_NARROWEST = 300  # pixels
_MAX_REQUEST = 20 << 20
_STACK = 64 << 20  # pgf recurses over trees, and a thread's stack is small on some systems
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def listen(session: Session, port: int | None = None) -> BaseWSGIServer:
    """A server that is bound, and waits for ``serve_forever``. By default, any port will do."""
    try:
        listener = socket.create_server((HOST, DEFAULT_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listen(session, 0)
        cause = (error.strerror or "").partition(" (")[0].lower()
        raise SetupError(f"cannot listen on port {port}: {cause}") from None
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    threading.stack_size(_STACK)
    with listener:
        port = int(listener.getsockname()[1])
        return make_server(HOST, port, create_app(session, port), True, fd=listener.fileno())


def create_app(session: Session, port: int) -> Flask:
    """The routes. They are between the page and this server, and no public interface."""
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = _MAX_REQUEST
    hosts = {name + f":{port}" * (port != 80) for name in (HOST, "localhost")}
    lock, context = threading.Lock(), copy_context()

    def ask(method: Callable[..., Answer], *args: object) -> Answer:
        """One at a time, and under the command's ``--encoding``, which threads do not inherit."""
        with lock:
            return context.run(method, *args)

    @app.before_request
    def refuse_strangers() -> None:
        # Another site can point its own name at loopback, or send a form here from its page.
        host = request.headers.get("Host", "").lower()
        if host not in hosts:
            abort(403, f"the workbench answers only at http://{HOST}:{port}/")
        foreign = request.headers.get("Origin", f"http://{host}") != f"http://{host}"
        site = request.headers.get("Sec-Fetch-Site", "none")
        if foreign or (site not in ("none", "same-origin") and request.path != "/"):
            abort(403, "the workbench answers only its own page")

    @app.after_request
    def confine(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(HTTPException)
    def refusal(error: HTTPException) -> tuple[dict[str, Any], int]:
        return {"error": error.description}, error.code or 500

    @app.errorhandler(GfudError)
    def fault(error: GfudError) -> tuple[dict[str, Any], int]:
        return {"error": str(error)}, 409

    @app.errorhandler(OSError)
    def failure(error: OSError) -> tuple[dict[str, Any], int]:
        return {"error": f"{error.filename}: {(error.strerror or str(error)).lower()}"}, 409

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/marks.css")
    def marks() -> Response:
        return Response(marks_style(), mimetype="text/css")

    @app.post("/api/open")
    def opening() -> dict[str, Any]:
        _question(session)
        return ask(session.opening)

    @app.post("/api/view")
    def view() -> dict[str, Any]:
        texts, body = _question(session)
        chosen = body.get("chosen")
        if not (_is_text(chosen) or (isinstance(chosen, int) and 0 <= chosen < len(session.items))):
            abort(400, "chosen must be a text, or an index into the treebank")
        width = _number(body, "width", 100_000) if "width" in body else None
        return ask(session.view, texts, body["chosen"], width and max(width, _NARROWEST))

    @app.post("/api/check")
    def check() -> dict[str, Any]:
        return ask(session.check, _question(session)[0])

    @app.post("/api/complete")
    def complete() -> dict[str, Any]:
        texts, body = _question(session)
        file = _number(body, "file", len(session.files))
        cursor = (_number(body, name, 1_000_000) for name in ("line", "column"))
        return ask(session.complete, texts, file, *cursor)

    @app.post("/api/coverage")
    def coverage() -> dict[str, Any]:
        texts, _ = _question(session)
        return ask(session.coverage, texts)

    @app.post("/api/save")
    def save() -> dict[str, Any]:
        texts, body = _question(session)
        versions = body.get("versions")
        if not isinstance(versions, list) or len(versions) != len(session.files):
            abort(400, "versions must have an item for each file")
        return {"versions": ask(session.save, texts, versions)}

    return app


def _question(session: Session) -> tuple[Texts, dict[str, Any]]:
    """The request's unsaved texts, and all of it. Files go by index: no request names a path."""
    body = request.get_json()
    texts = body.get("texts", {}) if isinstance(body, dict) else None
    indices = {str(index) for index in range(len(session.files))}
    if not (
        isinstance(texts, dict) and indices >= set(texts) and all(map(_is_text, texts.values()))
    ):
        abort(400, "texts must map the indices of open files to their texts")
    return {int(index): text for index, text in texts.items()}, body


def _number(body: dict[str, Any], name: str, limit: int) -> int:
    value = body.get(name)
    if not (type(value) is int and 0 <= value < limit):
        abort(400, f"{name} must be a whole number under {limit:,}")
    return value


def _is_text(value: object) -> bool:
    """Whether this is a string that a file can hold and gfud read again."""
    return isinstance(value, str) and value.encode(errors="ignore").decode() == value.replace(
        "\0", ""
    )
