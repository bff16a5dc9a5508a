//! Carries arcs through a transform that does not keep circles round.
//!
//! The three control points are moved, and points between them show how far the new arc strays from the
//! true image. An arc that strays too far is halved, which leaves an eighth of the error.

use std::convert::Infallible;
use std::ops::ControlFlow::Continue;

use super::curves_mut;
use crate::algorithm::validity;
use crate::kernel::closest_point::{Piece, foot};
use crate::kernel::edge::{MARGIN, coincide, tolerance_within};
use crate::kernel::index::BoxTree;
use crate::kernel::prepared::Prepared;
use crate::model::Segment;
use crate::model::arc::Arc;
use crate::{Coord, Curve, Kind, Rect, Result, Shape, Xy, interrupt, limits};

/// How far the result may be from the true image of an arc, as a share of that image's length.
pub const STRAY: f64 = 1e-6;

/// A piece that still strays after so many halvings lies across a break in the map.
const MOST_HALVINGS: u32 = 14;

/// The image of a shape, of the same type. Straight edges get no new vertices, and arcs stay arcs.
///
/// Where that would make a valid surface invalid, its rings first get a common vertex wherever an arc
/// touches, and arcs are followed more closely.
pub fn project(shape: &Shape, transform: impl Fn(Coord) -> Result<Coord>) -> Result<Shape> {
    let mut projector = Projector { transform, stray: STRAY, taper: 0, stops: Stops::default() };
    let plain = projector.shape(shape)?;
    if shape.dimension() < 2 || validity::is_valid(&plain) || !validity::is_valid(shape) {
        return Ok(plain);
    }
    projector.stops = Stops::of(shape);
    for (share, taper) in [(1.0, 0), (1.0, 2), (1.0, 4), (1.0, 6), (1e-2, 0), (1e-2, 4), (1e-4, 0)]
    {
        (projector.stray, projector.taper) = (STRAY * share, taper);
        let closer = projector.shape(shape)?;
        if validity::is_valid(&closer) {
            return Ok(closer);
        }
    }
    Ok(plain)
}

/// Points that must be vertices of every edge that they lie on, each with its tolerance.
#[derive(Default)]
struct Stops {
    points: Vec<(Xy, f64)>,
    tree: BoxTree,
}

impl Stops {
    fn of(shape: &Shape) -> Self {
        let points: Vec<_> =
            areas(shape).flat_map(|part| validity::touches(&Prepared::new(part))).collect();
        let reach = |(point, tolerance): &(Xy, f64)| Rect::at(*point).expanded(MARGIN * tolerance);
        Self { tree: BoxTree::new(&points.iter().map(reach).collect::<Vec<_>>()), points }
    }

    /// Those between the ends of a piece, in the order of `progress`.
    fn on(&self, piece: Piece, bounds: &Rect, progress: impl Fn(Xy) -> f64) -> Vec<Xy> {
        let mut found = Vec::new();
        let Continue(()) = self.tree.window::<Infallible>(bounds, |number| {
            let (point, tolerance) = self.points[number];
            let is_end = piece.ends().iter().any(|end| coincide(*end, point, tolerance));
            if !is_end && piece.link_from(point).distance <= 2.0 * tolerance {
                found.push(point);
            }
            Continue(())
        });
        interrupt::sort_by(&mut found, |a, b| progress(*a).total_cmp(&progress(*b)));
        found.dedup();
        found
    }
}

/// The members that are each valid or not as a whole, and have surfaces.
fn areas(shape: &Shape) -> Box<dyn Iterator<Item = &Shape> + '_> {
    match shape {
        Shape::Collection(all) if all.kind == Kind::GeomCollection => {
            Box::new(all.members.iter().flat_map(areas))
        }
        _ => Box::new((shape.dimension() == 2).then_some(shape).into_iter()),
    }
}

struct Projector<Transform> {
    transform: Transform,
    stray: f64,
    /// How often the pieces at stops and ends are halved once more, which rights their tangents.
    taper: u32,
    stops: Stops,
}

/// A vertex of an arc: the angle to it, and its image.
type Station = (f64, Coord);

impl<Transform: Fn(Coord) -> Result<Coord>> Projector<Transform> {
    fn shape(&self, shape: &Shape) -> Result<Shape> {
        let (mut image, mut count) = (shape.clone(), 0);
        self.move_points(&mut image)?;
        for curve in curves_mut(&mut image) {
            let is_closed = curve.is_closed();
            let sections = match curve {
                Curve::Compound(sections) => &mut sections[..],
                single => std::slice::from_mut(single),
            };
            let mut lists = Vec::new();
            for section in sections.iter_mut().filter(|section| !section.is_empty()) {
                let moved = self.section(section, &mut count)?;
                if let Curve::Line(coords) | Curve::Circular(coords) = section {
                    *coords = moved;
                    lists.push(coords);
                }
            }
            // Ends at different heights can drift apart, which would open a joint or a ring.
            for next in (usize::from(!is_closed)..lists.len()).rev() {
                let (start, before) = (lists[next][0].xy(), (next + lists.len() - 1) % lists.len());
                lists[before].last_mut().into_iter().for_each(|end| *end = end.moved_to(start));
            }
        }
        Ok(image)
    }

    fn move_points(&self, shape: &mut Shape) -> Result<()> {
        match shape {
            Shape::Point(Some(coord)) => *coord = (self.transform)(*coord)?,
            Shape::Collection(all) => {
                all.members.iter_mut().try_for_each(|m| self.move_points(m))?
            }
            _ => {}
        }
        Ok(())
    }

    /// `count` is the number of vertices so far.
    fn section(&self, section: &Curve, count: &mut usize) -> Result<Vec<Coord>> {
        let given = section.own_coords();
        let mut coords = vec![(self.transform)(given[0])?];
        for (number, segment) in section.segments().enumerate().filter(|_| given.len() > 1) {
            interrupt::check();
            match segment {
                Segment::Circular(arc) => coords.extend(&self.arc(&arc)?[1..]),
                Segment::Straight(start, end) => {
                    let is_triple = section.has_arcs() && 2 * number + 2 < given.len();
                    self.add_straight(&mut coords, [start, end], is_triple)?;
                }
            }
            limits::check_vertices(*count + coords.len())?;
        }
        *count += coords.len();
        Ok(coords)
    }

    /// Three control points in a line stay so.
    fn add_straight(
        &self,
        coords: &mut Vec<Coord>,
        [start, end]: [Coord; 2],
        is_triple: bool,
    ) -> Result<()> {
        let ends = [start.xy(), end.xy()];
        let share = |point: Xy| foot(ends, point).distance(ends[0]) / ends[0].distance(ends[1]);
        let stops = self.stops.on(Piece::Straight(ends), &Rect::spanning(ends[0], ends[1]), share);
        let stops = stops.into_iter().map(|stop| start.towards(&end, share(stop)).moved_to(stop));
        for vertex in stops.chain([end]) {
            let image = (self.transform)(vertex)?;
            let middle = coords.last().filter(|_| is_triple).map(|last| last.towards(&image, 0.5));
            coords.extend(middle.into_iter().chain([image]));
        }
        Ok(())
    }

    /// The control points of the arcs that follow its image. They are the same in either direction.
    fn arc(&self, given: &Arc) -> Result<Vec<Coord>> {
        let reversed = given.reversed_if_falling();
        let arc = reversed.as_ref().unwrap_or(given);
        let station = |angle: f64, coord: Coord| Ok((angle, (self.transform)(coord)?));
        let start = station(0.0, arc.start)?;
        let (middle, end) =
            (station(arc.sweep_to_middle, arc.middle)?, station(arc.sweep, arc.end)?);
        let limit = self.limit(arc, [start, middle, end])?;
        let stops = self.stops.on(Piece::Circular(*arc), &arc.bounds(), |stop| arc.turn_to(stop));
        let mut coords = vec![start.1];
        if stops.is_empty() && self.taper == 0 && self.follows(arc, [start, middle, end], limit)? {
            coords.extend([middle.1, end.1]);
        } else {
            let at = |stop: &Xy| {
                station(arc.turn_to(*stop).copysign(arc.sweep), arc.coord_facing(*stop))
            };
            let mut stations = stops.iter().map(at).collect::<Result<Vec<_>>>()?;
            // Z and M may change their slope at the middle point, so it stays unless a stop is beside it.
            let is_clear =
                stations.iter().all(|stop| ((stop.0 - middle.0) / arc.sweep).abs() > 0.01);
            stations.extend([start, end].into_iter().chain(is_clear.then_some(middle)));
            stations.sort_by(|a, b| a.0.abs().total_cmp(&b.0.abs()));
            for pair in stations.windows(2) {
                self.add_piece(
                    &mut coords,
                    arc,
                    [pair[0], pair[1]],
                    limit,
                    MOST_HALVINGS,
                    [self.taper; 2],
                )?;
            }
        }
        if reversed.is_some() {
            coords.reverse();
        }
        Ok(coords)
    }

    fn station(&self, arc: &Arc, angle: f64) -> Result<Station> {
        Ok((angle, (self.transform)(arc.coord_at(angle))?))
    }

    /// How far the image of an arc may stray. It is never less than rounding in either system.
    fn limit(&self, arc: &Arc, [start, middle, end]: [Station; 3]) -> Result<f64> {
        // A short step from each end gives the length, even if one of them crosses a break.
        let length_by = |(angle, image): Station, share: f64| -> Result<f64> {
            let next = self.station(arc, angle + share * arc.sweep)?.1;
            Ok(image.xy().distance(next.xy()) / share.abs())
        };
        let least = length_by(start, 0.01)?.min(length_by(end, -0.01)?);
        let of_source = tolerance_within(&arc.bounds()) / arc.length();
        let of_image = tolerance_within(&Rect::around([start, middle, end].map(|at| at.1.xy())));
        Ok((least * self.stray.max(4.0 * of_source)).max(4.0 * of_image))
    }

    /// `tapers` are the further halvings that are due at each end.
    fn add_piece(
        &self,
        coords: &mut Vec<Coord>,
        arc: &Arc,
        [from, to]: [Station; 2],
        limit: f64,
        halvings: u32,
        tapers: [u32; 2],
    ) -> Result<()> {
        interrupt::check();
        let middle = self.station(arc, from.0.midpoint(to.0))?;
        let follows = self.follows(arc, [from, middle, to], limit)?;
        if halvings == 0 || (follows && tapers == [0; 2]) {
            coords.extend([if follows { middle.1 } else { from.1.towards(&to.1, 0.5) }, to.1]);
            return Ok(());
        }
        let [first, last] = tapers.map(|taper| taper.saturating_sub(follows.into()));
        self.add_piece(coords, arc, [from, middle], limit, halvings - 1, [first, 0])?;
        self.add_piece(coords, arc, [middle, to], limit, halvings - 1, [0, last])
    }

    /// Does the arc through three images stay near the images of the points between them?
    fn follows(&self, arc: &Arc, stations: [Station; 3], limit: f64) -> Result<bool> {
        let [start, middle, end] = stations.map(|station| station.1);
        let image = Arc::through(start, middle, end);
        let piece = image.map_or(Piece::Straight([start.xy(), end.xy()]), Piece::Circular);
        let mut path = vec![start.xy()];
        for pair in stations.windows(2) {
            for share in [1.0 / 3.0, 2.0 / 3.0] {
                let sample = self.station(arc, pair[0].0 + (pair[1].0 - pair[0].0) * share)?.1.xy();
                // The worst place may lie between the samples.
                if piece.link_from(sample).distance > 0.7 * limit {
                    return Ok(false);
                }
                path.push(sample);
            }
            path.push(pair[1].1.xy());
        }
        // The samples may all be near an arc that goes the long way round, or a circle run backwards.
        let length: f64 = path.windows(2).map(|step| step[0].distance(step[1])).sum();
        let is_backwards =
            |image: &Arc| image.is_full_circle() && Xy::orient(path[0], path[1], path[2]) < 0.0;
        Ok(image.is_none_or(|image| image.length() <= 1.5 * length && !is_backwards(&image)))
    }
}
