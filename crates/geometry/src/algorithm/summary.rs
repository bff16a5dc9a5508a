//! The structure of a geometry in words, laid out as other spatial databases do.

use std::fmt::{self, Display, Write};

use crate::{Curve, Geometry, Kind, Result, Shape, interrupt, limits};

/// A line for each part. Its letters stand for Z, M, a stored box and a reference system.
pub fn summary(geometry: &Geometry) -> Result<String> {
    let has_box = geometry.kind() != Kind::Point && !geometry.is_empty();
    let letter = |is_set, letter| if is_set { letter } else { "" };
    let flags = [geometry.dims.suffix(), letter(has_box, "B"), letter(geometry.srid != 0, "S")];
    let mut writer = Writer { text: String::with_capacity(128), flags };
    writer.shape(&geometry.shape, 0)?;
    Ok(writer.text)
}

struct Writer {
    text: String,
    /// A part lacks the second, which stands for the box.
    flags: [&'static str; 3],
}

impl Writer {
    fn shape(&mut self, shape: &Shape, depth: usize) -> Result<()> {
        match shape {
            Shape::Point(_) => self.heading(Kind::Point, depth, format_args!("")),
            Shape::Curve(curve) => self.curve(curve, depth),
            Shape::Surface(surface) if surface.curved => {
                self.heading(surface.kind(), depth, listing(surface.rings.len(), "element"))?;
                surface.rings.iter().try_for_each(|ring| self.curve(ring, depth + 1))
            }
            Shape::Surface(surface) => {
                self.heading(surface.kind(), depth, listing(surface.rings.len(), "ring"))?;
                for (number, ring) in surface.rings.iter().enumerate() {
                    let count = ring.own_coords().len();
                    let _ = write!(self.text, "\n   ring {number} has {count} points");
                }
                Ok(())
            }
            Shape::Collection(all) => {
                self.heading(all.kind, depth, listing(all.members.len(), "element"))?;
                all.members.iter().try_for_each(|member| self.shape(member, depth + 1))
            }
        }
    }

    fn curve(&mut self, curve: &Curve, depth: usize) -> Result<()> {
        let Curve::Compound(sections) = curve else {
            let count = curve.own_coords().len();
            return self.heading(curve.kind(), depth, format_args!(" with {count} points"));
        };
        self.heading(curve.kind(), depth, listing(sections.len(), "element"))?;
        sections.iter().try_for_each(|section| self.curve(section, depth + 1))
    }

    fn heading(&mut self, kind: Kind, depth: usize, contents: impl Display) -> Result<()> {
        interrupt::check();
        let [dims, of_box, of_system] = self.flags;
        let (start, of_box) = if depth > 0 { ("\n", "") } else { ("", of_box) };
        self.text.push_str(start);
        self.text.extend(std::iter::repeat_n("  ", depth));
        self.text.extend([kind.common_name(), "[", dims, of_box, of_system, "]"]);
        let _ = write!(self.text, "{contents}");
        limits::check_text(&self.text)
    }
}

fn listing(count: usize, noun: &str) -> impl Display {
    fmt::from_fn(move |out| write!(out, " with {count} {noun}{}", ["s", ":", "s:"][count.min(2)]))
}
