//! Reads well-known text as people write it: in any letter case and spacing, with `POINTM` for
//! `POINT M`, with three or four numbers and no tag, and with bare points in a multipoint.

use super::keyword;
use crate::format::Strictness;
use crate::format::scanner::Scanner;
use crate::format::structure::{self, Tally};
use crate::{
    Collection, Condition, Coord, Curve, Dims, Error, Geometry, Kind, Result, Shape, limits, memory,
};

const MALFORMED: Condition = Condition::InvalidText;

/// Reads WKT or EWKT. The SRID is 0 unless the text gives one.
pub fn read(text: &str) -> Result<Geometry> {
    read_as(text, Strictness::Strict)
}

/// Rings must close even in lenient text, as they must for PostGIS.
pub fn read_as(text: &str, strictness: Strictness) -> Result<Geometry> {
    let mut scanner = Scanner::new(text);
    let srid = srid(&mut scanner)?.unwrap_or(0);
    let (vertices, parts) = Default::default();
    let mut reader = Reader { scanner, strictness, dims: None, is_tagged: false, vertices, parts };
    let kind = reader.tag()?;
    let shape = reader.body(kind, 0)?;
    if reader.scanner.peek().is_some() {
        return Err(reader.scanner.expected("nothing after the geometry"));
    }
    Ok(Geometry::new(srid, reader.dims.unwrap_or_default(), shape))
}

/// The SRID of a leading `SRID=n;`, and the text after it.
pub(in crate::format) fn split_srid(text: &str) -> Result<(Option<i32>, &str)> {
    let mut scanner = Scanner::new(text);
    Ok((srid(&mut scanner)?, scanner.rest()))
}

fn srid(scanner: &mut Scanner) -> Result<Option<i32>> {
    if !scanner.accept_word("SRID") {
        return Ok(None);
    }
    scanner.expect(b'=', "\"=\"")?;
    let start = *scanner;
    let digits = scanner.take(|byte| matches!(byte, b'0'..=b'9' | b'-' | b'+'));
    let srid = digits.parse().map_err(|_| start.expected("the number of an SRID"))?;
    scanner.expect(b';', "\";\"")?;
    limits::checked_srid(srid).map(Some)
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    strictness: Strictness,
    dims: Option<Dims>,
    /// Whether the latest type name came with Z or M, and no vertex has followed yet.
    is_tagged: bool,
    vertices: Tally,
    parts: Tally,
}

impl Reader<'_> {
    /// A type name, with its Z or M.
    fn tag(&mut self) -> Result<Kind> {
        let start = self.scanner;
        let named = Kind::parse(self.scanner.word()).filter(|(kind, _)| kind.is_instantiable());
        let Some((kind, mut dims)) = named else {
            let names = Kind::ALL.into_iter().filter(|kind| kind.is_instantiable()).map(keyword);
            let hint = format!("The types are {}.", names.collect::<Vec<_>>().join(", "));
            return Err(start.expected("a geometry type").with_hint(hint));
        };
        if dims == Dims::XY {
            let mut tags = Dims::ALL.into_iter().skip(1);
            dims = tags.find(|tag| self.scanner.accept_word(tag.suffix())).unwrap_or(dims);
        }
        self.is_tagged = dims != Dims::XY;
        if self.is_tagged {
            structure::agree(&mut self.dims, dims).map_err(|error| start.locate(error))?;
        }
        Ok(kind)
    }

    fn body(&mut self, kind: Kind, depth: usize) -> Result<Shape> {
        let start = self.scanner;
        Ok(match kind {
            Kind::Point if self.open()? => {
                let coord = self.coord()?;
                self.scanner.expect(b')', "\")\"")?;
                Shape::point(coord)
            }
            Kind::Point => Shape::Point(None),
            Kind::LineString | Kind::CircularString | Kind::CompoundCurve => {
                Shape::Curve(self.curve(kind)?)
            }
            Kind::Polygon | Kind::CurvePolygon | Kind::Triangle => {
                let surface = structure::surface(kind, self.curves(kind)?, MALFORMED);
                Shape::Surface(surface.map_err(|error| start.locate(error))?)
            }
            _ => {
                limits::check_depth(depth + 1)?;
                let members = self.list(|reader| reader.member(kind, depth + 1))?;
                Shape::Collection(Collection { kind, members })
            }
        })
    }

    fn member(&mut self, whole: Kind, depth: usize) -> Result<Shape> {
        let is_number = |byte: u8| byte != b'(' && !byte.is_ascii_alphabetic();
        let is_bare =
            |mut ahead: Scanner| ahead.peek().is_some_and(is_number) || ahead.accept_word("NaN");
        if whole == Kind::MultiPoint && is_bare(self.scanner) {
            return self.coord().map(Shape::point);
        }
        let kind = self.part_kind(whole)?;
        self.body(kind, depth)
    }

    /// The type of the next part: the one it names, or the one that goes without saying.
    fn part_kind(&mut self, whole: Kind) -> Result<Kind> {
        self.parts.add(1)?;
        let start = self.scanner;
        let is_untagged = start.peek() == Some(b'(') || { start }.accept_word("EMPTY");
        match whole.plain_part() {
            Some(kind) if is_untagged => Ok(kind),
            Some(_) if !start.peek().is_some_and(|byte| byte.is_ascii_alphabetic()) => {
                let hint = format!("Put each part of a {} in parentheses.", keyword(whole));
                Err(start.expected("\"(\"").with_hint(hint))
            }
            _ => {
                let kind = self.tag()?;
                structure::check_part(whole, kind, MALFORMED).map_err(|e| start.locate(e))?;
                Ok(kind)
            }
        }
    }

    fn curves(&mut self, whole: Kind) -> Result<Vec<Curve>> {
        self.list(|reader| reader.part_kind(whole).and_then(|kind| reader.curve(kind)))
    }

    fn curve(&mut self, kind: Kind) -> Result<Curve> {
        let start = self.scanner;
        let curve = match kind {
            Kind::CompoundCurve => structure::compound(self.curves(kind)?),
            _ => Ok(structure::section(kind, self.list(Self::coord)?)),
        };
        curve.map_err(|error| start.locate(error))
    }

    /// Reads an opening parenthesis, or returns false for `EMPTY`.
    fn open(&mut self) -> Result<bool> {
        let is_open = self.scanner.accept(b'(');
        match is_open || self.scanner.accept_word("EMPTY") {
            true => Ok(is_open),
            false => Err(self.scanner.expected("\"(\" or EMPTY")),
        }
    }

    #[inline]
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        if self.open()? {
            items.push(item(self)?);
            while self.scanner.accept(b',') {
                memory::push(&mut items, item(self)?);
            }
            self.scanner.expect(b')', "\",\" or \")\"")?;
        }
        Ok(items)
    }

    #[inline]
    fn coord(&mut self) -> Result<Coord> {
        let start = self.scanner;
        let mut ordinates = [0.0; 4];
        let mut count = 0;
        while count < 4 && (count == 0 || !self.scanner.at_end_of_vertex()) {
            let is_lenient = self.strictness == Strictness::Lenient;
            ordinates[count] = self.scanner.number_if(|number| {
                number.is_finite() || is_lenient || (count >= 2 && number.is_nan())
            })?;
            count += 1;
        }
        if count < 2 {
            let hint = "Put spaces between coordinates, commas between vertices, and a full stop \
                        before decimals.";
            return Err(self.scanner.expected("a Y coordinate").with_hint(hint));
        }
        let follows_tag = std::mem::take(&mut self.is_tagged);
        let dims = structure::agree_on_count(&mut self.dims, count).map_err(|error| {
            start.locate(if follows_tag { contradicted_tag(self.dims, count) } else { error })
        })?;
        self.vertices.add(1)?;
        Ok(Coord::from_ordinates(dims, |index| ordinates[index]))
    }
}

#[cold]
fn contradicted_tag(dims: Option<Dims>, count: usize) -> Error {
    let dims = dims.unwrap_or_default();
    let (tag, wanted) = (dims.suffix(), dims.count());
    Error::new(MALFORMED, format!("The tag {tag} asks for {wanted} numbers, but there are {count}"))
}
