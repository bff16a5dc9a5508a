//! The arithmetic decoder of RFC 6386, section 7.

/// Reads one partition. Zeros follow its end.
pub struct Bits<'a> {
    data: &'a [u8],
    position: usize,
    /// From 128 to 255.
    range: u32,
    /// A number below `range`, with `spare` further bits of fraction.
    value: u32,
    spare: i32,
}

impl<'a> Bits<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, position: 0, range: 255, value: 0, spare: -8 }
    }

    #[inline(always)]
    pub fn read(&mut self, probability: u8) -> bool {
        if self.spare < 0 {
            let byte = self.data.get(self.position).copied().unwrap_or(0);
            self.value = self.value << 8 | u32::from(byte);
            self.position += 1;
            self.spare += 8;
        }
        let split = 1 + (((self.range - 1) * u32::from(probability)) >> 8);
        let is_one = self.value >> self.spare >= split;
        if is_one {
            self.value -= split << self.spare;
            self.range -= split;
        } else {
            self.range = split;
        }
        let shift = self.range.leading_zeros() - 24;
        self.range <<= shift;
        self.spare -= shift as i32;
        is_one
    }

    #[inline(always)]
    pub fn flag(&mut self) -> bool {
        self.read(128)
    }

    pub fn number(&mut self, bits: u32) -> i32 {
        (0..bits).fold(0, |number, _| number << 1 | i32::from(self.flag()))
    }

    /// A signed number that is left out if it is 0.
    pub fn optional(&mut self, bits: u32) -> i32 {
        if !self.flag() {
            return 0;
        }
        let magnitude = self.number(bits);
        if self.flag() { -magnitude } else { magnitude }
    }

    /// Writers may leave out a last byte of zeros, but no more.
    pub fn is_overrun(&self) -> bool {
        self.position > self.data.len() + 1
    }
}
