//! A scan's header, and the order in which its blocks are coded.

use std::rc::Rc;

use super::frame::{Class, Frame, Tables};
use super::huffman::{Bits, Codes};
use super::losses::Losses;
use super::plane::Plane;
use super::segments::Segments;
use crate::{Error, Result, interrupt};

pub struct Scan {
    pub members: Vec<Member>,
    /// The first and last coefficient, in zigzag order.
    pub band: (u32, u32),
    /// Whether the scan adds one bit to coefficients that an earlier one began.
    pub refines: bool,
    /// The place of the lowest bit that it carries.
    pub shift: u32,
    /// Rows and columns of units, and the blocks of each unit.
    units: (usize, usize),
    blocks: Vec<UnitBlock>,
    restart_interval: usize,
}

/// A component that takes part in a scan.
pub struct Member {
    pub component: usize,
    /// The table for the first coefficient of the band.
    pub first_codes: Rc<Codes>,
    /// The table for the last one.
    pub last_codes: Rc<Codes>,
}

struct UnitBlock {
    member: usize,
    /// The member's blocks down and across a unit, and this one's place among them.
    step: (usize, usize),
    offset: (usize, usize),
}

#[derive(Clone, Copy)]
pub struct Block {
    pub member: usize,
    pub row: usize,
    pub column: usize,
}

/// What carries over from block to block, until a restart marker.
#[derive(Default)]
pub struct Carried {
    pub dc: [i32; 4],
    /// Blocks to come in which no further coefficient of the band begins.
    pub empty_bands: u32,
}

impl Scan {
    /// Reads the header, and tells the planes what it brings them.
    pub fn read(
        payload: &[u8],
        frame: &Frame,
        tables: &Tables,
        planes: &mut [Plane],
    ) -> Result<Self> {
        let malformed = || Error::unsound("a scan header is malformed");
        let [count @ 1..=4, fields @ .., first, last, bits] = payload else {
            return Err(malformed());
        };
        let (band, refines, shift) = match frame.is_progressive {
            true => (((*first).into(), (*last).into()), bits >> 4 != 0, u32::from(bits & 15)),
            false => ((0, 63), false, 0),
        };
        let is_ac_band = *count == 1 && 0 < band.0 && band.0 <= band.1 && band.1 < 64;
        let is_band = !frame.is_progressive || band == (0, 0) || is_ac_band;
        if fields.len() != 2 * usize::from(*count) || !is_band || shift > 13 {
            return Err(malformed());
        }

        let mut members: Vec<Member> = Vec::new();
        for &[id, selectors] in fields.as_chunks().0 {
            // Some writers give all components the same name.
            let is_free = |index: usize| members.iter().all(|member| member.component != index);
            let component = (0..planes.len())
                .find(|&index| frame.components[index].id == id && is_free(index))
                .ok_or_else(malformed)?;
            let steps = tables.quantization[frame.components[component].quantization_table];
            let steps = steps.ok_or_else(|| Error::unsound("a quantization table is missing"))?;
            planes[component].begin_scan(steps, if shift == 0 { band_mask(band) } else { 0 });
            let codes = |coefficient| match coefficient {
                0 => tables.codes(Class::Dc, if refines { 0 } else { selectors >> 4 }),
                _ => tables.codes(Class::Ac, selectors & 15),
            };
            members.push(Member {
                component,
                first_codes: codes(band.0)?,
                last_codes: codes(band.1)?,
            });
        }

        let (units, blocks) = Self::arrange(frame, &members);
        let restart_interval = tables.restart_interval;
        Ok(Self { members, band, refines, shift, units, blocks, restart_interval })
    }

    fn arrange(frame: &Frame, members: &[Member]) -> ((usize, usize), Vec<UnitBlock>) {
        if let [only] = members {
            let block = UnitBlock { member: 0, step: (1, 1), offset: (0, 0) };
            return (frame.samples(&frame.components[only.component], 1), vec![block]);
        }
        let blocks = members.iter().enumerate().flat_map(|(member, Member { component, .. })| {
            let step = (frame.components[*component].down, frame.components[*component].across);
            (0..step.0 * step.1).map(move |n| UnitBlock {
                member,
                step,
                offset: (n / step.1, n % step.1),
            })
        });
        (frame.units(), blocks.collect())
    }

    /// The blocks of the unit in this row and column.
    #[inline(always)]
    fn blocks_at(&self, row: usize, column: usize) -> impl Iterator<Item = Block> {
        self.blocks.iter().map(move |UnitBlock { member, step, offset }| Block {
            member: *member,
            row: row * step.0 + offset.0,
            column: column * step.1 + offset.1,
        })
    }

    pub fn lost_blocks(&self, losses: &Losses) -> impl Iterator<Item = Block> {
        let units = losses.units.iter().cloned().flatten();
        units.flat_map(|unit| self.blocks_at(unit / self.units.1, unit % self.units.1))
    }

    /// Calls `decode` for each block in turn. It returns `None` for data that makes no sense.
    ///
    /// Decoding then resumes at the next restart marker. In a file without them it resumes a few
    /// bits on, since Huffman codes soon fall back into step.
    #[inline(always)]
    pub fn walk(
        &self,
        segments: &mut Segments,
        mut decode: impl FnMut(&mut Bits, &mut Carried, Block) -> Option<()>,
    ) -> Result<Losses> {
        let (total, columns) = (self.units.0 * self.units.1, self.units.1);
        let interval = if self.restart_interval == 0 { total } else { self.restart_interval };
        let (mut data, mut losses, mut first) = (Vec::new(), Losses::among(total), 0);
        while first < total {
            segments.read_coded_data(&mut data)?;
            let (mut bits, mut carried) = (Bits::new(&data), Carried::default());
            let (mut row, mut column) = (first / columns, first % columns);
            let (mut unit, end) = (first, total.min(first + interval));
            'interval: while unit < end {
                for block in self.blocks_at(row, column) {
                    if decode(&mut bits, &mut carried, block).is_none() || bits.is_overrun() {
                        if interval < total || bits.is_overrun() {
                            break 'interval;
                        }
                        losses.skip_bad_block(unit)?;
                        bits.refill();
                        bits.skip(32);
                    }
                }
                (unit, column) = (unit + 1, column + 1);
                if column == columns {
                    (row, column) = (row + 1, 0);
                    interrupt::check();
                }
            }
            let missing = match end < total {
                true => segments.restart(first / interval),
                false => (unit == end || interval < total && !segments.is_at_end()).then_some(0),
            };
            let Some(missing) = missing else {
                losses.end(unit, segments.is_at_end())?;
                break;
            };
            first = total.min(end + missing * interval);
            if unit < first {
                losses.lose(unit..first)?;
            }
        }
        Ok(losses)
    }
}

/// A bit for each coefficient from the first to the last.
#[inline(always)]
pub fn band_mask((first, last): (u32, u32)) -> u64 {
    (u64::MAX << first) & (u64::MAX >> (63 - last))
}
