//! Makes and writes the prefix codes of lossless WebP (RFC 9649, section 3.7).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The order in which the code for the lengths of codes is described.
const LENGTH_ORDER: [usize; 19] =
    [17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// Packs bits into bytes, from the least significant.
#[derive(Default)]
pub struct Bits {
    pub bytes: Vec<u8>,
    pending: u64,
    count: u32,
}

impl Bits {
    /// Puts up to 32 bits.
    #[inline(always)]
    pub fn put(&mut self, value: u32, count: u32) {
        self.pending |= u64::from(value) << self.count;
        self.count += count;
        if self.count >= 32 {
            self.bytes.extend_from_slice(&(self.pending as u32).to_le_bytes());
            self.pending >>= 32;
            self.count -= 32;
        }
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.bytes.extend(&self.pending.to_le_bytes()[..self.count.div_ceil(8) as usize]);
        self.bytes
    }

    /// Describes a code of one symbol, which then takes no bits.
    pub fn put_lone_symbol(&mut self, symbol: u8) {
        self.put(0b101, 3);
        self.put(symbol.into(), 8);
    }
}

pub struct Code {
    lengths: Vec<u32>,
    /// What is put for each symbol, and in how many bits.
    words: Vec<(u32, u32)>,
}

impl Code {
    /// Huffman's code for symbols that occur so many times.
    pub fn new(counts: &[u32], max_length: u32) -> Self {
        let mut floor = 1;
        let mut lengths = tree_depths(counts, floor);
        // Taking rare symbols for more common makes the tree shallower.
        while lengths.iter().any(|&length| length > max_length) {
            floor *= 2;
            lengths = tree_depths(counts, floor);
        }
        let mut used: Vec<_> = (0..counts.len()).filter(|&symbol| counts[symbol] > 0).collect();
        used.sort_by_key(|&symbol| lengths[symbol]);
        let (mut words, mut next) = (vec![(0, 0); counts.len()], 0_u64);
        for symbol in used {
            words[symbol] = ((next as u32).reverse_bits(), lengths[symbol]);
            next += 1 << (32 - lengths[symbol]);
            // A lone symbol is described as having one bit, and has none.
            lengths[symbol] = lengths[symbol].max(1);
        }
        Self { lengths, words }
    }

    #[inline(always)]
    pub fn put(&self, symbol: usize, bits: &mut Bits) {
        let (word, length) = self.words[symbol];
        bits.put(word, length);
    }

    pub fn describe(&self, bits: &mut Bits) {
        if self.words.iter().all(|&(_, length)| length == 0) {
            let symbol = self.lengths.iter().position(|&length| length > 0).unwrap_or(0);
            return bits.put_lone_symbol(symbol as u8);
        }
        let mut counts = [0; LENGTH_ORDER.len()];
        self.lengths.iter().for_each(|&length| counts[length as usize] += 1);
        let of_lengths = Self::new(&counts, 7);
        bits.put(0, 1);
        bits.put(LENGTH_ORDER.len() as u32 - 4, 4);
        LENGTH_ORDER.iter().for_each(|&length| bits.put(of_lengths.lengths[length], 3));
        // The lengths of all symbols follow.
        bits.put(0, 1);
        self.lengths.iter().for_each(|&length| of_lengths.put(length as usize, bits));
    }
}

fn tree_depths(counts: &[u32], floor: u64) -> Vec<u32> {
    let used = counts.iter().enumerate().filter(|(_, count)| **count > 0);
    let mut trees: BinaryHeap<_> =
        used.map(|(symbol, &count)| Reverse((floor.max(count.into()), vec![symbol]))).collect();
    let mut depths = vec![0; counts.len()];
    while let (Some(Reverse(one)), Some(Reverse(other))) = (trees.pop(), trees.pop()) {
        let symbols = [one.1, other.1].concat();
        symbols.iter().for_each(|&symbol| depths[symbol] += 1);
        trees.push(Reverse((one.0 + other.0, symbols)));
    }
    depths
}
