// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Outcome, Question, Status} from "../interfaces/IVoteVerifier.sol";

/// @notice "Two questions" in `docs/protocol.md`. Plain stakes have 256 bits, so each is compared with `weight` before
/// it is cast: a revert here would make a proposal's state unreadable for good.
library Questions {
    using SafeCast for uint256;
    using SafeCast for int256;

    /// @notice margin ≥ ⌊(against - for)/unit⌋ + 1, where the margin lies in [-weight, weight].
    function majority(uint256 against, uint256 inFavor, uint256 unit, uint64 weight)
        internal
        pure
        returns (Question memory)
    {
        if (against >= inFavor) {
            uint256 behind = (against - inFavor) / unit;
            if (behind >= weight) return Question({status: Status.Missed, bound: 0});
            return _open(behind.toInt256() + 1);
        }
        // The floor of a negative number is minus the ceiling of its size.
        uint256 ahead = Math.ceilDiv(inFavor - against, unit);
        if (ahead > weight) return Question({status: Status.Met, bound: 0});
        return _open(1 - ahead.toInt256());
    }

    /// @notice turnout ≥ ⌈(needed - for - abstaining)/unit⌉, where the turnout lies in [0, weight].
    function quorum(uint256 needed, uint256 inFavor, uint256 abstaining, uint256 unit, uint64 weight)
        internal
        pure
        returns (Question memory)
    {
        uint256 counted = Math.saturatingAdd(inFavor, abstaining);
        if (counted >= needed) return Question({status: Status.Met, bound: 0});
        uint256 lacking = Math.ceilDiv(needed - counted, unit);
        if (lacking > weight) return Question({status: Status.Missed, bound: 0});
        return _open(lacking.toInt256());
    }

    /// @notice The outcome that these leave no doubt of, or `None`.
    function settled(Status ofMajority, Status ofQuorum) internal pure returns (Outcome) {
        if (ofQuorum == Status.Missed) return Outcome.NoQuorum;
        if (ofMajority == Status.Missed) return Outcome.Outvoted;
        return ofMajority == Status.Met && ofQuorum == Status.Met ? Outcome.Passed : Outcome.None;
    }

    /// @notice What a question comes to, once its sum is known.
    function answered(Question calldata question, int256 sum) internal pure returns (Status) {
        if (question.status != Status.Open) return question.status;
        return sum >= question.bound ? Status.Met : Status.Missed;
    }

    function _open(int256 bound) private pure returns (Question memory) {
        return Question({status: Status.Open, bound: bound.toInt64()});
    }
}
