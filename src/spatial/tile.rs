//! Vector tiles and SVG.

use sqlmm_geometry::format::svg;
use sqlmm_geometry::storage::Header;
use sqlmm_geometry::tile::{self, Frame};
use sqlmm_geometry::{Coord, Geometry, outline};

use super::Stored;
use crate::bridge::{Result, export};

export!(tile_envelope, as_mvt_geom, as_svg);

fn tile_envelope(zoom: i32, x: i32, y: i32, world: Header, margin: f64) -> Result<Geometry> {
    let tile = tile::envelope(zoom, x, y, &world.bounds, margin)?;
    let corners = [tile.min.into(), tile.max.into()];
    Ok(Geometry::planar(world.srid, outline::expand(corners, Coord::default())?))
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
        false => super::reference::aligned(geometry.decode()?, tile.srid)?,
    };
    Ok(frame.fit(&geometry.shape)?.map(|shape| Geometry::planar(geometry.srid, shape)))
}

fn as_svg(geometry: Geometry, relative: i32, decimals: i32) -> Result<String> {
    Ok(svg::write(&geometry.shape, relative != 0, decimals.max(0) as usize)?)
}
