import errwire.flask
import flask
import flask_login
from flask_cors import CORS
from flask_sock import Sock
from opentelemetry.instrumentation.flask import FlaskInstrumentor
from werkzeug import exceptions
from werkzeug.datastructures import WWWAuthenticate

from .failures import SeatTakenError, fail
from .observers import Observers


class _StatingError(exceptions.HTTPException):
    def get_headers(self, environ=None, scope=None):
        stated = [("Set-Cookie", "a=1"), ("Set-Cookie", "b=2"), ("WWW-Authenticate", "Digest"), ("Location", "/there")]
        return [*super().get_headers(environ, scope), *stated, ("Retry-After", "120")]


def _add_routes(app, seen):
    @app.route("/order/<how>", methods=["GET", "POST"])
    def order(how):
        seen.insert()
        flask.request.get_data()
        fail(how)
        return "ordered"

    @app.get("/stated/<int:status>")
    def stated(status):
        raise type("StatingError", (_StatingError,), {"code": status})()

    @app.get("/session/<how>")
    def session(how):
        flask.session["user"] = "ada"
        fail(how)
        flask.abort(403)

    @app.get("/stream/<how>")
    def stream(how):
        yield b"first"
        fail(how)
        yield b"second"

    @app.get("/unstarted/<how>")
    def unstarted(how):
        fail(how)
        yield b"first"

    @app.get("/after/<how>")
    def after(how):
        flask.after_this_request(lambda response: fail(how) or response)
        return "done"

    @app.get("/basic")
    def basic():
        raise exceptions.Unauthorized(www_authenticate=[WWWAuthenticate("basic"), WWWAuthenticate("negotiate")])

    app.add_url_rule("/upload", "upload", lambda: flask.request.files["file"].read(), methods=["POST"])
    app.add_url_rule("/file", "file", lambda: flask.send_file(__file__))
    app.add_url_rule("/private", "private", flask_login.login_required(lambda: "private"))
    app.add_url_rule("/folder/", "folder", lambda: "folder")
    app.add_url_rule("/own-response", "own", lambda: flask.abort(flask.Response("the service's own", 402)))
    app.add_url_rule("/nothing", "nothing", lambda: None)


def with_flask(seen, own_handlers=False, **config):
    app = flask.Flask(__name__)
    app.config.update(SECRET_KEY="for tests", **config)

    def handler(status):
        def handle(error):
            seen.journal.append(f"handled {type(error).__name__}")
            return "the service's own", status

        return handle

    app.register_error_handler(SeatTakenError, handler(409))
    if own_handlers:
        app.register_error_handler(exceptions.HTTPException, handler(418))
        app.register_error_handler(Exception, handler(500))
    if seen.options is not None:
        errwire.flask.install(app, **seen.options)
    CORS(app, origins=["https://shop.example"])
    flask_login.LoginManager(app).user_loader(lambda _: None)
    FlaskInstrumentor.instrument_app(app, tracer_provider=seen.tracer)
    app.teardown_request(seen.end_transaction)
    app.teardown_appcontext(lambda failure: seen.journal.append(f"teardown of {type(failure).__name__}"))

    @app.after_request
    def state_headers(response):
        response.headers["X-Frame-Options"] = "DENY"
        if "own-id" in flask.request.args:
            response.headers.add("X-Request-Id", "own-1")
        return response

    _add_routes(app, seen)
    blueprint = flask.Blueprint("admin", __name__)
    blueprint.register_error_handler(ZeroDivisionError, handler(400))
    blueprint.register_error_handler(500, handler(500))
    blueprint.add_url_rule("/admin/<how>", "admin", fail)
    app.register_blueprint(blueprint)
    Sock(app).route("/socket")(lambda socket: socket.send(socket.receive()))
    return app


def for_gunicorn(has_errwire):
    """Prints each report."""
    options = {"on_error": lambda report, _: print("reported", report.status, flush=True)}
    return with_flask(Observers([], options if has_errwire else None))
