//! Delaunay triangulations of points and of polygons, and Voronoi diagrams, on a [`mesh`] of `spade`.
