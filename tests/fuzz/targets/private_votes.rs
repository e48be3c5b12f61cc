//! Every format of private votes, and the words of a batch and of an opening. A value has one encoding, whatever decodes can be put to its use
//! without a panic, and nothing verifies but the true samples.

#![no_main]

use std::sync::LazyLock;

use maacew::Choice;
use maacew::private_votes::*;
use maacew_fuzz::{SAMPLES, open, rng, sample};

struct Election {
    bases: VoteBases,
    delegate: DelegateSecret,
    snapshot: Snapshot,
    table: MandateTable,
    mandate: Mandate,

    poll: Poll,
    vote: PrivateVote,
    tally: Tally,
    trustee: TrusteeKey,

    opening: Opening,
}

static ELECTION: LazyLock<Election> = LazyLock::new(|| {
    let bases = VoteBases::new(&SAMPLES.string).unwrap();
    let snapshot: Snapshot = sample();
    let tally: Tally = sample();
    let committee = sample::<Charter>().check(&bases).unwrap();
    let sums = snapshot.sums(&bases).unwrap();
    Election {
        poll: Poll::new(tally.proposal, snapshot.contract.address, sums, committee.key),
        bases,
        snapshot,
        tally,
        trustee: sample(),
        delegate: sample(),
        table: sample(),
        mandate: sample(),
        vote: sample(),
        opening: sample(),
    }
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Election { bases, delegate, snapshot, table, mandate, poll, vote, tally, trustee, opening } = &*ELECTION;
    let rng = &mut rng();
    let vote_with = |table: MandateTable, snapshot: &Snapshot, delegate: &DelegateSecret| {
        let table = table.check(bases, snapshot, &mut maacew_fuzz::rng())?;
        Voter::new(bases, &table, delegate).prove(poll, Choice::For, &mut maacew_fuzz::rng())?.check(bases, poll)
    };

    open(bytes, |secret: DelegateSecret| vote_with(table.clone(), snapshot, &secret));
    open(bytes, |key: DelegateKey| key.clone().check(bases, key.fingerprint(), rng));
    open(bytes, |other: Mandate| {
        let _ = MandateTable::add_up(bases, snapshot, std::slice::from_ref(&other));
        other.check(bases)
    });
    open(bytes, |other: Snapshot| {
        let _ = MandateTable::add_up(bases, &other, std::slice::from_ref(mandate));
        vote_with(table.clone(), &other, delegate)
    });
    open(bytes, |other: MandateTable| {
        assert_eq!(vote_with(other.clone(), snapshot, delegate).is_ok(), other == *table)
    });
    open(bytes, |other: PrivateVote| {
        assert_eq!(poll.verify(bases, std::slice::from_ref(&other)).is_ok(), other == *vote)
    });
    open(bytes, |receipt: Receipt| assert_eq!(receipt.check().is_ok(), receipt == sample::<Receipt>()));

    open(bytes, |introduction: Introduction| Attempt::new(bases, 1, [1; 20], 1, vec![introduction]));
    open(bytes, |nominee: Nominee| nominee.deal(bases, &sample(), rng));
    open(bytes, |attempt: Attempt| sample::<Nominee>().deal(bases, &attempt, rng));
    open(bytes, |dealer: Dealer| dealer.finish(bases, &[sample()]));
    open(bytes, |dealing: Dealing| sample::<Dealer>().finish(bases, &[dealing]));
    open(bytes, |charter: Charter| charter.check(bases));
    open(bytes, |key: TrusteeKey| key.share(bases, tally, rng));

    // The opening does not rest on all of a tally, such as its charter.
    open(bytes, |other: Tally| {
        let _ = sample::<OpeningShare>().check(bases, &other);
        let _ = trustee.share(bases, &other, rng);
        let is_same = other.proposal == tally.proposal && !other.publishes_totals;
        assert!(is_same || opening.verify(bases, &other).is_err());
    });
    open(bytes, |share: OpeningShare| {
        assert_eq!(share.check(bases, tally).is_ok(), share == sample::<OpeningShare>());
        trustee.open(bases, tally, &[share], rng)
    });
    open(bytes, |other: Opening| assert_eq!(other.verify(bases, tally).is_ok(), other == *opening));
    open(bytes, |receipt: ChoiceReceipt| {
        let true_one: ChoiceReceipt = sample();
        let holds = receipt.receipt().check().is_ok() && receipt.check(&poll.key(), vote.encrypted().hash()).is_ok();
        assert!(!holds || receipt == true_one);
    });

    let words = bytes.as_chunks().0;
    if let Ok(votes) = PrivateVote::batch_from_words(words) {
        assert_eq!(PrivateVote::batch_to_words(&votes), words);
        let _ = poll.verify(bases, &votes);
    }
    if let Ok(other) = Opening::from_words(words) {
        assert_eq!(other.to_words(), words);
        assert_eq!(other.verify(bases, tally).is_ok(), other == *opening);
    }
});
