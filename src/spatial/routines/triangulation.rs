//! Triangles, Voronoi diagrams and random points.
