// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {G1} from "./BN254.sol";
import {Point} from "./Points.sol";

/// @notice The labels of every hash, and the steps that `abi.encode` cannot spell.
/// @dev A transcript is one word. It starts as a label, and each step replaces it by
/// `keccak256(state ‖ words)`. The assembly hashes in place, without allocating.
library Transcript {
    bytes32 internal constant ANSWER = keccak256("maacew/v1/answer");
    bytes32 internal constant AUX = keccak256("maacew/v1/aux");
    bytes32 internal constant CIPHERTEXT = keccak256("maacew/v1/ciphertext");
    bytes32 internal constant CLAIM = keccak256("maacew/v1/claim");
    bytes32 internal constant CONDITIONS = keccak256("maacew/v1/conditions");
    bytes32 internal constant CONTRIBUTION = keccak256("maacew/v1/contribution");
    bytes32 internal constant EPOCH_FACTOR = keccak256("maacew/v1/epoch-factor");
    bytes32 internal constant FOLD = keccak256("maacew/v1/fold");
    bytes32 internal constant ISSUER_KEYS = keccak256("maacew/v1/issuer-keys");
    bytes32 internal constant POLICY = keccak256("maacew/v1/policy");
    bytes32 internal constant REGISTRATION = keccak256("maacew/v1/registration");
    bytes32 internal constant SCOPE = keccak256("maacew/v1/scope");
    bytes32 internal constant SHOW = keccak256("maacew/v1/show");
    bytes32 internal constant SLOT_BASES = keccak256("maacew/v1/slot-bases");
    bytes32 internal constant TAG = keccak256("maacew/v1/tag");
    bytes32 internal constant TOKENS = keccak256("maacew/v1/tokens");
    bytes32 internal constant VECTORS = keccak256("maacew/v1/vectors");

    // Those of private votes.
    bytes32 internal constant ANSWER_FOLD = keccak256("maacew/v1/answer-fold");
    bytes32 internal constant HINTS = keccak256("maacew/v1/hints");
    bytes32 internal constant PRIVATE_VOTE = keccak256("maacew/v1/private-vote");
    bytes32 internal constant SEAT_BASE = keccak256("maacew/v1/seat-base");
    bytes32 internal constant TALLY_ANSWER = keccak256("maacew/v1/tally-answer");
    bytes32 internal constant VOTE_FOLD = keccak256("maacew/v1/vote-fold");
    bytes32 internal constant VOTE_SCOPE = keccak256("maacew/v1/vote-scope");

    /// @dev RFC 9380's domain separation tags for `H(scope)` and `H(aux)`.
    bytes internal constant SCOPE_TO_CURVE = "MAACEW-V01-SCOPE-with-BN254G1_XMD:SHA-256_SVDW_RO_";
    bytes internal constant TAG_TO_CURVE = "MAACEW-V01-TAG-with-BN254G1_XMD:SHA-256_SVDW_RO_";
    /// @dev The tag of a proposal's `S`. It is no show's, or whoever checks a show could ask for a vote's nullifier.
    bytes internal constant VOTE_TO_CURVE = "MAACEW-V01-VOTE-with-BN254G1_XMD:SHA-256_SVDW_RO_";

    /// @notice One step with a point's two words.
    function absorb(bytes32 state, Point point) internal pure returns (bytes32 next) {
        assembly ("memory-safe") {
            let input := mload(0x40)
            mstore(input, state)
            mcopy(add(input, 0x20), point, 0x40)
            next := keccak256(input, 0x60)
        }
    }

    /// @notice One step with the first `count` of `words`, which has at least that many.
    function absorb(bytes32 state, uint256[] memory words, uint256 count) internal pure returns (bytes32 next) {
        assembly ("memory-safe") {
            // The state borrows the place of the array's length.
            let length := mload(words)
            mstore(words, state)
            next := keccak256(words, shl(5, add(count, 1)))
            mstore(words, length)
        }
    }

    /// @notice The hash of `head` and then `count` of `words` from `pos`, which has that many.
    function hashWithWords(bytes memory head, uint256[] memory words, uint256 pos, uint256 count)
        internal
        pure
        returns (bytes32 digest)
    {
        assembly ("memory-safe") {
            let input := mload(0x40)
            mcopy(input, add(head, 0x20), mload(head))
            mcopy(add(input, mload(head)), add(add(words, 0x20), shl(5, pos)), shl(5, count))
            digest := keccak256(input, add(mload(head), shl(5, count)))
        }
    }

    /// @notice The hash of `head` and then `points`, without their count.
    function hashWithPoints(bytes memory head, G1[] calldata points) internal pure returns (bytes32 digest) {
        assembly ("memory-safe") {
            let input := mload(0x40)
            mcopy(input, add(head, 0x20), mload(head))
            calldatacopy(add(input, mload(head)), points.offset, mul(points.length, 0x40))
            digest := keccak256(input, add(mload(head), mul(points.length, 0x40)))
        }
    }

    /// @notice `H("scope", chain, consumer, topic)`, within which a holder has one nullifier.
    function scope(address consumer, bytes32 topic) internal view returns (bytes32 digest) {
        bytes32 label = SCOPE;
        assembly ("memory-safe") {
            let input := mload(0x40)
            mstore(input, label)
            mstore(add(input, 0x20), chainid())
            mstore(add(input, 0x40), shr(96, shl(96, consumer)))
            mstore(add(input, 0x60), topic)
            digest := keccak256(input, 0x80)
        }
    }

    /// @notice All that a show is bound to. `rest` is `C`, the policy's digest, the scope and the message.
    function show(address registry, address consumer, uint256 epoch, uint256[5] memory rest)
        internal
        view
        returns (bytes32 digest)
    {
        bytes32 label = SHOW;
        assembly ("memory-safe") {
            let input := mload(0x40)
            mstore(input, label)
            mstore(add(input, 0x20), chainid())
            mstore(add(input, 0x40), shr(96, shl(96, registry)))
            mstore(add(input, 0x60), shr(96, shl(96, consumer)))
            mstore(add(input, 0x80), epoch)
            mcopy(add(input, 0xa0), rest, 0xa0)
            digest := keccak256(input, 0x140)
        }
    }

    /// @notice The weight of check `index` when many are folded into one: 1, then 128-bit hashes.
    function weight(bytes32 seed, uint256 index) internal pure returns (uint256 value) {
        if (index == 0) return 1;
        assembly ("memory-safe") {
            mstore(0, seed)
            mstore(0x20, index)
            value := shr(128, keccak256(0, 0x40))
        }
    }

    /// @notice `F(registry, epoch)`: a hash cut to 248 bits and made odd, so nonzero and in range.
    function epochFactor(address registry, uint64 epoch) internal view returns (uint256) {
        return uint256(keccak256(abi.encode(EPOCH_FACTOR, block.chainid, registry, epoch))) & type(uint248).max | 1;
    }
}
