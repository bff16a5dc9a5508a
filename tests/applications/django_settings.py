"""Settings for Django's own tests. The libpq variables name the server."""

import os

from django.contrib.gis.db.backends.postgis.features import DatabaseFeatures

# Rasters belong to another extension, postgis_raster.
DatabaseFeatures.supports_raster = False

DATABASES = {
    alias: {"ENGINE": "django.contrib.gis.db.backends.postgis", "NAME": f"{os.environ['PGDATABASE']}_{alias}"}
    for alias in ("default", "other")
}
SECRET_KEY = "for tests"
USE_TZ = False
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
