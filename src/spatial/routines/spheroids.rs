//! Measures on a sphere or on a named ellipsoid, and the point at a distance and azimuth.
