// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IERC6372} from "@openzeppelin/contracts/interfaces/IERC6372.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";
import {IWeightSource} from "../interfaces/IWeightSource.sol";

/// @notice What {CompoundWeights} needs of a token in the style of COMP and UNI.
interface ICompoundToken {
    /// @notice The votes that were delegated to `account` at the end of a past block.
    function getPriorVotes(address account, uint256 blockNumber) external view returns (uint96);

    /// @notice All tokens now. Such a token keeps no history of it.
    function totalSupply() external view returns (uint256);
}

/// @notice An account's stake is its votes in a token with `getPriorVotes`, by blocks.
/// @dev The total is the supply at deployment, for good, as a past answer must never change. Quorums and floors
/// are shares of that: minting makes them easier to reach, and burning harder. A majority of what is left can
/// fall short of a recovery's quorum: of 50 percent after any burn, and of 10 percent once four fifths are burnt.
contract CompoundWeights is IWeightSource {
    /// @notice The governance token. It is trusted to keep its past answers.
    ICompoundToken public immutable token;
    uint256 private immutable TOTAL;

    /// @notice The token has no supply yet, so every quorum would be zero forever. Mint the supply first.
    error ZeroSupply();

    constructor(ICompoundToken token_) {
        token = token_;
        TOTAL = token_.totalSupply();
        if (TOTAL == 0) revert ZeroSupply();
    }

    /// @inheritdoc IERC6372
    function clock() external view returns (uint48) {
        return Time.blockNumber();
    }

    /// @inheritdoc IWeightSource
    function weightAt(address account, uint48 timepoint) external view returns (uint256) {
        return token.getPriorVotes(account, timepoint);
    }

    /// @inheritdoc IWeightSource
    function totalWeightAt(uint48) external view returns (uint256) {
        return TOTAL;
    }

    /// @inheritdoc IERC6372
    function CLOCK_MODE() external pure returns (string memory) {
        return "mode=blocknumber&from=default";
    }
}
