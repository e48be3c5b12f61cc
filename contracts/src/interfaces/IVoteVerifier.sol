// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1} from "../libraries/BN254.sol";
import {IVoteKey} from "./IVoteKey.sol";

/// @notice All that a private vote is checked against.
struct Poll {
    address mandates;
    address governor;
    uint256 proposalId;
    uint48 timepoint; // t
    G1 weights; // C, from the complete snapshot at t
    G1 commitments; // D, from the same
    bytes32 seatsDigest; // O, from the same
    G1 key; // PK
    G1 scope; // S
    bool publishesTotals;
}

/// @notice A number `x` under a committee's key.
struct Ciphertext {
    G1 k; // k·u
    G1 e; // x·g + k·PK
}

/// @notice The running sums of a proposal's private votes. Any of them may be zero.
struct TallySums {
    Ciphertext margin; // the weight for, less the weight against
    Ciphertext turnout; // the weight for and abstaining
    Ciphertext whole; // all weight if totals are published, and else zero
}

/// @notice Whether the plain votes have settled a question, whatever the seats did.
enum Status {
    Open,
    Met,
    Missed
}

/// @notice Whether a sum of the private votes reaches a bound.
struct Question {
    Status status;
    int64 bound; // θ in units while it is open, and else zero
}

/// @notice How a proposal was decided.
enum Outcome {
    None,
    Passed,
    Outvoted, // it has no more stake for it than against it
    NoQuorum
}

/// @notice All that an opening is checked against.
struct PrivateTally {
    address governor;
    uint256 proposalId;
    uint64 weight; // S, that of the snapshot; with no private vote, the questions take it for zero
    bool publishesTotals;
    TallySums sums;
    Question majority; // about the margin
    Question quorum; // about the turnout
}

/// @notice Checks private votes and openings. It keeps no state.
/// @dev Safety: the caller takes each {Poll} and {PrivateTally} from its own records, never from a voter or a trustee,
/// and spends each nullifier. Their points are trusted to be valid.
interface IVoteVerifier is IVoteKey {
    /// @notice The data must be one or more private votes of 39 words each.
    error WrongLength(uint256 length);
    /// @notice The vote is malformed: its nullifier is zero.
    error ZeroNullifier();
    /// @notice The holder proof is false. The show or vote may be for another chain, contract, policy, topic, message,
    /// proposal or choice.
    error InvalidHolderProof();
    /// @notice The proof does not verify. A signature, weight, claim or predicate in it is wrong, or the policy does
    /// not accept one of the show's backers.
    error PairingCheckFailed();
    /// @notice Sealed votes need a reference string of at least 64 seats.
    error TooFewSeats(uint256 size);
    /// @notice The plain votes have decided this proposal, so it needs no opening.
    error TallySettled();
    /// @notice The opening does not have the answers or the totals that this proposal calls for.
    error WrongOpeningLength(uint256 length);
    /// @notice An opening's outcome must be 1 (passed), 2 (outvoted) or 3 (no quorum).
    error InvalidOutcome(uint256 outcome);
    /// @notice The opening claims to miss what the plain votes have met already.
    error QuestionSettled();
    /// @notice The proof of this outcome is false, or for another tally. Have a trustee make the opening again.
    error InvalidOutcomeProof();
    /// @notice The opened totals add up to more than the weight of all seats.
    error TotalsAboveWeight(uint256 weight);
    /// @notice The total given for this choice is not the sum of its votes.
    error WrongTotal(uint256 choice);

    /// @notice Reverts unless every vote is valid for the poll.
    /// @param votes One after another, as {VoteLayout} has them.
    /// @return nullifiers One for each vote. They need not differ.
    function verify(Poll calldata poll, uint256[] calldata votes) external view returns (bytes32[] memory nullifiers);

    /// @notice Reverts unless `opening` proves the tally's outcome.
    /// @param opening The outcome, and an answer of 12 words for each question that it needs. If the tally publishes
    /// its totals, it is those instead, and then the `X'` of each.
    /// @return outcome What it proves.
    /// @return totals The weight against, for and abstaining if those are published, and else zeros.
    function verifyOpening(PrivateTally calldata tally, uint256[] calldata opening)
        external
        view
        returns (Outcome outcome, uint256[3] memory totals);

    /// @notice `G`, which commits to the first 64 powers of two. It is trusted, as the constants are.
    function powersOfTwo() external view returns (G1 memory);

    /// @notice A proposal's `S` on this chain.
    function scope(address governor, uint256 proposalId) external view returns (G1 memory);
}
