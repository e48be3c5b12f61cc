//! The surroundings in which a fuzzed value is put to use: the frozen samples, and a cap on memory.

use std::alloc::System;
use std::sync::LazyLock;

use maacew::predicate::ProvingKey;
use maacew::*;
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::SeedableRng;

/// A length that is believed before it is checked ends in a crash here, even if the memory is never touched.
#[global_allocator]
static MEMORY: cap::Cap<System> = cap::Cap::new(System, 64 << 20);

pub const CONTEXT: Context = Context { consumer: [0xc0; 20], topic: [0x70; 32], message: [0x3e; 32] };

pub struct Samples {
    pub string: ReferenceString,
    pub registry: Registry,
    pub epoch: Epoch,
    pub table: CheckedTable,
    pub issuer: Issuer,
    pub hints: (IssuerHints, EpochHints),
    pub request: Request,
    pub credential: Credential,
    pub policy: Policy,
    pub key: ProvingKey,
    pub show: Show,
}

pub fn rng() -> ChaCha20Rng {
    ChaCha20Rng::seed_from_u64(0)
}

/// Puts `bytes` to use if they decode as a `T`, which must then encode to the same bytes.
pub fn open<T: Format, R>(bytes: &[u8], put_to_use: impl FnOnce(T) -> R) {
    if let Ok(value) = T::from_bytes(bytes) {
        assert_eq!(*value.to_bytes(), bytes);
        put_to_use(value);
    }
}

pub fn sample<T: Format>() -> T {
    let path = format!("{}/../../sdk/samples/{}-{}.bin", env!("CARGO_MANIFEST_DIR"), T::NAME, T::VERSION);
    T::from_bytes(&std::fs::read(path).unwrap()).unwrap()
}

pub static SAMPLES: LazyLock<Samples> = LazyLock::new(|| {
    let string = sample::<Ceremony>().verify().unwrap();
    let registry = sample();
    let epoch = sample();
    Samples {
        table: sample::<Table>().check(&string, &registry, &epoch, &mut rng()).unwrap(),
        string,
        registry,
        epoch,
        issuer: sample(),
        hints: (sample(), sample()),
        request: sample(),
        credential: sample(),
        policy: sample(),
        key: sample(),
        show: sample(),
    }
});
