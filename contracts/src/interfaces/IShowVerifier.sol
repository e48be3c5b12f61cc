// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IConditionBook} from "./IConditionBook.sol";
import {IRegistry} from "./IRegistry.sol";

/// @notice What a verifier asks of a show. With the registry, it fixes the show's shape.
struct Policy {
    uint64 threshold; // the least weight to prove, in the registry's units; at least 1
    uint8 disclosed; // bit `a` is set if attribute `a` is disclosed
    bool named; // the show names its backers, as a tally needs
    bytes32 conditions; // their digest in the verifier's book, or zero for none
}

/// @notice Where a show is used, and what for. It is valid nowhere else.
struct Context {
    address consumer; // the contract that consumes the show
    uint64 epoch;
    bytes32 topic; // what the consumer allows once for each holder, such as a proposal
    bytes32 message; // what the holder says, such as a vote or a recipient
}

/// @notice One show of a batch, with what it must be valid for.
struct Presentation {
    Policy policy;
    Context context;
    uint256[] show;
}

/// @notice What a valid show says.
struct Verified {
    bytes32 nullifier; // one for each holder, consumer and topic, in every epoch
    uint64 weight; // the backers weigh at least this much
    uint256[] attributes; // each attribute's value, or zero if it is hidden
    uint256[] backers; // the bitmap of a named show, else empty
    uint256[] claims; // each backer's claim in slot order if they are disclosed, else empty
}

/// @notice Verifies shows. It keeps no record of them, so anyone can call it for free.
/// @dev It checks a show against any sealed epoch. The consumer must choose the epoch and the
/// policy, give its own address, and stop replays; {CredentialGate} does all of that.
interface IShowVerifier {
    /// @notice The policy's threshold must be at least 1.
    error ZeroThreshold();
    /// @notice The policy names an attribute that the registry does not have.
    error UnknownAttribute();
    /// @notice No show can meet this policy. It must disclose each required attribute, hide each attribute that a
    /// predicate reads, and be named if it uses claims.
    error InconsistentPolicy();
    /// @notice The show has the wrong length for this registry and policy.
    error WrongLength(uint256 length, uint256 expected);
    /// @notice The show is for another epoch. Renew the credential, and make a new show.
    error WrongEpoch(uint256 epoch, uint64 expected);
    /// @notice The show's weight is below the policy's threshold, or is 2^64 or more.
    error WeightOutOfRange(uint256 weight);
    /// @notice The credential's tag is malformed: one of its points is zero.
    error ZeroTag();
    /// @notice The show names a backer that is not an issuer in this epoch.
    error InactiveBacker();
    /// @notice A disclosed attribute does not have the value that the policy requires.
    error RequiredValueMismatch(uint256 attribute);
    /// @notice The holder proof is false. The show or vote may be for another chain, contract, policy, topic, message,
    /// proposal or choice.
    error InvalidHolderProof();
    /// @notice The proof does not verify. A signature, weight, claim or predicate in it is wrong, or the policy does
    /// not accept one of the show's backers.
    error PairingCheckFailed();
    /// @notice The batch is empty.
    error EmptyBatch();
    /// @notice Linked shows must all come from one holder, for the same contract and topic.
    error DifferentHolders();

    /// @notice Verifies one show, with `6 + t` pairings for `t` attributes. Reverts unless it is valid.
    function verify(Policy calldata policy, Context calldata context, uint256[] calldata show)
        external
        view
        returns (Verified memory);

    /// @notice Verifies many shows, which share three of their pairings. Reverts unless all are valid.
    function verifyBatch(Presentation[] calldata batch) external view returns (Verified[] memory);

    /// @notice Verifies several credentials of one holder: a batch whose shows share their nullifier.
    function verifyLinked(Presentation[] calldata batch) external view returns (Verified[] memory);

    /// @notice The hash of a policy, which every show's challenge covers.
    function policyDigest(Policy calldata policy) external pure returns (bytes32);

    /// @notice The scope in which a holder has one nullifier.
    function scope(address consumer, bytes32 topic) external view returns (bytes32);

    /// @notice Where a policy's conditions must be registered before a show can meet them.
    function book() external view returns (IConditionBook);

    /// @notice The registry whose issuers and sealed epochs shows are checked against.
    function registry() external view returns (IRegistry);
}
