//! The choices that PostGIS offers in making a geometry valid.
