//! What comes from calldata and logs as words. The first byte picks a show's policy.

#![no_main]

use maacew::internal::{Message, Proof, compress, decompress, from_bitmap};
use maacew::*;
use maacew_fuzz::{CONTEXT, SAMPLES, Samples};

fn reads_back<T>(words: &[Word], read: impl Fn(&[Word]) -> Result<T, Malformed>, write: impl Fn(&T) -> Vec<Word>) {
    assert!(read(words).map_or(true, |value| write(&value) == words));
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((choice, bytes)) = bytes.split_first() else { return };
    let words: &[Word] = bytes.as_chunks().0;
    reads_back(words, Request::from_words, Request::to_words);
    reads_back(words, Message::from_words, Message::to_words);
    reads_back(words, |words| Answer::from_words(0, words), Answer::to_words);
    reads_back(words, Proof::from_words, Proof::to_words);
    reads_back(words, G1::from_words, G1::to_words);
    reads_back(words, G2::from_words, G2::to_words);
    reads_back(words, |words| decompress(&Word::from_words(words)?), |point| vec![compress(point)]);
    if let Some(backers) = from_bitmap(words) {
        assert_eq!(backers.len() as u32, words.as_flattened().iter().map(|byte| byte.count_ones()).sum::<u32>());
    }

    let Samples { string, registry, epoch, policy, .. } = &*SAMPLES;
    let mut policy = if choice & 8 == 0 { Policy::hidden(80).disclosing(choice & 3) } else { policy.clone() };
    policy.named = choice & 4 != 0;
    let claim = Attribute { name: "own".into(), kind: Kind::Integer, blind: false, public: false };
    let schema = Schema::new(registry.schema.attributes().to_vec(), Some(claim)).unwrap();
    policy.conditions.claims = [Claims::None, Claims::Hidden, Claims::Disclosed][usize::from(choice >> 4) % 3];
    let registry = Registry { schema, ..registry.clone() };
    let _ =
        Verifier::new(string, &registry, epoch).unwrap().verify(&policy, &CONTEXT, &Show::from_words(words.to_vec()));
});
