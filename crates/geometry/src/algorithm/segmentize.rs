//! Cuts long segments into equal shorter ones.

use crate::model::Part;
use crate::{Condition, Coord, Curve, Error, Result, Shape, interrupt, limits, memory};

/// Leaves no straight segment or arc longer than `longest`. Arcs stay arcs.
pub fn segmentize(shape: &mut Shape, longest: f64) -> Result<()> {
    check_longest(longest)?;
    let sections = shape.parts().flat_map(Part::curves).flat_map(Curve::sections);
    let vertices = sections.map(|section| {
        let straight = |ends: &[Coord]| pieces(ends[0].xy().distance(ends[1].xy()), longest);
        1.0 + match section {
            Curve::Line(coords) => coords.windows(2).map(straight).sum::<f64>(),
            _ => section.segments().map(|arc| 2.0 * pieces(arc.length(), longest)).sum(),
        }
    });
    limits::check_vertices(vertices.sum::<f64>() as usize)?;
    for_each_section(shape, &mut |section| cut_section(section, longest));
    Ok(())
}

pub(crate) fn check_longest(longest: f64) -> Result<()> {
    if longest > 0.0 {
        return Ok(());
    }
    let detail = format!("The greatest length of a segment is {longest}.");
    Err(Error::new(Condition::InvalidArgument, detail).with_hint("Give a positive distance."))
}

#[inline]
fn pieces(length: f64, longest: f64) -> f64 {
    let share = length / longest;
    if share > 1.0 { share.ceil() } else { 1.0 }
}

/// Visits every line and circular string, also as a ring or within a compound curve.
pub(crate) fn for_each_section(shape: &mut Shape, visit: &mut dyn FnMut(&mut Curve)) {
    let curves = match shape {
        Shape::Point(_) => return,
        Shape::Curve(curve) => std::slice::from_mut(curve),
        Shape::Surface(surface) => &mut surface.rings,
        Shape::Collection(all) => {
            return all.members.iter_mut().for_each(|member| for_each_section(member, visit));
        }
    };
    for curve in curves {
        match curve {
            Curve::Compound(sections) => sections.iter_mut().for_each(&mut *visit),
            section => visit(section),
        }
    }
}

fn cut_section(curve: &mut Curve, longest: f64) {
    let vertices_per_piece = if curve.has_arcs() { 2 } else { 1 };
    let mut coords = Vec::with_capacity(32);
    coords.extend(curve.start());
    let originals = curve.own_coords().get(1..).unwrap_or_default().chunks(vertices_per_piece);
    for (segment, original) in curve.segments().zip(originals) {
        let steps = pieces(segment.length(), longest) as usize * vertices_per_piece;
        interrupt::check();
        memory::reserve(&mut coords, steps);
        if steps == vertices_per_piece {
            coords.extend(original);
            continue;
        }
        coords.extend((1..steps + 1).map(|step| {
            if step % 1024 == 0 {
                interrupt::check();
            }
            segment.at_fraction(step as f64 / steps as f64)
        }));
    }
    *curve = if curve.has_arcs() { Curve::Circular(coords) } else { Curve::Line(coords) };
}
