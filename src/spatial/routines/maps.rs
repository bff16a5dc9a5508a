//! The aggregate `ST_AsImage`, which draws its rows as a map.

use sqlmm_geometry::model::Part;
use sqlmm_geometry::model::linearize::straightened;
use sqlmm_geometry::{Coord, Geometry, limits};
use sqlmm_imaging::drawing::{Figure, Map, Paint};
use sqlmm_imaging::{Color, Condition, Error, Format, Size};

use crate::bridge::{Call, GroupState, Internal, Result, SqlError, check_for_interrupts, export};
use crate::image::{NewImage, pixel_limit};
use crate::spatial::Stored;
use crate::spatial::reference::aligned;

export!(as_image_step, as_image_step_with_color, as_image_final);

struct Drawing {
    map: Map,
    size: Size,
    /// That of the first geometry that is not empty.
    srid: Option<i32>,
}

type State = Option<Internal<GroupState<Drawing>>>;

fn as_image_step(
    call: Call,
    state: State,
    geometry: Option<Stored>,
    height: Option<i32>,
    width: Option<i32>,
    color: Option<&str>,
) -> Result<State> {
    let paint = color.map(Paint::parse).transpose()?;
    step(call, state, geometry, height.zip(width), paint)
}

fn as_image_step_with_color(
    call: Call,
    state: State,
    geometry: Option<Stored>,
    height: Option<i32>,
    width: Option<i32>,
    color: Option<Color>,
) -> Result<State> {
    step(call, state, geometry, height.zip(width), color.map(|Color(rgb)| Paint::opaque(rgb)))
}

fn step(
    call: Call,
    state: State,
    geometry: Option<Stored>,
    size: Option<(i32, i32)>,
    paint: Option<Paint>,
) -> Result<State> {
    let Some((geometry, (height, width))) = geometry.zip(size) else { return Ok(state) };
    let state = match state {
        Some(state) => state,
        None => call.group_state(Drawing::new(height, width)?)?,
    };
    let paint = paint.unwrap_or(Paint::DEFAULT);
    // SAFETY: the state is the one that this function made for the group.
    unsafe { &mut *state.0 }.update(|drawing| drawing.add(geometry.decode()?, paint))?;
    Ok(Some(state))
}

fn as_image_final(state: Internal<GroupState<Drawing>>) -> Result<NewImage> {
    // SAFETY: the state is the one that `step` made.
    let Drawing { map, size, .. } = unsafe { &**state.0 };
    NewImage::from_raster(map.draw(*size)?, Format::Png)
}

impl Drawing {
    fn new(height: i32, width: i32) -> Result<Self> {
        if height < 1 || width < 1 {
            let detail = format!("The picture would be {height} high and {width} wide.");
            return Err(Error::new(Condition::InvalidParameter, detail)
                .with_hint("Give sides of 1 pixel or more.")
                .into());
        }
        let size = pixel_limit().admit(height as u64, width as u64)?;
        Ok(Self { map: Map::default(), size, srid: None })
    }

    fn add(&mut self, geometry: Geometry, paint: Paint) -> Result<()> {
        if geometry.is_empty() {
            return Ok(());
        }
        let srid = *self.srid.get_or_insert(geometry.srid);
        let geometry = aligned(geometry, srid)?;
        let shape = &straightened(&geometry)?.shape;
        if self.map.vertex_count() + shape.vertex_count() > limits::MAX_VERTICES {
            return Err(SqlError::limit(format!(
                "A map has at most {} vertices.",
                limits::MAX_VERTICES
            ))
            .with_hint("Drop the detail that is finer than a pixel with ST_Simplify."));
        }
        let position = |coord: &Coord| [coord.x, coord.y];
        for part in shape.parts() {
            check_for_interrupts();
            let paths = part.curves().iter().map(|curve| curve.coords().map(position));
            match part {
                Part::Point(point) => self.map.add(Figure::Dot, paint, [[position(point)]]),
                Part::Curve(_) => self.map.add(Figure::Line, paint, paths),
                Part::Surface(_) => self.map.add(Figure::Area, paint, paths),
            }
        }
        Ok(())
    }
}
