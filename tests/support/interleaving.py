"""Something else happens at a chosen moment of a request."""

import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from django.db import connection, connections

FIRST_WRITE = r"^(?!SELECT)|FOR (NO KEY )?UPDATE"


def elsewhere(action):
    """As another process would do it, on a connection of its own."""

    def run():
        try:
            return action()
        finally:
            connections.close_all()

    return ThreadPoolExecutor(1).submit(run)


@contextmanager
def just_before(statement, action):
    done = []

    def wrapper(execute, sql, *details):
        if not done and re.search(statement, sql):
            done.append(elsewhere(action).result())
        return execute(sql, *details)

    with connection.execute_wrapper(wrapper):
        yield
    assert done
