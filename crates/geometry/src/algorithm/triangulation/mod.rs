//! Delaunay triangulations of points and of polygons, and Voronoi diagrams, on a [`mesh`] of `spade`.

pub(super) mod mesh;
#[cfg(test)]
mod tests;
mod voronoi;

pub use voronoi::{voronoi_lines, voronoi_polygons};

use std::ops::ControlFlow::Continue;

use spade::Triangulation;

use crate::algorithm::convex_hull::distinct_vertices;
use crate::algorithm::overlay::pieces::Pieces;
use crate::algorithm::overlay::pipeline::on_shapes;
use crate::algorithm::structure;
use crate::kernel::arrangement::Polygon;
use crate::kernel::index::BoxTree;
use crate::model::linearize::straightened;
use crate::model::orientation::side;
use crate::{
    Collection, Coord, Curve, Geometry, Kind, Rect, Result, Shape, Surface, Xy, interrupt, limits,
};
use mesh::Mesher;

/// The triangles between a shape's vertices, as polygons or as triangles.
pub fn delaunay_triangles(shape: &Shape, tolerance: f64, kind: Kind) -> Result<Vec<Shape>> {
    let sites = sites(shape, tolerance)?;
    limits::check_vertices(8 * sites.len())?;
    let Some(first) = first_triangle(&sites) else { return Ok(Vec::new()) };
    let mesh = Mesher::new(first, &sites)?.mesh;
    let triangles = mesh.inner_faces().map(|face| {
        interrupt::check();
        let [a, b, c] = face.vertices().map(|corner| corner.data().vertex);
        Shape::Surface(Surface::of_kind(kind, vec![Curve::Line(vec![a, b, c, a])]))
    });
    Ok(triangles.collect())
}

/// The sides of those triangles, or the segments between vertices that are all in line.
pub fn delaunay_edges(shape: &Shape, tolerance: f64) -> Result<Vec<Shape>> {
    let sites = sites(shape, tolerance)?;
    limits::check_vertices(6 * sites.len())?;
    let Some(first) = first_triangle(&sites) else {
        return Ok(sites.windows(2).map(|ends| Shape::line(ends.to_vec())).collect());
    };
    let mesh = Mesher::new(first, &sites)?.mesh;
    let edges = mesh.undirected_edges().map(|edge| {
        interrupt::check();
        let [a, b] = edge.vertices().map(|end| end.data().vertex);
        Shape::line(if a.xy() < b.xy() { vec![a, b] } else { vec![b, a] })
    });
    Ok(edges.collect())
}

/// A collection of triangles that fill each surface, with no vertices but its own.
pub fn triangulate_polygons(geometry: &Geometry) -> Result<Geometry> {
    let triangles = on_shapes([&*straightened(geometry)?], geometry.dims, |[shape]| {
        let mut all = Vec::new();
        for polygon in Pieces::of(shape)?.polygons {
            all.extend(
                triangles(&polygon)?.into_iter().map(|[a, b, c]| Polygon::new([vec![a, b, c, a]])),
            );
            limits::check_vertices(4 * all.len())?;
        }
        Ok(Pieces::from_polygons(all))
    })?;
    let members = structure::members(triangles.shape);
    Ok(geometry.with_shape(Shape::Collection(Collection { kind: Kind::GeomCollection, members })))
}

/// The constrained Delaunay triangles of a straight polygon: all that its rings have on their left.
pub(super) fn triangles(polygon: &Polygon) -> Result<Vec<[Xy; 3]>> {
    let vertices: Vec<Coord> =
        polygon.rings().iter().flat_map(|ring| &ring[1..]).copied().map(Coord::from).collect();
    let Some(first) = first_triangle(&vertices) else { return Ok(Vec::new()) };
    let (mut mesher, mut pending) = (Mesher::new(first, &vertices)?, Vec::new());
    for ring in polygon.rings() {
        pending.extend(mesher.constrain(ring.iter().copied().map(Coord::from))?);
    }
    let mesh = mesher.mesh;
    let (mut is_reached, mut triangles) = (vec![false; mesh.num_all_faces()], Vec::new());
    while let Some(side) = pending.pop() {
        interrupt::check();
        let Some(face) = mesh.directed_edge(side).face().as_inner() else { continue };
        if !std::mem::replace(&mut is_reached[face.index()], true) {
            triangles.push(face.vertices().map(|corner| corner.data().vertex.xy()));
            let open = face.adjacent_edges().into_iter().filter(|side| !side.is_constraint_edge());
            pending.extend(open.map(|side| side.rev().fix()));
        }
    }
    Ok(triangles)
}

/// The distinct vertices in order, less those nearer than the tolerance to an earlier one.
fn sites(shape: &Shape, tolerance: f64) -> Result<Vec<Coord>> {
    limits::check_not_negative("tolerance", tolerance)?;
    let vertices = distinct_vertices(shape);
    if tolerance == 0.0 {
        return Ok(vertices);
    }
    let boxes: Vec<Rect> = vertices.iter().map(|vertex| Rect::at(vertex.xy())).collect();
    let (tree, mut is_merged, mut kept) =
        (BoxTree::new(&boxes), vec![false; boxes.len()], Vec::new());
    for (number, vertex) in vertices.into_iter().enumerate() {
        if !is_merged[number] {
            kept.push(vertex);
            let is_near = |rect: &Rect| rect.distance(&boxes[number]) < tolerance;
            let _ = tree.search::<()>(is_near, |near| {
                is_merged[near] = true;
                Continue(())
            });
        }
    }
    Ok(kept)
}

fn first_triangle(vertices: &[Coord]) -> Option<[Coord; 3]> {
    let first = vertices.first()?;
    let second = vertices.iter().rfind(|vertex| vertex.xy() != first.xy())?;
    let third =
        vertices.iter().find(|vertex| side(first.xy(), second.xy(), vertex.xy()).is_ne())?;
    Some([*first, *second, *third])
}
