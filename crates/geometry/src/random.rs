//! Seeded random geometries for property tests.
//!
//! They are well formed, as the readers demand, but seldom valid: rings cross, points repeat and
//! parts are empty.

use crate::{Collection, Coord, Curve, Dims, Geometry, Kind, Shape, Surface};

/// Where ordinates are drawn from.
#[derive(Clone, Copy, Debug)]
pub enum Numbers {
    /// Whole numbers from 0 to this, so that parts touch and overlap often.
    Grid(i32),
    /// Evenly from minus this to this.
    Within(f64),
    /// Any finite bits, with -0, subnormals and the largest numbers well represented.
    Extreme,
}

pub struct Generator {
    pub rng: fastrand::Rng,
    pub numbers: Numbers,
    /// Whether circular strings, compound curves and the types that hold them occur.
    pub curves: bool,
    /// Whether values, members, holes and sections may be empty.
    pub empties: bool,
}

impl Generator {
    pub fn new(seed: u64, numbers: Numbers) -> Self {
        Self { rng: fastrand::Rng::with_seed(seed), numbers, curves: true, empties: true }
    }

    /// A geometry of any type, dimensions and SRID.
    pub fn geometry(&mut self) -> Geometry {
        let dims = Dims::ALL[self.rng.usize(..4)];
        let srid = [0, 4326, 3857, 999_999][self.rng.usize(..4)];
        Geometry::new(srid, dims, self.shape(Kind::Geometry, dims))
    }

    /// A shape of exactly this type, or of any subtype of an abstract one.
    pub fn shape(&mut self, kind: Kind, dims: Dims) -> Shape {
        let kind = if kind.is_instantiable() { kind } else { self.subtype(kind) };
        self.nested(kind, dims, 0)
    }

    fn nested(&mut self, kind: Kind, dims: Dims, depth: usize) -> Shape {
        if self.is_empty() || depth > 3 && self.empties {
            return Shape::empty(kind);
        }
        match (kind, kind.member()) {
            (Kind::Point, _) => Shape::point(self.coord(dims)),
            (Kind::Polygon | Kind::CurvePolygon, _) => Shape::Surface(self.surface(kind, dims)),
            (Kind::Triangle, _) => {
                let [a, b, c] = [(); 3].map(|()| self.coord(dims));
                Shape::Surface(Surface::of_kind(kind, vec![Curve::Line(vec![a, b, c, a])]))
            }
            (_, None) => Shape::Curve(self.curve(kind, dims, false)),
            (_, Some(member)) => {
                let members = (0..self.rng.usize(1..4)).map(|_| {
                    let member = self.subtype(member);
                    self.nested(member, dims, depth + 1)
                });
                Shape::Collection(Collection { kind, members: members.collect() })
            }
        }
    }

    fn subtype(&mut self, wanted: Kind) -> Kind {
        if wanted == Kind::Triangle {
            return wanted;
        }
        let last = if self.curves { Kind::MultiSurface } else { Kind::GeomCollection };
        loop {
            let kind = Kind::ALL[self.rng.usize(1..=last as usize)];
            if kind.is_a(wanted) {
                return kind;
            }
        }
    }

    fn is_empty(&mut self) -> bool {
        self.empties && self.rng.u8(..10) == 0
    }

    fn surface(&mut self, kind: Kind, dims: Dims) -> Surface {
        let curved = kind == Kind::CurvePolygon;
        let rings = (0..self.rng.usize(1..4)).map(|index| {
            let kind = if curved { self.subtype(Kind::Curve) } else { Kind::LineString };
            let is_empty = index > 0 && self.is_empty();
            if is_empty { Curve::Line(Vec::new()) } else { self.curve(kind, dims, true) }
        });
        Surface::new(curved, rings.collect())
    }

    fn curve(&mut self, kind: Kind, dims: Dims, closed: bool) -> Curve {
        let start = self.coord(dims);
        let end = if closed { start } else { self.coord(dims) };
        if kind != Kind::CompoundCurve {
            return self.section(kind == Kind::CircularString, dims, start, end);
        }
        let (mut sections, mut from) = (Vec::new(), start);
        for remaining in (0..self.rng.usize(1..4)).rev() {
            let to = if remaining == 0 { end } else { self.coord(dims) };
            let is_circular = self.rng.bool();
            sections.push(self.section(is_circular, dims, from, to));
            sections.extend(self.is_empty().then(|| Curve::Line(Vec::new())));
            from = to;
        }
        Curve::Compound(sections)
    }

    fn section(&mut self, is_circular: bool, dims: Dims, start: Coord, end: Coord) -> Curve {
        let between = match is_circular {
            true => 1 + 2 * self.rng.usize(..3),
            false => self.rng.usize(..5) + if start == end { 2 } else { 0 },
        };
        let between = (0..between).map(|_| self.coord(dims));
        let coords = [start].into_iter().chain(between).chain([end]).collect();
        if is_circular { Curve::Circular(coords) } else { Curve::Line(coords) }
    }

    pub fn coord(&mut self, dims: Dims) -> Coord {
        Coord::from_ordinates(dims, |_| self.number())
    }

    pub fn number(&mut self) -> f64 {
        const EDGES: [f64; 8] =
            [0.0, -0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::MIN, 1e-7, 1e16];
        match self.numbers {
            Numbers::Grid(size) => self.rng.i32(0..=size).into(),
            Numbers::Within(bound) => (self.rng.f64() * 2.0 - 1.0) * bound,
            Numbers::Extreme => match f64::from_bits(self.rng.u64(..)) {
                number if number.is_finite() && self.rng.u8(..4) > 0 => number,
                _ => EDGES[self.rng.usize(..EDGES.len())],
            },
        }
    }
}

/// The shape that well-known text describes.
pub fn shape(text: &str) -> Shape {
    crate::format::wkt::read(text).unwrap_or_else(|error| panic!("{text}: {error}")).shape
}
