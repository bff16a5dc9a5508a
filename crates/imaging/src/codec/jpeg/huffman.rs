//! Reads bits and Huffman codes.

/// Codes up to this long are found in one look-up.
const QUICK_BITS: usize = 10;

/// The bits of coded data, from the most significant. Zeros follow its end.
#[derive(Clone, Copy)]
pub struct Bits<'a> {
    data: &'a [u8],
    /// Where the next refill starts.
    position: usize,
    /// The next bits, at the top.
    window: u64,
    available: u32,
}

impl<'a> Bits<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, position: 0, window: 0, available: 0 }
    }

    /// Makes at least 56 bits available. It has no branch that depends on how many were.
    #[inline(always)]
    pub fn refill(&mut self) {
        let next = match self.data.get(self.position..self.position + 8) {
            Some(bytes) => bytes.as_chunks().0[0],
            None => last_bytes(self.data, self.position),
        };
        self.window |= u64::from_be_bytes(next) >> self.available;
        self.position += (63 - self.available as usize) / 8;
        self.available |= 56;
    }

    /// The next 1 to 32 bits.
    #[inline(always)]
    pub fn peek(&self, count: u32) -> usize {
        (self.window >> (64 - count)) as usize
    }

    #[inline(always)]
    pub fn skip(&mut self, count: u32) {
        self.window <<= count;
        self.available -= count;
    }

    /// Takes 0 to 16 bits.
    #[inline(always)]
    pub fn take(&mut self, count: u32) -> i32 {
        let value = (self.window >> 1) >> (63 - count);
        self.skip(count);
        value as i32
    }

    /// Takes a number of this magnitude, which is negative if its first bit is 0.
    #[inline(always)]
    pub fn take_signed(&mut self, magnitude: u32) -> i32 {
        let negative = !(self.window as i64 >> 63) as i32;
        self.take(magnitude) + (negative & (1 - (1 << magnitude)))
    }

    /// Bits taken so far.
    pub fn taken(&self) -> usize {
        self.position * 8 - self.available as usize
    }

    pub fn is_overrun(&self) -> bool {
        self.taken() > self.data.len() * 8
    }
}

#[cold]
fn last_bytes(data: &[u8], position: usize) -> [u8; 8] {
    std::array::from_fn(|offset| data.get(position + offset).copied().unwrap_or(0))
}

/// A Huffman table.
pub struct Codes {
    /// The length and symbol of the code that these bits start with. Length 0 if it is longer.
    quick: [(u8, u8); 1 << QUICK_BITS],
    /// For each length: the first 16 bits that start a longer code, and its first symbol's place.
    lengths: [(usize, usize); 17],
    symbols: Vec<u8>,
}

impl Codes {
    /// `counts` has the number of codes of each length from 1 to 16.
    pub fn new(counts: &[u8], symbols: &[u8]) -> Option<Self> {
        let mut codes =
            Self { quick: [(0, 0); _], lengths: [(0, 0); _], symbols: symbols.to_vec() };
        let (mut end, mut place) = (0, 0);
        for (length, &count) in (1..).zip(counts) {
            let first = place;
            for &symbol in &symbols[first..][..count.into()] {
                let start = end;
                (end, place) = (end + (1 << (16 - length)), place + 1);
                if length <= QUICK_BITS {
                    let entries = start >> (16 - QUICK_BITS)..end >> (16 - QUICK_BITS);
                    codes.quick.get_mut(entries)?.fill((length as u8, symbol));
                }
            }
            codes.lengths[length] = (end, first);
        }
        (end <= 1 << 16).then_some(codes)
    }

    fn find_long(&self, bits: usize) -> Option<(u8, u8)> {
        let length = (QUICK_BITS + 1..17).find(|&length| bits < self.lengths[length].0)?;
        let rank = (bits - self.lengths[length - 1].0) >> (16 - length);
        Some((length as u8, self.symbols[self.lengths[length].1 + rank]))
    }

    /// The length and symbol of the code that starts these 16 bits.
    #[inline(always)]
    pub fn find(&self, bits: usize) -> Option<(u8, u8)> {
        match self.quick[bits >> (16 - QUICK_BITS)] {
            (0, _) => self.find_long(bits),
            found => Some(found),
        }
    }

    /// Reads a symbol as its two halves, the run of zeros and the magnitude. At least 40 bits are
    /// available afterwards.
    #[inline(always)]
    pub fn read(&self, bits: &mut Bits) -> Option<(u32, u32)> {
        bits.refill();
        let (length, symbol) = self.find(bits.peek(16))?;
        bits.skip(length.into());
        Some((u32::from(symbol >> 4), u32::from(symbol & 15)))
    }

    /// Reads the difference of a DC coefficient from the one before.
    #[inline(always)]
    pub fn read_difference(&self, bits: &mut Bits) -> Option<i32> {
        let (run, magnitude) = self.read(bits)?;
        (run == 0).then(|| bits.take_signed(magnitude))
    }
}
