// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ICommittees, Opening, SealedVote} from "../interfaces/ICommittees.sol";
import {IMandates, Snapshot} from "../interfaces/IMandates.sol";
import {
    IPrivateBallotBox,
    Phase,
    PrivateSettings,
    PrivateStanding,
    PrivateTerms
} from "../interfaces/IPrivateBallotBox.sol";
import {IVoteVerifier, Poll} from "../interfaces/IVoteVerifier.sol";
import {IWeightSource} from "../interfaces/IWeightSource.sol";
import {G1} from "../libraries/BN254.sol";
import {Clocks} from "../libraries/Clocks.sol";
import {Openings} from "../mandates/Openings.sol";
import {VoteLayout as At} from "../mandates/VoteLayout.sol";
import {BallotBoxBase} from "./BallotBoxBase.sol";
import {Recovery} from "./Recovery.sol";

// The only call here that can change state is to the Governor, for its write permit.
// slither-disable-start reentrancy-benign,reentrancy-events

/// @notice See {IPrivateBallotBox}.
contract PrivateBallotBox is IPrivateBallotBox, BallotBoxBase {
    using SafeCast for uint256;

    /// @dev Each slot that a private vote or an opening writes, but for a nullifier's, is in use from the start.
    struct Proposal {
        uint48 timepoint;
        uint48 deadline;
        uint64 committee; // zero if it is public
        uint16 privateVotes; // at most one for each seat
        uint64 privateAgainst; // in the snapshot's unit, as are the next two
        uint64 privateFor;
        uint64 privateAbstain;
        uint48 openingDeadline;
        uint8 quorumPercent;
        bool opened;
        bytes32 votesDigest;
        G1 key; // PK, which costs a vote less here than in the committee
        G1 scope; // S
        uint256[3] plainStakes; // by choice
        mapping(bytes32 nullifier => bool) spent;
        mapping(address account => bool) voted;
    }

    IWeightSource private immutable WEIGHT_SOURCE;
    /// @inheritdoc IPrivateBallotBox
    IMandates public immutable mandates;
    /// @inheritdoc IPrivateBallotBox
    IVoteVerifier public immutable verifier;
    /// @inheritdoc IPrivateBallotBox
    ICommittees public immutable committees;

    PrivateSettings private _settings;
    mapping(uint256 proposalId => Proposal) private _proposals;
    mapping(uint256 timepoint => uint256 proposalId) private _lastToStartAt;

    /// @dev Its creator is its Governor.
    constructor(IMandates mandates_, IVoteVerifier verifier_, ICommittees committees_, PrivateSettings memory first) {
        bytes32 constants = keccak256(abi.encode(mandates_.constants()));
        if (keccak256(abi.encode(verifier_.constants())) != constants) revert DifferentStrings();
        if (keccak256(abi.encode(committees_.constants())) != constants) revert DifferentStrings();
        WEIGHT_SOURCE = mandates_.weightSource();
        mandates = mandates_;
        verifier = verifier_;
        committees = committees_;
        _setSettings(first);
    }

    /// @inheritdoc IPrivateBallotBox
    function setSettings(PrivateSettings calldata settings_) external {
        _checkGovernor();
        _setSettings(settings_);
    }

    /// @inheritdoc IPrivateBallotBox
    function register(
        uint256 proposalId,
        address[] calldata targets,
        uint256[] calldata values,
        bytes[] calldata calldatas,
        string calldata description
    ) external {
        _checkWriter();
        bool replaces = targets.length == 1 && _replacesLapsedCommittee(targets[0], values[0], calldatas[0]);
        // Unless it is reserved, anyone could make the same proposal first, and cancel it.
        bool isReplacement = replaces && Recovery.isReservedFor(description, GOVERNOR.proposalProposer(proposalId));
        _register(proposalId, isReplacement);
    }

    /// @inheritdoc IPrivateBallotBox
    function castPlain(uint256 proposalId, address account, uint8 support, uint256 stake) external {
        _checkWriter();
        Proposal storage proposal = _proposals[proposalId];
        _checkDeadline(proposalId, proposal);
        if (support > ABSTAIN) revert IGovernor.GovernorInvalidVoteType();
        if (proposal.voted[account]) revert IGovernor.GovernorAlreadyCastVote(account);
        // From the checkpoints, so that a vote before the snapshot is refused just as one after it.
        if (proposal.committee != 0 && mandates.seatWeightAt(account, proposal.timepoint) != 0) {
            revert StakeIsMandated(account);
        }
        proposal.voted[account] = true;
        proposal.plainStakes[support] += stake;
    }

    /// @inheritdoc IPrivateBallotBox
    function castPrivateVotes(uint256 proposalId, uint256[] calldata votes) external returns (uint256 accepted) {
        _checkWriter();
        Proposal storage proposal = _proposals[proposalId];
        if (proposal.committee == 0) revert PublicProposal(proposalId);
        _checkDeadline(proposalId, proposal);
        (Poll memory poll, uint48 completedAt) = _poll(proposalId, proposal);
        if (completedAt == 0) revert SnapshotIncomplete(proposal.timepoint);
        uint48 due = _snapshotDeadline(proposal);
        if (completedAt > due) revert SnapshotLate(completedAt, due);

        bytes32[] memory nullifiers = verifier.verify(poll, votes);
        for (uint256 i; i < nullifiers.length; ++i) {
            if (_accept(proposalId, nullifiers[i], votes[i * At.WORDS:])) ++accepted;
        }
        if (accepted == 0) revert NullifierSpent(proposalId);
        proposal.privateVotes += accepted.toUint16();
    }

    /// @inheritdoc IPrivateBallotBox
    function openTally(uint256 proposalId, Opening calldata opening) external returns (uint256[3] memory stakes) {
        _checkWriter();
        Proposal storage proposal = _proposals[proposalId];
        Phase phase = _phase(proposal);
        if (phase != Phase.AwaitingOpening) revert NotAwaitingOpening(proposalId, phase);

        Snapshot memory snapshot = mandates.snapshotAt(proposal.timepoint);
        committees.checkOpening(proposal.committee, proposalId, proposal.votesDigest, snapshot.weight, opening);

        proposal.opened = true;
        proposal.privateAgainst = opening.totals[AGAINST].toUint64();
        proposal.privateFor = opening.totals[FOR].toUint64();
        proposal.privateAbstain = opening.totals[ABSTAIN].toUint64();
        for (uint256 choice; choice <= ABSTAIN; ++choice) {
            stakes[choice] = opening.totals[choice] * snapshot.unit;
        }
        emit TallyOpened(proposalId, opening.totals, snapshot.unit);
    }

    /// @inheritdoc IPrivateBallotBox
    function settings() external view returns (PrivateSettings memory) {
        return _settings;
    }

    /// @inheritdoc IPrivateBallotBox
    function privateTerms(uint256 proposalId) external view returns (PrivateTerms memory terms) {
        Proposal storage proposal = _proposals[proposalId];
        terms.phase = _isCanceled(proposalId) ? Phase.Canceled : _phase(proposal);
        terms.committee = proposal.committee;
        terms.snapshotDeadline = _snapshotDeadline(proposal);
        terms.deadline = proposal.deadline;
        terms.openingDeadline = proposal.openingDeadline;
        terms.keyOverTau = committees.keyOverTauOf(proposal.committee);
        terms.privateVotes = proposal.privateVotes;
        terms.votesDigest = proposal.votesDigest;

        uint48 completedAt;
        (terms.poll, completedAt) = _poll(proposalId, proposal);
        if (completedAt == 0) return terms;
        Snapshot memory snapshot = mandates.snapshotAt(proposal.timepoint);
        terms.unit = snapshot.unit;
        terms.weight = snapshot.weight;
    }

    /// @inheritdoc IPrivateBallotBox
    function stateOf(uint256 proposalId, IGovernor.ProposalState plainState)
        external
        view
        returns (IGovernor.ProposalState)
    {
        if (plainState == IGovernor.ProposalState.Canceled) return plainState;
        Phase phase = _phase(_proposals[proposalId]);
        // The plain votes alone decide nothing, and `ProposalState` has no other value for that.
        if (phase == Phase.AwaitingOpening) return IGovernor.ProposalState.Active;
        if (phase == Phase.SnapshotMissed || phase == Phase.Lapsed) return IGovernor.ProposalState.Defeated;
        return plainState;
    }

    /// @inheritdoc IPrivateBallotBox
    function standingOf(uint256 proposalId) external view returns (PrivateStanding memory) {
        Proposal storage proposal = _proposals[proposalId];
        uint256 unit = proposal.opened ? mandates.snapshotAt(proposal.timepoint).unit : 0;
        return PrivateStanding({
            againstVotes: proposal.plainStakes[AGAINST] + proposal.privateAgainst * unit,
            forVotes: proposal.plainStakes[FOR] + proposal.privateFor * unit,
            abstainVotes: proposal.plainStakes[ABSTAIN] + proposal.privateAbstain * unit,
            quorum: _shareOfSupply(proposal.timepoint, proposal.quorumPercent)
        });
    }

    /// @inheritdoc IPrivateBallotBox
    function quorumAt(uint256 timepoint) external view returns (uint256) {
        uint256 proposalId = _lastToStartAt[timepoint];
        uint8 percent = proposalId != 0 ? _proposals[proposalId].quorumPercent : _settings.quorumPercent;
        return _shareOfSupply(timepoint, percent);
    }

    /// @inheritdoc IPrivateBallotBox
    function hasVoted(uint256 proposalId, address account) external view returns (bool) {
        return _proposals[proposalId].voted[account];
    }

    /// @inheritdoc IPrivateBallotBox
    function isSpent(uint256 proposalId, bytes32 nullifier) external view returns (bool) {
        return _proposals[proposalId].spent[nullifier];
    }

    function _register(uint256 proposalId, bool isReplacement) private {
        Proposal storage proposal = _proposals[proposalId];
        proposal.timepoint = GOVERNOR.proposalSnapshot(proposalId).toUint48();
        proposal.deadline = GOVERNOR.proposalDeadline(proposalId).toUint48();
        proposal.quorumPercent = _settings.quorumPercent;
        _lastToStartAt[proposal.timepoint] = proposalId;

        // A stakeholder must have time to read a proposal and leave its seat. If it has not, the proposal is public:
        // were it refused, one bad setting would freeze the DAO.
        bool leavesTime = proposal.timepoint - WEIGHT_SOURCE.clock() >= _settings.delayFloor;
        if (leavesTime && !isReplacement) proposal.committee = committees.currentOf(address(GOVERNOR));
        if (proposal.committee != 0) {
            proposal.openingDeadline = proposal.deadline + _settings.openingPeriod;
            proposal.votesDigest = Openings.firstDigest(address(GOVERNOR), proposalId);
            proposal.key = committees.keyOf(proposal.committee);
            proposal.scope = verifier.scope(address(GOVERNOR), proposalId);
        }
        emit ProposalRegistered(proposalId, proposal.committee, proposal.timepoint);
    }

    /// @dev Takes the valid vote at the start of `words`. One whose nullifier is spent is passed over, or anyone
    /// could sink a batch by submitting one of its votes first.
    function _accept(uint256 proposalId, bytes32 nullifier, uint256[] calldata words) private returns (bool) {
        Proposal storage proposal = _proposals[proposalId];
        if (proposal.spent[nullifier]) return false;
        proposal.spent[nullifier] = true;

        SealedVote memory vote = SealedVote({
            choice: words[At.CHOICE].toUint8(),
            k: G1({x: words[At.K], y: words[At.K + 1]}),
            e: G1({x: words[At.E], y: words[At.E + 1]})
        });
        proposal.votesDigest = Openings.nextDigest(proposal.votesDigest, vote);
        emit PrivateVoteCast(proposalId, nullifier, vote.choice, vote.k, vote.e);
        return true;
    }

    function _setSettings(PrivateSettings memory next) private {
        if (next.quorumPercent > 100) revert InvalidQuorum(next.quorumPercent);
        uint48 day = Clocks.ticks(WEIGHT_SOURCE, 1 days);
        if (next.delayFloor == 0) next.delayFloor = day;
        if (next.openingPeriod == 0) next.openingPeriod = 7 * day;
        // With too short a period every proposal would lapse, and with too long a one trustees could never be replaced.
        if (next.openingPeriod < day || next.openingPeriod > 90 * day) {
            revert InvalidOpeningPeriod(next.openingPeriod, day, 90 * day);
        }
        _settings = next;
        emit SettingsSet(next);
    }

    /// @dev Whether this action is `replace`, for the current committee and a proposal that lapsed under it. Nothing
    /// else may become public by a lapse: trustees could then void every mandate, and let a minority decide.
    function _replacesLapsedCommittee(address target, uint256 value, bytes calldata data) private view returns (bool) {
        if (target != address(committees) || value != 0 || data.length < 4 + 2 * 32) return false;
        // forge-lint: disable-next-line(unsafe-typecast) the selector is the first four bytes
        if (bytes4(data) != ICommittees.replace.selector) return false;

        // A committee's number is one Governor's, so `replace` can succeed for no other.
        (uint256 outgoing, uint256 lapsedId) = abi.decode(data[4:], (uint256, uint256));
        Proposal storage lapsed = _proposals[lapsedId];
        if (outgoing != committees.currentOf(address(GOVERNOR)) || outgoing != lapsed.committee) return false;
        if (_phase(lapsed) != Phase.Lapsed || _isCanceled(lapsedId)) return false;
        return true;
    }

    /// @dev As if the proposal had not been canceled, which only the Governor knows.
    function _phase(Proposal storage proposal) private view returns (Phase) {
        uint48 clock = WEIGHT_SOURCE.clock();
        if (clock <= proposal.timepoint) return Phase.Pending;

        // A private vote shows that the snapshot was in time. Without one, plain votes must not pass a proposal on
        // which the seats had no fair chance to vote.
        if (proposal.committee != 0 && proposal.privateVotes == 0) {
            uint48 completedAt = mandates.completedAt(proposal.timepoint);
            uint48 due = _snapshotDeadline(proposal);
            if (completedAt == 0) return clock <= due ? Phase.AwaitingSnapshot : Phase.SnapshotMissed;
            if (completedAt > due) return Phase.SnapshotMissed;
        }

        if (clock <= proposal.deadline) return Phase.Voting;
        if (proposal.privateVotes == 0 || proposal.opened) return Phase.Counted;
        return clock <= proposal.openingDeadline ? Phase.AwaitingOpening : Phase.Lapsed;
    }

    /// @dev The end of the first quarter. It is rounded up, so that even the shortest vote has time for a snapshot.
    function _snapshotDeadline(Proposal storage proposal) private view returns (uint48) {
        return proposal.timepoint + (proposal.deadline - proposal.timepoint + 3) / 4;
    }

    /// @return poll It has `C` and `D` only once the snapshot is complete: partial sums would leave seats out.
    /// @return completedAt When that was, or zero. A public proposal has no snapshot.
    function _poll(uint256 proposalId, Proposal storage proposal)
        private
        view
        returns (Poll memory poll, uint48 completedAt)
    {
        poll.mandates = address(mandates);
        poll.governor = address(GOVERNOR);
        poll.proposalId = proposalId;
        poll.timepoint = proposal.timepoint;
        if (proposal.committee == 0) return (poll, 0);
        poll.key = proposal.key;
        poll.scope = proposal.scope;

        (uint48 completed, G1 memory weights, G1 memory commitments, bytes32 seatsDigest) =
            mandates.sumsAt(proposal.timepoint);
        if (completed == 0) return (poll, 0);
        poll.weights = weights;
        poll.commitments = commitments;
        poll.seatsDigest = seatsDigest;
        return (poll, completed);
    }

    function _shareOfSupply(uint256 timepoint, uint256 percent) private view returns (uint256) {
        uint48 ended = Math.min(timepoint, WEIGHT_SOURCE.clock() - 1).toUint48();
        return Math.mulDiv(WEIGHT_SOURCE.totalWeightAt(ended), percent, 100, Math.Rounding.Ceil);
    }

    function _isCanceled(uint256 proposalId) private view returns (bool) {
        return GOVERNOR.state(proposalId) == IGovernor.ProposalState.Canceled;
    }

    /// @dev A proposal that awaits its opening reads as active. A vote then could be cast in sight of the totals,
    /// or make the trustees' shares useless.
    function _checkDeadline(uint256 proposalId, Proposal storage proposal) private view {
        if (WEIGHT_SOURCE.clock() > proposal.deadline) revert VotingClosed(proposalId);
    }
}
// slither-disable-end reentrancy-benign,reentrancy-events
