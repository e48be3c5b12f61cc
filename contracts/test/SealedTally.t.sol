// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {Vm} from "forge-std/Vm.sol";
import {VoteDraft, VoteSimulator} from "../kit/VoteSimulator.sol";
import {BallotBoxBase} from "../src/governance/BallotBoxBase.sol";
import {IPrivateBallotBox, Phase} from "../src/interfaces/IPrivateBallotBox.sol";
import {IVoteVerifier, Outcome, Poll, PrivateTally} from "../src/interfaces/IVoteVerifier.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {Points} from "../src/libraries/Points.sol";
import {VoteLayout as At} from "../src/mandates/VoteLayout.sol";
import {GuardedGovernor} from "./utils/GuardedGovernor.sol";
import {Motion} from "./utils/PrivateDaoFixture.sol";
import {SeatedDaoFixture} from "./utils/SeatedDaoFixture.sol";

/// @notice What a proposal keeps of its private votes, and how they decide it. The seats weigh 123,000 together.
contract SealedTallyTest is SeatedDaoFixture {
    using Points for uint256[];

    // Votes

    function test_vote_isLoggedAndHashedByItsCiphertexts() public {
        uint256 id = proposeAndSnapshot("");
        uint256[] memory vote = privateVote(id, "big", ABSTAIN);
        bytes32 nullifier = vote.g1(At.T).hash();
        uint256[12] memory ciphertexts;
        for (uint256 i; i < 12; ++i) {
            ciphertexts[i] = vote[At.K + i];
        }
        assertFalse(box.isSpent(id, nullifier));
        vm.expectEmit(address(box));
        emit IPrivateBallotBox.PrivateVoteCast(id, nullifier, ciphertexts);
        assertEq(governor.castPrivateVotes(id, vote), 1);
        assertTrue(box.isSpent(id, nullifier));
        assertEq(box.voteHash(id, nullifier), keccak256(abi.encode(ciphertexts)));
    }

    function test_everyChoice_takesTheSameGas() public {
        uint256 id = proposeAndSnapshot("");
        uint256[][3] memory votes =
            [privateVote(id, "big", AGAINST), privateVote(id, "big", FOR), privateVote(id, "big", ABSTAIN)];
        uint256[4] memory gas;
        uint256 before = vm.snapshotState();
        // The first call warms what the others read.
        for (uint256 i; i < 4; ++i) {
            governor.castPrivateVotes(id, votes[i % 3]);
            gas[i] = vm.lastCallGas().gasTotalUsed;
            vm.revertToState(before);
        }
        assertEq(gas[1], gas[2]);
        assertEq(gas[1], gas[3]);
    }

    function test_spentNullifier_addsNothing() public {
        _publishTotals(true);
        uint256 id = proposeAndSnapshot("");
        uint256[] memory small = privateVote(id, "small", FOR);
        uint256[] memory big = privateVote(id, "big", AGAINST);
        uint256 before = vm.snapshotState();
        governor.castPrivateVotes(id, joinVotes(small, big));
        bytes memory once = abi.encode(governor.privateTerms(id));

        vm.revertToState(before);
        governor.castPrivateVotes(id, small);
        governor.castPrivateVotes(id, joinVotes(joinVotes(small, big), privateVote(id, "big", FOR)));
        assertEq(abi.encode(governor.privateTerms(id)), once);
    }

    /// Two delegates of one weight agree on their masks, so that the margin's K and E both cancel.
    function test_sumOfZero_isKeptAndOpened() public {
        uint256 id = proposeAndSnapshot("");
        Poll memory poll = governor.privateTerms(id).poll;
        VoteDraft memory first = VoteSimulator.draft(voteConstants, poll, 1, 50_000, [uint256(1), 0], 0);
        VoteDraft memory second = VoteSimulator.draft(voteConstants, poll, 2, 50_000, [uint256(0), 1], 0);
        for (uint256 i; i < 4; ++i) {
            second.words[At.K_F + i] = first.words[At.K_A + i];
            second.words[At.K_A + i] = first.words[At.K_F + i];
        }
        // κ_f and κ_a change places, and t_a is that of a sum of both masks.
        (second.secrets[5], second.secrets[8]) = (first.secrets[8], first.secrets[5]);
        VoteSimulator.solve(first);
        VoteSimulator.solve(second);
        governor.castPrivateVotes(id, VoteSimulator.prove(first));
        governor.castPrivateVotes(id, VoteSimulator.prove(second));

        PrivateTally memory tally = governor.privateTerms(id).tally;
        assertEq(abi.encode(tally.sums.margin), new bytes(128));
        mine(100);
        governor.openTally(id, makeOpening(id, [uint256(50_000), 50_000, 0]));
        _assertOutcome(id, Outcome.Outvoted);
    }

    // Outcomes

    /// Plain stakes lie within a unit of a tie, and of the quorum.
    function testFuzz_outcome_isThatOfASimpleCount(uint8 big, uint8 small, uint8 tie, uint8 short, bool publishes)
        public
    {
        uint256[3] memory totals;
        totals[big % 3] += 120_000 * UNIT;
        totals[small % 3] += 3000 * UNIT;
        uint256[5] memory offsets = [0, UNIT - 1, UNIT, UNIT + 1, 2 * UNIT];
        uint256[3] memory plain;
        plain[FOR] = totals[AGAINST] + 1 ether + (tie % 7 == 0 ? 130_000 * UNIT : 0);
        plain[AGAINST] = totals[FOR] + offsets[tie % 5];
        plain[ABSTAIN] = 300_000 * UNIT + offsets[short % 5] - UNIT - totals[FOR] - totals[ABSTAIN] - plain[FOR];

        _set(30, 0, 1);
        _publishTotals(publishes);
        uint256 id = _withPlainVotes(plain);
        castPrivateVotes(id, joinVotes(privateVote(id, "big", big % 3), privateVote(id, "small", small % 3)));
        openTally(id);

        for (uint256 choice; choice < 3; ++choice) {
            totals[choice] += plain[choice];
        }
        bool hasQuorum = totals[FOR] + totals[ABSTAIN] >= 300_000 * UNIT;
        bool passes = hasQuorum && totals[FOR] > totals[AGAINST];
        _assertState(id, passes ? IGovernor.ProposalState.Succeeded : IGovernor.ProposalState.Defeated);
        _assertOutcome(id, passes ? Outcome.Passed : hasQuorum ? Outcome.Outvoted : Outcome.NoQuorum);
    }

    function test_opening_canDefeatWhatThePlainVotesWouldPass_andEmitsNoVote() public {
        uint256 id = proposeAndSnapshot("");
        _vote(dave, id, FOR);
        castPrivateVotes(id, privateVote(id, "big", AGAINST));
        mine(100);
        uint256[] memory opening = makeOpening(id);
        vm.recordLogs();
        vm.prank(makeAddr("anyone"));
        governor.openTally(id, opening);
        Vm.Log[] memory logs = vm.getRecordedLogs();

        assertEq(logs.length, 1);
        assertEq(logs[0].topics[0], IPrivateBallotBox.OutcomeProved.selector);
        assertEq(logs[0].data, abi.encode(Outcome.Outvoted));
        _assertState(id, IGovernor.ProposalState.Defeated);
        _assertVotes(id, [0, 50_000 * UNIT, 0]);
    }

    function test_opening_isCheckedAgainstEveryAcceptedVote() public {
        uint256 id = _voted(_nothing());
        uint256[] memory early = makeOpening(id);
        castPrivateVotes(id, privateVote(id, "small", AGAINST));
        mine(100);
        _refuseOpening(id, early, IVoteVerifier.InvalidOutcomeProof.selector);
        _refuseOpening(
            id, makeOpening(id, [uint256(120_000), 3000, 120_000]), IVoteVerifier.InvalidOutcomeProof.selector
        );
        _refuseOpening(id, makeOpening(id, [uint256(3000), 0, 0]), IVoteVerifier.InvalidOutcomeProof.selector);
        openTally(id);
        _assertOutcome(id, Outcome.Passed);
    }

    function test_trustees_cannotVetoWhatPlainVotesHaveDecided() public {
        _publishTotals(true);
        Motion memory motion = _nothing();
        address whale = stakeholder("whale", 123_001);
        uint256 id = _propose(motion);
        takeSnapshot(id);
        _vote(whale, id, FOR);
        castPrivateVotes(id, privateVote(id, "big", AGAINST));
        mine(100);
        _assertOutcome(id, Outcome.Passed);
        _refuseOpening(id, makeOpening(id), IGovernor.GovernorUnexpectedProposalState.selector);

        mine(8 * DAY);
        _assertVotes(id, [0, 123_001 * UNIT, 0]);
        _queue(motion);
        _execute(motion);
    }

    function test_proposalThatNoSeatCouldSave_needsNoOpening_andNeverLapses() public {
        uint256 outvoted = _withPlainVotes([123_000 * UNIT, 0, 0]);
        castPrivateVotes(outvoted, privateVote(outvoted, "big", FOR));
        _set(13, 0, 1);
        uint256 short = _voted(_nothing());
        mine(8 * DAY);
        _assertOutcome(outvoted, Outcome.Outvoted);
        _assertOutcome(short, Outcome.NoQuorum);
        _assertState(short, IGovernor.ProposalState.Defeated);
        assertFalse(_isReplacement(_replacement(outvoted)));
        assertFalse(_isReplacement(_replacement(short)));
    }

    function test_leadThatTheSeatsCouldJustTie_awaitsItsOpening() public {
        uint256 id = _withPlainVotes([0, 123_000 * UNIT, 0]);
        castPrivateVotes(id, joinVotes(privateVote(id, "big", AGAINST), privateVote(id, "small", AGAINST)));
        mine(100);
        _assertPhase(id, Phase.AwaitingOpening);
        _assertOutcome(id, Outcome.None);
        openTally(id);
        _assertOutcome(id, Outcome.Outvoted);
    }

    function test_missedSnapshot_defeatsASettledProposal() public {
        address whale = stakeholder("whale", 500_000);
        uint256 id = _propose(_nothing());
        mine(2);
        _vote(whale, id, FOR);
        mine(100);
        _assertState(id, IGovernor.ProposalState.Defeated);
        _assertOutcome(id, Outcome.None);
    }

    function test_stakesOf256Bits_leaveTheStateReadable() public {
        for (uint8 choice; choice < 3; ++choice) {
            uint256 id = _voted(_nothing());
            for (uint8 side = choice; side < 3; ++side) {
                address voter = vm.addr(10 + side);
                bytes memory call = abi.encodeWithSelector(token.getPastVotes.selector, voter);
                vm.mockCall(address(token), call, abi.encode(type(uint256).max));
                _vote(voter, id, side);
            }
            openTally(id);
            _assertState(id, IGovernor.ProposalState.Succeeded);
        }
    }

    // Published totals

    function test_publishing_isSetByProposalAlone_andKeptByEachProposal() public {
        vm.expectPartialRevert(BallotBoxBase.OnlyGovernor.selector);
        box.setPublishesTotals(true);
        Motion memory setting = _passed(_relayed(abi.encodeCall(box.setPublishesTotals, (true))));
        uint256 sealedId = _voted(_nothing());
        _execute(setting);
        uint256 published = _voted(_nothing());
        _publishTotals(false);

        assertEq(abi.encode(governor.privateTerms(sealedId).tally.sums.whole), new bytes(128));
        openTally(published);
        openTally(sealedId);
        _assertVotes(sealedId, [uint256(0), 0, 0]);
        _assertVotes(published, [0, 120_000 * UNIT, 0]);
    }

    function test_vote_holdsOnlyUnderTheSettingThatItWasMadeFor() public {
        _publishTotals(true);
        uint256 id = proposeAndSnapshot("");
        Poll memory poll = governor.privateTerms(id).poll;
        poll.publishesTotals = false;
        VoteDraft memory vote = VoteSimulator.draft(voteConstants, poll, 1, 5, [uint256(1), 0], 0);
        VoteSimulator.solve(vote);
        _refuse(id, VoteSimulator.prove(vote), IVoteVerifier.InvalidHolderProof.selector);
    }

    function test_publishedTotals_areChecked() public {
        _publishTotals(true);
        uint256 id = _voted(_nothing());
        mine(100);
        _refuseOpening(id, makeOpening(id, [uint256(1), 120_000, 0]), IVoteVerifier.WrongTotal.selector);
        _refuseOpening(id, makeOpening(id, [uint256(3001), 120_000, 0]), IVoteVerifier.TotalsAboveWeight.selector);
        _refuseOpening(id, makeOpening(id, [BN254.R, 120_000, 0]), IVoteVerifier.TotalsAboveWeight.selector);
    }

    function test_publishedTotals_emitAVoteForEachChoice_andMoveNoDeadline() public {
        GuardedGovernor guarded = _useGuarded();
        _publishTotals(true);
        uint256 id = _voted(_nothing());
        uint256 deadline = governor.proposalDeadline(id);
        vm.recordLogs();
        openTally(id);
        Vm.Log[] memory logs = vm.getRecordedLogs();

        assertEq(logs.length, 5);
        for (uint8 choice; choice < 3; ++choice) {
            Vm.Log memory log = logs[2 + choice];
            assertEq(log.emitter, address(governor));
            assertEq(log.topics[0], IGovernor.VoteCast.selector);
            assertNotEq(log.topics[1], logs[2 + (choice + 1) % 3].topics[1]);
            assertEq(log.data, abi.encode(id, choice, choice == FOR ? 120_000 * UNIT : 0, ""));
        }
        assertEq(governor.proposalDeadline(id), deadline);
        assertEq(guarded.tallyUpdates(), 0);
    }

    /// @dev A proposal that takes private votes, on which new holders have cast these stakes.
    function _withPlainVotes(uint256[3] memory stakes) private returns (uint256 id) {
        for (uint8 choice; choice < 3; ++choice) {
            assertTrue(token.transfer(stakeholder(vm.toString(choice), 0), stakes[choice]));
        }
        id = proposeAndSnapshot("with plain votes");
        for (uint8 choice; choice < 3; ++choice) {
            _vote(makeAddr(vm.toString(choice)), id, choice);
        }
    }
}
