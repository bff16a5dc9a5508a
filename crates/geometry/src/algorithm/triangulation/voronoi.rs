//! The Voronoi diagram, whose corners are the circumcentres of the Delaunay triangles.
//!
//! Four more sites stand far outside the frame. They close every cell and change nothing inside it.
//! Neighbours get their common corners from the same calculation, so the cells form a coverage.

use spade::Triangulation;

use super::mesh::{Mesh, Mesher, Side};
use super::sites;
use crate::algorithm::clip_by_box::runs_inside;
use crate::{
    Collection, Condition, Coord, Error, Kind, Rect, Result, Shape, Xy, interrupt, limits,
};

/// The cell of each vertex, in their order, within a frame that covers `extent` at least.
pub fn voronoi_polygons(shape: &Shape, tolerance: f64, extent: &Rect) -> Result<Shape> {
    let mut cells = Vec::new();
    if let Some(diagram) = Diagram::new(shape, tolerance, extent)? {
        for site in diagram
            .mesh
            .vertices()
            .filter(|site| diagram.frame.covers_point(site.data().vertex.xy()))
        {
            interrupt::check();
            let ring = clipped(
                site.out_edges().map(|side| diagram.corner(side)).collect(),
                &diagram.frame,
            );
            cells.extend((ring.len() > 3).then_some((site.data().vertex.m, ring)));
        }
    }
    interrupt::sort_by(&mut cells, |a, b| a.0.total_cmp(&b.0));
    let members = cells.into_iter().map(|(_, ring)| Shape::polygon([ring])).collect();
    Ok(Shape::Collection(Collection { kind: Kind::GeomCollection, members }))
}

/// The borders between those cells.
pub fn voronoi_lines(shape: &Shape, tolerance: f64, extent: &Rect) -> Result<Shape> {
    let mut members = Vec::new();
    if let Some(diagram) = Diagram::new(shape, tolerance, extent)? {
        for side in diagram.mesh.undirected_edges().map(|edge| edge.as_directed()) {
            if side
                .vertices()
                .iter()
                .all(|site| diagram.frame.covers_point(site.data().vertex.xy()))
            {
                let border = [side, side.rev()].map(|side| Coord::from(diagram.corner(side)));
                members.extend(runs_inside(&border, &diagram.frame).into_iter().map(Shape::line));
            }
        }
    }
    Ok(Shape::collect(members))
}

struct Diagram {
    /// The M of a site is its position in the input.
    mesh: Mesh,
    /// By face.
    corners: Vec<Xy>,
    frame: Rect,
}

impl Diagram {
    fn new(shape: &Shape, tolerance: f64, extent: &Rect) -> Result<Option<Self>> {
        let numbered =
            shape.coords().zip(0..).map(|(coord, m)| Coord { m: f64::from(m), ..*coord });
        let mut sites = sites(&Shape::line(numbered.collect()), tolerance)?;
        limits::check_vertices(7 * sites.len())?;
        let bounds = Rect::around(shape.coords().map(Coord::xy));
        let frame = bounds.expanded(bounds.width().max(bounds.height())).union(extent);
        if sites.is_empty() || frame.width() == 0.0 || frame.height() == 0.0 {
            return Ok(None);
        }
        let outside = frame.expanded(2.0 * (frame.width() + frame.height()));
        if !(4.0 * (outside.width() + outside.height())).is_finite() {
            return Err(Error::new(Condition::OutOfRange, "The diagram is too large for doubles.")
                .with_hint("Use coordinates of a smaller magnitude."));
        }
        let [a, b, c, d] = outside.corners().map(Coord::from);
        sites.push(d);
        let mesh = Mesher::new([a, b, c], &sites)?.mesh;
        Ok(Some(Self { corners: circumcentres(&mesh), mesh, frame }))
    }

    /// The corner for the triangle on the left of a side.
    fn corner(&self, side: Side) -> Xy {
        self.corners[side.face().index()]
    }
}

/// Triangles on one circle get one centre, lest rounding turn the edge between their centres over.
fn circumcentres(mesh: &Mesh) -> Vec<Xy> {
    let mut centres = vec![Xy::default(); mesh.num_all_faces()];
    for face in mesh.inner_faces() {
        interrupt::check();
        centres[face.index()] = circumcentre(face.vertices().map(|site| site.data().vertex.xy()));
    }
    let (mut is_settled, mut pending) = (vec![false; centres.len()], Vec::new());
    for seed in mesh.inner_faces() {
        let centre = centres[seed.index()];
        let radius = centre.distance(seed.vertices()[0].data().vertex.xy());
        let slack = 64.0 * f64::EPSILON * (centre.length() + radius);
        pending.push(seed);
        while let Some(face) = pending.pop() {
            interrupt::check();
            if !is_settled[face.index()] && centres[face.index()].distance(centre) <= slack {
                (is_settled[face.index()], centres[face.index()]) = (true, centre);
                pending.extend(
                    face.adjacent_edges().iter().filter_map(|side| side.rev().face().as_inner()),
                );
            }
        }
    }
    centres
}

/// Measured from the corner between the two shortest sides, where the least cancels.
fn circumcentre(mut corners: [Xy; 3]) -> Xy {
    let opposite = [0, 1, 2].map(|at| corners[(at + 1) % 3].distance(corners[(at + 2) % 3]));
    let longest = (0..3).fold(0, |best, at| if opposite[at] > opposite[best] { at } else { best });
    corners.rotate_left(longest);
    // A power of two keeps the cubes in range, and changes no digit.
    let unit = f64::from_bits(opposite[longest].to_bits() & f64::INFINITY.to_bits())
        .max(f64::MIN_POSITIVE);
    let [b, c] = [corners[1], corners[2]].map(|corner| (corner - corners[0]) * unit.recip());
    let (normal, turn) = (b * c.dot(c) - c * b.dot(b), 2.0 * b.cross(c));
    let centre = corners[0] + Xy::new(-normal.y / turn, normal.x / turn) * unit;
    if centre.length().is_finite() { centre } else { corners[0] }
}

/// The closed ring of a convex polygon within the frame, by Sutherland and Hodgman's method.
fn clipped(mut ring: Vec<Xy>, frame: &Rect) -> Vec<Coord> {
    let is_inside = ring.iter().all(|corner| frame.covers_point(*corner));
    let sides = [(frame.min, -1.0), (frame.max, 1.0)].into_iter().filter(|_| !is_inside);
    for ((limit, outward), is_upright) in sides.flat_map(|side| [(side, true), (side, false)]) {
        let excess =
            |point: Xy| outward * if is_upright { point.x - limit.x } else { point.y - limit.y };
        let mut kept = Vec::with_capacity(ring.len() + 1);
        for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            kept.extend((excess(from) <= 0.0).then_some(from));
            let [inner, outer] = if excess(from) < excess(to) { [from, to] } else { [to, from] };
            if excess(inner) < 0.0 && excess(outer) > 0.0 {
                let cut =
                    inner + (outer - inner) * (excess(inner) / (excess(inner) - excess(outer)));
                kept.push(if is_upright {
                    Xy::new(limit.x, cut.y)
                } else {
                    Xy::new(cut.x, limit.y)
                });
            }
        }
        ring = kept;
    }
    ring.extend(ring.first().copied());
    ring.dedup();
    ring.into_iter().map(Coord::from).collect()
}
