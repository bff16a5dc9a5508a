//! Triangles, Voronoi diagrams and random points.

use sqlmm_geometry::algorithm::{generate_points, triangulation};
use sqlmm_geometry::{Collection, Condition, Geometry, Kind, Rect, Shape};

use crate::bridge::{Result, SqlError, export};
use crate::spatial::reference::aligned;

export!(delaunay_triangles, triangulate_polygon, voronoi_polygons, voronoi_lines, generate_points);

fn delaunay_triangles(sites: Geometry, tolerance: f64, flags: i32) -> Result<Geometry> {
    let triangles = |kind| triangulation::delaunay_triangles(&sites.shape, tolerance, kind);
    let (kind, members) = match flags {
        0 => (Kind::GeomCollection, triangles(Kind::Polygon)?),
        1 => (Kind::MultiLineString, triangulation::delaunay_edges(&sites.shape, tolerance)?),
        2 => (Kind::Tin, triangles(Kind::Triangle)?),
        _ => {
            return Err(SqlError::spatial(
                Condition::InvalidArgument,
                format!("The flags are {flags}."),
            )
            .with_hint("Give 0 for polygons, 1 for lines or 2 for a TIN."));
        }
    };
    Ok(sites.with_shape(Shape::Collection(Collection { kind, members })))
}

fn triangulate_polygon(surfaces: Geometry) -> Result<Geometry> {
    Ok(triangulation::triangulate_polygons(&surfaces)?)
}

fn voronoi_polygons(sites: Geometry, tolerance: f64, frame: Option<Geometry>) -> Result<Geometry> {
    let cells = triangulation::voronoi_polygons(&sites.shape, tolerance, &extent(frame, &sites)?)?;
    Ok(Geometry::planar(sites.srid, cells))
}

fn voronoi_lines(sites: Geometry, tolerance: f64, frame: Option<Geometry>) -> Result<Geometry> {
    let borders = triangulation::voronoi_lines(&sites.shape, tolerance, &extent(frame, &sites)?)?;
    Ok(Geometry::planar(sites.srid, borders))
}

fn extent(frame: Option<Geometry>, sites: &Geometry) -> Result<Rect> {
    frame.map_or(Ok(Rect::EMPTY), |frame| Ok(aligned(frame, sites.srid)?.shape.bounds()))
}

fn generate_points(area: Geometry, count: i32, seed: i32) -> Result<Option<Geometry>> {
    Ok(generate_points::generate_points(&area, count, seed)?)
}
