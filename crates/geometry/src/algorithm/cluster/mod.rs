//! Groups of geometries that lie near each other.
//!
//! Each routine gives a cluster number for every geometry, counted from 0 in the order of the
//! geometries. An empty geometry is in no cluster.
