//! Approximates arcs so that a valid shape stays valid.
//!
//! A chord cuts a sliver off its arc. If no vertex of the shape lies in any sliver, nothing has changed
//! sides. So where the plain approximation is invalid, each arc gets a further vertex opposite each
//! vertex in its slivers, until there are none.

use std::collections::HashMap;
use std::convert::Infallible;
use std::ops::ControlFlow::Continue;

use super::curves_mut;
use crate::algorithm::validity;
use crate::kernel::closest_point::foot;
use crate::kernel::edge::{MARGIN, Span, coincide, tolerance_within};
use crate::kernel::index::BoxTree;
use crate::model::Segment;
use crate::model::arc::Arc;
use crate::model::arc::steps::push_arc;
use crate::model::linearize::{Division, linearize_by};
use crate::model::orientation::side;
use crate::{Coord, Curve, Geometry, Kind, Rect, Result, Shape, Xy, interrupt, limits};

/// A new vertex can lie in the sliver of the next arc out, so each round passes one more arc.
const MOST_ROUNDS: usize = 64;

/// The straight counterpart of a shape, which is valid if the shape is.
pub fn curve_to_line(shape: &Shape, division: Division) -> Result<Shape> {
    let mut straight = linearize_by(shape, division)?;
    let is_at_risk = shape.dimension() == 2 && shape.has_arcs();
    if !is_at_risk || validity::is_valid(&straight) || !validity::is_valid(shape) {
        return Ok(straight);
    }
    let mut outline = Outline::of(shape.clone(), division);
    for _ in 0..MOST_ROUNDS {
        if !outline.refine()? {
            break;
        }
    }
    for (curve, path) in curves_mut(&mut straight).into_iter().zip(outline.paths) {
        *curve = Curve::Line(path.into_iter().map(|vertex| vertex.coord).collect());
    }
    Ok(straight)
}

/// Approximates curved surfaces that are about to be cast to polygons, so that they stay valid.
pub fn before_cast(geometry: Geometry, target: Kind) -> Result<Geometry> {
    let is_needed = matches!(target, Kind::Polygon | Kind::MultiPolygon)
        && geometry.shape.dimension() == 2
        && geometry.shape.has_arcs();
    match is_needed {
        true => Ok(geometry.with_shape(curve_to_line(&geometry.shape, Division::within(None))?)),
        false => Ok(geometry),
    }
}

#[derive(Clone, Copy)]
struct Vertex {
    coord: Coord,
    /// The arc for which the segment that ends here stands.
    arc: Option<usize>,
}

struct Outline {
    paths: Vec<Vec<Vertex>>,
    /// Each from its lesser end, with whether the shape runs that way.
    arcs: Vec<(Arc, bool)>,
    tolerance: f64,
}

impl Outline {
    fn of(mut shape: Shape, division: Division) -> Self {
        let (tolerance, mut arcs) = (tolerance_within(&shape.bounds()), Vec::new());
        let mut trace = |curve: &Curve| {
            let straight = |coord| Vertex { coord, arc: None };
            let mut path = Vec::from_iter(curve.start().copied().map(straight));
            for segment in curve.segments() {
                match segment {
                    Segment::Straight(_, end) => path.push(straight(end)),
                    Segment::Circular(arc) => {
                        let (mut coords, number) = (Vec::new(), Some(arcs.len()));
                        push_arc(&mut coords, &arc, division);
                        path.extend(coords.into_iter().map(|coord| Vertex { coord, arc: number }));
                        arcs.push(
                            arc.reversed_if_falling().map_or((arc, true), |arc| (arc, false)),
                        );
                    }
                }
            }
            path
        };
        let paths = curves_mut(&mut shape).into_iter().map(|curve| trace(curve)).collect();
        Self { paths, arcs, tolerance }
    }

    /// Returns whether any vertex was added.
    fn refine(&mut self) -> Result<bool> {
        let places = self.joined_places();
        limits::check_vertices(places.points.len())?;
        let (mut refined, mut added) = (Vec::new(), 0);
        for path in &self.paths {
            let mut vertices = Vec::from_iter(path.first().copied());
            for pair in path.windows(2) {
                let detour = self.detour(&places, pair[0].coord, pair[1]);
                added += detour.len();
                limits::check_vertices(added)?;
                vertices.extend(detour.into_iter().map(|coord| Vertex { coord, ..pair[1] }));
                vertices.push(pair[1]);
            }
            refined.push(vertices);
        }
        self.paths = refined;
        Ok(added > 0)
    }

    /// Makes one vertex of those that coincide on an arc, which would otherwise cross by a rounding.
    fn joined_places(&mut self) -> Places {
        let places = Places::of(&self.paths);
        let mut moves = HashMap::new();
        for &(point, _) in places.points.iter().filter(|(_, is_on_arc)| *is_on_arc) {
            let stays = moves.get(&point.key()).copied().unwrap_or(point);
            for (twin, _) in places.within(&Rect::at(point).expanded(2.0 * self.tolerance)) {
                if twin != stays && coincide(twin, point, self.tolerance) {
                    moves.entry(twin.key()).or_insert(stays);
                }
            }
        }
        if moves.is_empty() {
            return places;
        }
        for Vertex { coord, .. } in self.paths.iter_mut().flatten() {
            *coord = moves.get(&coord.xy().key()).map_or(*coord, |place| coord.moved_to(*place));
        }
        Places::of(&self.paths)
    }

    /// The vertices that a segment lacks, in order.
    fn detour(&self, places: &Places, start: Coord, end: Vertex) -> Vec<Coord> {
        interrupt::check();
        let (ends, tolerance) = ([start.xy(), end.coord.xy()], self.tolerance);
        let arc = end.arc.map(|number| &self.arcs[number]);
        let turn = |(arc, is_forward): &(Arc, bool)| {
            arc.radius.recip().copysign(if *is_forward { arc.sweep } else { -arc.sweep })
        };
        let span = Span { ends, curvature: arc.map_or(0.0, turn), tolerance };
        let reach = span.sagitta(span.chord()).abs() + MARGIN * tolerance;
        let near = places.within(&Rect::spanning(ends[0], ends[1]).expanded(reach)).into_iter();
        let is_between = |point: Xy| !ends.iter().any(|end| coincide(*end, point, tolerance));
        let answer = |(point, is_on_arc): (Xy, bool)| match arc {
            None => (is_on_arc && span.covers(point, tolerance)).then(|| {
                let share = foot(ends, point).distance(ends[0]) / span.chord();
                start.towards(&end.coord, share).moved_to(point)
            }),
            Some((arc, _)) if span.covers(point, tolerance) => Some(arc.coord_facing(point)),
            Some((arc, _)) => {
                is_in_sliver(&span, point).then(|| arc.coord_facing(arc.projection(point)))
            }
        };
        let mut detour: Vec<Coord> =
            near.filter(|place| is_between(place.0)).filter_map(answer).collect();
        detour.retain(|coord| is_between(coord.xy()));
        let progress = |coord: &Coord| coord.xy().distance(ends[0]);
        interrupt::sort_by(&mut detour, |a, b| progress(a).total_cmp(&progress(b)));
        detour
    }
}

/// Is the point between an arc and its chord, or on the chord?
fn is_in_sliver(arc: &Span, point: Xy) -> bool {
    let is_behind_chord = side(arc.ends[0], arc.ends[1], point) == arc.curvature.total_cmp(&0.0);
    !is_behind_chord && arc.offset(point) * arc.curvature > 0.0
}

/// The positions of all vertices, each once, with whether it is one of an arc.
struct Places {
    points: Vec<(Xy, bool)>,
    tree: BoxTree,
}

impl Places {
    fn of(paths: &[Vec<Vertex>]) -> Self {
        let ends =
            |pair: &[Vertex]| [0, 1].map(|end| (pair[end].coord.xy(), pair[1].arc.is_some()));
        let mut points: Vec<_> =
            paths.iter().flat_map(|path| path.windows(2).flat_map(ends)).collect();
        interrupt::sort_by(&mut points, |a, b| a.0.order(b.0).then(b.1.cmp(&a.1)));
        points.dedup_by_key(|point| point.0);
        let tree = BoxTree::new(&points.iter().map(|point| Rect::at(point.0)).collect::<Vec<_>>());
        Self { points, tree }
    }

    fn within(&self, window: &Rect) -> Vec<(Xy, bool)> {
        let mut found = Vec::new();
        let Continue(()) = self.tree.window::<Infallible>(window, |number| {
            found.push(self.points[number]);
            Continue(())
        });
        found
    }
}
