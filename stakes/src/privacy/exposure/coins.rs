//! Seeded coin tosses, so that an estimate is the same on every run. They are not secret.

/// The SplitMix64 generator.
pub(super) struct Coins(u64);

impl Coins {
    pub(super) fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub(super) fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub(super) fn toss(&mut self) -> bool {
        self.word() & 1 == 1
    }
}
