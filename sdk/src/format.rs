//! The binary format of everything that is stored or sent between parties.
//!
//! A value starts with the line `maacew/<name>/<version>\n`. Its fields follow in order: scalars
//! and points as [`Words`], integers big-endian, and lists behind a 32-bit length.

use std::collections::{BTreeMap, BTreeSet};

use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use serde::{Deserialize, Deserializer, Serializer};
use zeroize::Zeroizing;

use crate::curve::{Scalar, Secret};
use crate::error::Malformed;
use crate::words::{Address, Word, Words, read_twist_point};

/// A value with a named, versioned binary format. With serde it is one hex string.
pub trait Format: Sized {
    /// The name in the format's first line.
    const NAME: &'static str;
    /// The version that [`Format::to_bytes`] writes.
    const VERSION: u32;

    /// Encodes the value. The buffer is wiped on drop, as some formats hold secrets.
    fn to_bytes(&self) -> Zeroizing<Vec<u8>>;

    /// Decodes a value, checking every range and every point.
    ///
    /// # Errors
    ///
    /// [`Malformed`] if the first line names another format or version, if bytes are missing or left over, or
    /// if a field is out of range. No proof is checked: a value that decodes still needs its own `check`.
    fn from_bytes(bytes: &[u8]) -> Result<Self, Malformed>;
}

/// Bytes that are being decoded.
pub(crate) struct Input<'a> {
    rest: &'a [u8],
    /// Whether they are authenticated as our own, so that their points of G2 have been through the subgroup check.
    is_own: bool,
}

impl<'a> Input<'a> {
    /// Decodes all of `bytes`, which anyone may have made.
    fn read_foreign<T: Field>(bytes: &'a [u8]) -> Result<T, Malformed> {
        Self { rest: bytes, is_own: false }.read_all()
    }

    /// Decodes all of `bytes`, which the caller has authenticated as made by [`to_bytes`].
    pub(crate) fn read_own<T: Field>(bytes: &'a [u8]) -> Result<T, Malformed> {
        Self { rest: bytes, is_own: true }.read_all()
    }

    fn read_all<T: Field>(mut self) -> Result<T, Malformed> {
        let value = T::read(&mut self)?;
        if !self.rest.is_empty() {
            return Err(Malformed::TrailingData);
        }
        Ok(value)
    }

    fn words(&mut self, count: usize) -> Result<&'a [Word], Malformed> {
        Ok(self.rest.split_off(..32 * count).ok_or(Malformed::Truncated)?.as_chunks().0)
    }
}

/// A field of a [`Format`].
pub(crate) trait Field: Sized {
    /// Hands the field's bytes to `out`, in any number of pieces.
    fn write(&self, out: &mut dyn FnMut(&[u8]));

    /// Takes one value off the front of `input`.
    fn read(input: &mut Input<'_>) -> Result<Self, Malformed>;
}

pub(crate) fn encode<T: Field + Format>(value: &T) -> Zeroizing<Vec<u8>> {
    to_bytes(&format!("maacew/{}/{}\n", T::NAME, T::VERSION), value)
}

/// `header`, and then the value's bytes.
pub(crate) fn to_bytes(header: &str, value: &impl Field) -> Zeroizing<Vec<u8>> {
    // Sized in advance: a growing buffer would leave copies of secrets behind.
    let mut length = header.len();
    value.write(&mut |bytes| length += bytes.len());
    let mut out = Zeroizing::new(Vec::with_capacity(length));
    out.extend_from_slice(header.as_bytes());
    value.write(&mut |bytes| out.extend_from_slice(bytes));
    out
}

pub(crate) fn decode<T: Field + Format>(bytes: &[u8]) -> Result<T, Malformed> {
    let (name, version, body) = split_header(bytes).ok_or(Malformed::NoHeader)?;
    if name != T::NAME {
        return Err(Malformed::WrongFormat { expected: T::NAME, found: name.to_owned() });
    }
    // Only messages for one Governor have had a new version. What users keep must open in every later release.
    if (1..T::VERSION).contains(&version) {
        return Err(Malformed::ReplacedVersion { name: T::NAME });
    }
    if version != T::VERSION {
        return Err(Malformed::UnknownVersion { name: T::NAME, version });
    }
    Input::read_foreign(body)
}

/// The name and the version in the first line, and the bytes after it.
fn split_header(bytes: &[u8]) -> Option<(&str, u32, &[u8])> {
    let end = bytes.iter().take(64).position(|byte| *byte == b'\n')?;
    let line = str::from_utf8(bytes.get(..end)?).ok()?;
    let (name, version) = line.strip_prefix("maacew/")?.split_once('/')?;
    // One spelling for each number: no sign, and no leading zero.
    let version = version.parse().ok().filter(|number: &u32| number.to_string() == version)?;
    Some((name, version, bytes.get(end + 1..)?))
}

pub(crate) fn serialize<S: Serializer>(value: &impl Format, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&Zeroizing::new(hex::encode(&*value.to_bytes())))
}

pub(crate) fn deserialize<'de, T: Format, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let text = Zeroizing::new(String::deserialize(deserializer)?);
    let mut bytes = Zeroizing::new(vec![0; text.len() / 2]);
    hex::decode_to_slice(&*text, &mut bytes).map_err(serde::de::Error::custom)?;
    T::from_bytes(&bytes).map_err(serde::de::Error::custom)
}

/// Makes a struct a [`Field`]: its fields in the order given. `if check` refuses inconsistent ones.
macro_rules! fields {
    ($type:ty { $($field:tt),+ $(,)? } $(if $check:expr)?) => {
        impl $crate::format::Field for $type {
            fn write(&self, out: &mut dyn FnMut(&[u8])) {
                $($crate::format::Field::write(&self.$field, out);)+
            }

            fn read(input: &mut $crate::format::Input<'_>) -> Result<Self, $crate::error::Malformed> {
                let value = Self { $($field: $crate::format::Field::read(input)?),+ };
                $($check(&value)?;)?
                Ok(value)
            }
        }
    };
}

/// Gives a [`Field`] a name and a version, and with them [`Format`] and serde.
macro_rules! format_named {
    ($type:ty, $name:literal, $version:literal) => {
        impl $crate::format::Format for $type {
            const NAME: &'static str = $name;
            const VERSION: u32 = $version;

            fn to_bytes(&self) -> zeroize::Zeroizing<Vec<u8>> {
                $crate::format::encode(self)
            }

            fn from_bytes(bytes: &[u8]) -> Result<Self, $crate::error::Malformed> {
                $crate::format::decode(bytes)
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::format::serialize(self, serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $crate::format::deserialize(deserializer)
            }
        }
    };
}

/// Makes an enum without data a [`Field`] of one byte.
macro_rules! variants {
    ($type:ty { $($byte:literal => $variant:ident),+ $(,)? }) => {
        impl $crate::format::Field for $type {
            fn write(&self, out: &mut dyn FnMut(&[u8])) {
                out(&[match self { $(Self::$variant => $byte),+ }]);
            }

            fn read(input: &mut $crate::format::Input<'_>) -> Result<Self, $crate::error::Malformed> {
                match <u8 as $crate::format::Field>::read(input)? {
                    $($byte => Ok(Self::$variant),)+
                    _ => Err($crate::error::Malformed::IntegerOutOfRange),
                }
            }
        }
    };
}

pub(crate) use {fields, format_named, variants};

fn take<const N: usize>(input: &mut Input<'_>) -> Result<[u8; N], Malformed> {
    let (head, rest) = input.rest.split_first_chunk().ok_or(Malformed::Truncated)?;
    input.rest = rest;
    Ok(*head)
}

macro_rules! integer_fields {
    ($($type:ty),+) => {$(
        impl Field for $type {
            fn write(&self, out: &mut dyn FnMut(&[u8])) {
                out(&self.to_be_bytes());
            }

            fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
                take(input).map(Self::from_be_bytes)
            }
        }
    )+};
}
integer_fields!(u8, u16, u32, u64);

macro_rules! word_fields {
    ($($type:ty: $words:literal),+) => {$(
        impl Field for $type {
            fn write(&self, out: &mut dyn FnMut(&[u8])) {
                out(Zeroizing::new(self.to_words()).as_flattened());
            }

            fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
                Self::from_words(input.words($words)?)
            }
        }
    )+};
}
word_fields!(
    Word: 1,
    Address: 1,
    Scalar: 1,
    Secret: 1,
    Affine<ark_bn254::g1::Config>: 2
);

impl Field for Affine<ark_bn254::g2::Config> {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        out(self.to_words().as_flattened());
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        let mut words = input.words(4)?;
        if input.is_own { read_twist_point(&mut words) } else { Self::from_words(words) }
    }
}

/// A sum is stored as its point.
impl<P: SWCurveConfig> Field for Projective<P>
where
    Affine<P>: Field,
{
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        Affine::from(*self).write(out);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Affine::read(input).map(Self::from)
    }
}

impl Field for bool {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        out(&[u8::from(*self)]);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Self::try_from(u8::read(input)?).map_err(|_| Malformed::IntegerOutOfRange)
    }
}

impl<T: Field> Field for Option<T> {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.is_some().write(out);
        if let Some(value) = self {
            value.write(out);
        }
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        let is_some = bool::read(input)?;
        if is_some { T::read(input).map(Some) } else { Ok(None) }
    }
}

impl<A: Field, B: Field> Field for (A, B) {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Ok((A::read(input)?, B::read(input)?))
    }
}

impl<T: Field> Field for [T; 2] {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self[0].write(out);
        self[1].write(out);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Ok([T::read(input)?, T::read(input)?])
    }
}

impl<T: Field> Field for [T; 3] {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        for item in self {
            item.write(out);
        }
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Ok([T::read(input)?, T::read(input)?, T::read(input)?])
    }
}

impl<T: Field> Field for Vec<T> {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        (self.len() as u32).write(out);
        for item in self {
            item.write(out);
        }
    }

    /// Room for a key's secrets is made at once, so that none is left behind by a move. Past that,
    /// memory grows with the items actually read, never with the length that the input claims.
    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        let length = u32::read(input)?;
        let mut items = Self::with_capacity(length.min(16) as usize);
        for _ in 0..length {
            items.push(T::read(input)?);
        }
        Ok(items)
    }
}

impl<K: Field + Ord, V: Field> Field for BTreeMap<K, V> {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        (self.len() as u32).write(out);
        for (key, value) in self {
            key.write(out);
            value.write(out);
        }
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        let entries = Vec::<(K, V)>::read(input)?;
        if !entries.is_sorted_by(|a, b| a.0 < b.0) {
            return Err(Malformed::Inconsistent("keys are repeated or out of order"));
        }
        Ok(entries.into_iter().collect())
    }
}

impl Field for String {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        self.as_bytes().to_vec().write(out);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        Self::from_utf8(Vec::read(input)?).map_err(|_| Malformed::Inconsistent("text is not UTF-8"))
    }
}

impl<T: Field> Field for Box<T> {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        (**self).write(out);
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        T::read(input).map(Self::new)
    }
}

impl<K: Field + Ord> Field for BTreeSet<K> {
    fn write(&self, out: &mut dyn FnMut(&[u8])) {
        (self.len() as u32).write(out);
        for key in self {
            key.write(out);
        }
    }

    fn read(input: &mut Input<'_>) -> Result<Self, Malformed> {
        BTreeMap::<K, ()>::read(input).map(|map| map.into_keys().collect())
    }
}

impl Field for () {
    fn write(&self, _: &mut dyn FnMut(&[u8])) {}

    fn read(_: &mut Input<'_>) -> Result<Self, Malformed> {
        Ok(())
    }
}
