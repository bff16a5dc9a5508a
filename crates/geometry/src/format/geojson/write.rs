//! Writes GeoJSON, which has no arcs, no M and no empty parts.

use super::DEFAULT_SRID;
use crate::format::number;
use crate::linearize::straightened;
use crate::{Coord, Curve, Dims, Geometry, Kind, Result, Shape, interrupt};

/// Arcs are approximated. A reference system other than the default is named in a `crs` member,
/// as the 2008 specification does, so that coordinates are never changed or mistaken.
pub fn write(geometry: &Geometry, decimals: Option<usize>) -> Result<String> {
    let mut geometry = straightened(geometry)?;
    if let Some(decimals) = decimals {
        number::round_all(&mut geometry.to_mut().shape, decimals);
    }
    let crs = match geometry.srid {
        0 | DEFAULT_SRID => String::new(),
        srid => format!(r#""crs":{{"type":"name","properties":{{"name":"EPSG:{srid}"}}}},"#),
    };
    let mut writer = Writer { text: String::new(), dims: Dims { m: false, ..geometry.dims } };
    writer.object(&geometry.shape, &crs);
    Ok(writer.text)
}

struct Writer {
    text: String,
    dims: Dims,
}

impl Writer {
    fn object(&mut self, shape: &Shape, crs: &str) {
        self.text.extend([r#"{"type":""#, shape.kind().common_name(), r#"","#, crs]);
        match shape {
            Shape::Collection(collection) if collection.kind == Kind::GeomCollection => {
                self.text.push_str(r#""geometries":"#);
                self.array(&collection.members, |writer, member| writer.object(member, ""));
            }
            _ => {
                self.text.push_str(r#""coordinates":"#);
                self.coordinates(shape);
            }
        }
        self.text.push('}');
    }

    fn coordinates(&mut self, shape: &Shape) {
        match shape {
            Shape::Point(Some(coord)) => self.position(coord),
            Shape::Point(None) => self.text.push_str("[]"),
            Shape::Curve(curve) => self.line(curve),
            Shape::Surface(surface) => {
                self.array(surface.rings.iter().filter(|ring| !ring.is_empty()), Self::line);
            }
            Shape::Collection(collection) => {
                self.array(collection.members.iter().filter(|m| !m.is_empty()), Self::coordinates);
            }
        }
    }

    fn line(&mut self, curve: &Curve) {
        self.array(curve.coords(), Self::position);
    }

    fn position(&mut self, coord: &Coord) {
        self.text.push('[');
        number::push_all(&mut self.text, coord.ordinates(self.dims), ',');
        self.text.push(']');
    }

    fn array<T>(&mut self, items: impl IntoIterator<Item = T>, write: impl Fn(&mut Self, T)) {
        self.text.push('[');
        for (index, item) in items.into_iter().enumerate() {
            interrupt::check();
            if index > 0 {
                self.text.push(',');
            }
            write(self, item);
        }
        self.text.push(']');
    }
}
