//! The centre of mass of a shape on the globe.
//!
//! Positions are unit vectors, whose integral has a closed form on the sphere: along an edge of
//! angle θ it is (a + b) tan(θ/2), and over a surface, by Stokes's theorem, half the sum of θ times
//! each edge's unit normal. The centroid lies in the direction of that integral.

use super::Spheroid;
use crate::model::Part;
use crate::{Result, Shape, Xy, interrupt};

type Vector = [f64; 3];

/// Only the parts of the highest dimension count. `None` for the empty set.
pub fn centroid(spheroid: &Spheroid, shape: &Shape) -> Result<Option<Xy>> {
    let highest = shape.dimension();
    // A surface without area is weighed as its rings, and a line without length as its vertices.
    for dimension in (0..=highest).rev() {
        let mut moment = [0.0; 3];
        for part in shape.parts().filter(|part| part.dimension() == highest) {
            moment = add(moment, 1.0, moment_of(spheroid, part, dimension)?);
        }
        if dot(moment, moment) > 1e-36 || dimension == 0 {
            let [x, y, z] = moment;
            let degrees = Xy::new(y.atan2(x).to_degrees(), z.atan2(x.hypot(y)).to_degrees());
            return Ok(Some(degrees * spheroid.degrees_per_unit.recip()));
        }
    }
    Ok(None)
}

fn moment_of(spheroid: &Spheroid, part: Part, dimension: i16) -> Result<Vector> {
    let mut moment = [0.0; 3];
    for (number, path) in spheroid.paths(part)?.into_iter().enumerate() {
        interrupt::check();
        let path: Vec<Vector> = path.into_iter().map(unit_vector).collect();
        let vertices = path.iter().fold([0.0; 3], |sum, vertex| add(sum, 1.0, *vertex));
        let edges = path.array_windows().map(|&[a, b]| (a, b));
        moment = match dimension {
            0 => add(moment, 1.0, vertices),
            1 => edges
                .fold(moment, |sum, (a, b)| add(sum, (angle(a, b) / 2.0).tan(), add(a, 1.0, b))),
            _ => {
                let ring = ring_moment(&path);
                let side = dot(ring, vertices).signum();
                add(moment, if number == 0 { side } else { -side }, ring)
            }
        };
    }
    Ok(moment)
}

/// Twice the moment of the area on a ring's left.
///
/// The normals of a small ring nearly cancel. So they are summed as the flat area that the ring
/// spans, from its first vertex, and the little by which each angle exceeds its sine.
fn ring_moment(ring: &[Vector]) -> Vector {
    ring.array_windows().fold([0.0; 3], |sum, &[a, b]| {
        let flat = cross(add(a, -1.0, ring[0]), add(b, -1.0, ring[0]));
        let excess = match angle(a, b) {
            small @ ..1e-3 => small * small / 6.0,
            angle => angle / angle.sin().max(f64::EPSILON) - 1.0,
        };
        add(add(sum, 1.0, flat), excess, cross(a, add(b, -1.0, a)))
    })
}

fn unit_vector(position: Xy) -> Vector {
    let ((east, greenwich), (north, level)) =
        (position.x.to_radians().sin_cos(), position.y.to_radians().sin_cos());
    [level * greenwich, level * east, north]
}

fn angle(a: Vector, b: Vector) -> f64 {
    let normal = cross(a, add(b, -1.0, a));
    dot(normal, normal).sqrt().atan2(dot(a, b))
}

fn add(a: Vector, factor: f64, b: Vector) -> Vector {
    [0, 1, 2].map(|axis| a[axis] + factor * b[axis])
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Vector, b: Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i])
}

#[cfg(test)]
mod tests {
    use super::super::tests::{earth, shape};
    use super::*;

    #[test]
    fn symmetric_shapes_have_their_centre_of_symmetry() {
        let octant = Xy::new(45.0, 0.5f64.sqrt().atan().to_degrees());
        for (text, expected) in [
            ("POLYGON((0 0,90 0,0 90,0 0))", octant),
            ("POLYGON((0 0,0 90,90 0,0 0))", octant),
            ("LINESTRING(0 0,90 0,0 90,0 0)", octant),
            ("MULTIPOINT(170 0,-160 0)", Xy::new(-175.0, 0.0)),
            (
                "POLYGON((7 50,7.00002 50,7.00002 50.00002,7 50.00002,7 50))",
                Xy::new(7.00001, 50.00001),
            ),
        ] {
            let found = centroid(&earth(), &shape(text)).unwrap().unwrap();
            assert!(found.distance(expected) < 1e-7, "{text}: {found:?}");
        }
    }
}
