//! Seeded shapes with arcs, and ways to disguise them.

use std::f64::consts::TAU;

use fastrand::Rng;

use crate::algorithm::validity;
use crate::model::Segment;
use crate::random::{Generator, Numbers};
use crate::{Coord, Curve, Dims, Geometry, Kind, Shape, Surface, Xy};

pub const UTM: Xy = Xy::new(412_000.0, 5_634_000.0);

/// Turned, scaled and moved, so that what was exact holds only within rounding.
pub fn placed(shape: &Shape, turn: Xy, origin: Xy) -> Geometry {
    let mut shape = shape.clone();
    shape.for_each_coord_mut(|at| {
        *at = (origin + (turn * at.x + Xy::new(-turn.y, turn.x) * at.y)).into();
    });
    Geometry::planar(0, shape)
}

pub fn placements(rng: &mut Rng) -> [(Xy, Xy); 4] {
    let (sine, cosine) = (rng.f64() * TAU).sin_cos();
    let (upright, turned) = (Xy::new(1.0, 0.0), Xy::new(cosine, sine) * 7.3);
    [(upright, Xy::default()), (turned, Xy::default()), (upright * 10.1, UTM), (turned, UTM)]
}

/// A valid shape through whole numbers, so that tangents and common circles are frequent.
pub fn on_lattice(random: &mut Generator, kinds: &[Kind]) -> Shape {
    let kind = kinds[random.rng.usize(..kinds.len())];
    // Rounding would make a huge arc of three points in a line.
    let is_plain = |shape: &Shape| {
        let sections = shape.parts().flat_map(|part| part.curves()).flat_map(Curve::sections);
        let mut segments = sections.filter(|section| section.has_arcs()).flat_map(Curve::segments);
        segments.all(|segment| matches!(segment, Segment::Circular(_)))
    };
    let mut shapes = std::iter::repeat_with(|| random.shape(kind, Dims::XY));
    shapes.find(|shape| is_plain(shape) && validity::is_valid(shape)).unwrap()
}

pub fn lattice(seed: u64) -> Generator {
    Generator { empties: false, ..Generator::new(seed, Numbers::Grid(3 + seed as i32 % 3)) }
}

/// The same shape with each arc in up to three pieces, through other control points.
pub fn recut(rng: &mut Rng, geometry: &Geometry) -> Geometry {
    let mut recut_curve = |curve: &Curve| {
        let section = |segment| match segment {
            Segment::Straight(start, end) => Curve::Line(vec![start, end]),
            Segment::Circular(arc) => {
                let steps = 2 * rng.u32(1 + u32::from(arc.sweep.abs() > 4.0)..4);
                let share = |step| (f64::from(step) + 0.6 * rng.f64() - 0.3) / f64::from(steps);
                let between = (1..steps).map(share).map(|share| arc.coord_at(share * arc.sweep));
                Curve::Circular([arc.start].into_iter().chain(between).chain([arc.end]).collect())
            }
        };
        Curve::Compound(curve.segments().map(section).collect())
    };
    geometry.with_shape(match &geometry.shape {
        Shape::Curve(curve) => Shape::Curve(recut_curve(curve)),
        Shape::Surface(surface) => {
            Shape::Surface(Surface::new(true, surface.rings.iter().map(recut_curve).collect()))
        }
        other => other.clone(),
    })
}

/// A valid ring of arcs and segments around a centre, with bulges from nearly none to a third.
pub fn blob(rng: &mut Rng, centre: Xy) -> Geometry {
    let count = rng.u32(3..9);
    let corner = |number| {
        let (sine, cosine) =
            ((f64::from(number) + 0.5 * rng.f64()) * TAU / f64::from(count)).sin_cos();
        centre + Xy::new(cosine, sine) * (20.0 + 20.0 * rng.f64())
    };
    let corners: Vec<Xy> = (0..count).map(corner).collect();
    let side = |(&from, &to): (&Xy, &Xy)| {
        let bulge = (rng.f64() - 0.5) * [0.0, 0.6, 0.6, 1e-4, 1e-9][rng.usize(..5)];
        let middle = from + (to - from) * 0.5 + Xy::new(from.y - to.y, to.x - from.x) * bulge;
        match bulge == 0.0 {
            true => Curve::Line([from, to].map(Coord::from).to_vec()),
            false => Curve::Circular([from, middle, to].map(Coord::from).to_vec()),
        }
    };
    let ring =
        Curve::Compound(corners.iter().zip(corners.iter().cycle().skip(1)).map(side).collect());
    let blob = Shape::Surface(Surface::new(true, vec![ring]));
    if validity::is_valid(&blob) { Geometry::planar(0, blob) } else { self::blob(rng, centre) }
}
