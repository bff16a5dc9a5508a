//! The centre of mass of the parts of the highest dimension that have any mass.

use crate::model::arc::bulge;
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Shape, Xy, interrupt};

/// The centroid, or `None` for the empty set. A collapsed part counts as the line or point it is.
pub fn centroid(shape: &Shape) -> Option<Xy> {
    let bounds = shape.bounds();
    let first = shape.coords().next()?.xy();
    let frame = Frame::new(first, (bounds.max * 0.5 - bounds.min * 0.5).length());
    let masses = [Frame::area_mass, Frame::length_mass, Frame::point_mass].into_iter();
    let mut masses = masses.map(|mass| shape.parts().map(|part| mass(&frame, part)).sum::<Mass>());
    let mass = masses.find(|mass| mass.weight != 0.0)?;
    Some(frame.restore(Xy::new(mass.moment.x / mass.weight, mass.moment.y / mass.weight)))
}

#[derive(Clone, Copy, Default)]
struct Mass {
    weight: f64,
    moment: Xy,
}

impl Mass {
    fn at(centre: Xy, weight: f64) -> Self {
        Self { weight, moment: centre * weight }
    }

    fn plus(self, other: Self) -> Self {
        Self { weight: self.weight + other.weight, moment: self.moment + other.moment }
    }

    fn times(self, factor: f64) -> Self {
        Self { weight: self.weight * factor, moment: self.moment * factor }
    }
}

impl std::iter::Sum for Mass {
    fn sum<All: Iterator<Item = Self>>(all: All) -> Self {
        all.enumerate().fold(Self::default(), |sum, (count, mass)| {
            if count % 1024 == 1023 {
                interrupt::check();
            }
            sum.plus(mass)
        })
    }
}

/// Coordinates relative to a vertex and scaled by a power of two, in which cubes stay in range.
struct Frame {
    origin: Xy,
    scale: f64,
}

/// A segment within a [`Frame`].
struct Piece {
    start: Xy,
    end: Xy,
    length: f64,
    /// For an arc, its sweep and the direction in which it bulges from its chord.
    bend: Option<(f64, Xy)>,
}

impl Frame {
    fn new(origin: Xy, size: f64) -> Self {
        let scale = match size == 0.0 || (1e-30..1e30).contains(&size) {
            true => 1.0,
            false => 2f64.powi(-(size.log2().clamp(-1000.0, 1000.0) as i32)),
        };
        Self { origin: origin * scale, scale }
    }

    fn place(&self, point: Xy) -> Xy {
        point * self.scale - self.origin
    }

    fn restore(&self, point: Xy) -> Xy {
        (point + self.origin) * self.scale.recip()
    }

    fn pieces(&self, curve: &Curve) -> impl Iterator<Item = Piece> {
        curve.segments().map(|segment| match segment {
            Segment::Straight(start, end) => {
                let (start, end) = (self.place(start.xy()), self.place(end.xy()));
                Piece { start, end, length: start.distance(end), bend: None }
            }
            Segment::Circular(arc) => {
                let (start, end) = (self.place(arc.start.xy()), self.place(arc.end.xy()));
                let (outward, size) = match arc.is_full_circle() {
                    true => (arc.to_centre, arc.radius),
                    false => {
                        let chord = (arc.end.xy() - arc.start.xy()) * arc.sweep.signum();
                        (Xy::new(chord.y, -chord.x), chord.length())
                    }
                };
                let bend = Some((arc.sweep, Xy::new(outward.x / size, outward.y / size)));
                Piece { start, end, length: arc.radius * self.scale * arc.sweep.abs(), bend }
            }
        })
    }

    fn area_mass(&self, part: Part) -> Mass {
        let Part::Surface(surface) = part else { return Mass::default() };
        let rings = surface.rings.iter().enumerate().map(|(position, ring)| {
            let mass = self.ring_mass(ring);
            mass.times(if position == 0 { 1.0 } else { -1.0 } * mass.weight.signum())
        });
        rings.sum()
    }

    /// Six times the signed area, which spares a division by three for each triangle.
    fn ring_mass(&self, ring: &Curve) -> Mass {
        let Some(apex) = ring.start().map(|start| self.place(start.xy())) else {
            return Mass::default();
        };
        let triangle = |start: Xy, end: Xy| {
            let doubled = (start - apex).cross(end - apex);
            Mass { weight: 3.0 * doubled, moment: (apex + start + end) * doubled }
        };
        if let Curve::Line(coords) = ring {
            let place = |coord: &Coord| self.place(coord.xy());
            return coords.windows(2).map(|ends| triangle(place(&ends[0]), place(&ends[1]))).sum();
        }
        let pieces = self.pieces(ring).map(|Piece { start, end, length, bend }| {
            let triangle = triangle(start, end);
            let Some((sweep, outward)) = bend else { return triangle };
            let mut cap = Mass::at((start + end) * 0.5, bulge::area(length, sweep));
            cap.moment = cap.moment + outward * bulge::area_moment(length, sweep);
            triangle.plus(cap.times(6.0))
        });
        pieces.sum()
    }

    fn length_mass(&self, part: Part) -> Mass {
        part.curves().iter().map(|curve| self.curve_mass(curve)).sum()
    }

    fn curve_mass(&self, curve: &Curve) -> Mass {
        if let Curve::Line(coords) = curve {
            let masses = coords.array_windows().map(|[start, end]| {
                let (start, end) = (self.place(start.xy()), self.place(end.xy()));
                Mass::at((start + end) * 0.5, start.distance(end))
            });
            return masses.sum();
        }
        let masses = self.pieces(curve).map(|Piece { start, end, length, bend }| {
            let lift = bend.map(|(sweep, outward)| outward * bulge::mean_height(length, sweep));
            Mass::at((start + end) * 0.5 + lift.unwrap_or_default(), length)
        });
        masses.sum()
    }

    fn point_mass(&self, part: Part) -> Mass {
        let point = match part {
            Part::Point(coord) => Some(coord),
            _ => part.curves().iter().find_map(Curve::start),
        };
        point.map_or_else(Mass::default, |point| Mass::at(self.place(point.xy()), 1.0))
    }
}
