//! `ArcByCenterPoint` and `CircleByCenterPoint`.
//!
//! An angle turns from the first axis as written towards the second, and the arc runs through the
//! angles between its start and its end. With latitude first an angle is thus a bearing, as
//! aeronautical data expects. A radius in metres about a longitude and latitude is no circle in
//! those coordinates, so it gives a line through points at that distance on the ellipsoid.

use std::collections::HashMap;

use geographiclib_rs::{DirectGeodesic, Geodesic};

use super::{Axes, Ground, MALFORMED};
use crate::format::xml::{Element, Xml};
use crate::format::{number, position, trim};
use crate::model::linearize::SEGMENTS_PER_CIRCLE;
use crate::{Coord, Curve, Error, Result, Xy};

#[derive(Clone, Copy)]
enum Quantity {
    Bare(f64),
    Metres(f64),
    Degrees(f64),
}

impl Quantity {
    fn read(xml: &mut Xml, element: &Element) -> Result<Self> {
        let value = number::parse(trim(&xml.text()?)).filter(|value| value.is_finite());
        let value = value.ok_or_else(|| {
            element.malformed("Expected a finite number in the element".to_owned())
        })?;
        let unit = element.attribute("uom")?.unwrap_or_default().to_ascii_lowercase();
        // A unit is a symbol, or a URN or link that ends in a symbol or in EPSG's code.
        Ok(match unit.rsplit([':', '/', '#']).next().unwrap_or_default().trim() {
            "" => Self::Bare(value),
            "m" | "metre" | "metres" | "meter" | "meters" | "9001" => Self::Metres(value),
            "km" | "9036" => Self::Metres(value * 1000.0),
            "ft" | "[ft_i]" | "9002" => Self::Metres(value * 0.3048),
            "[ft_us]" | "9003" => Self::Metres(value * 1200.0 / 3937.0),
            "mi" | "[mi_i]" | "9093" => Self::Metres(value * 1609.344),
            "nm" | "nmi" | "[nmi_i]" | "9030" => Self::Metres(value * 1852.0),
            "deg" | "degree" | "degrees" | "9102" | "9122" => Self::Degrees(value),
            "rad" | "radian" | "radians" | "9101" => Self::Degrees(value.to_degrees()),
            "gon" | "grad" | "9105" => Self::Degrees(value * 0.9),
            other => {
                let cause = format!("The unit \"{}\" is unknown", position::excerpt(other));
                return Err(element
                    .malformed(cause)
                    .with_hint("Use m, km, ft, mi, NM, deg or rad."));
            }
        })
    }
}

#[derive(Default)]
pub(super) struct CentredArc {
    radius: Option<Quantity>,
    angles: [Option<Quantity>; 2],
}

impl CentredArc {
    /// Reads the element if it is the radius or an angle, and tells whether it was.
    pub fn read(&mut self, xml: &mut Xml, element: &Element) -> Result<bool> {
        let slot = match element.name.as_str() {
            "radius" => &mut self.radius,
            "startangle" => &mut self.angles[0],
            "endangle" => &mut self.angles[1],
            _ => return Ok(false),
        };
        *slot = Some(Quantity::read(xml, element)?);
        Ok(true)
    }

    pub fn curve(
        &self,
        centre: &[Coord],
        is_circle: bool,
        axes: Axes,
        ends: &mut ComputedEnds,
    ) -> Result<Curve> {
        let &[centre] = centre else {
            return Err(Error::new(MALFORMED, "An arc does not have one centre"));
        };
        let (start, sweep) = self.start_and_sweep(is_circle)?;
        let angles =
            |steps: usize| (0..=steps).map(move |step| start + sweep * step as f64 / steps as f64);
        let in_plane = |radius: f64| {
            let vertices = angles(if sweep.abs() > 180.0 { 4 } else { 2 });
            Curve::Circular(
                vertices
                    .map(|angle| centre.moved_to(centre.xy() + direction(angle) * radius))
                    .collect(),
            )
        };
        let mut curve = match (self.positive_radius()?, axes.ground) {
            (Quantity::Bare(radius), _)
            | (Quantity::Metres(radius), Ground::Unknown)
            | (Quantity::Degrees(radius), Ground::Unknown) => in_plane(radius),
            (Quantity::Metres(radius), Ground::Plane { metres_per_unit }) => {
                in_plane(radius / metres_per_unit)
            }
            (Quantity::Degrees(radius), Ground::Ellipsoid { degrees_per_unit, .. }) => {
                in_plane(radius / degrees_per_unit)
            }
            (Quantity::Degrees(_), Ground::Plane { .. }) => {
                return Err(Error::new(MALFORMED, "The radius is an angle in a projected system"));
            }
            (
                Quantity::Metres(radius),
                Ground::Ellipsoid { equatorial_radius, flattening, degrees_per_unit },
            ) => {
                let earth = Geodesic::new(equatorial_radius, flattening);
                let ordered = |p: Xy| if axes.is_northing_first { Xy::new(p.y, p.x) } else { p };
                let Xy { x: longitude, y: latitude } = ordered(centre.xy()) * degrees_per_unit;
                let vertex = |angle: f64| {
                    let bearing = if axes.is_northing_first { angle } else { 90.0 - angle };
                    let (y, x): (f64, f64) = earth.direct(latitude, 0.0, bearing, radius);
                    centre.moved_to(ordered(Xy::new(longitude + x, y) * (1.0 / degrees_per_unit)))
                };
                let steps = (sweep.abs() / 360.0 * SEGMENTS_PER_CIRCLE).ceil().max(1.0);
                Curve::Line(angles(steps as usize).map(vertex).collect())
            }
        };
        if !curve.coords().all(Coord::is_finite) {
            return Err(Error::new(
                MALFORMED,
                "The centre or the radius of an arc is out of range",
            ));
        }
        let first = curve.own_coords()[0];
        if sweep.abs() == 360.0 {
            move_end(&mut curve, first.xy());
        }
        for end in curve.start().into_iter().chain(curve.end()) {
            ends.0.insert(end.xy().key(), end.xy().distance(centre.xy()));
        }
        Ok(curve)
    }

    fn positive_radius(&self) -> Result<Quantity> {
        use Quantity::{Bare, Degrees, Metres};
        let is_positive = |&(Bare(size) | Metres(size) | Degrees(size)): &Quantity| size > 0.0;
        self.radius
            .filter(is_positive)
            .ok_or_else(|| Error::new(MALFORMED, "An arc has no positive radius"))
    }

    /// In degrees. Equal angles give a whole circle.
    fn start_and_sweep(&self, is_circle: bool) -> Result<(f64, f64)> {
        let degrees = |angle| match angle {
            Some(Quantity::Bare(degrees) | Quantity::Degrees(degrees)) => Some(degrees),
            _ => None,
        };
        match self.angles.map(degrees) {
            [start, _] if is_circle => Ok((start.unwrap_or(0.0), 360.0)),
            [Some(start), Some(end)] if start == end => Ok((start, 360.0)),
            [Some(start), Some(end)] => Ok((start, (end - start).clamp(-360.0, 360.0))),
            _ => Err(Error::new(MALFORMED, "An arc lacks its startAngle or endAngle")),
        }
    }
}

/// The unit vector at an angle, exact along the axes.
fn direction(degrees: f64) -> Xy {
    let quarters = (degrees / 90.0).round();
    let (sin, cos) = (degrees - 90.0 * quarters).to_radians().sin_cos();
    let turned = [(cos, sin), (-sin, cos), (-cos, -sin), (sin, -cos)];
    let (x, y) = turned[quarters.rem_euclid(4.0) as usize % 4];
    Xy::new(x, y)
}

/// The radius of the arc at each end point that was computed. Angles are written with few digits,
/// so such a point only comes near the segment next to it.
#[derive(Default)]
pub(super) struct ComputedEnds(HashMap<[u64; 2], f64>);

impl ComputedEnds {
    /// A gap up to this share of the radius is rounding, and the computed end is moved across it.
    const ROUNDING: f64 = 1e-3;
    /// One up to this share is closed by a straight segment. A wider one is left as an error.
    const WIDEST: f64 = 0.2;

    pub fn connect(&self, sections: Vec<Curve>, is_ring: bool) -> Vec<Curve> {
        if self.0.is_empty() {
            return sections;
        }
        let mut connected: Vec<Curve> = Vec::new();
        for mut section in sections.into_iter().filter(|section| !section.is_empty()) {
            let bridge = connected.last_mut().and_then(|last| self.join(last, &mut section));
            connected.extend(bridge.into_iter().chain([section]));
        }
        if let (true, [first, .., last]) = (is_ring, &mut connected[..]) {
            let bridge = self.join(last, first);
            connected.extend(bridge);
        }
        connected
    }

    fn join(&self, before: &mut Curve, after: &mut Curve) -> Option<Curve> {
        let (end, start) = (*before.end()?, *after.start()?);
        let [at_end, at_start] = [end, start].map(|point| self.0.get(&point.xy().key()));
        let share = end.xy().distance(start.xy()) / at_end.or(at_start)?;
        if share > Self::ROUNDING {
            return (share <= Self::WIDEST).then(|| Curve::Line(vec![end, start]));
        }
        match (at_end, after) {
            (None, Curve::Line(coords) | Curve::Circular(coords)) => {
                coords[0] = start.moved_to(end.xy())
            }
            _ => move_end(before, start.xy()),
        }
        None
    }
}

fn move_end(section: &mut Curve, position: Xy) {
    if let Curve::Line(coords) | Curve::Circular(coords) = section
        && let Some(end) = coords.last_mut()
    {
        *end = end.moved_to(position);
    }
}
