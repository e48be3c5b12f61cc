// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Policy, Verified} from "./IShowVerifier.sol";

/// @notice One vote. The show's topic is `proposalId`, and its message is `support`.
struct Ballot {
    uint256 proposalId;
    uint8 support; // 0 against, 1 for, 2 abstain
    uint256[] show;
}

/// @notice Who may vote on one proposal, and how much must. They are fixed when it is made.
struct ProposalRules {
    uint64 epoch; // the one that shows must be made for, or zero if it takes none
    uint64 threshold; // the least weight of a show
    uint48 timepoint; // where all stake is read
    bool plainVotes; // accounts may vote for themselves
    bool recovery;
    uint8 quorumPercent; // of all stake at `timepoint`
    uint256 fixedQuorum; // in place of a percentage, where votes are not stake
}

/// @notice Where one proposal stands. One that does not exist has zeros for its epoch, timepoint and amounts.
struct Standing {
    uint64 epoch;
    Policy policy; // that a show must be made for
    uint256 timepoint;
    uint256 quorum; // until the timepoint has passed, an estimate from the last one that has
    uint256 againstVotes;
    uint256 forVotes;
    uint256 abstainVotes;
    bool succeeded; // more are for than against, and if it is a recovery, its deadline is past
}

/// @notice The rules and the tally of each of one Governor's proposals. The Governor creates its own, and only the
/// Governor's code can write to it: a proposal can call `setStakeRules`, and no other writer. It is apart so that the
/// Governor has room for its own code.
/// @dev Safety assumes a sound weight source and verifier, and that the Governor takes plain votes only while a
/// proposal is active. It assumes nothing of the coordinator: all stake on a proposal is read at one
/// timepoint, and an account's plain vote and its slot's backing spend one and the same bit.
/// Liveness of plain votes assumes only that the weight source answers.
interface IBallotBox {
    /// @notice New tallies of stake have other rules.
    event StakeRulesSet(uint48 epochFreshness, bool plainVotesAllowed);

    /// @notice Plain votes can be turned off only if the Governor's policy has conditions.
    error PlainVotesRequired();
    /// @notice This proposal takes no plain votes. Vote with a credential.
    error PlainVotingDisabled();
    /// @notice This proposal has no epoch, so it takes no votes by credential. Cast a plain vote if it allows them.
    error ShowsDisabled(uint256 proposalId);

    /// @notice Sets `epochFreshness` and `plainVotesAllowed`. A proposal calls this through the Governor's `relay`.
    function setStakeRules(uint48 freshness, bool plainVotes) external;

    /// @notice Opens a proposal as a recovery if it is one, and else does nothing. See {Recovery}.
    /// It reads nothing from the registry.
    /// @param quorumPercent Of all stake. More than 50 is taken as 50, which the owners of a majority always reach.
    function openIfRecovery(
        uint256 proposalId,
        address[] calldata targets,
        uint256[] calldata values,
        bytes[] calldata calldatas,
        string calldata description,
        uint256 quorumPercent
    ) external returns (bool opened);

    /// @notice Opens a tally of stake. It is pinned to the latest sealed epoch if that is fresh and has not expired.
    /// Otherwise it has no epoch, and uses the proposal's snapshot. While plain votes are off, freshness is not asked
    /// for, and nobody can vote on a proposal with no epoch.
    function openForStake(uint256 proposalId, uint64 threshold, uint256 quorumPercent) external;

    /// @notice Begins a tally of shows alone, in the registry's current epoch. Reverts if there is none.
    function pinToCurrentEpoch(uint256 proposalId) external returns (uint48 snapshot, uint64 epochWeight);

    /// @notice Opens a tally that `pinToCurrentEpoch` began.
    function openForShows(uint256 proposalId, uint64 threshold, uint256 quorum) external;

    /// @notice Counts all of an account's stake, and spends any slot that it has in the proposal's epoch.
    /// Reverts with `PlainVotingDisabled`, `GovernorInvalidVoteType` or `GovernorAlreadyCastVote`.
    function castPlain(uint256 proposalId, address account, uint8 support) external returns (uint256 stake);

    /// @notice Spends the backers of a valid named show that claims `claimed`.
    /// @return voter Differs for each vote that counts. It is zero if every backer was spent already.
    /// @return weight The claim, less the weight of the backers that were spent already, or zero.
    function spendBackers(uint256 proposalId, uint256[] calldata backers, uint64 claimed)
        external
        returns (bytes32 voter, uint64 weight);

    /// @notice Adds what a valid show counts for, under the `support` that it was verified with.
    function add(uint256 proposalId, uint8 support, uint256 amount) external;

    /// @notice Verifies one ballot under its proposal's terms. Reverts unless the proposal is active and the
    /// show is valid. It casts nothing: it has the name of the Governor's function so that the Governor can pass
    /// its own calldata on.
    function castVoteWithShow(uint256 proposalId, uint8 support, uint256[] calldata show)
        external
        view
        returns (Verified memory);

    /// @notice The same for many, with one pairing check.
    function castVotesWithShows(Ballot[] calldata ballots) external view returns (Verified[] memory);

    /// @notice A proposal's rules, or zeros if there is no such proposal.
    function rulesOf(uint256 proposalId) external view returns (ProposalRules memory);

    /// @notice A proposal's terms, quorum and tally. The tally is of shows and plain votes together.
    function standingOf(uint256 proposalId) external view returns (Standing memory);

    /// @notice Whether the account has cast a plain vote, or a named show has spent its slot.
    function hasVoted(uint256 proposalId, address account) external view returns (bool);

    /// @notice One word of the bitmap of the slots that shows and plain votes have spent.
    function spentBackers(uint256 proposalId, uint256 word) external view returns (uint256);

    /// @notice This percentage of all stake at a past `timepoint`, rounded up.
    function shareOfSupply(uint48 timepoint, uint256 percent) external view returns (uint256);

    /// @notice The same at the latest sealed epoch's snapshot, and in the registry's units, rounded up again.
    function shareOfSupplyInUnits(uint256 percent) external view returns (uint256);

    /// @notice For how many seconds after its opening an epoch is fresh enough for a new tally of stake. At first,
    /// seven days. It has no effect while plain votes are off.
    function epochFreshness() external view returns (uint48);

    /// @notice Whether new tallies of stake take plain votes. It is false only under a policy with conditions, and
    /// there until the DAO sets it.
    function plainVotesAllowed() external view returns (bool);
}
