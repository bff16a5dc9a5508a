//! The frame header and the tables that scans refer to.

use std::rc::Rc;

use super::examples;
use super::huffman::Codes;
use super::segments::marker;
use crate::{Error, Result, Size};

pub struct Frame {
    pub size: Size,
    pub has_late_height: bool,
    pub is_progressive: bool,
    pub components: Vec<Component>,
}

#[derive(Clone, Copy)]
pub struct Component {
    pub id: u8,
    /// Its blocks across and down one unit of an interleaved scan.
    pub across: usize,
    pub down: usize,
    pub quantization_table: usize,
}

impl Frame {
    pub fn read(code: u8, payload: &[u8]) -> Result<Self> {
        match code {
            0xC0..=0xC2 => {}
            0xC9 | 0xCA => return Err(Error::unsound("arithmetic coding is not supported")),
            _ => return Err(Error::unsound("lossless and hierarchical JPEG are not supported")),
        }
        let malformed = || Error::unsound("its frame header is malformed");
        let (&[precision, h0, h1, w0, w1, count], rest) =
            payload.split_first_chunk().ok_or_else(malformed)?;
        if precision != 8 {
            return Err(Error::unsound(format!("{precision}-bit samples are not supported")));
        }
        let fields = rest.as_chunks().0.get(..count.into()).ok_or_else(malformed)?;
        let components = fields.iter().map(|&[id, sampling, table]| {
            // A lone component is never interleaved, whatever it declares.
            let sampling = usize::from(if count == 1 { 0x11 } else { sampling });
            Component {
                id,
                across: sampling >> 4,
                down: sampling & 15,
                quantization_table: table.into(),
            }
        });
        let components: Vec<_> = components.collect();
        let counts = components.iter().flat_map(|c| [c.across, c.down, c.quantization_table + 1]);
        if !counts.chain([components.len()]).all(|count| (1..=4).contains(&count)) {
            return Err(malformed());
        }
        let [height, width] = [[h0, h1], [w0, w1]].map(|side| u16::from_be_bytes(side).into());
        Ok(Self {
            size: Size { height, width },
            has_late_height: false,
            is_progressive: code == 0xC2,
            components,
        })
    }

    /// The blocks down and across a unit of the most finely sampled component.
    pub fn finest_sampling(&self) -> (usize, usize) {
        self.components.iter().fold((1, 1), |most, c| (most.0.max(c.down), most.1.max(c.across)))
    }

    /// The rows and columns of units in an interleaved scan.
    pub fn units(&self) -> (usize, usize) {
        let (down, across) = self.finest_sampling();
        (self.size.rows().div_ceil(8 * down), self.size.columns().div_ceil(8 * across))
    }

    /// The rows and columns of a component's samples, when each block gives `side` of them a side.
    pub fn samples(&self, component: &Component, side: usize) -> (usize, usize) {
        let (down, across) = self.finest_sampling();
        let rows = (self.size.rows() * component.down * side).div_ceil(8 * down);
        (rows, (self.size.columns() * component.across * side).div_ceil(8 * across))
    }
}

/// Which coefficients a Huffman table codes.
#[derive(Clone, Copy)]
pub enum Class {
    Dc,
    Ac,
}

#[derive(Default)]
pub struct Tables {
    huffman: [[Option<Rc<Codes>>; 4]; 2],
    /// In zigzag order.
    pub quantization: [Option<[f32; 64]>; 4],
    pub restart_interval: usize,
}

impl Tables {
    /// Takes in a segment that defines tables, and ignores any other.
    pub fn read(&mut self, code: u8, mut payload: &[u8]) -> Result<()> {
        let read_one = match code {
            marker::HUFFMAN_TABLES => Self::read_huffman,
            marker::QUANTIZATION_TABLES => Self::read_quantization,
            marker::RESTART_INTERVAL => Self::read_restart_interval,
            _ => return Ok(()),
        };
        while !payload.is_empty() {
            read_one(self, &mut payload).ok_or_else(|| Error::unsound("a table is malformed"))?;
        }
        Ok(())
    }

    fn read_huffman(&mut self, rest: &mut &[u8]) -> Option<()> {
        let id = usize::from(*rest.split_off_first()?);
        let counts = rest.split_off(..16)?;
        let symbols = rest.split_off(..counts.iter().map(|&count| usize::from(count)).sum())?;
        *self.huffman.get_mut(id >> 4)?.get_mut(id & 15)? =
            Some(Codes::new(counts, symbols)?.into());
        Some(())
    }

    fn read_quantization(&mut self, rest: &mut &[u8]) -> Option<()> {
        let id = usize::from(*rest.split_off_first()?);
        let steps = rest.split_off(..if id >> 4 == 0 { 64 } else { 128 })?;
        *self.quantization.get_mut(id & 15)? = Some(std::array::from_fn(|k| match id >> 4 {
            0 => steps[k].into(),
            _ => u16::from_be_bytes([steps[2 * k], steps[2 * k + 1]]).into(),
        }));
        Some(())
    }

    fn read_restart_interval(&mut self, rest: &mut &[u8]) -> Option<()> {
        self.restart_interval = u16::from_be_bytes(*rest.split_off(..2)?.first_chunk()?).into();
        Some(())
    }

    /// Frames of motion JPEG leave their tables out, and mean the examples in T.81's annex K.
    pub fn codes(&self, class: Class, id: u8) -> Result<Rc<Codes>> {
        let own = self.huffman[class as usize].get(usize::from(id)).cloned().flatten();
        let codes = own.or_else(|| {
            let (counts, symbols) =
                (id < 2).then(|| examples::huffman(class as usize, id.into()))?;
            Codes::new(&counts, &symbols).map(Rc::new)
        });
        codes.ok_or_else(|| Error::unsound("a Huffman table is missing"))
    }
}
