//! Writes GeoJSON, which has no arcs, no M and no empty parts.

use super::DEFAULT_SRID;
use crate::format::{box3d, number};
use crate::model::linearize::straightened;
use crate::{Coord, Curve, Dims, Geometry, Kind, Result, Shape, interrupt, limits, memory};

/// The optional members of the outermost object.
#[derive(Clone, Copy, Debug, Default)]
pub struct Members {
    pub bbox: bool,
    pub crs: Crs,
}

/// When and how a known SRID is named, in the `crs` member of the 2008 specification.
#[derive(Clone, Copy, Debug, Default)]
pub enum Crs {
    Never,
    /// Where leaving it out would let coordinates be mistaken for longitude and latitude.
    #[default]
    UnlessDefault,
    Short,
    Urn,
}

/// Arcs are approximated.
pub fn write(geometry: &Geometry, decimals: Option<usize>, members: Members) -> Result<String> {
    let mut geometry = straightened(geometry)?;
    if let Some(decimals) = decimals {
        number::round_all(&mut geometry.to_mut().shape, decimals);
    }
    let mut writer = Writer { text: String::new(), dims: Dims { m: false, ..geometry.dims } };
    let numbers = geometry.shape.vertex_count() * writer.dims.count();
    memory::reserve_text(&mut writer.text, 64 + numbers * number::TYPICAL_LENGTH);
    let mut extra = crs_member(geometry.srid, members.crs).unwrap_or_default();
    if members.bbox && !geometry.is_empty() {
        let corners = box3d::corners(&geometry).map(|corner| corner.ordinates(writer.dims));
        extra.push_str(r#""bbox":["#);
        number::push_all(&mut extra, corners.into_iter().flatten(), ',');
        extra.push_str("],");
    }
    writer.object(&geometry.shape, &extra);
    limits::check_text(&writer.text)?;
    Ok(writer.text)
}

fn crs_member(srid: i32, crs: Crs) -> Option<String> {
    let prefix = match (crs, srid) {
        (Crs::Never, _) | (_, 0) | (Crs::UnlessDefault, DEFAULT_SRID) => return None,
        (Crs::Urn, _) => "urn:ogc:def:crs:EPSG::",
        _ => "EPSG:",
    };
    Some(format!(r#""crs":{{"type":"name","properties":{{"name":"{prefix}{srid}"}}}},"#))
}

struct Writer {
    text: String,
    dims: Dims,
}

impl Writer {
    fn object(&mut self, shape: &Shape, extra_members: &str) {
        let kind = match shape.kind() {
            Kind::Triangle => Kind::Polygon,
            Kind::PolyhedralSurface | Kind::Tin => Kind::MultiPolygon,
            kind => kind,
        };
        self.text.extend([r#"{"type":""#, kind.common_name(), r#"","#, extra_members]);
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
        match curve {
            Curve::Line(coords) => self.array(coords, Self::position),
            _ => self.array(curve.coords(), Self::position),
        }
    }

    fn position(&mut self, coord: &Coord) {
        self.text.push('[');
        // JSON has no NaN, so a position without a height is the shorter for it.
        let dims = Dims { z: self.dims.z && coord.z.is_finite(), m: false };
        number::push_all(&mut self.text, coord.ordinates(dims), ',');
        self.text.push(']');
    }

    fn array<T>(&mut self, items: impl IntoIterator<Item = T>, write: impl Fn(&mut Self, T)) {
        self.text.push('[');
        for (index, item) in items.into_iter().enumerate() {
            interrupt::check();
            if self.text.len() > limits::MAX_TEXT_LENGTH {
                return;
            }
            if index > 0 {
                self.text.push(',');
            }
            write(self, item);
        }
        self.text.push(']');
    }
}
