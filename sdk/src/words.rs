//! Scalars and points as the EVM's 32-byte words (EIP-196 and EIP-197).
//!
//! Decoding is strict: a value out of range or a point outside its group is refused, never reduced.

use ark_bn254::{Fq, Fq2};
use ark_ec::AffineRepr;
use ark_ff::{BigInt, BigInteger, PrimeField};
use ark_serialize::Valid;

use crate::curve::{G1, G2, Scalar, Secret, is_in_g2};
use crate::error::Malformed;

/// A big-endian 256-bit word.
pub type Word = [u8; 32];

/// An Ethereum account or contract.
pub type Address = [u8; 20];

/// A value that takes a fixed number of words.
pub trait Words: Sized {
    /// Appends the value's words.
    fn write_words(&self, out: &mut Vec<Word>);

    /// Takes one value off the front of `words`.
    ///
    /// # Errors
    ///
    /// [`Malformed`] if the words run out, a number is out of range, or a point is outside its group.
    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed>;

    /// The value's words.
    fn to_words(&self) -> Vec<Word> {
        let mut out = Vec::new();
        self.write_words(&mut out);
        out
    }

    /// The value that `words` spell, with none to spare.
    ///
    /// # Errors
    ///
    /// As [`Words::read_words`], and [`Malformed::TrailingData`] if words are left over.
    fn from_words(mut words: &[Word]) -> Result<Self, Malformed> {
        let value = Self::read_words(&mut words)?;
        if !words.is_empty() {
            return Err(Malformed::TrailingData);
        }
        Ok(value)
    }
}

/// Takes `count` values off the front of `words`.
pub(crate) fn read_several<T: Words>(words: &mut &[Word], count: usize) -> Result<Vec<T>, Malformed> {
    (0..count).map(|_| T::read_words(words)).collect()
}

pub(crate) fn read_array<T: Words, const N: usize>(words: &mut &[Word]) -> Result<[T; N], Malformed> {
    read_several(words, N)?.try_into().map_err(|_| Malformed::Truncated)
}

pub(crate) fn write_several<T: Words>(values: &[T], out: &mut Vec<Word>) {
    for value in values {
        value.write_words(out);
    }
}

/// A scalar or a coordinate as a word.
pub(crate) fn field_word<F: PrimeField<BigInt = BigInt<4>>>(value: &F) -> Word {
    let mut word = [0; 32];
    for (chunk, limb) in word.rchunks_exact_mut(8).zip(value.into_bigint().0) {
        chunk.copy_from_slice(&limb.to_be_bytes());
    }
    word
}

/// The inverse of [`field_word`], or `None` if the word is not below the modulus.
pub(crate) fn word_field<F: PrimeField<BigInt = BigInt<4>>>(word: &Word) -> Option<F> {
    let (limbs, _) = word.as_chunks::<8>();
    F::from_bigint(BigInt(std::array::from_fn(|i| u64::from_be_bytes(limbs[3 - i]))))
}

/// A nonzero point in one word, as the contracts store and index it: `x`, with the parity of `y`
/// in the top bit.
pub fn compress(point: &G1) -> Word {
    let mut word = field_word(&point.x);
    word[0] |= u8::from(point.y.into_bigint().is_odd()) << 7;
    word
}

/// The inverse of [`compress`].
///
/// # Errors
///
/// [`Malformed`] if `x` is out of range, or if no point has it.
pub fn decompress(word: &Word) -> Result<G1, Malformed> {
    let mut x = *word;
    x[0] &= 0x7f;
    let x = word_field(&x).ok_or(Malformed::CoordinateOutOfRange)?;
    let point = G1::get_point_from_x_unchecked(x, true).ok_or(Malformed::NotInG1)?;
    Ok(if compress(&point) == *word { point } else { -point })
}

fn read_coordinate(words: &mut &[Word]) -> Result<Fq, Malformed> {
    word_field(&Word::read_words(words)?).ok_or(Malformed::CoordinateOutOfRange)
}

/// A word that holds `bytes` in its low end.
fn pad<const N: usize>(bytes: [u8; N]) -> Word {
    let mut word = [0; 32];
    word[32 - N..].copy_from_slice(&bytes);
    word
}

/// The inverse of [`pad`].
fn read_padded<const N: usize>(words: &mut &[Word]) -> Result<[u8; N], Malformed> {
    let word = Word::read_words(words)?;
    let (padding, bytes) = word.split_last_chunk().ok_or(Malformed::IntegerOutOfRange)?;
    if padding.iter().any(|byte| *byte != 0) {
        return Err(Malformed::IntegerOutOfRange);
    }
    Ok(*bytes)
}

/// A coordinate in G2. The EVM puts the imaginary part first.
fn read_twist_coordinate(words: &mut &[Word]) -> Result<Fq2, Malformed> {
    let imaginary = read_coordinate(words)?;
    let real = read_coordinate(words)?;
    Ok(Fq2::new(real, imaginary))
}

/// A point of the twist, which may be outside G2.
pub(crate) fn read_twist_point(words: &mut &[Word]) -> Result<G2, Malformed> {
    let x = read_twist_coordinate(words)?;
    let y = read_twist_coordinate(words)?;
    let point = G2::new_unchecked(x, y);
    if !point.is_on_curve() {
        return Err(Malformed::NotInG2);
    }
    Ok(point)
}

impl Words for Word {
    fn write_words(&self, out: &mut Vec<Word>) {
        out.push(*self);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        words.split_off_first().copied().ok_or(Malformed::Truncated)
    }
}

impl Words for Address {
    fn write_words(&self, out: &mut Vec<Word>) {
        out.push(pad(*self));
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        read_padded(words)
    }
}

impl Words for u64 {
    fn write_words(&self, out: &mut Vec<Word>) {
        out.push(pad(self.to_be_bytes()));
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        read_padded(words).map(Self::from_be_bytes)
    }
}

impl Words for Scalar {
    fn write_words(&self, out: &mut Vec<Word>) {
        out.push(field_word(self));
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        word_field(&Word::read_words(words)?).ok_or(Malformed::ScalarOutOfRange)
    }
}

impl Words for Secret {
    fn write_words(&self, out: &mut Vec<Word>) {
        (**self).write_words(out);
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        Scalar::read_words(words).map(Self::from)
    }
}

// arkworks, like the EVM, stores BN254's identity as (0, 0).
impl Words for ark_ec::short_weierstrass::Affine<ark_bn254::g1::Config> {
    fn write_words(&self, out: &mut Vec<Word>) {
        let (x, y) = self.xy().unwrap_or_default();
        out.extend([x, y].iter().map(field_word));
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        let x = read_coordinate(words)?;
        let y = read_coordinate(words)?;
        let point = G1::new_unchecked(x, y);
        point.check().map_err(|_| Malformed::NotInG1)?;
        Ok(point)
    }
}

impl Words for ark_ec::short_weierstrass::Affine<ark_bn254::g2::Config> {
    fn write_words(&self, out: &mut Vec<Word>) {
        let (x, y) = self.xy().unwrap_or_default();
        out.extend([x.c1, x.c0, y.c1, y.c0].iter().map(field_word));
    }

    fn read_words(words: &mut &[Word]) -> Result<Self, Malformed> {
        let point = read_twist_point(words)?;
        // The twist has points outside G2, on which the pairing is not bilinear.
        if !is_in_g2(&point) {
            return Err(Malformed::NotInG2);
        }
        Ok(point)
    }
}
