//! Reads a GeoJSON geometry, the geometry of a feature, or those of a feature collection.

use super::DEFAULT_SRID;
use super::object::{array, members, sequence, string};
use crate::format::gml::SrsName;
use crate::format::scanner::Scanner;
use crate::format::structure::{self, Tally};
use crate::{
    Collection, Condition, Coord, Curve, Dims, Error, Geometry, Kind, Result, Shape, limits,
};

const MALFORMED: Condition = Condition::InvalidText;

/// `None` stands for a feature without a geometry. The SRID is 4326 unless a `crs` member of the
/// 2008 specification names another.
pub fn read(text: &str) -> Result<Option<Geometry>> {
    let mut scanner = Scanner::new(text);
    // The record separator that starts each text of a GeoJSON sequence (RFC 8142).
    scanner.accept(0x1e);
    let mut reader = Reader::default();
    let mut shape = match scanner.accept_word("null") {
        true => None,
        false => reader.object(&mut scanner, 0)?,
    };
    if scanner.peek().is_some() {
        return Err(scanner.expected("nothing after the object"));
    }
    let (srid, dims) = (reader.srid.unwrap_or(DEFAULT_SRID), reader.dims);
    if let Some(shape) = &mut shape {
        let kept = |is_present, ordinate| if is_present { ordinate } else { 0.0 };
        shape.for_each_coord_mut(|c| (c.z, c.m) = (kept(dims.z, c.z), kept(dims.m, c.m)));
    }
    Ok(shape.map(|shape| Geometry::new(srid, dims, shape)))
}

#[derive(Default)]
struct Reader {
    srid: Option<i32>,
    /// The ordinates that any position has. The others have NaN for them.
    dims: Dims,
    vertices: Tally,
    parts: Tally,
}

impl Reader {
    fn object(&mut self, scanner: &mut Scanner, depth: usize) -> Result<Option<Shape>> {
        self.parts.add(1)?;
        let start = *scanner;
        let [name, crs, coordinates, geometries, geometry, features] =
            members(scanner, ["type", "crs", "coordinates", "geometries", "geometry", "features"])?;
        let missing = |member: &str| {
            start.locate(Error::new(MALFORMED, format!("There is no \"{member}\" in the object")))
        };
        let name_place = name.ok_or_else(|| missing("type"))?;
        let name = string(&mut { name_place })?.trim().to_ascii_lowercase();
        crs.map(|crs| self.crs(crs)).transpose()?;
        let mut listed = match (name.as_str(), Kind::parse(&name)) {
            ("feature", _) => {
                limits::check_depth(depth + 1)?;
                return geometry.map_or(Ok(None), |mut place| self.object(&mut place, depth + 1));
            }
            ("featurecollection", _) => features.ok_or_else(|| missing("features"))?,
            ("geometrycollection", _) => geometries.ok_or_else(|| missing("geometries"))?,
            (_, Some((kind, Dims::XY))) if (1..=6).contains(&(kind as u8)) => {
                let mut place = coordinates.ok_or_else(|| missing("coordinates"))?;
                return self.shape(&mut place, kind).map(Some);
            }
            _ => return Err(name_place.expected("a GeoJSON type")),
        };
        limits::check_depth(depth + 1)?;
        let members = array(&mut listed, |scanner| self.object(scanner, depth + 1))?;
        let members = members.into_iter().flatten().collect();
        Ok(Some(Shape::Collection(Collection { kind: Kind::GeomCollection, members })))
    }

    fn crs(&mut self, start: Scanner) -> Result<()> {
        let unknown = || {
            let hint = "Name an EPSG code, as in {\"type\":\"name\",\"properties\":{\"name\":\"EPSG:3857\"}}.";
            start.expected("a known \"crs\"").with_hint(hint)
        };
        let [properties] = members(&mut { start }, ["properties"])?;
        let srid = match members(&mut properties.ok_or_else(unknown)?, ["name", "code"])? {
            [Some(mut name), _] => SrsName::parse(&string(&mut name)?).epsg_code(),
            [_, Some(mut code)] => code.take(u8::is_ascii_digit).parse().ok(),
            _ => None,
        };
        let srid = limits::checked_srid(srid.ok_or_else(unknown)?)?;
        match *self.srid.get_or_insert(srid) {
            first if first == srid => Ok(()),
            first => {
                let detail = format!("SRID {first} is followed by SRID {srid}");
                Err(start.locate(Error::new(Condition::MixedSrids, detail)))
            }
        }
    }

    fn shape(&mut self, scanner: &mut Scanner, kind: Kind) -> Result<Shape> {
        let start = *scanner;
        Ok(match (kind, kind.member()) {
            (_, Some(member)) => {
                let members = array(scanner, |scanner| {
                    self.parts.add(1).and_then(|()| self.shape(scanner, member))
                })?;
                Shape::Collection(Collection { kind, members })
            }
            (Kind::Point, _) => Shape::Point(self.position(scanner)?),
            (Kind::LineString, _) => Shape::Curve(self.line(scanner)?),
            _ => {
                let rings = array(scanner, |s| self.parts.add(1).and_then(|()| self.line(s)))?;
                let surface = structure::surface(kind, rings, MALFORMED);
                Shape::Surface(surface.map_err(|error| start.locate(error))?)
            }
        })
    }

    fn line(&mut self, scanner: &mut Scanner) -> Result<Curve> {
        let start = *scanner;
        let coords = array(scanner, |scanner| {
            let start = *scanner;
            self.position(scanner)?.ok_or_else(|| start.expected("two to four numbers"))
        })?;
        structure::whole_section(Kind::LineString, coords, MALFORMED)
            .map_err(|error| start.locate(error))
    }

    /// A fourth number, which GPS tracks use for time, becomes M. Further ones are ignored.
    fn position(&mut self, scanner: &mut Scanner) -> Result<Option<Coord>> {
        let start = *scanner;
        let (mut ordinates, mut count) = ([f64::NAN; 4], 0);
        sequence(scanner, *b"[]", |scanner| {
            if count < 2 || scanner.peek() != Some(b'n') || !scanner.accept_word("null") {
                let number = scanner.number()?;
                ordinates.get_mut(count).into_iter().for_each(|ordinate| *ordinate = number);
            }
            count += 1;
            Ok(())
        })?;
        match count {
            0 => Ok(None),
            1 => Err(start.expected("two to four numbers")),
            _ => {
                self.vertices.add(1)?;
                let [x, y, z, m] = ordinates;
                self.dims = Dims { z: self.dims.z || !z.is_nan(), m: self.dims.m || !m.is_nan() };
                Ok(Some(Coord { x, y, z, m }))
            }
        }
    }
}
