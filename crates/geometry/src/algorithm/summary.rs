//! The structure of a geometry in words, laid out as other spatial databases do.

use crate::{Curve, Geometry, Kind, Result, Shape, interrupt, limits};

/// A line for each part. Its letters stand for Z, M, a stored box and a reference system.
pub fn summary(geometry: &Geometry) -> Result<String> {
    let flags = |has_box: bool| {
        let letter = |is_set, letter| if is_set { letter } else { "" };
        [geometry.dims.suffix(), letter(has_box, "B"), letter(geometry.srid != 0, "S")].concat()
    };
    let has_box = geometry.kind() != Kind::Point && !geometry.is_empty();
    let mut writer = Writer { text: String::new(), flags: [flags(has_box), flags(false)] };
    writer.shape(&geometry.shape, 0)?;
    Ok(writer.text)
}

struct Writer {
    text: String,
    /// Of the whole, and of a part.
    flags: [String; 2],
}

impl Writer {
    fn shape(&mut self, shape: &Shape, depth: usize) -> Result<()> {
        match shape {
            Shape::Point(_) => self.heading(Kind::Point, depth, ""),
            Shape::Curve(curve) => self.curve(curve, depth),
            Shape::Surface(surface) if surface.curved => {
                self.heading(surface.kind(), depth, &listing(surface.rings.len(), "element"))?;
                surface.rings.iter().try_for_each(|ring| self.curve(ring, depth + 1))
            }
            Shape::Surface(surface) => {
                self.heading(surface.kind(), depth, &listing(surface.rings.len(), "ring"))?;
                for (number, ring) in surface.rings.iter().enumerate() {
                    let count = ring.own_coords().len();
                    self.text += &format!("\n   ring {number} has {count} points");
                }
                Ok(())
            }
            Shape::Collection(all) => {
                self.heading(all.kind, depth, &listing(all.members.len(), "element"))?;
                all.members.iter().try_for_each(|member| self.shape(member, depth + 1))
            }
        }
    }

    fn curve(&mut self, curve: &Curve, depth: usize) -> Result<()> {
        let Curve::Compound(sections) = curve else {
            let contents = format!(" with {} points", curve.own_coords().len());
            return self.heading(curve.kind(), depth, &contents);
        };
        self.heading(curve.kind(), depth, &listing(sections.len(), "element"))?;
        sections.iter().try_for_each(|section| self.curve(section, depth + 1))
    }

    fn heading(&mut self, kind: Kind, depth: usize, contents: &str) -> Result<()> {
        interrupt::check();
        let (start, flags) = (if depth > 0 { "\n" } else { "" }, &self.flags[depth.min(1)]);
        self.text +=
            &format!("{start}{}{}[{flags}]{contents}", "  ".repeat(depth), kind.common_name());
        limits::check_text(&self.text)
    }
}

fn listing(count: usize, noun: &str) -> String {
    format!(" with {count} {noun}{}", ["s", ":", "s:"][count.min(2)])
}
