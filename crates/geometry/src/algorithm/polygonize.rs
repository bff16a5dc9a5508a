//! The polygons that lines enclose.

use crate::algorithm::overlay::pieces::{Pieces, vertices};
use crate::algorithm::overlay::pipeline::on_shapes;
use crate::kernel::arrangement::{Linework, Polygon};
use crate::model::Part;
use crate::model::linearize::straightened;
use crate::{Geometry, Result, Shape};

/// A collection with a polygon for each face that the curves and rings enclose, wherever they meet.
pub fn polygonize(geometry: &Geometry) -> Result<Geometry> {
    let faces = |[shape]: [&Shape; 1]| faces(shape).map(Pieces::from_polygons);
    on_shapes([&*straightened(geometry)?], geometry.dims, faces)
}

fn faces(shape: &Shape) -> Result<Vec<Polygon>> {
    let mut linework = Linework::default();
    shape.parts().flat_map(Part::curves).for_each(|curve| linework.add_line(0, &vertices(curve)));
    Ok(linework.arrange()?.faces(|_| true))
}
