import gc
import os
import signal
import sys
from argparse import ArgumentParser
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import DatabaseError, connection
from waitress.server import create_server

from calculators.drafts.keeping import drop_expired
from calculators.engine import limits
from calculators.operations.warming import warm_up
from calculators.render.print_queue import MOST_WAITING, shared_queue
from calculators.render.turns import MOST_IN_LANES, SERVERS_TURNS

_PORT = 8000
_THREADS_FOR_TYPING = 16
# A browser keeps up to six open. Windows can watch 512 sockets in all.
_CONNECTIONS = 500 if os.name == "nt" else 900


class Command(BaseCommand):
    help = "Bring the database up to date, and serve Mihwar with Waitress."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", help="the address to listen on (default: as MIHWAR_URL needs)")
        parser.add_argument("--port", type=int, help=f"default: that of an http MIHWAR_URL, or {_PORT}")
        parser.add_argument("--proxy", default="127.0.0.1", help="the address of the proxy that serves HTTPS")

    def handle(self, *args: Any, host: str | None, port: int | None, proxy: str, **options: Any) -> None:
        site = urlsplit(settings.SITE_URL)
        is_open = site.scheme == "http" and site.hostname not in ("localhost", "127.0.0.1")
        host = host or (("::" if ":" in str(site.hostname) else "0.0.0.0") if is_open else "127.0.0.1")
        if port is None:
            port = (site.port or 80) if site.scheme == "http" else _PORT
        self._prepare_database()
        application = get_internal_wsgi_application()
        try:
            server = create_server(
                application,
                host=host,
                port=port,
                threads=MOST_WAITING + MOST_IN_LANES + _THREADS_FOR_TYPING,
                channel_request_lookahead=1,  # so that heavy work sees when its client has gone
                connection_limit=_CONNECTIONS,
                asyncore_use_poll=True,
                # Above the app's own limit, so that an ordinary excess gets the app's message.
                max_request_body_size=16 * limits.REQUEST_BYTES,
                outbuf_overflow=32 * 2**20,  # no reply needs the disk, which may be full
                **(_behind(proxy) if site.scheme == "https" else {}),
            )
        except (OSError, ValueError, OverflowError) as error:
            raise CommandError(f"Cannot listen on {host}:{port}: {error}. Try another port.") from error
        shared_queue()
        warm_up()
        gc.freeze()  # what is loaded now stays, so the collector need never walk it again
        # A full collection walks the caches and stops every request for a quarter of a second, so it is rare.
        gc.set_threshold(5000, 10, 50)
        for request_to_stop in (signal.SIGTERM, signal.SIGINT):
            signal.signal(request_to_stop, _stop)
        address = settings.SITE_URL or f"http://{host}:{getattr(server, 'effective_port', port)}"
        self.stdout.write(
            f"Mihwar is at {address}/ (Ctrl+C stops it)\nIts data folder is {settings.DATA_DIR}"
        )
        self.stdout.flush()
        server.run()

    def _prepare_database(self) -> None:
        try:
            call_command("migrate", interactive=False, verbosity=0)
        except DatabaseError as error:
            raise CommandError(f"Cannot open the database: {error}") from error
        try:
            call_command("clearsessions")
            drop_expired()
        except DatabaseError as error:  # calculating still works on a full disk
            self.stderr.write(f"Cannot write to the database: {error}")
        # SQLite's stays open. Its WAL files then stay too, and it can still be read when the disk fills.
        if connection.vendor != "sqlite":
            connection.close()


def _stop(*_details: object) -> None:
    """Waitress gives its requests five seconds, so those that would take longer are answered now."""
    SERVERS_TURNS.close()
    if queue := shared_queue():
        queue.close()
    sys.exit()


def _behind(proxy: str) -> dict[str, Any]:
    return {
        "url_scheme": "https",
        "trusted_proxy": proxy,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
