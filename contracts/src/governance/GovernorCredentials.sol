// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Ballot, IBallotBox, Standing} from "../interfaces/IBallotBox.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";
import {IShowVerifier, Policy, Verified} from "../interfaces/IShowVerifier.sol";
import {BallotBox} from "./BallotBox.sol";
import {GovernorBallotBox} from "./GovernorBallotBox.sol";

/// @notice What the modules that count credentials share: votes by shows, and a way back from a failed coordinator.
/// @dev Each proposal gets its rules when it is made, and keeps them when epochs or settings move on. They and
/// its tally are in the {IBallotBox}. The clock, and the stake that `proposalThreshold` looks at, come from the
/// registry's weight source. For and abstaining votes count towards the quorum.
///
/// A proposal that {Recovery} recognises needs no epoch, and takes plain votes only. It has its effect only if
/// this Governor's executor is the registry's admin.
///
/// Each show emits the standard `VoteCast`, with a voter address that is made up for that vote.
abstract contract GovernorCredentials is GovernorBallotBox {
    /// @notice What checks this Governor's shows. Clients compare its code with the published one.
    IShowVerifier public immutable verifier;
    /// @notice The verifier's registry, whose epochs proposals are pinned to.
    IRegistry public immutable registry;
    /// @notice Where each proposal's rules are: whether it takes plain votes, and whether it is a recovery.
    /// @dev It never changes. As an immutable it would take 33 bytes of code wherever it is named.
    // slither-disable-next-line immutable-states
    IBallotBox public ballotBox;
    mapping(uint256 voteStart => uint256 proposalId) private _lastToStartAt;

    /// @notice A proposal has its rules. One with an epoch of zero takes no shows, and its quorum here is an
    /// estimate until its snapshot.
    event ProposalPinned(uint256 indexed proposalId, uint64 indexed epoch, uint64 threshold, uint256 quorum);

    /// @notice This vote adds nothing: its holder, or each of the issuers behind it, has already been counted.
    error AlreadyCounted(uint256 proposalId);

    /// @dev Reverts if no show could meet the policy. Its conditions must be in the verifier's book already.
    /// @param policy All but its threshold, which each module works out for each proposal.
    constructor(IShowVerifier verifier_, Policy memory policy) GovernorBallotBox(verifier_.registry().weightSource()) {
        verifier = verifier_;
        registry = verifier_.registry();
        ballotBox = new BallotBox(verifier_, policy);
    }

    /// @notice Casts one vote. Anyone may submit it. Reverts unless the proposal is active, the show is valid
    /// for `proposalTerms`, and it spends something new.
    function castVoteWithShow(uint256 proposalId, uint8 support, uint256[] calldata show)
        external
        returns (uint256 weight)
    {
        // slither-disable-next-line redundant-statements
        show; // Passed on in the calldata.
        Verified memory verified = abi.decode(_passOnToView(), (Verified));
        bool counted;
        (counted, weight) = _record(proposalId, support, verified);
        if (!counted) revert AlreadyCounted(proposalId);
    }

    /// @notice Casts many votes with one pairing check. An invalid show reverts them all. A vote that
    /// is already counted is passed over, or anyone could sink a batch by submitting one of its votes first.
    function castVotesWithShows(Ballot[] calldata ballots) external returns (uint256[] memory weights) {
        Verified[] memory verified = abi.decode(_passOnToView(), (Verified[]));
        weights = new uint256[](ballots.length);
        for (uint256 i; i < ballots.length; ++i) {
            Ballot calldata ballot = ballots[i];
            (, weights[i]) = _record(ballot.proposalId, ballot.support, verified[i]);
        }
    }

    /// @notice The timepoint at which all stake on a proposal is read: its epoch's snapshot, or if it has no
    /// epoch, its `proposalSnapshot`.
    function proposalTimepoint(uint256 proposalId) external view returns (uint256) {
        return _standingOf(proposalId).timepoint;
    }

    /// @notice The epoch and the policy that a show on this proposal must be made for. The epoch is zero if the
    /// proposal takes no shows, or does not exist.
    function proposalTerms(uint256 proposalId) public view returns (uint64 epoch, Policy memory policy) {
        Standing memory standing = _standingOf(proposalId);
        return (standing.epoch, standing.policy);
    }

    /// @notice The tally so far, of shows and plain votes together.
    function proposalVotes(uint256 proposalId)
        public
        view
        virtual
        returns (uint256 againstVotes, uint256 forVotes, uint256 abstainVotes)
    {
        Standing memory standing = _standingOf(proposalId);
        return (standing.againstVotes, standing.forVotes, standing.abstainVotes);
    }

    /// @notice Indexers ask for a proposal's quorum at its `proposalSnapshot`, and get that of the last
    /// proposal to start then. `proposalQuorum` is what counts.
    function quorum(uint256 timepoint) public view override returns (uint256) {
        uint256 proposalId = _lastToStartAt[timepoint];
        // forge-lint: disable-next-line(unsafe-typecast) a timepoint has 48 bits
        return proposalId != 0 ? _standingOf(proposalId).quorum : _quorumAt(uint48(timepoint));
    }

    /// @notice Whether the account has cast a plain vote, or a named show has spent its slot.
    function hasVoted(uint256 proposalId, address account) public view returns (bool) {
        return ballotBox.hasVoted(proposalId, account);
    }

    /// @notice As for `GovernorCountingSimple`, so that indexers and front ends read the tally rightly.
    function COUNTING_MODE() public pure virtual returns (string memory) {
        return "support=bravo&quorum=for,abstain";
    }

    /// @dev Gives a proposal that is not a recovery its rules, in the ballot box.
    function _openOrdinary(uint256 proposalId) internal virtual;

    /// @dev The quorum of a new proposal whose epoch read its weights at `timepoint`.
    function _quorumAt(uint48 timepoint) internal view virtual returns (uint256);

    /// @dev What one counted vote is reported as.
    function _voteUnit() internal view virtual returns (uint256);

    /// @dev Marks what a valid show spends. `voter` differs for each vote, and is zero if it spends nothing.
    function _spend(uint256 proposalId, Verified memory verified) internal virtual returns (bytes32 voter, uint64 votes);

    /// @dev The quorum of a new recovery proposal, in percent of all stake. More than 50 is taken as 50.
    function _recoveryQuorum() internal view virtual returns (uint256) {
        return 10;
    }

    /// @dev The ballot box, with a permit for one write. Make that write at once, as in `_boxToWrite().add(..)`, with
    /// arguments that change no state: a permit that is left over would let a proposal write.
    function _boxToWrite() internal returns (IBallotBox) {
        _permitOneWrite();
        return ballotBox;
    }

    // slither-disable-next-line reentrancy-benign,reentrancy-events
    function _propose(
        address[] memory targets,
        uint256[] memory values,
        bytes[] memory calldatas,
        string memory description,
        address proposer
    ) internal virtual override returns (uint256 proposalId) {
        _checkProposerRole();
        proposalId = super._propose(targets, values, calldatas, description, proposer);
        bool recovery =
            _boxToWrite().openIfRecovery(proposalId, targets, values, calldatas, description, _recoveryQuorum());
        if (!recovery) _openOrdinary(proposalId);
        _lastToStartAt[proposalSnapshot(proposalId)] = proposalId;

        Standing memory standing = _standingOf(proposalId);
        emit ProposalPinned(proposalId, standing.epoch, standing.policy.threshold, standing.quorum);
    }

    /// @dev Every `castVote` comes here. The Governor's own reading of the stake, at `proposalSnapshot`, is not used.
    function _countVote(uint256 proposalId, address account, uint8 support, uint256, bytes memory)
        internal
        override
        returns (uint256)
    {
        return _boxToWrite().castPlain(proposalId, account, support);
    }

    function _getVotes(address account, uint256 timepoint, bytes memory)
        internal
        view
        virtual
        override
        returns (uint256)
    {
        // forge-lint: disable-next-line(unsafe-typecast) a timepoint has 48 bits
        return weightSource.weightAt(account, uint48(timepoint));
    }

    function _quorumProgress(uint256 proposalId) internal view override returns (uint256 counted, uint256 needed) {
        Standing memory standing = _standingOf(proposalId);
        return (standing.forVotes + standing.abstainVotes, standing.quorum);
    }

    function _voteSucceeded(uint256 proposalId) internal view override returns (bool) {
        return _standingOf(proposalId).succeeded;
    }

    /// @dev Passes this call on to the ballot box's view of the same name, so only an external function may use it.
    /// To encode the arguments again would take 600 bytes of code for the ballots alone.
    function _passOnToView() internal view returns (bytes memory) {
        // slither-disable-next-line low-level-calls
        (bool ok, bytes memory result) = address(ballotBox).staticcall(msg.data);
        return Address.verifyCallResult(ok, result);
    }

    /// @dev One call for all that is read of a proposal, as each call's code takes about 150 bytes.
    function _standingOf(uint256 proposalId) private view returns (Standing memory) {
        return ballotBox.standingOf(proposalId);
    }

    // slither-disable-next-line reentrancy-events
    function _record(uint256 proposalId, uint8 support, Verified memory verified)
        private
        returns (bool counted, uint256 weight)
    {
        (bytes32 voter, uint64 votes) = _spend(proposalId, verified);
        if (voter == 0) return (false, 0);
        weight = votes * _voteUnit();
        _boxToWrite().add(proposalId, support, weight);
        // A literal would need an encoder of its own, beside the one for a plain vote's event.
        string memory noReason;
        // forge-lint: disable-next-line(unsafe-typecast) any 20 bytes of a hash will do
        emit VoteCast(address(bytes20(voter)), proposalId, support, weight, noReason);
        _tallyUpdated(proposalId);
        return (true, weight);
    }
}
