// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {StakeGovernor} from "../src/examples/StakeGovernor.sol";
import {GovernorCredentials} from "../src/governance/GovernorCredentials.sol";
import {Ballot, IBallotBox} from "../src/interfaces/IBallotBox.sol";
import {Conditions, Requirement} from "../src/interfaces/IConditionBook.sol";
import {Policy} from "../src/interfaces/IShowVerifier.sol";
import {DaoFixture} from "./utils/DaoFixture.sol";
import {Registration} from "./utils/Vectors.sol";

/// @dev In epoch 1 the slots weigh 40, 30, 20, 10, 5, 1 and 0, of a supply of 1,000. The outsider is no issuer.
contract PlainVotesTest is DaoFixture {
    uint256 private constant OUTSIDER_KEY = 0x0757;
    uint256 private constant OUTSIDER_STAKE = 7 * UNIT + 123;

    StakeGovernor private governor;
    IBallotBox private box;
    uint256 private id;
    address private outsider = vm.addr(OUTSIDER_KEY);

    function setUp() public {
        _deployAndSeal(0);
        _setWeight(outsider, OUTSIDER_STAKE);
        _sealNext();
        _useGovernor(_stakeGovernor(1, 10));
    }

    function test_anAccountThatIsNoIssuerVotesOnceAndUnrounded() public {
        assertFalse(governor.hasVoted(id, outsider));
        vm.expectEmit(address(governor));
        emit IGovernor.VoteCast(outsider, id, FOR, OUTSIDER_STAKE, "");
        assertEq(_plain(governor, id, outsider, FOR), OUTSIDER_STAKE);
        assertTrue(governor.hasVoted(id, outsider));
        _expectSecondVoteRefused(outsider);
        _cast(governor, _named(FOR, "named 0 in 1"));
        _assertVotes(governor, id, 0, 40 * UNIT + OUTSIDER_STAKE, 0);
    }

    function test_everyVariantOfCastVoteCounts() public {
        vm.prank(_owner(0));
        governor.castVoteWithReason(id, AGAINST, "why");
        vm.prank(_owner(1));
        governor.castVoteWithReasonAndParams(id, ABSTAIN, "why", "params");

        bytes32 domain =
            MessageHashUtils.toDomainSeparator(0x0f, string("DAO"), string("1"), block.chainid, address(governor), 0);
        bytes32 ballot = keccak256(abi.encode(governor.BALLOT_TYPEHASH(), id, FOR, outsider, 0));
        governor.castVoteBySig(id, FOR, outsider, _sign(OUTSIDER_KEY, MessageHashUtils.toTypedDataHash(domain, ballot)));
        _assertVotes(governor, id, 40 * UNIT, OUTSIDER_STAKE, 30 * UNIT);

        vm.expectRevert(IGovernor.GovernorInvalidVoteType.selector);
        governor.castVote(id, 3);
    }

    function test_aPlainVoteHas256Bits() public {
        vm.mockCall(address(token), abi.encodePacked(token.getPastVotes.selector), abi.encode(2 ** 250 + 1));
        _plain(governor, id, outsider, FOR);
        _assertVotes(governor, id, 0, 2 ** 250 + 1, 0);
    }

    function test_aPlainVoteSpendsItsSlot() public {
        assertEq(_plain(governor, id, _owner(1), AGAINST), 30 * UNIT);
        assertEq(governor.spentBackers(id, 0), 2);
        _expectSecondVoteRefused(_owner(1));
        assertEq(_cast(governor, _named(FOR, "named 012 in 1")), 60 * UNIT);

        _plain(governor, id, _owner(5), AGAINST);
        Ballot memory spent = _named(FOR, "named 5 in 1");
        vm.expectRevert(abi.encodeWithSelector(GovernorCredentials.AlreadyCounted.selector, id));
        _cast(governor, spent);
    }

    function test_aShowSpendsItsBackersPlainVotes() public {
        _cast(governor, _named(FOR, "named 13 in 1"));
        assertTrue(governor.hasVoted(id, _owner(3)));
        assertFalse(governor.hasVoted(id, _owner(2)));
        _expectSecondVoteRefused(_owner(3));
    }

    function test_theSlotIsTheOneThatTheVoterHadInTheEpoch() public {
        address former = _owner(0);
        Registration memory newcomer = _registration("a newcomer in slot 0");
        vm.prank(former);
        registry.resign();
        _setWeight(newcomer.owner, UNIT);
        _register(newcomer);

        assertEq(_plain(governor, id, newcomer.owner, AGAINST), 0);
        assertEq(_cast(governor, _named(FOR, "named 0 in 1")), 40 * UNIT);
        _expectSecondVoteRefused(former);
    }

    function test_tokensThatMoveAfterTheEpochsSnapshotCountWhereTheyWere() public {
        vm.prank(_owner(0));
        assertTrue(token.transfer(outsider, 40 * UNIT));
        _nextBlock();
        id = _propose(governor, "after the move");
        assertEq(governor.proposalTimepoint(id), registry.epochInfo(1).snapshot);
        assertEq(_cast(governor, _named(FOR, "named 0 in 1")), 40 * UNIT);
        assertEq(_plain(governor, id, outsider, FOR), OUTSIDER_STAKE);
    }

    function test_anIssuerThatIsLeftOutStillVotes() public {
        _sealAlone(5);
        id = _propose(governor, "with the opposition left out");
        assertEq(governor.proposalQuorum(id), 100 * UNIT);
        assertEq(_plain(governor, id, _owner(0), AGAINST), 40 * UNIT);
        _expectSecondVoteRefused(_owner(0));
    }

    function test_withNoFreshEpochAProposalTakesPlainVotesAtItsOwnSnapshot() public {
        skip(365 days);
        _delegateTheRest();
        Proposal memory proposal = _reserved(address(governor), abi.encodeCall(governor.updateQuorumNumerator, (20)));
        id = governor.propose(proposal.targets, proposal.values, proposal.calldatas, proposal.description);
        assertEq(governor.proposalQuorum(id), 100 * UNIT, "an estimate, while it is pending");
        _nextBlock();
        _assertNoEpoch();

        Ballot memory ballot = _named(FOR, "named 0 in 1");
        vm.expectRevert(abi.encodeWithSelector(IBallotBox.ShowsDisabled.selector, id));
        _cast(governor, ballot);
        governor.castVote(id, FOR);
        _enact(governor, proposal);
        assertEq(governor.quorumNumerator(), 20);
    }

    function test_aProposalCanBeMadeBeforeTheFirstEpoch() public {
        vm.mockCall(address(registry), abi.encodeCall(registry.latestSealed, ()), abi.encode(0));
        id = _propose(governor, "early");
        _assertNoEpoch();
    }

    function test_theDaoSetsWhatIsFresh() public {
        assertEq(box.epochFreshness(), 7 days);
        _delegateTheRest();
        skip(7 days + 1);
        Proposal memory proposal = _setStakeRules(2 days, true);
        governor.castVote(_open(governor, proposal), FOR);
        _enact(governor, proposal);

        _sealNext();
        skip(2 days);
        (uint64 epoch,) = governor.proposalTerms(_propose(governor, "just fresh"));
        assertEq(epoch, 2);
        skip(1);
        id = _propose(governor, "just stale");
        _assertNoEpoch();
    }

    function test_anExpiredEpochIsNeverFresh() public {
        vm.prank(address(governor));
        box.setStakeRules(365 days, true);
        skip(MAX_AGE + 1);
        id = _propose(governor, "expired");
        _assertNoEpoch();
    }

    function test_withoutConditionsPlainVotesCannotBeTurnedOff() public {
        vm.prank(address(governor));
        vm.expectRevert(IBallotBox.PlainVotesRequired.selector);
        box.setStakeRules(7 days, false);
    }

    function test_underConditionsPlainVotesAreOptIn() public {
        _useGovernorWithConditions();
        vm.expectRevert(IBallotBox.PlainVotingDisabled.selector);
        _plain(governor, id, outsider, FOR);
        assertEq(_plain(governor, _open(governor, _recovery(address(this), outsider)), outsider, FOR), OUTSIDER_STAKE);

        vm.prank(address(governor));
        box.setStakeRules(7 days, true);
        assertEq(_plain(governor, _propose(governor, "after"), outsider, FOR), OUTSIDER_STAKE);
        // A proposal keeps the rules that it was made under.
        vm.expectRevert(IBallotBox.PlainVotingDisabled.selector);
        _plain(governor, id, outsider, FOR);
    }

    function test_withoutPlainVotesAnEpochIsKeptUntilItExpires() public {
        _useGovernorWithConditions();
        vm.prank(address(governor));
        box.setStakeRules(1 days, false);
        skip(MAX_AGE);
        (uint64 epoch,) = governor.proposalTerms(_propose(governor, "stale"));
        assertEq(epoch, 1);
        skip(1);
        id = _propose(governor, "expired");
        _assertNoEpoch();
    }

    function _useGovernorWithConditions() private {
        Conditions memory conditions;
        conditions.required = new Requirement[](1);
        bytes32 digest = verifier.book().register(conditions);
        _useGovernor(_stakeGovernor(Policy({threshold: 1, disclosed: 1, named: true, conditions: digest}), 10));
    }

    function _useGovernor(StakeGovernor chosen) private {
        governor = chosen;
        box = chosen.ballotBox();
        id = _propose(chosen, "");
    }

    function _setStakeRules(uint48 freshness, bool plainVotes) private view returns (Proposal memory) {
        bytes memory data = abi.encodeCall(box.setStakeRules, (freshness, plainVotes));
        return _reserved(address(governor), abi.encodeCall(governor.relay, (address(box), 0, data)));
    }

    function _named(uint8 support, string memory name) private view returns (Ballot memory) {
        return _ballot(governor, id, support, _show(name));
    }

    function _expectSecondVoteRefused(address voter) private {
        vm.expectRevert(abi.encodeWithSelector(IGovernor.GovernorAlreadyCastVote.selector, voter));
        _plain(governor, id, voter, FOR);
    }

    function _assertNoEpoch() private view {
        (uint64 epoch,) = governor.proposalTerms(id);
        assertEq(epoch, 0);
        assertEq(governor.proposalTimepoint(id), governor.proposalSnapshot(id));
    }
}
