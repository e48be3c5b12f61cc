// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Claims, Conditions, IConditionBook, Input, Predicate, Source, Terms} from "../interfaces/IConditionBook.sol";
import {BN254, G1, G2} from "../libraries/BN254.sol";
import {Point, Points} from "../libraries/Points.sol";
import {Transcript} from "../libraries/Transcript.sol";

/// @notice Hashes, checks and compiles conditions, as the SDK's `Conditions` does.
library ConditionRules {
    using Points for G1;

    /// @dev Preparing this many stays under the 128 KiB that nodes allow a transaction.
    uint256 private constant MAX_ACCEPTED = 200;
    uint256 private constant MAX_LINKS = 8;
    uint256 private constant MAX_PREDICATES = 4;
    uint256 private constant MAX_INPUTS = 128;

    function digest(Conditions calldata c) internal pure returns (bytes32 state) {
        state = keccak256(
            abi.encode(Transcript.CONDITIONS, c.required.length, c.claims, c.accepted.length, c.predicates.length)
        );
        for (uint256 i; i < c.required.length; ++i) {
            state = keccak256(abi.encode(state, c.required[i]));
        }
        state = keccak256(abi.encodePacked(state, c.accepted));
        for (uint256 i; i < c.predicates.length; ++i) {
            Predicate calldata p = c.predicates[i];
            state = keccak256(bytes.concat(state, _key(p), abi.encode(p.base, p.inputs.length)));
            for (uint256 j; j < p.inputs.length; ++j) {
                state = keccak256(abi.encode(state, p.inputs[j]));
            }
        }
    }

    function compile(Conditions calldata c, uint256 attributes, bool hasClaims) internal view returns (bytes memory) {
        _expect(c.required.length + c.accepted.length + c.predicates.length != 0 || c.claims != Claims.None, "empty");
        _expect(hasClaims || c.claims == Claims.None, "no claims");
        _expect(c.accepted.length <= MAX_ACCEPTED && c.predicates.length <= MAX_PREDICATES, "too many");
        for (uint256 i; i < c.required.length; ++i) {
            _expect(c.required[i].attribute < attributes, "unknown attribute");
            _expect(i == 0 || c.required[i - 1].attribute < c.required[i].attribute, "out of order");
            BN254.checkScalar(c.required[i].value);
        }
        for (uint256 i = 1; i < c.accepted.length; ++i) {
            _expect(c.accepted[i - 1] < c.accepted[i], "out of order");
        }

        Terms memory terms;
        (terms.required, terms.claims) = (c.required, c.claims);
        if (c.accepted.length != 0) terms.acceptedHash = keccak256(abi.encodePacked(c.accepted));
        terms.circuits = new uint256[][](c.predicates.length);
        for (uint256 i; i < c.predicates.length; ++i) {
            terms.circuits[i] = _circuit(c.predicates[i], attributes);
        }
        return abi.encode(terms);
    }

    function _circuit(Predicate calldata p, uint256 attributes) private view returns (uint256[] memory) {
        _checkKey(p);
        _checkPoints(p);
        Point known = p.base.copy();
        bytes memory blinding;
        bytes memory links;
        for (uint256 i; i < p.inputs.length; ++i) {
            Input calldata input = p.inputs[i];
            if (input.source == Source.Constant) {
                known.addMul(input.base.copy(), input.value);
            } else if (input.source == Source.Attribute) {
                _expect(input.value < attributes, "unknown attribute");
                links = bytes.concat(links, abi.encode(input.value, input.base));
            } else {
                _expect(input.value == 0, "blinding");
                blinding = bytes.concat(blinding, abi.encode(input.base));
            }
        }
        _expect(blinding.length == 64, "blinding");
        _expect(links.length != 0, "no attribute");
        _expect(links.length <= MAX_LINKS * 96, "too many");
        return _words(bytes.concat(_key(p), abi.encode(known.x(), known.y()), blinding, links));
    }

    /// @dev Inputs with related points could be traded against each other. Nobody can check that they
    /// are independent, but the plain mistakes are caught, as is a setup that had no second phase.
    function _checkKey(Predicate calldata p) private pure {
        _expect(p.inputs.length <= MAX_INPUTS, "too many");
        _expect(!p.alpha.copy().isZero() && !_isZero(p.beta) && !_isZero(p.gamma) && !_isZero(p.delta), "weak key");
        _expect(_differ(p.beta, p.gamma) && _differ(p.beta, p.delta) && _differ(p.gamma, p.delta), "weak key");
        uint256[] memory seen = new uint256[](p.inputs.length + 1);
        for (uint256 i; i < seen.length; ++i) {
            seen[i] = i == 0 ? p.base.x : p.inputs[i - 1].base.x;
            _expect(seen[i] != 0, "weak key");
            for (uint256 j; j < i; ++j) {
                if (seen[j] == seen[i]) revert IConditionBook.InvalidConditions("weak key");
            }
        }
    }

    /// @dev No show could pass on a key with a point outside its group. The precompiles refuse those,
    /// so what they compute here is of no interest.
    function _checkPoints(Predicate calldata p) private view {
        Point sum = p.base.copy();
        for (uint256 i; i < p.inputs.length; ++i) {
            sum.add(p.inputs[i].base.copy());
        }
        // slither-disable-next-line unused-return
        BN254.pairingsCancel(_words(abi.encode(p.alpha, p.beta, p.alpha, p.gamma, p.alpha, p.delta)));
    }

    function _words(bytes memory data) private pure returns (uint256[] memory) {
        return abi.decode(bytes.concat(abi.encode(0x20, data.length / 32), data), (uint256[]));
    }

    function _key(Predicate calldata p) private pure returns (bytes memory) {
        return abi.encode(p.alpha, p.beta, p.gamma, p.delta);
    }

    /// @dev Even up to sign. If two of a key's G2 points do not, anyone can make its equation hold.
    function _differ(G2 calldata one, G2 calldata other) private pure returns (bool) {
        return one.xReal != other.xReal || one.xImaginary != other.xImaginary;
    }

    function _isZero(G2 calldata point) private pure returns (bool) {
        return point.xImaginary | point.xReal | point.yImaginary | point.yReal == 0;
    }

    function _expect(bool holds, string memory reason) private pure {
        if (!holds) revert IConditionBook.InvalidConditions(reason);
    }
}
