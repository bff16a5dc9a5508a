//! Cuts a geometry along a vertical line, and moves one side of it along the X axis.

use crate::algorithm::split::split;
use crate::algorithm::{affine, overlay, structure};
use crate::{Collection, Condition, Coord, Error, Geometry, Kind, Result, Shape, interrupt};

/// A positive shift moves what lies left of `wrap`, and a negative one what lies right of it.
pub fn wrap_x(geometry: &Geometry, wrap: f64, shift: f64) -> Result<Geometry> {
    if !wrap.is_finite() || !shift.is_finite() {
        let detail = format!("The geometry is to be cut at {wrap} and moved by {shift}.");
        return Err(
            Error::new(Condition::InvalidArgument, detail).with_hint("Give finite numbers.")
        );
    }
    Ok(geometry.with_shape(Wrap { source: geometry, at: wrap, shift }.apply(&geometry.shape)?))
}

struct Wrap<'a> {
    source: &'a Geometry,
    at: f64,
    shift: f64,
}

impl Wrap<'_> {
    fn apply(&self, shape: &Shape) -> Result<Shape> {
        interrupt::check();
        if let Shape::Collection(Collection { kind, members }) = shape {
            let wrapped = members.iter().map(|member| self.apply(member));
            let members = wrapped.collect::<Result<Vec<_>>>()?;
            return Ok(match kind {
                _ if shape.is_empty() => shape.clone(),
                Kind::GeomCollection => Shape::Collection(Collection { kind: *kind, members }),
                _ => Shape::collect(members.into_iter().flat_map(structure::members).collect()),
            });
        }
        let bounds = shape.bounds();
        if self.shift == 0.0 || bounds.min.x >= self.at || bounds.max.x <= self.at {
            return self.moved(shape.clone());
        }
        let reach =
            bounds.expanded(bounds.height().max(1.0)).intersection(&crate::Rect::EVERYTHING);
        let blade =
            Shape::line([reach.min.y, reach.max.y].map(|y| Coord::new(self.at, y)).to_vec());
        let whole = self.source.with_shape(shape.clone());
        let pieces = structure::members(split(&whole, &Geometry::planar(0, blade))?.shape);
        let moved = pieces.into_iter().map(|piece| self.moved(piece));
        let moved = self.source.with_shape(Shape::collect(moved.collect::<Result<_>>()?));
        // The halves of a surface that spans the world meet again.
        let may_meet = shape.dimension() == 2 && bounds.width() >= self.shift.abs();
        Ok(if may_meet { overlay::unary_union(&moved)? } else { moved }.shape)
    }

    /// A piece that lies on one side, in its new place.
    fn moved(&self, mut piece: Shape) -> Result<Shape> {
        if !piece.is_empty() && (self.at - piece.bounds().centre().x) * self.shift.signum() > 0.0 {
            affine::translate(&mut piece, [self.shift, 0.0, 0.0]);
        }
        if piece.coords().all(Coord::is_finite) {
            return Ok(piece);
        }
        Err(Error::new(Condition::OutOfRange, "A moved coordinate is too large for a double."))
    }
}
