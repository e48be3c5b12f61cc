// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1} from "../libraries/BN254.sol";
import {IVoteKey} from "./IVoteKey.sol";

/// @notice What each trustee signs at the end of a key generation, by EIP-712.
struct Charter {
    address governor;
    bytes32 attempt;
    uint8 threshold; // m
    address[] trustees; // the first is number 1
    G1[] commitments; // F_0 to F_(m-1), of which the first is PK
    G1 keyOverTau; // PK'
}

/// @notice A committee that has been appointed. It never changes.
struct Committee {
    address governor;
    uint8 threshold;
    bytes32 attempt;
    G1 key; // PK
    G1 keyOverTau; // PK'
    address[] trustees;
    G1[] publicShares; // PK_i, in the trustees' order
}

/// @notice What is left of a private vote once it is accepted: its choice, and its encrypted weight.
struct SealedVote {
    uint8 choice;
    G1 k;
    G1 e;
}

/// @notice One trustee's part in an opening.
struct OpeningShare {
    uint8 trustee; // from 1
    G1[3] points; // S_ic, by choice
    uint256[2] proof; // the challenge and the response
}

/// @notice The totals of a proposal's private votes, and what proves them.
struct Opening {
    bytes32 from; // zero, or what `addUp` returned for the first of the votes
    SealedVote[] votes; // all others that were accepted, in that order
    OpeningShare[] shares;
    uint256[3] totals; // by choice, in the snapshot's unit
}

/// @notice What {ICommittees} asks of a Governor.
interface IHasExecutor {
    /// @notice The account that carries out passed proposals: the timelock, or else the Governor itself.
    function executor() external view returns (address);
}

/// @notice The committees of any number of Governors. Each has a number of its own, from 1.
/// @dev Safety: no coalition of trustees can change a total. `threshold` of them together can read each vote's weight.
///
/// Liveness: an opening takes `threshold` trustees.
interface ICommittees is IVoteKey {
    /// @notice The Governor's new proposals are under this committee.
    event CommitteeAppointed(address indexed governor, uint64 indexed committee, Charter charter);
    /// @notice The committee has been replaced, on the ground that it let this proposal lapse.
    event CommitteeReplaced(address indexed governor, uint64 indexed committee, uint256 lapsedProposal);
    /// @notice The Governor has no committee, so its new proposals are public.
    event CommitteeDismissed(address indexed governor, uint64 indexed committee);

    /// @notice Only the Governor's executor can change its committee. Make the change through a proposal.
    error OnlyExecutor(address caller, address executor);
    /// @notice The committee that this proposal replaces is no longer the current one.
    error CommitteeNotCurrent(uint64 committee, uint64 current);
    /// @notice No committee has this number.
    error UnknownCommittee(uint64 committee);
    /// @notice A committee needs 1 to 32 trustees, and a threshold from 1 to the number of trustees.
    error InvalidThreshold(uint256 threshold, uint256 trustees);
    /// @notice The charter must have as many commitments as its threshold. Run the key generation again.
    error WrongCommitmentCount(uint256 count, uint256 threshold);
    /// @notice The charter names this trustee twice.
    error RepeatedTrustee(address trustee);
    /// @notice The committee's key is zero, so anyone could read each vote's weight. Run the key generation again.
    error ZeroCommitteeKey();
    /// @notice The committee's key does not match the contract's reference string. Run the key generation again with
    /// that reference string.
    error RogueCommitteeKey();
    /// @notice An earlier committee of this Governor used the same key. Run the key generation again.
    error CommitteeKeyUsed();
    /// @notice The charter needs one signature from each trustee, in the order that it lists them.
    error WrongSignatureCount(uint256 count, uint256 trustees);
    /// @notice This trustee has not signed this charter for this chain and contract.
    error InvalidCharterSignature(address trustee);
    /// @notice These are not the private votes that the proposal accepted, or not in the same order. Read them from its
    /// logs again.
    error WrongVotes();
    /// @notice Opening a tally takes exactly as many shares as the committee's threshold.
    error WrongShareCount(uint256 count, uint256 threshold);
    /// @notice The shares must be in rising order of trustee, with no repeats. Trustees are numbered from 1 to the
    /// committee's size.
    error TrusteeOutOfOrder(uint256 trustee);
    /// @notice This trustee's share does not verify for these votes. Use another trustee's share.
    error InvalidOpeningShare(uint256 trustee);
    /// @notice The opened totals add up to more than the weight of all seats.
    error TotalsAboveWeight(uint256 weight);
    /// @notice The total given for this choice is not the sum of its votes.
    error WrongTotal(uint256 choice);

    /// @notice Makes this the committee of `charter.governor`, in place of any other. For that Governor's executor.
    /// @param signatures Each trustee's, of `charterDigest`. That of a contract is checked by ERC-1271. They are not read
    /// after `recordSignatures`.
    function appoint(Charter calldata charter, bytes[] calldata signatures) external returns (uint64 committee);

    /// @notice As `appoint`, but only while `outgoing` is the current committee. A proposal whose one action is this
    /// is public if `lapsedProposal` lapsed under `outgoing`. The ballot box checks that, and here it is only logged.
    function replace(uint64 outgoing, uint256 lapsedProposal, Charter calldata charter, bytes[] calldata signatures)
        external
        returns (uint64 committee);

    /// @notice Checks a charter's signatures now, so that its appointment needs none. Anyone may call it, and should
    /// before the vote: a trustee that is a contract, or becomes one, could else withdraw its signature and make a
    /// passed proposal fail.
    function recordSignatures(Charter calldata charter, bytes[] calldata signatures) external;

    /// @notice Adds up a stretch of a proposal's votes, for an opening whose votes would not fit one transaction.
    /// Anyone may call it. False votes lead to a digest that no opening can use.
    /// @param from Zero for the first stretch, and then what the last call returned.
    /// @return digest The votes digest after these votes, under which their sums are kept.
    function addUp(address governor, uint256 proposalId, bytes32 from, SealedVote[] calldata votes)
        external
        returns (bytes32 digest);

    /// @notice Leaves the Governor with no committee. For its executor.
    function dismiss(address governor) external;

    /// @notice The number of the Governor's committee, or zero if it has none.
    function currentOf(address governor) external view returns (uint64);

    /// @notice A committee, current or not. An unknown one has zeros.
    function committeeOf(uint64 committee) external view returns (Committee memory);

    /// @notice A committee's `PK` alone.
    function keyOf(uint64 committee) external view returns (G1 memory);

    /// @notice A committee's `PK'` alone.
    function keyOverTauOf(uint64 committee) external view returns (G1 memory);

    /// @notice What the trustees sign.
    function charterDigest(Charter calldata charter) external view returns (bytes32);

    /// @notice Reverts unless the charter passes every check that needs neither signatures nor state.
    function checkCharter(Charter calldata charter) external view;

    /// @notice Reverts unless `opening` proves its totals.
    /// @param proposalId A proposal of the committee's Governor.
    /// @param votesDigest That proposal's, after its last private vote.
    /// @param weight That of its snapshot.
    function checkOpening(
        uint64 committee,
        uint256 proposalId,
        bytes32 votesDigest,
        uint256 weight,
        Opening calldata opening
    ) external view;
}
