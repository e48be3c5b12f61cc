// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {BN254, G1} from "./BN254.sol";
import {Transcript} from "./Transcript.sol";

/// @notice Verifies a Schnorr proof of linear equations in G1, one term at a time:
///
///     check.equation(target);  check.term(base, response);  ..  check.holds()
///
/// @dev Each commitment is rebuilt as `challenge·target + Σ response·base`. Every target, base and
/// commitment goes into the challenge here, so no caller can leave one out.
library Schnorr {
    using Transcript for bytes32;

    struct Check {
        bytes32 state;
        uint256 challenge;
        bool started;
        G1 commitment;
    }

    function begin(bytes32 context, uint256 challenge) internal pure returns (Check memory check) {
        (check.state, check.challenge) = (context, challenge);
    }

    /// @notice Starts `target = Σ secret·base`.
    function equation(Check memory check, G1 memory target) internal view {
        G1 memory commitment = check.commitment;
        if (check.started) {
            check.state = check.state.absorb(commitment);
            (commitment.x, commitment.y) = (0, 0);
        }
        check.started = true;
        term(check, target, check.challenge);
    }

    /// @notice Adds `secret·base` to the equation, given the response for that secret.
    function term(Check memory check, G1 memory base, uint256 response) internal view {
        check.state = check.state.absorb(base);
        check.commitment.addMul(base, response);
    }

    function holds(Check memory check) internal pure returns (bool) {
        return uint256(check.state.absorb(check.commitment)) % BN254.R == check.challenge;
    }
}
