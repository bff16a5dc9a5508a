//! SVG path data and point attributes, laid out as PostGIS's are, with Y negated and true arcs.

use std::f64::consts::PI;

use super::number;
use crate::model::Segment;
use crate::model::arc::Arc;
use crate::{Condition, Curve, Error, Kind, Result, Shape, Xy, interrupt, limits};

/// `relative` writes each step of a path as an offset. Numbers are rounded to `decimals` places.
pub fn write(shape: &Shape, relative: bool, decimals: usize) -> Result<String> {
    let mut writer =
        Writer { text: String::with_capacity(256), relative, decimals, pen: Xy::default() };
    writer.shape(shape)?;
    Ok(writer.text)
}

struct Writer {
    text: String,
    relative: bool,
    decimals: usize,
    /// The last position, as rounded, so that offsets do not drift.
    pen: Xy,
}

impl Writer {
    fn shape(&mut self, shape: &Shape) -> Result<()> {
        match shape {
            Shape::Point(None) => Ok(()),
            Shape::Point(Some(point)) => {
                let prefix = if self.relative { "" } else { "c" };
                self.text.extend([prefix, "x=\""]);
                self.number(point.x)?;
                self.text.extend(["\" ", prefix, "y=\""]);
                self.number(-point.y)?;
                self.text.push('"');
                Ok(())
            }
            Shape::Curve(curve) => self.path(curve, false),
            Shape::Surface(surface) => {
                let rings = surface.rings.iter().filter(|ring| !ring.is_empty());
                self.separated(rings, ' ', |writer, ring| writer.path(ring, true))
            }
            Shape::Collection(all) => {
                let separator = match all.kind {
                    Kind::MultiPoint => ',',
                    Kind::GeomCollection => ';',
                    _ => ' ',
                };
                self.separated(all.members.iter().filter(|m| !m.is_empty()), separator, Self::shape)
            }
        }
    }

    fn separated<T>(
        &mut self,
        items: impl Iterator<Item = T>,
        separator: char,
        write: impl Fn(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        items.enumerate().try_for_each(|(index, item)| {
            self.text.extend((index > 0).then_some(separator));
            write(self, item)
        })
    }

    fn path(&mut self, curve: &Curve, is_ring: bool) -> Result<()> {
        let Some(start) = curve.start() else { return Ok(()) };
        self.pen = Xy::default();
        self.text.push('M');
        self.step_to(start.xy())?;
        let mut segments = curve.segments().peekable();
        let mut is_drawing_lines = false;
        while let Some(segment) = segments.next() {
            match segment {
                // Closing the path draws it.
                Segment::Straight(..) if is_ring && segments.peek().is_none() => {}
                Segment::Straight(_, end) => {
                    if !is_drawing_lines {
                        self.command('L');
                    }
                    self.step_to(end.xy())?;
                }
                // Two ends and a radius fix an arc badly once the ends come near each other.
                Segment::Circular(arc) if arc.sweep.abs() > 1.5 * PI => {
                    self.arc(&arc, segment.mid_point().xy(), arc.sweep / 2.0)?;
                    self.arc(&arc, arc.end.xy(), arc.sweep / 2.0)?;
                }
                Segment::Circular(arc) => self.arc(&arc, arc.end.xy(), arc.sweep)?,
            }
            is_drawing_lines = matches!(segment, Segment::Straight(..));
        }
        if is_ring {
            self.command('Z');
        }
        Ok(())
    }

    fn arc(&mut self, arc: &Arc, end: Xy, sweep: f64) -> Result<()> {
        self.command('A');
        self.pair(Xy::new(arc.radius, arc.radius))?;
        // With Y negated, SVG's positive angles are our clockwise ones.
        self.text += &format!(" 0 {} {}", u8::from(sweep.abs() > PI), u8::from(sweep < 0.0));
        self.step_to(end)
    }

    fn command(&mut self, letter: char) {
        self.text.extend([' ', if self.relative { letter.to_ascii_lowercase() } else { letter }]);
    }

    fn step_to(&mut self, position: Xy) -> Result<()> {
        if !self.relative {
            return self.pair(Xy::new(position.x, -position.y));
        }
        let [x, y] = [position.x, -position.y].map(|value| number::rounded(value, self.decimals));
        let from = std::mem::replace(&mut self.pen, Xy::new(x, y));
        self.pair(self.pen - from)
    }

    fn pair(&mut self, pair: Xy) -> Result<()> {
        [pair.x, pair.y].into_iter().try_for_each(|value| {
            self.text.push(' ');
            self.number(value)
        })
    }

    fn number(&mut self, value: f64) -> Result<()> {
        interrupt::check();
        if !value.is_finite() {
            return Err(Error::new(Condition::OutOfRange, "An offset does not fit a double."));
        }
        number::push(&mut self.text, number::rounded(value, self.decimals));
        limits::check_text(&self.text)
    }
}
