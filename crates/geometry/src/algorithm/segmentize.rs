//! Cuts long segments into equal shorter ones.

use crate::model::{Part, Segment};
use crate::{Condition, Curve, Error, Result, Shape, interrupt, limits};

/// Leaves no straight segment or arc longer than `longest`. Arcs stay arcs.
pub fn segmentize(shape: &mut Shape, longest: f64) -> Result<()> {
    if longest.is_nan() || longest <= 0.0 {
        let detail = format!("The greatest length of a segment is {longest}.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Give a positive distance in coordinate units."));
    }
    let sections = shape.parts().flat_map(Part::curves).flat_map(Curve::sections);
    let vertices = sections.map(|section| {
        let pieces: f64 = section.segments().map(|segment| pieces(&segment, longest)).sum();
        1.0 + if section.has_arcs() { 2.0 * pieces } else { pieces }
    });
    limits::check_vertices(vertices.sum::<f64>() as usize)?;
    cut_shape(shape, longest);
    Ok(())
}

fn pieces(segment: &Segment, longest: f64) -> f64 {
    (segment.length() / longest).ceil().max(1.0)
}

fn cut_shape(shape: &mut Shape, longest: f64) {
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => cut_curve(curve, longest),
        Shape::Surface(surface) => surface.rings.iter_mut().for_each(|r| cut_curve(r, longest)),
        Shape::Collection(all) => all.members.iter_mut().for_each(|m| cut_shape(m, longest)),
    }
}

fn cut_curve(curve: &mut Curve, longest: f64) {
    if let Curve::Compound(sections) = curve {
        return sections.iter_mut().for_each(|section| cut_curve(section, longest));
    }
    let vertices_per_piece = if curve.has_arcs() { 2 } else { 1 };
    let mut coords: Vec<_> = curve.start().copied().into_iter().collect();
    let originals = curve.own_coords().get(1..).unwrap_or_default().chunks(vertices_per_piece);
    for (segment, original) in curve.segments().zip(originals) {
        let steps = pieces(&segment, longest) as usize * vertices_per_piece;
        if steps == vertices_per_piece {
            coords.extend(original);
            continue;
        }
        coords.extend((1..=steps).map(|step| {
            interrupt::check();
            segment.at_fraction(step as f64 / steps as f64)
        }));
    }
    *curve = if curve.has_arcs() { Curve::Circular(coords) } else { Curve::Line(coords) };
}
