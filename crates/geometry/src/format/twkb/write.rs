//! Writes TWKB, which has no arcs and no SRID.

use super::{HAS_BOX, HAS_DIMS, HAS_IDS, HAS_SIZE, IS_EMPTY, decimals_by_axis, zigzag};
use crate::model::linearize::straightened;
use crate::{
    Collection, Condition, Coord, Dims, Error, Geometry, Kind, Result, Shape, interrupt, memory,
};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// For X and Y, from -7 to 7, and for Z and for M, from 0 to 7.
    pub decimals: [i32; 3],
    pub with_sizes: bool,
    pub with_boxes: bool,
}

/// Vertices that rounding makes equal are written once, unless a line or ring would get too short.
pub fn write(geometry: &Geometry, options: Options) -> Result<Vec<u8>> {
    write_identified(geometry, &[], options)
}

/// Writes a collection with an identifier for each member, or with none.
pub fn write_identified(geometry: &Geometry, ids: &[i64], options: Options) -> Result<Vec<u8>> {
    let [xy, z, m] = options.decimals;
    if !(-7..=7).contains(&xy) || !(0..=7).contains(&z) || !(0..=7).contains(&m) {
        return Err(Error::new(Condition::InvalidArgument, "A precision is out of range.")
            .with_hint("Use -7 to 7 decimals for X and Y, and 0 to 7 for Z and M."));
    }
    let mut writer = Writer::new(geometry.dims, options);
    writer.value(&straightened(geometry)?.shape, ids)?;
    Ok(writer.bytes)
}

struct Writer {
    bytes: Vec<u8>,
    dims: Dims,
    options: Options,
    factors: [f64; 4],
    last: [i64; 4],
    least: [i64; 4],
    greatest: [i64; 4],
}

impl Writer {
    fn new(dims: Dims, options: Options) -> Self {
        let factors = decimals_by_axis(dims, options.decimals).map(|count| 10_f64.powi(count));
        let (least, greatest) = ([i64::MAX; 4], [i64::MIN; 4]);
        Self { bytes: Vec::new(), dims, options, factors, last: [0; 4], least, greatest }
    }

    /// A header and a body. Steps and the box start anew in each.
    fn value(&mut self, shape: &Shape, ids: &[i64]) -> Result<()> {
        let Options { decimals: [xy, z, m], with_sizes, with_boxes } = self.options;
        let kind = match shape.kind() {
            Kind::Triangle => Kind::Polygon,
            Kind::PolyhedralSurface | Kind::Tin => Kind::MultiPolygon,
            kind => kind,
        };
        let is_empty = shape.is_empty();
        let flags = [
            (HAS_BOX, with_boxes && !is_empty),
            (HAS_SIZE, with_sizes),
            (HAS_IDS, !ids.is_empty() && !is_empty),
            (HAS_DIMS, self.dims != Dims::XY),
            (IS_EMPTY, is_empty),
        ];
        self.bytes.push(kind as u8 | (zigzag(xy.into()) as u8) << 4);
        self.bytes.push(flags.into_iter().map(|(flag, is_set)| flag * u8::from(is_set)).sum());
        if self.dims != Dims::XY {
            self.bytes.push(self.dims.code() | (z as u8) << 2 | (m as u8) << 5);
        }
        let (mut body, mut bounds) = (Self::new(self.dims, self.options), Vec::new());
        if !is_empty {
            body.body(shape, ids)?;
            for axis in 0..if with_boxes { self.dims.count() } else { 0 } {
                push_varint(&mut bounds, zigzag(body.least[axis]));
                push_varint(&mut bounds, zigzag(body.greatest[axis] - body.least[axis]));
            }
            self.include(body.least);
            self.include(body.greatest);
        }
        if with_sizes {
            self.count(bounds.len() + body.bytes.len());
        }
        self.bytes.append(&mut bounds);
        self.bytes.append(&mut body.bytes);
        Ok(())
    }

    fn body(&mut self, shape: &Shape, ids: &[i64]) -> Result<()> {
        match shape {
            Shape::Point(coord) => {
                coord.iter().try_for_each(|coord| self.rounded(coord).map(|v| self.step_to(v)))
            }
            Shape::Curve(curve) => self.line(curve.own_coords(), 2),
            Shape::Surface(surface) => {
                self.count(surface.rings.len());
                surface.rings.iter().try_for_each(|ring| self.line(ring.own_coords(), 4))
            }
            Shape::Collection(all) => self.members(all, ids),
        }
    }

    fn members(&mut self, all: &Collection, ids: &[i64]) -> Result<()> {
        // A multipoint has no way to hold an empty point.
        let is_kept = |member: &&Shape| all.kind != Kind::MultiPoint || !member.is_empty();
        self.count(all.members.iter().filter(is_kept).count());
        for (_, id) in all.members.iter().zip(ids).filter(|(member, _)| is_kept(member)) {
            push_varint(&mut self.bytes, zigzag(*id));
        }
        all.members.iter().try_for_each(|member| {
            interrupt::check();
            if all.kind == Kind::GeomCollection {
                self.value(member, &[])
            } else {
                self.body(member, &[])
            }
        })
    }

    fn line(&mut self, coords: &[Coord], fewest: usize) -> Result<()> {
        let mut spare = coords.len().saturating_sub(fewest);
        let mut vertices = memory::with_capacity(coords.len());
        // Most steps take one or two bytes.
        memory::reserve(&mut self.bytes, 2 * coords.len() * self.dims.count());
        interrupt::check();
        for coord in coords {
            match self.rounded(coord)? {
                repeat if spare > 0 && vertices.last() == Some(&repeat) => spare -= 1,
                vertex => vertices.push(vertex),
            }
        }
        self.count(vertices.len());
        vertices.into_iter().for_each(|vertex| self.step_to(vertex));
        Ok(())
    }

    #[inline(always)]
    fn rounded(&self, coord: &Coord) -> Result<[i64; 4]> {
        // So that the step between any two fits as well.
        const LARGEST: f64 = (1_u64 << 62) as f64;
        let ordinates = [coord.x, coord.y, if self.dims.z { coord.z } else { coord.m }, coord.m];
        let mut vertex = [0; 4];
        for axis in 0..self.dims.count() {
            let scaled = ordinates[axis] * self.factors[axis];
            if scaled.is_nan() || scaled.abs() >= LARGEST {
                return Err(unfit(ordinates[axis]));
            }
            // As `round`, which is a call into the C library on the oldest x86-64 processors.
            let whole = scaled as i64;
            vertex[axis] = whole + (2.0 * (scaled - whole as f64)) as i64;
        }
        Ok(vertex)
    }

    #[inline]
    fn step_to(&mut self, vertex: [i64; 4]) {
        for (to, from) in vertex.into_iter().zip(self.last).take(self.dims.count()) {
            push_varint(&mut self.bytes, zigzag(to - from));
        }
        self.last = vertex;
        self.include(vertex);
    }

    #[inline]
    fn include(&mut self, vertex: [i64; 4]) {
        if self.options.with_boxes {
            self.least = std::array::from_fn(|axis| self.least[axis].min(vertex[axis]));
            self.greatest = std::array::from_fn(|axis| self.greatest[axis].max(vertex[axis]));
        }
    }

    fn count(&mut self, count: usize) {
        push_varint(&mut self.bytes, count as u64);
    }
}

#[cold]
fn unfit(ordinate: f64) -> Error {
    Error::new(Condition::OutOfRange, format!("TWKB cannot hold the ordinate {ordinate:e}."))
        .with_hint("Keep fewer decimals, or drop a missing Z or M with ST_Force2D.")
}

#[inline]
fn push_varint(bytes: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}
