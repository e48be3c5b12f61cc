//! What can go wrong, and whose fault it is.
//!
//! Where a contract makes the same check, its custom error has the variant's name.

use thiserror::Error;

use crate::limits::{MAX_ATTRIBUTES, MAX_ISSUERS, MAX_SEATS, Slot};

/// Any failure of this crate.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Bytes or words that do not decode.
    #[error(transparent)]
    Malformed(#[from] Malformed),
    /// A ceremony that does not verify.
    #[error("bad reference string: {0}")]
    String(BadString),
    /// Something that one issuer published is wrong.
    #[error("the issuer in slot {slot} is at fault: {fault}")]
    Issuer {
        /// The issuer's slot.
        slot: Slot,
        /// What it did.
        fault: BadIssuer,
    },
    /// A table that does not fit its epoch.
    #[error("the epoch's table is invalid: {0}. Get it again from the coordinator")]
    Table(BadTable),
    /// A holder's request that must not be signed.
    #[error("bad request: {0}")]
    Request(BadIssuance),
    /// A show that does not verify.
    #[error("show refused: {0}")]
    Show(BadShow),
    /// One show of a batch does not verify.
    #[error("show {index} of the batch refused: {fault}")]
    Batch {
        /// The show's place in the batch, from zero.
        index: usize,
        /// Why it is refused.
        fault: BadShow,
    },
    /// An EB-PS signature that does not verify.
    #[error("the signature does not verify")]
    Signature,
    /// A number of issuers past the limits.
    #[error("a registry holds 1 to {MAX_ISSUERS} issuers, not {0}")]
    IssuerCount(usize),
    /// A number of attributes past the limit.
    #[error("a registry has at most {MAX_ATTRIBUTES} attributes, not {0}")]
    TooManyAttributes(usize),
    /// Values, keys or a reference string for another number of attributes.
    #[error(
        "the ceremony or registry has {expected} attributes, but this is for {found}. Use a schema (`--schema`) with \
         as many as the ceremony was started with"
    )]
    AttributeCount {
        /// The registry's number.
        expected: usize,
        /// The number given.
        found: usize,
    },
    /// A schema, or a value for one of its attributes, that cannot be used.
    #[error("{0}")]
    Schema(String),
    /// A policy or a predicate that cannot be used.
    #[error("{0}")]
    Policy(String),
    /// A slot past the registry's last.
    #[error("slot {slot} does not exist: the registry has {capacity}")]
    SlotOutOfRange {
        /// The slot asked for.
        slot: Slot,
        /// The number of issuers' slots.
        capacity: usize,
    },
    /// Weights that the slack slots cannot cover.
    #[error("the epoch's total weight is 2^64 or more. Use a larger unit")]
    TotalWeightTooLarge,
    /// Something made for another registry or slot.
    #[error("the {0} belongs to another registry or slot")]
    Foreign(&'static str),
    /// An epoch whose key the issuer never had, or has erased.
    #[error("this issuer has no key for epoch {0}")]
    NoEpochKey(u64),
    /// An epoch that the issuer has moved past.
    #[error("this issuer has moved on to epoch {latest}, and makes no new key for epoch {epoch}")]
    EpochPassed {
        /// The epoch asked for.
        epoch: u64,
        /// The latest epoch that it made a key for.
        latest: u64,
    },
    /// A slot that the epoch does not include, or includes with other keys.
    #[error("slot {slot} is not in epoch {epoch} with these keys")]
    NotInEpoch {
        /// The slot.
        slot: Slot,
        /// The epoch.
        epoch: u64,
    },
    /// A batch that is empty or too long.
    #[error("a batch holds 1 to {limit} items, not {found}")]
    BatchSize {
        /// The most that a batch holds.
        limit: usize,
        /// The number given.
        found: usize,
    },
    /// A chosen backer whose answer or token the holder lacks.
    #[error("slot {slot} does not back this credential in epoch {epoch}: its answer or its renewal is missing")]
    NotABacker {
        /// The slot.
        slot: Slot,
        /// The epoch.
        epoch: u64,
    },
    /// Too little weight for the policy.
    #[error("the backers weigh {weight} in this epoch, and {needed} is needed")]
    NotEnoughWeight {
        /// The backers' weight.
        weight: u64,
        /// The weight to prove.
        needed: u64,
    },
    /// A credential that cannot meet the policy for a reason other than weight.
    #[error("the credential does not meet the policy: {0}")]
    Unmet(String),
    /// A reference string that is too large for private votes.
    #[error("private votes take a reference string of at most {MAX_SEATS} slots, not {0}")]
    TooManySeats(usize),
    /// A delegate's key that must not be given a mandate.
    #[error("bad delegate key: {0}")]
    DelegateKey(BadDelegateKey),
    /// A mandate that the contract would refuse.
    #[error("mandate refused: {0}")]
    Mandate(BadMandate),
    /// A snapshot or a mandate table from which no vote can be made.
    #[error("cannot vote: {0}")]
    Snapshot(BadSnapshot),
    /// A private vote, or a receipt, that does not verify.
    #[error("private vote refused: {0}")]
    Vote(BadVote),
    /// A committee that cannot be formed or appointed.
    #[error("bad committee: {0}")]
    Committee(BadCommittee),
    /// Something in one trustee's name is wrong.
    #[error("trustee {number}, or whoever carried its file, is at fault: {fault}")]
    Trustee {
        /// The trustee's number, from 1.
        number: u8,
        /// What is wrong.
        fault: BadTrustee,
    },
    /// A tally that must not be opened, or an opening that does not verify.
    #[error("opening refused: {0}")]
    Opening(BadOpening),
}

impl Error {
    pub(crate) fn expect_attributes(expected: usize, found: usize) -> Result<(), Self> {
        if expected != found {
            return Err(Self::AttributeCount { expected, found });
        }
        Ok(())
    }
}

/// Declares an enum of causes, where each message is also the variant's documentation.
macro_rules! causes {
    ($(#[$doc:meta])* $name:ident $(=> $wrap:path)? { $($variant:ident $(($data:ty))?: $message:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Error, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $message] #[error($message)] $variant $(($data))?,)+
        }
        $(impl From<$name> for Error {
            fn from(cause: $name) -> Self {
                $wrap(cause)
            }
        })?
    };
}

/// Why bytes or words do not decode.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum Malformed {
    /// No format line.
    #[error("this is not a maacew file: its first line names no format")]
    NoHeader,
    /// Another of this crate's formats.
    #[error("expected a maacew {expected:?}, but this is a {found:?}")]
    WrongFormat {
        /// The format asked for.
        expected: &'static str,
        /// The format in the first line.
        found: String,
    },
    /// A version that this release cannot read.
    #[error("version {version} of the {name:?} format is unknown to this release. Use a later one")]
    UnknownVersion {
        /// The format.
        name: &'static str,
        /// The version in the first line.
        version: u32,
    },
    /// A vote, a tally, a share or an opening from before votes were sealed.
    #[error(
        "this {name:?} is from an earlier release, and is for a Governor that this release replaces. Use it with that \
         release, or move the DAO (`maacew dao move`) and make a new one"
    )]
    ReplacedVersion {
        /// The format.
        name: &'static str,
    },
    /// Too little data.
    #[error("the data ends early, so the file may have been cut short")]
    Truncated,
    /// Too much data.
    #[error("there is data after the end")]
    TrailingData,
    /// A scalar of `r` or more.
    #[error("a scalar is not below the group order")]
    ScalarOutOfRange,
    /// A coordinate of `p` or more.
    #[error("a coordinate is not below the field's modulus")]
    CoordinateOutOfRange,
    /// An integer, flag or address with bits to spare.
    #[error("an integer is out of range")]
    IntegerOutOfRange,
    /// A point off the curve.
    #[error("a point is not on the curve")]
    NotInG1,
    /// A point off the twist, or outside its subgroup.
    #[error("a point is not in G2")]
    NotInG2,
    /// Fields that contradict each other.
    #[error("inconsistent data: {0}")]
    Inconsistent(&'static str),
}

causes! {
    /// Why a ceremony does not verify.
    BadString => Error::String {
        Shape: "its number of slots or attributes is not supported",
        RowLength: "a row has the wrong length",
        Generator: "a row does not start at its generator",
        TauIsZero: "its trapdoor is zero",
        TauOnASlot: "nobody has contributed a secret to it yet. Run `maacew ceremony contribute` on it first",
        NotPowers: "its rows are not the powers of one trapdoor",
        Contribution(usize): "contribution {0} has a false proof",
        History: "its rows do not come from its contributions",
        Bases: "the bases that were published for it are false, or another string's",
        TooManyContributions(usize): "it takes at most {0} contributions",
    }
}

causes! {
    /// What an issuer got wrong.
    BadIssuer {
        WrongKeyCount: "its keys are for another number of attributes",
        InvalidKeyProof: "the proof of its long-term keys is false",
        ZeroEpochKey: "its epoch key is zero",
        InvalidEpochProof: "the proof of its epoch key is false, or for another epoch",
        WrongKeysDigest: "its epoch key goes with other long-term keys",
        KeyMismatch: "its keys in G2 do not match those in G1",
        LongTermHints: "its long-term hints are wrong",
        EpochHints: "its epoch hints are wrong",
        AlreadyAdmitted: "its slot is in the epoch already",
        OwnerHasSlot: "its owner has another slot",
        KeySeenBefore: "another slot has one of its keys",
        InvalidAnswer: "its answer does not match its keys and this request",
        InvalidTokens: "its renewal does not match its key for the epoch",
    }
}

impl BadIssuer {
    /// Lays this fault on the issuer in `slot`.
    pub(crate) fn by(self, slot: Slot) -> Error {
        Error::Issuer { slot, fault: self }
    }
}

causes! {
    /// Why a table does not fit its epoch.
    BadTable => Error::Table {
        Shape: "it is for another epoch or reference string",
        Roster: "its issuers or their keys are not the ones in the epoch",
        RepeatedOwner: "its epoch gives one owner two slots, which no true registry does",
        Keys: "its keys in G2 do not match those in G1",
        Openings: "its rows do not match the epoch's key on chain",
    }
}

causes! {
    /// Why a request must not be signed.
    BadIssuance => Error::Request {
        NotPublic: "the registry has an open value that is not marked public, so it cannot issue on chain",
        WrongMessageCount: "it is for another number of attributes",
        WrongMessageForm: "a value is open where the registry wants it blind, or the reverse",
        ZeroTag: "its tag has a zero point",
        InvalidTagProof: "the proof of its tag is false, or for another registry",
        InvalidOpening: "an open value does not match its commitment",
        InvalidCiphertext: "the proof of a blind value is false",
        UnexpectedClaim: "it has claims, and the registry has none",
        MissingClaim: "it lacks this issuer's claim, which is needed even when empty",
        InvalidClaimPath: "the claim is not this issuer's leaf of the claims' tree",
    }
}

causes! {
    /// Why a show is refused.
    BadShow => Error::Show {
        ZeroThreshold: "the policy's threshold is zero",
        UnknownAttribute: "the policy names an attribute that the registry lacks",
        InvalidConditions(&'static str): "the policy's conditions are malformed: {0}",
        InconsistentPolicy:
            "the policy hides a required value, discloses a predicate's, or has claims and is not named",
        WrongLength: "its length is not what the registry and the policy call for",
        Malformed(Malformed): "{0}",
        WrongEpoch:
            "it is for another epoch. The holder must sync (`maacew wallet sync`) and show again, or you can pass \
             its `--epoch`",
        WeightOutOfRange: "its weight is below the threshold, or not below 2^64",
        ZeroTag: "its tag has a zero point",
        InvalidHashWitness:
            "it was made for another consumer or topic, or its scope witness is false. Give the ones that it was \
             made with",
        InactiveBacker: "its bitmap names a slot that is not in the epoch",
        RequiredValueMismatch: "a disclosed attribute does not have the value that the policy requires",
        InvalidHolderProof:
            "the holder proof is false, or for another context or policy. Check that the policy and the message are \
             the ones that it was made with",
        PairingCheckFailed: "its signature, weight proof, claims or predicate are false, or a backer is not accepted",
        DifferentHolders: "the shows are not all by one holder",
    }
}

impl From<Malformed> for BadShow {
    fn from(cause: Malformed) -> Self {
        Self::Malformed(cause)
    }
}

causes! {
    /// Why a delegate's key must not be given a mandate.
    BadDelegateKey => Error::DelegateKey {
        OtherString: "it is for another reference string",
        NameTooLong(usize): "its name is longer than {0} bytes",
        OtherFingerprint: "it does not have the fingerprint that was asked for, whatever its name",
        ZeroKey: "its key or its viewing key is zero",
        InvalidSignature: "its name or its viewing key is not signed by its delegate",
        MixedSecrets: "its points do not all come from one secret",
    }
}

causes! {
    /// Why a mandate is refused.
    BadMandate => Error::Mandate {
        SeatOutOfRange: "its seat does not exist",
        InvalidSeatBase: "its base is not that of its seat",
        ZeroEphemeralKey: "its ephemeral key is zero",
        WrongHintCount: "it does not have one hint for each other seat",
        InvalidHints: "one of its hints is false",
    }
}

causes! {
    /// Why no vote can be made from a snapshot and its mandate table.
    BadSnapshot => Error::Snapshot {
        SeatOutOfRange(Slot): "the snapshot has a seat {0}, which does not exist",
        WeightOutOfRange(Slot): "seat {0} weighs more than a snapshot can give it",
        MissingHints(Slot): "the hints that seat {0} had at the snapshot are missing: ask another node or mirror",
        InvalidTable: "the mandate table is false, or for another snapshot",
        OtherSnapshot: "the seats are not those of the proposal's snapshot",
        NoWeight: "no seat with any weight backs this delegate at the snapshot",
    }
}

causes! {
    /// Why a private vote is refused.
    BadVote => Error::Vote {
        WrongLength: "it is not one or more whole votes",
        Malformed(Malformed): "{0}",
        InvalidChoice: "its choice is not against, for or abstain",
        ZeroNullifier: "its nullifier is zero",
        InvalidHolderProof: "the holder proof is false, or for another proposal",
        PairingCheckFailed: "its weight is not that of seats which back its delegate",
        InvalidReceipt: "its receipt is false, or for another proposal",
        OtherVoteCounted: "the receipt is for a vote that was not counted: its delegate cast another on this proposal",
    }
}

impl From<Malformed> for BadVote {
    fn from(cause: Malformed) -> Self {
        Self::Malformed(cause)
    }
}

causes! {
    /// Why a committee cannot be formed or appointed.
    BadCommittee => Error::Committee {
        InvalidThreshold: "it needs 1 to 32 trustees, and a threshold from 1 up to their number",
        RepeatedTrustee: "one account is in it twice",
        WrongCommitmentCount: "it does not have as many commitments as its threshold",
        ZeroCommitteeKey: "its key is zero",
        RogueCommitteeKey: "its key is not a known multiple of its base",
        OtherString: "the attempt is for another reference string",
        NotIntroduced: "the attempt does not list this trustee with the encryption key that it introduced",
    }
}

causes! {
    /// What is wrong with something in a trustee's name.
    BadTrustee {
        ZeroEncryptionKey: "its encryption key is zero",
        MissingDealing: "there is no dealing from it for this attempt",
        TwoDealings: "it has made two different dealings for this attempt",
        WrongDealingSize:
            "its dealing does not have one commitment for each of the threshold, and one share for each trustee",
        InvalidDealingProof: "the proof of its dealing is false",
        UnreadableShare: "its share for this trustee does not decrypt",
        InvalidShare: "its share for this trustee does not match its commitments",
        InvalidOpeningShare: "its share of the opening is false, or for another tally",
    }
}

impl BadTrustee {
    /// Lays this fault on the trustee of that number.
    pub(crate) fn by(self, number: u8) -> Error {
        Error::Trustee { number, fault: self }
    }
}

causes! {
    /// Why a tally must not be opened, or an opening is refused.
    BadOpening => Error::Opening {
        OtherGovernor: "this trustee's key serves another Governor",
        OtherCommittee: "the proposal was made under another committee. If you are in that one too, use its key (`--home`)",
        DamagedKey: "this trustee's key is damaged, or for another reference string: restore it from a backup",
        TallySettled: "the plain votes have decided the proposal, so it needs no opening",
        UnknownTrustee: "the committee has no trustee with the share's number",
        TooFewShares: "there are valid shares from fewer trustees than the threshold",
        WrongOpeningLength: "it does not have the answers or the totals that this proposal calls for",
        InvalidOutcome: "its outcome is not passed, outvoted or no quorum",
        QuestionSettled: "it claims to miss what the plain votes have met already",
        InvalidOutcomeProof: "the proof of its outcome is false, or for another tally",
        TotalsAboveWeight: "its totals add up to more than the snapshot's weight",
        WrongTotal: "a total is not what the votes add up to",
    }
}
