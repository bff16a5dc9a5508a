//! The fax codings of ITU-T T.4 and T.6, with the code tables of the `fax` crate.
//!
//! A line is the list of positions at which its colour changes, starting from white.

use std::convert::Infallible;

use fax::BitReader;
use fax::maps::{Mode, black, mode, white};

use crate::codec::jpeg::huffman::Bits;
use crate::interrupt;

#[derive(Clone, Copy)]
pub enum Coding {
    /// Run lengths, with each line starting on a whole byte.
    Runs,
    /// Each line follows an end-of-line code. If mixed, a bit then tells how it is coded.
    Group3 { is_mixed: bool },
    /// Each line is coded by its differences from the one above.
    Group4,
}

impl BitReader for Bits<'_> {
    type Error = Infallible;

    fn peek(&self, count: u8) -> Option<u16> {
        let mut ahead = *self;
        ahead.refill();
        Some(ahead.take(count.into()) as u16)
    }

    fn consume(&mut self, count: u8) -> Result<(), Infallible> {
        self.refill();
        self.skip(count.into());
        Ok(())
    }

    fn bits_to_byte_boundary(&self) -> u8 {
        (self.taken().wrapping_neg() % 8) as u8
    }
}

/// Sets the bits of the black pixels in `rows`, and returns the number of lines that were lost.
pub fn decode(data: &[u8], coding: Coding, width: usize, rows: &mut [u8]) -> usize {
    // Some sound files leave end-of-line codes out, so these are insisted on only after a fault.
    if decode_lines(data, coding, width, rows, false) == 0 {
        return 0;
    }
    rows.fill(0);
    decode_lines(data, coding, width, rows, true).max(1)
}

/// If it `recovers`, a bad line is replaced by the one above, as a fax machine does.
fn decode_lines(
    data: &[u8],
    coding: Coding,
    width: usize,
    rows: &mut [u8],
    recovers: bool,
) -> usize {
    let mut bits = Bits::new(data);
    let (mut above, mut line, mut lost) = (Vec::new(), Vec::new(), 0);
    let mut rows = rows.chunks_exact_mut(width.div_ceil(8));
    while let Some(row) = rows.next() {
        interrupt::check();
        let is_runs = match coding {
            Coding::Runs => bits.consume(bits.bits_to_byte_boundary()).is_ok(),
            Coding::Group3 { is_mixed } => {
                skip_end_of_line(&mut bits, recovers);
                !is_mixed || bits.take(1) == 1
            }
            Coding::Group4 => false,
        };
        line.clear();
        let start = bits;
        let read = match is_runs {
            true => read_runs(&mut bits, width, &mut line),
            false => read_differences(&mut bits, width, &above, &mut line),
        };
        if bits.is_overrun() || (read.is_none() && !recovers) {
            return lost + 1 + rows.len();
        }
        if read.is_none() {
            lost += 1;
            line.clone_from(&above);
            match coding {
                // The bad line may have run into the next end-of-line code.
                Coding::Group3 { .. } => bits = start,
                _ => _ = bits.consume(1),
            }
        }
        for run in line.chunks(2) {
            for x in run[0]..*run.get(1).unwrap_or(&width) {
                row[x / 8] |= 0x80 >> (x % 8);
            }
        }
        std::mem::swap(&mut above, &mut line);
    }
    lost
}

/// The code is eleven zeros or more, and then a one. Unless it `seeks` one, it may be absent.
fn skip_end_of_line(bits: &mut Bits, seeks: bool) {
    bits.refill();
    while seeks && Bits::peek(bits, 11) != 0 {
        interrupt::check();
        bits.skip(1);
        bits.refill();
    }
    if Bits::peek(bits, 11) == 0 {
        while bits.take(1) == 0 && !bits.is_overrun() {
            interrupt::check();
            bits.refill();
        }
    }
}

/// Reads a run of the colour that the line has reached, and returns where it ends.
fn read_run(bits: &mut Bits, mut end: usize, width: usize, line: &mut Vec<usize>) -> Option<usize> {
    // Runs may be empty, but not without end.
    while end <= width && line.len() <= 2 * width + 2 {
        let length =
            if line.len().is_multiple_of(2) { white::decode(bits) } else { black::decode(bits) }?;
        end += usize::from(length);
        if length < 64 {
            line.push(end.min(width));
            return Some(end.min(width));
        }
    }
    None
}

fn read_runs(bits: &mut Bits, width: usize, line: &mut Vec<usize>) -> Option<()> {
    let mut position = 0;
    while position < width {
        position = read_run(bits, position, width, line)?;
    }
    Some(())
}

fn read_differences(
    bits: &mut Bits,
    width: usize,
    above: &[usize],
    line: &mut Vec<usize>,
) -> Option<()> {
    // `None` is the imaginary white pixel before the line.
    let mut position = None;
    while position < Some(width) {
        // The next change above that leads away from the present colour.
        let next = above.partition_point(|&change| Some(change) <= position);
        let next = next + (next + line.len()) % 2;
        let change = |index: usize| above.get(index).copied().unwrap_or(width);
        position = Some(match mode::decode(bits)? {
            Mode::Pass => change(next + 1),
            Mode::Horizontal => {
                let middle = read_run(bits, position.unwrap_or(0), width, line)?;
                read_run(bits, middle, width, line)?
            }
            Mode::Vertical(shift) => {
                let end = change(next).checked_add_signed(shift.into())?.min(width);
                (position <= Some(end) && line.len() <= 2 * width).then(|| line.push(end))?;
                end
            }
            Mode::Extension | Mode::EOF => return None,
        });
    }
    Some(())
}
