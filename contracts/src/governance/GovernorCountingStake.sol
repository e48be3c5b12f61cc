// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IShowVerifier, Policy, Verified} from "../interfaces/IShowVerifier.sol";
import {GovernorCredentials} from "./GovernorCredentials.sol";

/// @notice Tallies stake, from named shows and from plain votes. Each token counts once for each proposal,
/// however many holders its issuer backs.
/// @dev Votes and the quorum are in the weight source's own amounts. A proposal can always be made: with no
/// fresh epoch, it takes plain votes only. An issuer that the coordinator leaves out votes in plain too.
///
/// A policy with conditions restricts who votes, so under one, ordinary proposals take plain votes only if the
/// DAO allows them. Until it does, being left out costs a stake its vote on all but a recovery, and proposals use the
/// latest epoch until it expires, fresh or not.
///
/// What is fresh, and whether plain votes are allowed, are set by `ballotBox.setStakeRules`: from a Governor's
/// constructor, or by a proposal through `relay`.
abstract contract GovernorCountingStake is GovernorCredentials {
    uint256 private immutable UNIT;
    uint64 private immutable THRESHOLD;

    /// @notice The quorum of new proposals, in percent of all stake.
    uint256 public quorumNumerator;

    /// @notice New proposals have another quorum.
    event QuorumNumeratorUpdated(uint256 oldQuorumNumerator, uint256 newQuorumNumerator);

    /// @notice The quorum is more than 100 percent.
    error InvalidQuorum(uint256 percent);
    /// @notice A Governor that tallies stake needs a policy whose shows name their backers. Set `named` to true.
    error PolicyNotNamed();

    constructor(IShowVerifier verifier_, Policy memory policy, uint256 quorumPercent)
        GovernorCredentials(verifier_, policy)
    {
        if (!policy.named) revert PolicyNotNamed();
        if (policy.threshold == 0) revert IShowVerifier.ZeroThreshold();
        UNIT = registry.unit();
        THRESHOLD = policy.threshold;
        _setQuorumNumerator(quorumPercent);
    }

    /// @notice Sets the quorum of new proposals, from 0 to 100 percent. A recovery's is the same, up to 50.
    function updateQuorumNumerator(uint256 percent) external onlyGovernance {
        _setQuorumNumerator(percent);
    }

    /// @notice One word of the bitmap of the slots that have been counted, by a show or by their owner's plain vote.
    function spentBackers(uint256 proposalId, uint256 word) external view returns (uint256) {
        // slither-disable-next-line redundant-statements
        (proposalId, word); // Passed on in the calldata.
        return abi.decode(_passOnToView(), (uint256));
    }

    /// @notice What `quorumNumerator` is a part of.
    function quorumDenominator() public pure returns (uint256) {
        return 100;
    }

    // slither-disable-next-line dead-code
    function _openOrdinary(uint256 proposalId) internal override {
        _boxToWrite().openForStake(proposalId, THRESHOLD, quorumNumerator);
    }

    function _spend(uint256 proposalId, Verified memory verified)
        internal
        override
        returns (bytes32 voter, uint64 votes)
    {
        (voter, votes) = _boxToWrite().spendBackers(proposalId, verified.backers, verified.weight);
    }

    // slither-disable-next-line dead-code
    function _recoveryQuorum() internal view virtual override returns (uint256) {
        return quorumNumerator;
    }

    function _quorumAt(uint48 timepoint) internal view override returns (uint256) {
        return ballotBox.shareOfSupply(timepoint, quorumNumerator);
    }

    function _voteUnit() internal view override returns (uint256) {
        return UNIT;
    }

    function _setQuorumNumerator(uint256 percent) private {
        if (percent > quorumDenominator()) revert InvalidQuorum(percent);
        emit QuorumNumeratorUpdated(quorumNumerator, percent);
        quorumNumerator = percent;
    }
}
