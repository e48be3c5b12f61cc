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
}

/// @notice Checks private votes. It keeps no state.
/// @dev Safety: the caller takes the {Poll} from its own records, never from a voter, and spends each nullifier. The
/// poll's points are trusted to be valid.
interface IVoteVerifier is IVoteKey {
    /// @notice The data must be one or more private votes of 26 words each.
    error WrongLength(uint256 length);
    /// @notice The choice must be 0 (against), 1 (for) or 2 (abstain).
    error InvalidChoice(uint256 choice);
    /// @notice The vote is malformed: its nullifier is zero.
    error ZeroNullifier();
    /// @notice The holder proof is false. The show or vote may be for another chain, contract, policy, topic, message,
    /// proposal or choice.
    error InvalidHolderProof();
    /// @notice The proof does not verify. A signature, weight, claim or predicate in it is wrong, or the policy does
    /// not accept one of the show's backers.
    error PairingCheckFailed();

    /// @notice Reverts unless every vote is valid for the poll.
    /// @param votes One after another, as {VoteLayout} has them.
    /// @return nullifiers One for each vote. They need not differ.
    function verify(Poll calldata poll, uint256[] calldata votes) external view returns (bytes32[] memory nullifiers);

    /// @notice A proposal's `S` on this chain.
    function scope(address governor, uint256 proposalId) external view returns (G1 memory);
}
