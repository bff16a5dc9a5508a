"""QGIS, without a display, lists, opens, draws, edits and imports layers. `make test-qgis` runs this."""

import os
import subprocess
import unittest

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis import core  # noqa: E402
from qgis.PyQt.QtCore import QSize  # noqa: E402
from qgis.PyQt.QtGui import QColor  # noqa: E402

SET_UP = """
CREATE EXTENSION sqlmm_postgis;
CREATE TABLE ponds (id serial PRIMARY KEY, geom geometry(CurvePolygon, 3857));
INSERT INTO ponds (geom) VALUES ('CURVEPOLYGON(CIRCULARSTRING(0 50,100 50,0 50))');
CREATE TABLE fields (id serial PRIMARY KEY, geom geometry(MultiPolygon, 3857));
INSERT INTO fields (geom) SELECT ST_MakeEnvelope(x, 0, x + 10, 100) FROM generate_series(0, 90, 20) AS x;
CREATE INDEX ON fields USING gist (geom);
CREATE TABLE untyped AS SELECT 1 AS id, 'SRID=4326;POINT(5 52)'::geometry AS geom;
ANALYZE;
"""
DATABASE = f"dbname='{os.environ['PGDATABASE']}'"


def sql(script):
    return subprocess.check_output(["psql", "-XqAt", "-v", "ON_ERROR_STOP=1", "-c", script], text=True).strip()


def layer_of(table, options=""):
    layer = core.QgsVectorLayer(f"{DATABASE} key='id' {options} table={table} (geom)", "layer", "postgres")
    assert layer.isValid(), table
    return layer


def painted_share(layer):
    """The share of the square from (0, 0) to (100, 100) that the layer covers when drawn."""
    layer.renderer().setSymbol(core.QgsFillSymbol.createSimple({"color": "black", "outline_style": "no"}))
    settings = core.QgsMapSettings()
    settings.setLayers([layer])
    settings.setBackgroundColor(QColor("white"))
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(core.QgsRectangle(0, 0, 100, 100))
    job = core.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return sum(image.pixelColor(x, y).lightness() < 128 for x in range(200) for y in range(200)) / 200**2


class Qgis(unittest.TestCase):
    def test_lists_the_tables(self):
        provider = core.QgsProviderRegistry.instance().providerMetadata("postgres")
        tables = provider.createConnection(DATABASE, {}).tables("public")
        self.assertLessEqual({"ponds", "fields"}, {t.tableName() for t in tables if t.geometryColumn()})

    def test_draws_polygons_and_arcs(self):
        self.assertAlmostEqual(painted_share(layer_of("fields")), 0.5, delta=0.01)
        self.assertAlmostEqual(painted_share(layer_of("ponds")), 0.785, delta=0.01)

    def test_finds_system_and_extent(self):
        for options in ["", "estimatedmetadata=true"]:
            layer = layer_of("fields", options)
            self.assertEqual(layer.crs().authid(), "EPSG:3857")
            self.assertEqual(layer.extent(), core.QgsRectangle(0, 0, 90, 100))
        self.assertEqual(layer_of("untyped").wkbType(), core.QgsWkbTypes.Point)

    def test_selects_exactly_and_opens_queries(self):
        request = core.QgsFeatureRequest(core.QgsRectangle(0, 0, 5, 5))
        self.assertEqual(len(list(layer_of("ponds").getFeatures(request))), 1)
        request.setFlags(core.QgsFeatureRequest.ExactIntersect)
        self.assertEqual(len(list(layer_of("ponds").getFeatures(request))), 0)
        centres = layer_of('"(SELECT id, ST_Centroid(geom) AS geom FROM ponds)"')
        self.assertEqual([f.geometry().asWkt(6) for f in centres.getFeatures()], ["Point (50 50)"])

    def test_imports_and_edits(self):
        target = f'{DATABASE} key=\'id\' table="public"."copy" (geom)'
        source = layer_of("fields")
        error, message = core.QgsVectorLayerExporter.exportLayer(source, target, "postgres", source.crs())
        self.assertEqual(error, core.QgsVectorLayerExporter.NoError, message)
        copy = layer_of("copy")
        triangle = core.QgsGeometry.fromWkt("POLYGON((0 0,1 0,1 1,0 0))")
        self.assertTrue(copy.dataProvider().changeGeometryValues({1: triangle}))
        stored = sql("SELECT count(*), min(ST_AsEWKT(geom)) FILTER (WHERE id = 1) FROM copy")
        self.assertEqual(stored, "5|SRID=3857;MULTIPOLYGON(((0 0,1 0,1 1,0 0)))")


if __name__ == "__main__":
    sql(SET_UP)
    application = core.QgsApplication([], False)
    application.initQgis()
    passed = unittest.main(exit=False).result.wasSuccessful()
    application.exitQgis()
    raise SystemExit(not passed)
