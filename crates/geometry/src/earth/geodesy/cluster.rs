//! DBSCAN with distances on the ellipsoid.
