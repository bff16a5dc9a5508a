//! The dialect of PostGIS: adapters only, over the same stored values and algorithms.
//!
//! Where a routine of sqlmm already gives PostGIS's answer, `sql/postgis` binds it directly. Where
//! they differ by a general rule, it is listed in [`adapted`]. The other modules hold the rest.

mod accessors;
mod adapted;
mod adapter;
mod boxes;
mod buffer;
mod editing;
mod formats;
mod geography;
mod geometry_type;
mod index;
mod lines;
mod markup;
mod measures;
mod modifier;
mod operators;
mod parts;
mod points;
mod reference_systems;
mod relations;
mod rules;
mod spheroid;
mod sqlmm_postgis;
mod third_dimension;
