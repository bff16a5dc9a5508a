//! Writes TWKB, which has no arcs and no SRID.

use super::{HAS_BOX, HAS_DIMS, HAS_IDS, HAS_SIZE, IS_EMPTY, decimals_by_axis, zigzag};
use crate::format::storage::View;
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
    let mut writer = Writer::new(geometry.dims, options)?;
    writer.value(&straightened(geometry)?.shape, ids)?;
    Ok(writer.bytes)
}

/// As [`write`], without decoding. `None` for an error, and for a value that is not plain enough.
pub fn write_stored(view: &View, options: Options) -> Option<Vec<u8>> {
    let kind = view.header.kind;
    let fewest = match kind {
        _ if view.header.is_empty() => return None,
        Kind::Point | Kind::MultiPoint | Kind::LineString | Kind::MultiLineString => 2,
        Kind::Polygon | Kind::MultiPolygon => 4,
        _ => return None,
    };
    if kind == Kind::MultiPoint && view.parts().next()?.1 != view.vertex_count() {
        return None;
    }
    let mut writer = Writer::new(view.header.dims, options).ok()?;
    let body = |writer: &mut Writer| {
        for (kind, count, vertices) in view.parts() {
            let coords = (0..vertices.len()).map(|position| vertices.coord(position));
            match kind {
                Kind::Point => writer.steps(coords, 0).map(drop)?,
                Kind::LineString => writer.line(coords, fewest)?,
                _ => writer.count(count),
            }
        }
        Ok(())
    };
    writer.framed(kind, false, false, body).ok()?;
    Some(writer.bytes)
}

/// The least and the greatest rounded ordinates.
type Extent = [[i64; 4]; 2];

const NO_EXTENT: Extent = [[i64::MAX; 4], [i64::MIN; 4]];

struct Writer {
    bytes: Vec<u8>,
    dims: Dims,
    options: Options,
    factors: [f64; 4],
    last: [i64; 4],
    extent: Extent,
}

impl Writer {
    fn new(dims: Dims, options: Options) -> Result<Self> {
        let [xy, z, m] = options.decimals;
        if !(-7..=7).contains(&xy) || !(0..=7).contains(&z) || !(0..=7).contains(&m) {
            return Err(Error::new(Condition::InvalidArgument, "A precision is out of range.")
                .with_hint("Use -7 to 7 decimals for X and Y, and 0 to 7 for Z and M."));
        }
        let factors = decimals_by_axis(dims, options.decimals).map(|count| 10_f64.powi(count));
        let bytes = Vec::with_capacity(128);
        Ok(Self { bytes, dims, options, factors, last: [0; 4], extent: NO_EXTENT })
    }

    fn value(&mut self, shape: &Shape, ids: &[i64]) -> Result<()> {
        let kind = match shape.kind() {
            Kind::Triangle => Kind::Polygon,
            Kind::PolyhedralSurface | Kind::Tin => Kind::MultiPolygon,
            kind => kind,
        };
        self.framed(kind, shape.is_empty(), !ids.is_empty(), |writer| writer.body(shape, ids))
    }

    /// A header and a body. Steps and the box start anew in each.
    fn framed(
        &mut self,
        kind: Kind,
        is_empty: bool,
        has_ids: bool,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let Options { decimals: [xy, z, m], with_sizes, with_boxes } = self.options;
        let flags = [
            (HAS_BOX, with_boxes && !is_empty),
            (HAS_SIZE, with_sizes),
            (HAS_IDS, has_ids && !is_empty),
            (HAS_DIMS, self.dims != Dims::XY),
            (IS_EMPTY, is_empty),
        ];
        self.bytes.push(kind as u8 | (zigzag(xy.into()) as u8) << 4);
        self.bytes.push(flags.into_iter().map(|(flag, is_set)| flag * u8::from(is_set)).sum());
        if self.dims != Dims::XY {
            self.bytes.push(self.dims.code() | (z as u8) << 2 | (m as u8) << 5);
        }
        let (start, mut bounds) = (self.bytes.len(), Vec::new());
        if !is_empty {
            let enclosing = std::mem::replace(&mut self.extent, NO_EXTENT);
            self.last = [0; 4];
            body(self)?;
            let [least, greatest] = self.extent;
            for axis in 0..if with_boxes { self.dims.count() } else { 0 } {
                push_varint(&mut bounds, zigzag(least[axis]));
                push_varint(&mut bounds, zigzag(greatest[axis] - least[axis]));
            }
            self.include(enclosing);
        }
        if with_sizes || with_boxes {
            let size = self.bytes.len() - start + bounds.len();
            let size = if with_sizes { varint(size) } else { Vec::new() };
            self.bytes.splice(start..start, size.into_iter().chain(bounds));
        }
        Ok(())
    }

    fn body(&mut self, shape: &Shape, ids: &[i64]) -> Result<()> {
        match shape {
            Shape::Point(coord) => self.steps(coord.iter().copied(), 0).map(drop),
            Shape::Curve(curve) => self.line(curve.own_coords().iter().copied(), 2),
            Shape::Surface(surface) => {
                self.count(surface.rings.len());
                let mut rings = surface.rings.iter();
                rings.try_for_each(|ring| self.line(ring.own_coords().iter().copied(), 4))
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

    fn line(&mut self, coords: impl ExactSizeIterator<Item = Coord>, fewest: usize) -> Result<()> {
        let (count, start) = (coords.len(), self.bytes.len());
        // Most steps take one or two bytes.
        memory::reserve(&mut self.bytes, 2 * count * self.dims.count());
        self.count(count);
        let counted = start..self.bytes.len();
        let repeats = self.steps(coords, count.saturating_sub(fewest))?;
        if repeats > 0 {
            self.bytes.splice(counted, varint(count - repeats));
        }
        Ok(())
    }

    /// Leaves out up to `spare` vertices that repeat the one before, and tells how many.
    fn steps(&mut self, coords: impl Iterator<Item = Coord>, spare: usize) -> Result<usize> {
        interrupt::check();
        match self.dims.count() {
            2 => self.steps_in::<2>(coords, spare),
            3 => self.steps_in::<3>(coords, spare),
            _ => self.steps_in::<4>(coords, spare),
        }
    }

    fn steps_in<const AXES: usize>(
        &mut self,
        coords: impl Iterator<Item = Coord>,
        spare: usize,
    ) -> Result<usize> {
        let mut repeats = 0;
        for (position, Coord { x, y, z, m }) in coords.enumerate() {
            let ordinates = [x, y, if self.dims.z { z } else { m }, m];
            let mut vertex = [0; 4];
            for axis in 0..AXES {
                vertex[axis] = rounded(ordinates[axis], self.factors[axis])?;
            }
            if (0..AXES).all(|axis| vertex[axis] == self.last[axis])
                && position > 0
                && repeats < spare
            {
                repeats += 1;
                continue;
            }
            for (to, last) in vertex.into_iter().zip(&mut self.last).take(AXES) {
                push_varint(&mut self.bytes, zigzag(to - std::mem::replace(last, to)));
            }
            self.include([vertex; 2]);
        }
        Ok(repeats)
    }

    #[inline(always)]
    fn include(&mut self, [least, greatest]: Extent) {
        if self.options.with_boxes {
            self.extent = [
                std::array::from_fn(|axis| self.extent[0][axis].min(least[axis])),
                std::array::from_fn(|axis| self.extent[1][axis].max(greatest[axis])),
            ];
        }
    }

    fn count(&mut self, count: usize) {
        push_varint(&mut self.bytes, count as u64);
    }
}

#[inline(always)]
fn rounded(ordinate: f64, factor: f64) -> Result<i64> {
    // So that the step between any two fits as well.
    const LARGEST: f64 = (1_u64 << 62) as f64;
    let scaled = ordinate * factor;
    if scaled.is_nan() || scaled.abs() >= LARGEST {
        return Err(unfit(ordinate));
    }
    // As `round`, which is a call into the C library on the oldest x86-64 processors.
    let whole = scaled as i64;
    let rest = scaled - whole as f64;
    Ok(whole + i64::from(rest >= 0.5) - i64::from(rest <= -0.5))
}

#[cold]
fn unfit(ordinate: f64) -> Error {
    Error::new(Condition::OutOfRange, format!("TWKB cannot hold the ordinate {ordinate:e}."))
        .with_hint("Keep fewer decimals, or drop a missing Z or M with ST_Force2D.")
}

fn varint(count: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    push_varint(&mut bytes, count as u64);
    bytes
}

#[inline]
fn push_varint(bytes: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}
