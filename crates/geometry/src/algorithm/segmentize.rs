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

#[inline]
pub fn check_longest(longest: f64) -> Result<()> {
    if longest > 0.0 {
        return Ok(());
    }
    let detail = format!("The greatest length of a segment is {longest}.");
    Err(Error::new(Condition::InvalidArgument, detail).with_hint("Give a positive distance."))
}

#[inline]
fn pieces(length: f64, longest: f64) -> f64 {
    let share = length / longest;
    // As `ceil`, which is a call into the C library on the oldest x86-64 processors.
    let whole = f64::from(share as i32);
    if share > 1.0 { whole + f64::from(u8::from(whole < share)) } else { 1.0 }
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
    let mut coords = Vec::with_capacity(32);
    coords.extend(curve.start());
    if let Curve::Line(line) = curve {
        for [start, end] in line.array_windows() {
            let steps = pieces(start.xy().distance(end.xy()), longest) as usize;
            push_steps(&mut coords, steps, |fraction| start.towards(end, fraction));
            coords.push(*end);
        }
        return *line = coords;
    }
    let originals = curve.own_coords().get(1..).unwrap_or_default().chunks(2);
    for (arc, original) in curve.segments().zip(originals) {
        match 2 * pieces(arc.length(), longest) as usize {
            2 => coords.extend(original),
            steps => {
                push_steps(&mut coords, steps, |fraction| arc.at_fraction(fraction));
                coords.push(arc.at_fraction(1.0));
            }
        }
    }
    *curve = Curve::Circular(coords);
}

/// Adds the vertices between the steps, and makes room for the end.
#[inline]
fn push_steps(coords: &mut Vec<Coord>, steps: usize, at_fraction: impl Fn(f64) -> Coord) {
    interrupt::check();
    memory::reserve(coords, steps);
    coords.extend((1..steps as u32).map(|step| {
        if step % 1024 == 0 {
            interrupt::check();
        }
        at_fraction(f64::from(step) / steps as f64)
    }));
}
