//! The box around a set of geometries, as a value with text and binary forms.

use crate::format::{number, storage};
use crate::{Condition, Error, Geometry, Rect, Result, Shape, limits};

const FORMAT_VERSION: u8 = 1;

/// A box that is not empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub srid: i32,
    pub bounds: Rect,
}

impl Extent {
    /// The polygon of the box, or the line or point to which it shrinks.
    pub fn to_geometry(self) -> Geometry {
        let Rect { min, max } = self.bounds;
        let shape = match (min.x == max.x, min.y == max.y) {
            (true, true) => Shape::point(min),
            (false, false) => Shape::rectangle(&self.bounds),
            _ => Shape::line(vec![min.into(), max.into()]),
        };
        Geometry::planar(self.srid, shape)
    }

    /// `BOX(1 1,2 2)`. Clients parse exactly this, which leaves no place for the SRID.
    pub fn to_text(self) -> String {
        let mut text = String::from("BOX(");
        for (corner, after) in [(self.bounds.min, ','), (self.bounds.max, ')')] {
            number::push_all(&mut text, [corner.x, corner.y].into_iter(), ' ');
            text.push(after);
        }
        text
    }

    /// Reads two opposite corners, with `SRID=4326;` before `BOX` if the system is known.
    pub fn from_text(text: &str) -> Result<Self> {
        let (srid, corners) = parse(&text.to_ascii_uppercase()).ok_or_else(|| {
            Error::new(Condition::InvalidText, "The text is not a box of four finite numbers.")
                .with_hint("Write BOX(1 1,2 2), or SRID=4326;BOX(1 1,2 2).")
        })?;
        Ok(Self { srid: limits::checked_srid(srid)?, bounds: corners })
    }

    /// The stored form, which is also the binary one. It is specified in docs/storage.md.
    pub fn to_bytes(self) -> Vec<u8> {
        let Rect { min, max } = self.bounds;
        let ordinates = [min.x, min.y, max.x, max.y].map(f64::to_le_bytes);
        [&[FORMAT_VERSION, 0, 0, 0], &self.srid.to_le_bytes(), ordinates.as_flattened()].concat()
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        storage::check_version("box", *bytes.first().unwrap_or(&FORMAT_VERSION), FORMAT_VERSION)?;
        let malformed =
            || Error::new(Condition::InvalidBinary, "The bytes are not those of a box.");
        let (&[[_, 0, 0, 0, srid @ ..], x0, y0, x1, y1], []) = bytes.as_chunks::<8>() else {
            return Err(malformed());
        };
        let ordinates @ [x0, y0, x1, y1] = [x0, y0, x1, y1].map(f64::from_le_bytes);
        let bounds = Rect::new(x0, y0, x1, y1);
        if bounds.is_empty() || !ordinates.into_iter().all(f64::is_finite) {
            return Err(malformed());
        }
        Ok(Self { srid: limits::checked_srid(i32::from_le_bytes(srid))?, bounds })
    }
}

fn parse(text: &str) -> Option<(i32, Rect)> {
    let (srid, text) = match text.split_once(';') {
        Some((prefix, rest)) => {
            let value = prefix.trim().strip_prefix("SRID")?.trim().strip_prefix('=')?;
            (value.trim().parse().ok()?, rest)
        }
        None => (0, text),
    };
    let inside = text.trim().strip_prefix("BOX")?.trim().strip_prefix('(')?.strip_suffix(')')?;
    let corner = |text: &str| {
        let (x, y) = text.trim().split_once(char::is_whitespace)?;
        let finite = |text: &str| text.trim().parse().ok().filter(|n: &f64| n.is_finite());
        Some(crate::Xy::new(finite(x)?, finite(y)?))
    };
    let (first, second) = inside.split_once(',')?;
    Some((srid, Rect::spanning(corner(first)?, corner(second)?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: Extent = Extent { srid: 4326, bounds: Rect::new(-1.5, 0.1, 2.0, 1e300) };

    #[test]
    fn text_is_read_as_people_write_it() {
        assert_eq!(Extent::from_text(" srid = 4326; box ( 2\t0.1 , -1.5  1e300 ) "), Ok(SAMPLE));
        assert_eq!(Extent::from_text(&SAMPLE.to_text()), Ok(Extent { srid: 0, ..SAMPLE }));
        for bad in ["", "BOX()", "BOX(1 1)", "BOX(1 1 1,2 2 2)", "BOX(1 nan,2 2)", "BOX(1 1,2 2)x"]
        {
            assert_eq!(Extent::from_text(bad).unwrap_err().condition, Condition::InvalidText);
        }
    }

    #[test]
    fn bytes_are_checked() {
        let bytes = SAMPLE.to_bytes();
        assert_eq!(Extent::from_bytes(&bytes), Ok(SAMPLE));
        assert!((0..bytes.len()).all(|length| Extent::from_bytes(&bytes[..length]).is_err()));
        for bounds in [Rect::new(1.0, 0.0, 0.0, 0.0), Rect::new(f64::NAN, 0.0, 0.0, 0.0)] {
            assert!(Extent::from_bytes(&Extent { srid: 0, bounds }.to_bytes()).is_err());
        }
        assert_eq!(
            Extent::from_bytes(&[2]).unwrap_err().condition,
            Condition::UnknownFormatVersion
        );
    }
}
