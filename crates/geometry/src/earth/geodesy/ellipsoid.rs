//! Spheres and ellipsoids that the caller names, and the routines that PostGIS has for them.
