//! Vector tiles.

mod layer;

use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::algorithm::tile::{self, Frame};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Coord, Geometry};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::reference::{aligned, aligned_near};

export!(tile_envelope, as_mvt_geom);

fn tile_envelope(zoom: i32, x: i32, y: i32, world: Header, margin: f64) -> Result<Geometry> {
    let tile = tile::envelope(zoom, x, y, &world.bounds, margin)?;
    let corners = [tile.min.into(), tile.max.into()];
    Ok(Geometry::planar(world.srid, envelope::expand(corners, Coord::default())?))
}

fn as_mvt_geom(
    geometry: Stored,
    tile: Header,
    extent: i32,
    buffer: i32,
    clips: bool,
) -> Result<Option<Geometry>> {
    let frame = Frame::new(tile.bounds, extent, clips.then_some(buffer))?;
    let header = geometry.header()?;
    // Bounds that come from a box have no SRID.
    let is_aligned = header.srid == tile.srid || header.srid == 0 || tile.srid == 0;
    if is_aligned && !frame.shows(&header.bounds) {
        return Ok(None);
    }
    let geometry = match is_aligned {
        true => geometry.decode()?,
        false => match aligned(geometry.decode()?, tile.srid) {
            // Only the part near the tile need lie where the tile's system is defined.
            Err(_) if clips => aligned_near(geometry.decode()?, tile.srid, &frame.view())?,
            whole => whole?,
        },
    };
    Ok(frame.fit(&geometry.shape)?.map(|shape| Geometry::planar(geometry.srid, shape)))
}
