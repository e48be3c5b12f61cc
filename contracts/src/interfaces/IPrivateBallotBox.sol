// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {G1} from "../libraries/BN254.sol";
import {ICommittees, Opening} from "./ICommittees.sol";
import {IMandates} from "./IMandates.sol";
import {IVoteVerifier, Poll} from "./IVoteVerifier.sol";

/// @notice What new proposals are made under. Periods are in the weight source's clock, and zero means the default.
struct PrivateSettings {
    uint8 quorumPercent; // of the supply, for the votes for and abstaining
    uint48 openingPeriod; // from 1 day to 90, and 7 by default
    uint48 delayFloor; // under a shorter voting delay, proposals are public; 1 day by default
}

/// @notice How far a proposal has got. A public one is only ever `Pending`, `Voting`, `Counted` or `Canceled`.
enum Phase {
    Pending, // its timepoint has not ended
    AwaitingSnapshot, // it takes plain votes, and no private one yet
    Voting,
    AwaitingOpening, // its deadline is past, and it has private votes
    Counted, // its tally is final
    SnapshotMissed, // defeated, as the snapshot was not complete after a quarter of the voting period
    Lapsed, // defeated, as it was not opened in time
    Canceled
}

/// @notice All that a wallet or a trustee needs of one proposal. Each period includes its last timepoint.
struct PrivateTerms {
    Phase phase;
    uint64 committee; // zero if the proposal is public, and then so are all points and what follows the deadlines
    uint48 snapshotDeadline;
    uint48 deadline;
    uint48 openingDeadline;
    Poll poll; // C and D are zero until the snapshot is complete
    G1 keyOverTau; // PK'
    uint256 unit; // the snapshot's, once it is complete
    uint64 weight; // the same
    uint16 privateVotes; // how many have been accepted
    bytes32 votesDigest;
}

/// @notice A proposal's tally, in the weight source's own amounts. Private votes are in it once they are opened.
struct PrivateStanding {
    uint256 againstVotes;
    uint256 forVotes;
    uint256 abstainVotes;
    uint256 quorum; // until the timepoint has ended, an estimate from the last one that has
}

/// @notice The rules, the votes and the tally of each of one Governor's proposals. The Governor creates its own, and
/// only the Governor's code can write to it: a proposal can call `setSettings`, through `relay`, and no other writer.
/// @dev Safety: each token counts at most once on a proposal, and none has succeeded while a private vote is unopened.
///
/// Liveness: a proposal's backers have its snapshot taken. Trustees can make proposals lapse, until they are replaced.
interface IPrivateBallotBox {
    /// @notice New proposals are made under these. Defaults are spelt out.
    event SettingsSet(PrivateSettings settings);
    /// @notice A proposal has its rules. With a committee of zero, it is public.
    event ProposalRegistered(uint256 indexed proposalId, uint64 indexed committee, uint48 timepoint);
    /// @notice A private vote has been accepted. An opening needs all of these, in order.
    event PrivateVoteCast(uint256 indexed proposalId, bytes32 nullifier, uint8 choice, G1 k, G1 e);
    /// @notice A proposal's private votes weigh these totals by choice, in this unit.
    event TallyOpened(uint256 indexed proposalId, uint256[3] totals, uint256 unit);

    /// @notice The mandates, the verifier and the committees must be deployed from the same reference string.
    error DifferentStrings();
    /// @notice The quorum is more than 100 percent.
    error InvalidQuorum(uint256 percent);
    /// @notice The period for opening a tally must be from 1 to 90 days, counted in the weight source's clock.
    error InvalidOpeningPeriod(uint48 period, uint48 shortest, uint48 longest);
    /// @notice This proposal is public, so it takes no private votes. Each account casts its own plain vote.
    error PublicProposal(uint256 proposalId);
    /// @notice The proposal takes no private vote until its snapshot is complete. Anyone can complete the snapshot.
    error SnapshotIncomplete(uint48 timepoint);
    /// @notice The proposal is defeated, because its snapshot was not completed in the first quarter of the voting
    /// period.
    error SnapshotLate(uint48 completedAt, uint48 due);
    /// @notice Voting on this proposal has ended. It is waiting for the trustees to open its tally.
    error VotingClosed(uint256 proposalId);
    /// @notice This account has given a mandate, so its delegate votes with its stake on this proposal.
    error StakeIsMandated(address account);
    /// @notice Each delegate in this batch has already voted on this proposal.
    error NullifierSpent(uint256 proposalId);
    /// @notice This tally cannot be opened now. A tally is opened once, between the voting deadline and the end of the
    /// opening period, and only if it has a private vote.
    error NotAwaitingOpening(uint256 proposalId, Phase phase);

    /// @notice Sets what new proposals are made under. For the Governor.
    function setSettings(PrivateSettings calldata settings_) external;

    /// @notice Gives a new proposal its rules. For the Governor's code.
    function register(
        uint256 proposalId,
        address[] calldata targets,
        uint256[] calldata values,
        bytes[] calldata calldatas,
        string calldata description
    ) external;

    /// @notice Counts an account's own vote on an active proposal. For the Governor's code.
    function castPlain(uint256 proposalId, address account, uint8 support, uint256 stake) external;

    /// @notice Takes private votes on a proposal that has started, and is not canceled. For the Governor's code.
    function castPrivateVotes(uint256 proposalId, uint256[] calldata votes) external returns (uint256 accepted);

    /// @notice Adds an active proposal's private votes to its tally. For the Governor's code.
    /// @return stakes The totals times the snapshot's unit.
    function openTally(uint256 proposalId, Opening calldata opening) external returns (uint256[3] memory stakes);

    /// @notice Where the seats and their snapshots are.
    function mandates() external view returns (IMandates);

    /// @notice What checks the private votes.
    function verifier() external view returns (IVoteVerifier);

    /// @notice Where the Governor's committees are.
    function committees() external view returns (ICommittees);

    /// @notice What new proposals are made under.
    function settings() external view returns (PrivateSettings memory);

    /// @notice The terms of a proposal. It reverts if there is none.
    function privateTerms(uint256 proposalId) external view returns (PrivateTerms memory);

    /// @notice The state of a proposal that would be in `plainState` by its tally and its deadline alone.
    function stateOf(uint256 proposalId, IGovernor.ProposalState plainState)
        external
        view
        returns (IGovernor.ProposalState);

    /// @notice The tally so far.
    function standingOf(uint256 proposalId) external view returns (PrivateStanding memory);

    /// @notice The quorum of the last proposal with this timepoint, or if there is none, that of the settings.
    function quorumAt(uint256 timepoint) external view returns (uint256);

    /// @notice Whether the account has cast a plain vote.
    function hasVoted(uint256 proposalId, address account) external view returns (bool);

    /// @notice Whether the proposal has accepted a private vote with this nullifier.
    function isSpent(uint256 proposalId, bytes32 nullifier) external view returns (bool);
}
