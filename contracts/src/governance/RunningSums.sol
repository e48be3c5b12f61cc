// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {TallySums} from "../interfaces/IVoteVerifier.sol";
import {Point, Points} from "../libraries/Points.sol";
import {VoteLayout as At} from "../mandates/VoteLayout.sol";

/// @notice A proposal's {TallySums}, as their words in that order. A batch loads them once, and stores them once.
library RunningSums {
    using Points for uint256[];

    // Where each ciphertext starts. Its K is first, and its E two words on.
    uint256 private constant MARGIN = 0;
    uint256 private constant TURNOUT = 4;
    uint256 private constant WHOLE = 8;
    uint256 private constant WORDS = 12;

    /// @dev No coordinate has this bit. It is set in storage, so that a sum of zero keeps its slots, and no vote pays for
    /// a fresh one.
    uint256 private constant IN_USE = 1 << 255;

    /// @notice Sums of zero, with room for the whole only if it is kept.
    function empty(bool publishesTotals) internal pure returns (uint256[] memory) {
        return new uint256[](publishesTotals ? WORDS : WHOLE);
    }

    function load(uint256[WORDS] storage stored, bool publishesTotals) internal view returns (uint256[] memory sums) {
        sums = empty(publishesTotals);
        for (uint256 i; i < sums.length; ++i) {
            sums[i] = stored[i] & ~IN_USE;
        }
    }

    function store(uint256[WORDS] storage stored, uint256[] memory sums) internal {
        for (uint256 i; i < sums.length; ++i) {
            stored[i] = sums[i] | IN_USE;
        }
    }

    /// @notice Adds a vote that has been verified. Every choice takes the same steps.
    function add(uint256[] memory sums, uint256[] memory vote) internal view {
        for (uint256 part; part < 4; part += 2) {
            Point minusAgainst = vote.g1(At.K_A + part).negate();
            sums.g1(MARGIN + part).add(vote.g1(At.K_F + part));
            sums.g1(MARGIN + part).add(minusAgainst);
            sums.g1(TURNOUT + part).add(vote.g1(At.K + part));
            sums.g1(TURNOUT + part).add(minusAgainst);
            if (sums.length == WORDS) sums.g1(WHOLE + part).add(vote.g1(At.K + part));
        }
    }

    /// @notice The stored sums, by name.
    function read(uint256[WORDS] storage stored) internal view returns (TallySums memory) {
        return abi.decode(abi.encodePacked(load(stored, true)), (TallySums));
    }
}
