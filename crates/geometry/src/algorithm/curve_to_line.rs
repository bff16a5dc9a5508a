//! Approximates arcs in steps of a chosen angle, with the choices that PostGIS offers.
//!
//! Unlike [`linearize`], this does not keep an arc's middle control point as a vertex.

use std::f64::consts::FRAC_PI_2;

use crate::model::arc::Arc;
use crate::model::linearize::linearize;
use crate::model::{Part, Segment};
use crate::{Condition, Coord, Curve, Error, Result, Shape, interrupt, limits};

#[derive(Clone, Copy, Debug)]
pub struct Steps {
    size: Size,
    spacing: Spacing,
}

#[derive(Clone, Copy, Debug)]
enum Size {
    Angle(f64),
    Deviation(f64),
}

#[derive(Clone, Copy, Debug)]
enum Spacing {
    /// Whole steps, and then what is left.
    FromStart,
    Even,
    /// Whole steps, with half of what is left at each end.
    Centred,
}

impl Steps {
    /// The tolerance is the segments in a quarter circle (type 0), the greatest deviation (1) or the
    /// greatest angle (2). Flag 1 asks for symmetry, and flag 2 keeps the angle while doing so.
    pub fn new(tolerance: f64, tolerance_type: i32, flags: i32) -> Result<Self> {
        let refuse = |detail: String, hint: &str| {
            Err(Error::new(Condition::InvalidArgument, detail).with_hint(hint))
        };
        let size = match tolerance_type {
            0 if tolerance >= 1.0 && tolerance.fract() == 0.0 => Size::Angle(FRAC_PI_2 / tolerance),
            1 if tolerance > 0.0 => Size::Deviation(tolerance),
            2 if tolerance > 0.0 => Size::Angle(tolerance),
            0..=2 => {
                let hint = "Give a positive number, and a whole one for a count of segments.";
                return refuse(format!("The tolerance is {tolerance}."), hint);
            }
            _ => {
                let hint =
                    "Use 0 for segments per quarter circle, 1 for a deviation or 2 for an angle.";
                return refuse(format!("The tolerance type is {tolerance_type}."), hint);
            }
        };
        let spacing = match flags & 3 {
            1 => Spacing::Even,
            3 => Spacing::Centred,
            _ => Spacing::FromStart,
        };
        Ok(Self { size, spacing })
    }

    /// The angle of the first vertex after the start, that of a step, and how many vertices follow.
    fn along(self, arc: &Arc) -> (f64, f64, f64) {
        let (sweep, fewest) = (arc.sweep.abs(), if arc.is_full_circle() { 3.0 } else { 2.0 });
        let step = match self.size {
            Size::Angle(angle) => angle,
            Size::Deviation(sagitta) => 4.0 * (sagitta / (2.0 * arc.radius)).min(1.0).sqrt().asin(),
        };
        // Without the slack, rounding could add a step to an exact multiple.
        let count = (sweep / step - 1e-9).ceil();
        let left_over = sweep - (count - 1.0) * step;
        match self.spacing {
            _ if count < fewest => (sweep / fewest, sweep / fewest, fewest - 1.0),
            Spacing::Even => (sweep / count, sweep / count, count - 1.0),
            Spacing::Centred if left_over < step * (1.0 - 1e-9) => (left_over / 2.0, step, count),
            Spacing::FromStart | Spacing::Centred => (step, step, count - 1.0),
        }
    }
}

pub fn curve_to_line(mut shape: Shape, steps: Steps) -> Result<Shape> {
    let segments = shape.parts().flat_map(Part::curves).flat_map(Curve::segments);
    let counts = segments.map(|segment| match segment {
        Segment::Straight(..) => 1.0,
        Segment::Circular(arc) => steps.along(&arc).2 + 1.0,
    });
    limits::check_vertices(counts.sum::<f64>() as usize)?;
    replace_arcs(&mut shape, steps);
    linearize(&shape, None)
}

fn replace_arcs(shape: &mut Shape, steps: Steps) {
    let replace = |curve: &mut Curve| *curve = Curve::Line(vertices(curve, steps));
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => replace(curve),
        Shape::Surface(surface) => surface.rings.iter_mut().for_each(replace),
        Shape::Collection(all) => all.members.iter_mut().for_each(|m| replace_arcs(m, steps)),
    }
}

fn vertices(curve: &Curve, steps: Steps) -> Vec<Coord> {
    let mut line: Vec<Coord> = curve.start().into_iter().copied().collect();
    for segment in curve.segments() {
        interrupt::check();
        if let Segment::Circular(arc) = &segment {
            let (first, step, count) = steps.along(arc);
            let angles = (0..count as usize).map(|index| first + step * index as f64);
            line.extend(angles.map(|angle| arc.coord_at(angle.copysign(arc.sweep))));
        }
        line.push(segment.at_fraction(1.0));
    }
    line
}
