//! A feature's geometry, as commands that move a pen by whole steps.

use super::oriented;
use super::protobuf::{Message, zigzag};
use crate::algorithm::{measure, snap_to_grid, structure};
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Error, Result, Shape, interrupt};

const MOVE_TO: u64 = 1;
const LINE_TO: u64 = 2;
const CLOSE_PATH: u64 = 7;

/// The format's type code and the commands, unless nothing is left to draw.
pub(super) fn encode(shape: &Shape) -> Result<Option<(u64, Message)>> {
    let mut shape = linearize(&structure::extract(shape, None), None)?;
    let size = Coord::new(1.0, 1.0);
    shape.for_each_coord_mut(|coord| *coord = coord.xy().into());
    snap_to_grid::snap_to_grid(&mut shape, &snap_to_grid::Grid { origin: Coord::default(), size })?;
    let mut pen = Pen::default();
    match shape.dimension() {
        0 => pen.command(MOVE_TO, &shape.coords().copied().collect::<Vec<_>>())?,
        1 => shape.sequences().try_for_each(|line| pen.path(line))?,
        _ => {
            let has_area = |ring| measure::signed_area(ring) != 0.0;
            for polygon in shape.parts().filter(|polygon| has_area(&polygon.curves()[0])) {
                for ring in oriented(polygon.to_shape()).sequences() {
                    pen.path(&ring[..ring.len() - 1])?;
                    pen.commands.varint(1 << 3 | CLOSE_PATH);
                }
            }
        }
    }
    Ok((!pen.commands.0.is_empty()).then(|| (shape.dimension() as u64 + 1, pen.commands)))
}

#[derive(Default)]
struct Pen {
    commands: Message,
    position: Coord,
}

impl Pen {
    fn path(&mut self, vertices: &[Coord]) -> Result<()> {
        self.command(MOVE_TO, &vertices[..1])?;
        self.command(LINE_TO, &vertices[1..])
    }

    fn command(&mut self, command: u64, vertices: &[Coord]) -> Result<()> {
        self.commands.varint((vertices.len() as u64) << 3 | command);
        for vertex in vertices {
            interrupt::check();
            let step = vertex.xy() - std::mem::replace(&mut self.position, *vertex).xy();
            if [step.x, step.y, vertex.x, vertex.y].iter().any(|n| n.abs() > i32::MAX.into()) {
                let detail = "A tile's coordinates must fit 32-bit integers.";
                return Err(Error::new(Condition::OutOfRange, detail)
                    .with_hint("Bring the geometry into the tile with ST_AsMVTGeom."));
            }
            self.commands.varint(zigzag(step.x as i64));
            self.commands.varint(zigzag(step.y as i64));
        }
        Ok(())
    }
}
