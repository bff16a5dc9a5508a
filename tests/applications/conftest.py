"""Each application does the same work on real PostGIS, which is the control, and on ours."""

from concurrent.futures import ThreadPoolExecutor

import pytest


@pytest.fixture(scope="session")
def on_both(real_postgis, our_postgis):
    """Calls a function with a new database of each cluster. Gives the control's result, then ours."""

    def call(work, has_extension=True):
        def on(cluster):
            with cluster.database() if has_extension else cluster.empty_database() as db:
                return work(db)

        with ThreadPoolExecutor() as threads:
            return tuple(threads.map(on, (real_postgis, our_postgis)))

    return call
