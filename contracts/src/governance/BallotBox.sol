// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";
import {Ballot, IBallotBox, ProposalRules, Standing} from "../interfaces/IBallotBox.sol";
import {Epoch, IRegistry} from "../interfaces/IRegistry.sol";
import {Context, IShowVerifier, Policy, Presentation, Verified} from "../interfaces/IShowVerifier.sol";
import {IWeightSource} from "../interfaces/IWeightSource.sol";
import {Bitmaps} from "../libraries/Bitmaps.sol";
import {BallotBoxBase} from "./BallotBoxBase.sol";
import {Recovery} from "./Recovery.sol";

/// @notice See {IBallotBox}. It works on every released registry, so that a DAO can change its Governor and keep its
/// issuers.
contract BallotBox is IBallotBox, BallotBoxBase {
    struct Poll {
        ProposalRules rules;
        uint256[3] votes; // by support
        mapping(uint256 word => uint256) spent; // the slots of the epoch that have been counted
        mapping(address account => bool) voted; // plain voters with no slot in the epoch
    }

    uint256 private constant MAX_RECOVERY_QUORUM = 50;
    /// @dev As the Governor's errors spell a set of states.
    bytes32 private constant ONLY_ACTIVE = bytes32(2 ** uint256(IGovernor.ProposalState.Active));

    IShowVerifier private immutable VERIFIER;
    IRegistry private immutable REGISTRY;
    IWeightSource private immutable WEIGHT_SOURCE;
    uint8 private immutable DISCLOSED;
    bool private immutable NAMED;
    bytes32 private immutable CONDITIONS;

    /// @inheritdoc IBallotBox
    uint48 public epochFreshness = 7 days;
    /// @inheritdoc IBallotBox
    bool public plainVotesAllowed;
    mapping(uint256 proposalId => Poll) private _polls;

    /// @dev Its creator is its Governor. Reverts with the verifier's error if no show could meet `policy`.
    /// @param policy All but its threshold, which each proposal has for itself.
    constructor(IShowVerifier verifier, Policy memory policy) {
        _checkPolicy(verifier, policy);
        VERIFIER = verifier;
        REGISTRY = verifier.registry();
        WEIGHT_SOURCE = REGISTRY.weightSource();
        DISCLOSED = policy.disclosed;
        NAMED = policy.named;
        CONDITIONS = policy.conditions;
        plainVotesAllowed = policy.conditions == 0;
    }

    /// @inheritdoc IBallotBox
    function setStakeRules(uint48 freshness, bool plainVotes) external {
        _checkGovernor();
        // Without them, the coordinator would choose who votes.
        if (!plainVotes && CONDITIONS == 0) revert PlainVotesRequired();
        epochFreshness = freshness;
        plainVotesAllowed = plainVotes;
        emit StakeRulesSet(freshness, plainVotes);
    }

    // Each writer first calls its own Governor for the permit, which calls nothing.
    // slither-disable-start reentrancy-benign

    /// @inheritdoc IBallotBox
    function openIfRecovery(
        uint256 proposalId,
        address[] calldata targets,
        uint256[] calldata values,
        bytes[] calldata calldatas,
        string calldata description,
        uint256 quorumPercent
    ) external returns (bool opened) {
        _checkWriter();
        if (!_onlyRecovers(targets, values, calldatas)) return false;
        if (!Recovery.isReservedFor(description, GOVERNOR.proposalProposer(proposalId))) return false;

        ProposalRules storage rules = _polls[proposalId].rules;
        rules.timepoint = _ownSnapshot(proposalId);
        rules.plainVotes = true;
        rules.recovery = true;
        rules.quorumPercent = SafeCast.toUint8(Math.min(quorumPercent, MAX_RECOVERY_QUORUM));
        return true;
    }

    /// @inheritdoc IBallotBox
    function openForStake(uint256 proposalId, uint64 threshold, uint256 quorumPercent) external {
        _checkWriter();
        ProposalRules storage rules = _polls[proposalId].rules;
        rules.plainVotes = plainVotesAllowed;
        rules.quorumPercent = SafeCast.toUint8(quorumPercent);

        uint64 epoch = REGISTRY.latestSealed();
        Epoch memory info = REGISTRY.epochInfo(epoch);
        uint256 age = Time.timestamp() - info.openedAt;
        // Without plain votes, an old epoch is better than none, in which nobody could vote.
        bool stale = plainVotesAllowed && age > epochFreshness;
        if (epoch == 0 || stale || age > REGISTRY.maxEpochAge()) {
            rules.timepoint = _ownSnapshot(proposalId);
            return;
        }
        // Plain votes are read at the epoch's snapshot too. At any other, a token that moved in between would
        // count twice.
        rules.timepoint = info.snapshot;
        rules.epoch = epoch;
        rules.threshold = threshold;
    }

    /// @inheritdoc IBallotBox
    function pinToCurrentEpoch(uint256 proposalId) external returns (uint48 snapshot, uint64 epochWeight) {
        _checkWriter();
        ProposalRules storage rules = _polls[proposalId].rules;
        rules.epoch = REGISTRY.currentEpoch();
        Epoch memory info = REGISTRY.epochInfo(rules.epoch);
        rules.timepoint = info.snapshot;
        return (info.snapshot, info.totalWeight);
    }

    /// @inheritdoc IBallotBox
    function openForShows(uint256 proposalId, uint64 threshold, uint256 quorum) external {
        _checkWriter();
        ProposalRules storage rules = _polls[proposalId].rules;
        rules.threshold = threshold;
        rules.fixedQuorum = quorum;
    }

    /// @inheritdoc IBallotBox
    function castPlain(uint256 proposalId, address account, uint8 support) external returns (uint256 stake) {
        _checkWriter();
        Poll storage poll = _polls[proposalId];
        if (!poll.rules.plainVotes) revert PlainVotingDisabled();
        _checkSupport(support);

        (uint256 word, uint256 bit) = _slotOf(account, poll.rules.epoch);
        if (_hasVoted(poll, account, word, bit)) revert IGovernor.GovernorAlreadyCastVote(account);
        if (bit != 0) poll.spent[word] |= bit;
        else poll.voted[account] = true;

        stake = WEIGHT_SOURCE.weightAt(account, poll.rules.timepoint);
        poll.votes[support] += stake;
    }

    /// @inheritdoc IBallotBox
    /// @dev A vote with some spent backers counts for the rest. Were it refused, a tiny issuer could block a
    /// large delegate by voting first.
    function spendBackers(uint256 proposalId, uint256[] calldata backers, uint64 claimed)
        external
        returns (bytes32 voter, uint64 weight)
    {
        _checkWriter();
        Poll storage poll = _polls[proposalId];
        uint256[] memory overlap = new uint256[](backers.length);
        bool anyFresh = false;
        bool anySpent = false;
        for (uint256 l; l < backers.length; ++l) {
            uint256 word = backers[l];
            if (word == 0) continue;
            uint256 spent = poll.spent[l];
            overlap[l] = word & spent;
            anyFresh = anyFresh || overlap[l] != word;
            anySpent = anySpent || overlap[l] != 0;
            poll.spent[l] = spent | word;
        }
        if (!anyFresh) return (0, 0);

        uint64 counted = anySpent ? REGISTRY.weightOf(poll.rules.epoch, overlap) : 0;
        weight = claimed > counted ? claimed - counted : 0;
        voter = keccak256(abi.encode(proposalId, backers));
    }

    /// @inheritdoc IBallotBox
    function add(uint256 proposalId, uint8 support, uint256 amount) external {
        _checkWriter();
        _polls[proposalId].votes[support] += amount;
    }

    // slither-disable-end reentrancy-benign

    /// @inheritdoc IBallotBox
    function castVoteWithShow(uint256 proposalId, uint8 support, uint256[] calldata show)
        external
        view
        returns (Verified memory)
    {
        (uint64 epoch, Policy memory policy) = _activeTerms(proposalId);
        _returnFromVerifier(abi.encodeCall(VERIFIER.verify, (policy, _context(epoch, proposalId, support), show)));
    }

    /// @inheritdoc IBallotBox
    function castVotesWithShows(Ballot[] calldata ballots) external view returns (Verified[] memory) {
        Presentation[] memory batch = new Presentation[](ballots.length);
        uint256 proposalId;
        uint64 epoch;
        Policy memory policy;
        for (uint256 i; i < ballots.length; ++i) {
            Ballot calldata ballot = ballots[i];
            // Ballots on one proposal usually come together, and then share one reading of its terms.
            if (i == 0 || ballot.proposalId != proposalId) {
                proposalId = ballot.proposalId;
                (epoch, policy) = _activeTerms(proposalId);
            }
            Presentation memory presentation = batch[i];
            presentation.policy = policy;
            presentation.context = _context(epoch, proposalId, ballot.support);
            presentation.show = ballot.show;
        }
        _returnFromVerifier(abi.encodeCall(VERIFIER.verifyBatch, (batch)));
    }

    /// @inheritdoc IBallotBox
    function rulesOf(uint256 proposalId) external view returns (ProposalRules memory) {
        return _polls[proposalId].rules;
    }

    /// @inheritdoc IBallotBox
    function standingOf(uint256 proposalId) external view returns (Standing memory) {
        Poll storage poll = _polls[proposalId];
        return Standing({
            epoch: poll.rules.epoch,
            policy: _policy(poll.rules),
            timepoint: poll.rules.timepoint,
            quorum: _quorum(poll.rules),
            againstVotes: poll.votes[AGAINST],
            forVotes: poll.votes[FOR],
            abstainVotes: poll.votes[ABSTAIN],
            succeeded: _succeeded(proposalId)
        });
    }

    /// @inheritdoc IBallotBox
    function hasVoted(uint256 proposalId, address account) external view returns (bool) {
        Poll storage poll = _polls[proposalId];
        (uint256 word, uint256 bit) = _slotOf(account, poll.rules.epoch);
        return _hasVoted(poll, account, word, bit);
    }

    /// @inheritdoc IBallotBox
    function spentBackers(uint256 proposalId, uint256 word) external view returns (uint256) {
        return _polls[proposalId].spent[word];
    }

    /// @inheritdoc IBallotBox
    function shareOfSupplyInUnits(uint256 percent) external view returns (uint256) {
        uint48 snapshot = REGISTRY.epochInfo(REGISTRY.latestSealed()).snapshot;
        return Math.ceilDiv(shareOfSupply(snapshot, percent), REGISTRY.unit());
    }

    /// @inheritdoc IBallotBox
    /// @dev It is of all stake, admitted or not, so a coordinator cannot lower it by leaving issuers out.
    function shareOfSupply(uint48 timepoint, uint256 percent) public view returns (uint256) {
        return Math.ceilDiv(WEIGHT_SOURCE.totalWeightAt(timepoint) * percent, 100);
    }

    function _onlyRecovers(address[] calldata targets, uint256[] calldata values, bytes[] calldata calldatas)
        private
        view
        returns (bool)
    {
        for (uint256 i; i < targets.length; ++i) {
            if (!Recovery.allows(targets[i], values[i], calldatas[i], address(REGISTRY), msg.sender)) return false;
        }
        return true;
    }

    function _ownSnapshot(uint256 proposalId) private view returns (uint48) {
        return SafeCast.toUint48(GOVERNOR.proposalSnapshot(proposalId));
    }

    function _activeTerms(uint256 proposalId) private view returns (uint64 epoch, Policy memory policy) {
        IGovernor.ProposalState state = GOVERNOR.state(proposalId);
        if (state != IGovernor.ProposalState.Active) {
            revert IGovernor.GovernorUnexpectedProposalState(proposalId, state, ONLY_ACTIVE);
        }
        ProposalRules storage rules = _polls[proposalId].rules;
        if (rules.epoch == 0) revert ShowsDisabled(proposalId);
        return (rules.epoch, _policy(rules));
    }

    /// @dev Ends the call with the verifier's answer as it came. To decode and encode it again would cost each ballot
    /// about one percent more.
    function _returnFromVerifier(bytes memory question) private view {
        // slither-disable-next-line low-level-calls
        (bool ok, bytes memory answer) = address(VERIFIER).staticcall(question);
        // Solidity can neither return nor revert with bytes that are encoded already.
        assembly ("memory-safe") {
            if iszero(ok) { revert(add(answer, 0x20), mload(answer)) }
            return(add(answer, 0x20), mload(answer))
        }
    }

    function _policy(ProposalRules storage rules) private view returns (Policy memory) {
        return Policy({threshold: rules.threshold, disclosed: DISCLOSED, named: NAMED, conditions: CONDITIONS});
    }

    function _quorum(ProposalRules storage rules) private view returns (uint256) {
        if (rules.quorumPercent == 0) return rules.fixedQuorum;
        uint48 lastEnded = WEIGHT_SOURCE.clock() - 1;
        return shareOfSupply(rules.timepoint < lastEnded ? rules.timepoint : lastEnded, rules.quorumPercent);
    }

    /// @dev `GovernorSuperQuorum` ends a vote as soon as this holds and the votes for it reach some number. In a
    /// Governor that counts heads, the least stake would reach that number on a recovery.
    function _succeeded(uint256 proposalId) private view returns (bool) {
        Poll storage poll = _polls[proposalId];
        if (poll.rules.recovery && WEIGHT_SOURCE.clock() <= GOVERNOR.proposalDeadline(proposalId)) return false;
        return poll.votes[FOR] > poll.votes[AGAINST];
    }

    function _context(uint64 epoch, uint256 proposalId, uint8 support) private view returns (Context memory) {
        _checkSupport(support);
        return Context({
            consumer: address(GOVERNOR), epoch: epoch, topic: bytes32(proposalId), message: bytes32(uint256(support))
        });
    }

    /// @dev Where the slot that `account` had in `epoch` is in a bitmap. `bit` is zero if it was not admitted.
    /// The slot that it holds now may be another, or someone else's then.
    function _slotOf(address account, uint64 epoch) private view returns (uint256 word, uint256 bit) {
        if (epoch == 0) return (word, bit);
        address[] memory owners = new address[](1);
        owners[0] = account;
        uint16[] memory slots = REGISTRY.seatsOf(epoch, owners);
        if (slots.length != 0) (word, bit) = Bitmaps.locate(slots[0]);
    }

    function _hasVoted(Poll storage poll, address account, uint256 word, uint256 bit) private view returns (bool) {
        return bit != 0 ? poll.spent[word] & bit != 0 : poll.voted[account];
    }

    function _checkSupport(uint8 support) private pure {
        if (support > ABSTAIN) revert IGovernor.GovernorInvalidVoteType();
    }

    /// @dev The verifier checks a policy before it looks at a show, so an empty show is refused for its length
    /// only under a policy that some show could meet. Any other refusal is passed on.
    function _checkPolicy(IShowVerifier verifier, Policy memory policy) private view {
        Policy memory tried =
            Policy({threshold: 1, disclosed: policy.disclosed, named: policy.named, conditions: policy.conditions});
        Context memory nowhere;
        // slither-disable-next-line unused-return
        try verifier.verify(tried, nowhere, new uint256[](0)) {}
        catch (bytes memory refusal) {
            // forge-lint: disable-next-line(unsafe-typecast) the selector is the first four bytes
            if (bytes4(refusal) == IShowVerifier.WrongLength.selector) return;
            // Solidity cannot revert with bytes.
            assembly ("memory-safe") {
                revert(add(refusal, 0x20), mload(refusal))
            }
        }
    }
}
