//! Boxes of longitude and latitude: what they can hold, and how far apart they are.
//!
//! Such a box is a [`Rect`] in degrees whose longitudes count modulo 360, so one that crosses the
//! antimeridian simply reaches past 180.

use super::Spheroid;
use super::spheroid::{FARTHEST_KEPT, POLE_SLACK};
use crate::{Rect, Xy};

const WORLD: Rect = Rect::new(-180.0, -90.0, 180.0, 90.0);

/// The degrees between two ranges of longitude, the shorter way round.
#[inline]
pub fn longitude_gap(a: &Rect, b: &Rect) -> f64 {
    let apart = (a.centre().x - b.centre().x).abs();
    let apart = if apart <= 360.0 { apart } else { apart % 360.0 };
    // The slack covers the rounding of the centres.
    (apart.min(360.0 - apart) - (a.width() + b.width()) / 2.0 - 1e-12).max(0.0)
}

#[inline]
pub fn lonlat_boxes_meet(a: &Rect, b: &Rect) -> bool {
    a.min.y <= b.max.y && b.min.y <= a.max.y && longitude_gap(a, b) == 0.0
}

/// The box of all positions within `metres` of one.
pub fn expanded_by_metres(spheroid: &Spheroid, lonlat_box: &Rect, metres: f64) -> Rect {
    let metres = metres * (1.0 + 1e-9) + spheroid.rounding();
    let rise = (metres / spheroid.least_curvature_radius()).to_degrees();
    let (south, north) = (lonlat_box.min.y - rise, lonlat_box.max.y + rise);
    if south <= -90.0 || north >= 90.0 {
        return Rect::new(-180.0, south.max(-90.0), 180.0, north.min(90.0));
    }
    let angle = metres / (spheroid.radius() * spheroid.axis_ratio());
    let narrowest = spheroid.parametric(lonlat_box.max.y.max(-lonlat_box.min.y)).x;
    match angle.sin() / narrowest {
        sine if sine < 1.0 => {
            let sweep = sine.asin().to_degrees();
            Rect::new(lonlat_box.min.x - sweep, south, lonlat_box.max.x + sweep, north)
        }
        _ => Rect::new(-180.0, south, 180.0, north),
    }
}

impl Spheroid {
    /// More metres than any distance is ever off by.
    pub(super) fn rounding(&self) -> f64 {
        self.radius() * 2e-13
    }

    /// A box that holds every geometry whose coordinates lie in `bounds`.
    ///
    /// It is the whole world if they may be invalid, so that a search finds those and reports them.
    #[inline]
    pub fn lonlat_box_around(&self, bounds: &Rect, only_points: bool) -> Rect {
        let scale = self.degrees_per_unit;
        let mut lonlat_box = Rect { min: bounds.min * scale, max: bounds.max * scale };
        if lonlat_box.min.y < -90.0 - POLE_SLACK || lonlat_box.max.y > 90.0 + POLE_SLACK {
            return WORLD;
        }
        (lonlat_box.min.y, lonlat_box.max.y) =
            (lonlat_box.min.y.clamp(-90.0, 90.0), lonlat_box.max.y.clamp(-90.0, 90.0));
        if lonlat_box.min.x < -FARTHEST_KEPT || lonlat_box.max.x > FARTHEST_KEPT {
            (lonlat_box.min.x, lonlat_box.max.x) = (-180.0, 180.0);
        }
        if only_points {
            return lonlat_box;
        }
        let bulged = self.with_bulges(&lonlat_box);
        // Edges may take the other way round, and rings may then circle a pole.
        match lonlat_box.width() < 180.0 {
            true => bulged,
            false => Rect::new(-180.0, bulged.min.y, 180.0, bulged.max.y),
        }
    }

    /// Extends a box towards the poles, as far as a geodesic across its whole width would go.
    #[inline]
    pub(super) fn with_bulges(&self, lonlat_box: &Rect) -> Rect {
        // On the auxiliary sphere the geodesic is a great circle, at most this wide.
        let width = lonlat_box.width().to_radians() / self.axis_ratio();
        let poleward = |latitude: f64| match width {
            _ if latitude < 0.0 => latitude,
            // Above the greatest bulge at any latitude, which is ln(sec(width / 2)) / 2.
            ..0.5 => (latitude + (width * width / 15.0).to_degrees()).min(90.0),
            ..3.0 => (latitude.to_radians().tan() / (width / 2.0).cos()).atan().to_degrees(),
            _ => 90.0,
        };
        Rect::new(
            lonlat_box.min.x,
            -poleward(-lonlat_box.min.y),
            lonlat_box.max.x,
            poleward(lonlat_box.max.y),
        )
    }

    /// A distance that no way from one box to the other undercuts.
    ///
    /// It is within 0.01% for small boxes. Where that is not `enough` to rule a pair out but may
    /// be all that is missing, it is raised further.
    pub fn least_distance(&self, a: &Rect, b: &Rect, enough: f64) -> f64 {
        let on_inscribed_sphere = self.least_angle(a, b) * self.radius() * self.axis_ratio();
        let mut least = on_inscribed_sphere * (1.0 - 1e-7);
        // Between small and distant boxes, the flattening hides more than their size does.
        let half_size =
            |lonlat_box: &Rect| Xy::new(lonlat_box.width(), lonlat_box.height()).length() / 2.0;
        let radii = (half_size(a) + half_size(b)).to_radians() * self.radius() / self.axis_ratio();
        if least < enough && radii < least * self.geodesic.f {
            let (from, to) = (a.centre(), b.centre());
            let between_centres = match self.estimate(from, to) {
                Some((rough, error)) if (rough - radii - enough).abs() > error => rough - error,
                _ => self.distance(from, to),
            };
            least = least.max(between_centres - radii);
        }
        (least - self.rounding()).max(0.0)
    }

    /// Lambert's formula for a distance, and the most that it is off by. It is right to the first
    /// order of the flattening, except between nearly opposite positions.
    pub(super) fn estimate(&self, from: Xy, to: Xy) -> Option<(f64, f64)> {
        let (one, other) = (self.parametric(from.y), self.parametric(to.y));
        let half_turn = ((from.x - to.x).to_radians() / 2.0).sin();
        let haversine = (one - other).dot(one - other) / 4.0 + one.x * other.x * half_turn.powi(2);
        (1e-30..0.95).contains(&haversine).then(|| {
            let angle = 2.0 * haversine.sqrt().asin();
            let sine = 2.0 * (haversine * (1.0 - haversine)).sqrt();
            let shortening = (angle - sine) * (one.y + other.y).powi(2) / (1.0 - haversine)
                + (angle + sine) * (one.y - other.y).powi(2) / haversine;
            let (radius, flattening) = (self.radius(), self.geodesic.f);
            let error = radius * angle * (2.0 * flattening * flattening + 1e-12);
            (radius * (angle - flattening * shortening / 8.0), error)
        })
    }

    /// The angle between two boxes on the sphere of parametric latitudes.
    fn least_angle(&self, a: &Rect, b: &Rect) -> f64 {
        let gap = longitude_gap(a, b);
        if gap == 0.0 && a.gap(b).y == 0.0 {
            return 0.0;
        }
        let ends = |lonlat_box: &Rect| match self.parametric(lonlat_box.min.y) {
            south if lonlat_box.height() == 0.0 => [south; 2],
            south => [south, self.parametric(lonlat_box.max.y)],
        };
        let (a, b, turn) = (ends(a), ends(b), gap.to_radians().sin_cos());
        // The nearest sides are stretches of meridians, and those are nearest at an end of one.
        let ends_and_sides = [(a[0], b), (a[1], b), (b[0], a), (b[1], a)];
        let chords = ends_and_sides.map(|(end, side)| squared_chord(end, turn, side));
        2.0 * (chords.into_iter().fold(4.0, f64::min).sqrt() / 2.0).asin()
    }
}

/// From a point of the unit sphere to a stretch of the meridian that is an angle away in longitude.
fn squared_chord(point: Xy, (sine, cosine): (f64, f64), [south, north]: [Xy; 2]) -> f64 {
    let (in_plane, off_plane) = (Xy::new(point.x * cosine, point.y), point.x * sine);
    let is_abreast = south.cross(in_plane) > 0.0 && in_plane.cross(north) > 0.0;
    let along = match is_abreast {
        true => 1.0 - in_plane.length(),
        false => in_plane.distance(south).min(in_plane.distance(north)),
    };
    along * along + off_plane * off_plane
}
