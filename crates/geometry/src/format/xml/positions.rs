//! Reads the four elements that hold numbers: `coord`, `coordinates`, `pos` and `posList`.

use super::{Element, Xml};
use crate::format::structure::{self, Tally};
use crate::format::{is_space, number, position, trim};
use crate::{Coord, Dims, Result};

/// Collects the vertices of one element after another, and holds all to the same dimensions.
#[derive(Default)]
pub struct Positions {
    /// Lets vertices with and without a third number mix, as they may in KML.
    pub has_optional_z: bool,
    /// Keeps only the first two numbers of each vertex.
    pub is_flat: bool,
    /// Does the reference system have three axes?
    pub expects_z: bool,
    pub dims: Option<Dims>,
    pub coords: Vec<Coord>,
    vertices: Tally,
    tuple: Vec<f64>,
}

impl Positions {
    /// `dimension` is the `srsDimension` in force.
    pub fn read(
        &mut self,
        xml: &mut Xml,
        element: &Element,
        dimension: Option<usize>,
    ) -> Result<()> {
        match element.name.as_str() {
            "coordinates" => self.coordinates(&xml.text()?, element),
            "poslist" => self.list(&xml.text()?, element, dimension),
            "pos" | "lowercorner" | "uppercorner" => self.read_one(xml, element),
            "coord" => {
                let mut axes = ["X", "Y", "Z"].into_iter();
                while let Some(child) = xml.child()? {
                    if !axes.next().is_some_and(|axis| axis.eq_ignore_ascii_case(&child.name)) {
                        return Err(child.expected("X, Y and perhaps Z, in that order"));
                    }
                    self.push(trim(&xml.text()?), &child)?;
                }
                self.end_tuple(element)
            }
            _ => Err(element.expected("coordinates")),
        }
    }

    /// Reads one vertex, with white space between its numbers.
    pub fn read_one(&mut self, xml: &mut Xml, element: &Element) -> Result<()> {
        tokens(&xml.text()?).try_for_each(|token| self.push(token, element))?;
        self.end_tuple(element)
    }

    fn list(&mut self, text: &str, element: &Element, dimension: Option<usize>) -> Result<()> {
        let count = element.attribute("count")?.and_then(|count| count.trim().parse().ok());
        let implied = || tokens(text).count().checked_div(count?).filter(|n| (2..=4).contains(n));
        // Producers also name a system of three axes over lists of pairs.
        let by_system = || (self.expects_z && tokens(text).count().is_multiple_of(3)).then_some(3);
        let as_before = self.dims.map(Dims::count);
        let dimension = dimension.or_else(implied).or(as_before).or_else(by_system).unwrap_or(2);
        for token in tokens(text) {
            self.push(token, element)?;
            if self.tuple.len() == dimension {
                self.end_tuple(element)?;
            }
        }
        if self.tuple.is_empty() {
            return Ok(());
        }
        let cause = format!("The numbers do not make whole positions of {dimension}");
        Err(element.malformed(cause).with_hint("A list with Z needs srsDimension=\"3\"."))
    }

    /// White space may surround any separator, and stands for one that is itself white space.
    fn coordinates(&mut self, text: &str, element: &Element) -> Result<()> {
        let decimal = separator(element, "decimal", '.')?;
        let (cs, ts) = (separator(element, "cs", ',')?, separator(element, "ts", ' ')?);
        if decimal == cs || decimal == ts || cs == ts {
            return Err(element.malformed("The decimal, cs and ts are not distinct".to_owned()));
        }
        let is_gap = |character: char| character == cs || character == ts || is_space(character);
        let mut rest = trim(text);
        while !rest.is_empty() {
            let (token, after) = rest.split_at(rest.find(is_gap).unwrap_or(rest.len()));
            match decimal {
                '.' => self.push(token, element)?,
                _ => self.push(&token.replace(decimal, "."), element)?,
            }
            rest = after.trim_start_matches(is_gap);
            let gap = &after[..after.len() - rest.len()];
            let ends_tuple = match trim(gap).parse::<char>() {
                Ok(mark) => mark == ts,
                Err(_) if !trim(gap).is_empty() => return self.push("", element),
                Err(_) => !is_space(cs) || gap.contains(ts),
            };
            if ends_tuple {
                self.end_tuple(element)?;
            }
        }
        self.end_tuple(element)
    }

    fn push(&mut self, token: &str, element: &Element) -> Result<()> {
        let number =
            number::parse(token).filter(|number| self.tuple.len() >= 2 || !number.is_nan());
        let number = number.ok_or_else(|| {
            let token = position::excerpt(token);
            element.malformed(format!("\"{token}\" is not a finite number in the element"))
        })?;
        self.tuple.push(number);
        if self.tuple.len() > 4 { self.end_tuple(element) } else { Ok(()) }
    }

    fn end_tuple(&mut self, element: &Element) -> Result<()> {
        match self.tuple.len() {
            0 => Ok(()),
            count @ 2..=3 if self.has_optional_z => {
                self.vertices.add(1)?;
                self.dims = self.dims.or((count == 3).then_some(Dims::XYZ));
                let z = self.tuple.get(2).copied().unwrap_or(0.0);
                self.coords.push(Coord { z, ..Coord::new(self.tuple[0], self.tuple[1]) });
                self.tuple.clear();
                Ok(())
            }
            _ if self.has_optional_z => Err(element
                .malformed(
                    "A position does not have two or three numbers in the element".to_owned(),
                )
                .with_hint("Write <coordinates>1,2 3,4</coordinates>.")),
            count @ 2..=4 => {
                self.vertices.add(1)?;
                let dims =
                    structure::agree_on_count(&mut self.dims, if self.is_flat { 2 } else { count });
                let dims = dims.map_err(|error| element.locate(error))?;
                self.coords.push(Coord::from_ordinates(dims, |index| self.tuple[index]));
                self.tuple.clear();
                Ok(())
            }
            _ => Err(element
                .malformed("A position does not have two to four numbers in the element".to_owned())
                .with_hint(
                    "Write <coordinates>1,2 3,4</coordinates> or <posList>1 2 3 4</posList>.",
                )),
        }
    }
}

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_space).filter(|token| !token.is_empty())
}

fn separator(element: &Element, name: &str, default: char) -> Result<char> {
    let Some(value) = element.attribute(name)? else { return Ok(default) };
    let value = Some(value.trim()).filter(|mark| !mark.is_empty()).unwrap_or(&value);
    let mark = value.parse().ok().filter(|mark: &char| !mark.is_ascii_digit());
    mark.ok_or_else(|| element.malformed(format!("The attribute {name} is not one separator")))
}
