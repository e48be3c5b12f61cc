// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {HeadcountGovernor} from "../src/examples/HeadcountGovernor.sol";
import {StakeGovernor} from "../src/examples/StakeGovernor.sol";
import {GovernorCredentials} from "../src/governance/GovernorCredentials.sol";
import {Ballot, IBallotBox} from "../src/interfaces/IBallotBox.sol";
import {DaoFixture} from "./utils/DaoFixture.sol";

/// @dev This contract is the coordinator, and has the 894 of 1,000 tokens that no issuer has.
contract RecoveryTest is DaoFixture {
    address private constant SUCCESSOR = address(0x5CC);

    StakeGovernor private stake;
    HeadcountGovernor private heads;

    function setUp() public {
        _deployAndSeal(1);
        _delegateTheRest();
        stake = _stakeGovernor(1, 10);
        heads = _headcountGovernor(51, 1);
        registry.grantRole(ADMIN_ROLE, address(timelock));
        registry.grantRole(ADMIN_ROLE, address(heads));
        registry.renounceRole(ADMIN_ROLE, address(this));
    }

    function test_aStakeTallyReplacesALostCoordinator() public {
        _replaceALostCoordinator(stake);
    }

    function test_aHeadcountReplacesALostCoordinator() public {
        _replaceALostCoordinator(heads);
    }

    function test_itReadsNothingFromTheRegistry() public {
        Proposal memory proposal = _recovery(address(this), SUCCESSOR);
        vm.etch(address(registry), hex"fe");
        assertEq(heads.castVote(_open(heads, proposal), FOR), 894 * UNIT);
    }

    function test_itTakesNoShowsEvenInAFreshEpoch() public {
        uint256 id = _open(stake, _recovery(address(this), SUCCESSOR));
        assertEq(stake.proposalTimepoint(id), stake.proposalSnapshot(id));
        Ballot memory ballot = _ballot(stake, id, FOR, _show("named 012 in 1"));
        vm.expectRevert(abi.encodeWithSelector(IBallotBox.ShowsDisabled.selector, id));
        _cast(stake, ballot);
    }

    function test_itsQuorumIsAShareOfTheSupplyAndAtMostHalf() public {
        Proposal memory proposal = _recovery(address(this), SUCCESSOR);
        uint256 id = _open(heads, proposal);
        assertEq(heads.proposalQuorum(id), 100 * UNIT);
        _plain(heads, id, _owner(0), FOR);
        assertTrue(heads.hasVoted(id, _owner(0)));
        vm.roll(heads.proposalDeadline(id) + 1);
        assertTrue(heads.state(id) == IGovernor.ProposalState.Defeated);

        assertEq(stake.proposalQuorum(_open(stake, proposal)), 100 * UNIT);
        StakeGovernor strict = _stakeGovernor(1, 100);
        assertEq(strict.proposalQuorum(_open(strict, proposal)), 500 * UNIT);
    }

    function test_itSetsAFloorThatTheIssuersCanReach() public {
        Proposal memory proposal = _reserved(address(heads), abi.encodeCall(heads.setSupplyFloor, (5)));
        heads.castVote(_open(heads, proposal), FOR);
        _enact(heads, proposal);
        uint256 id = _propose(heads, "ordinary");
        assertEq(_cast(heads, _ballot(heads, id, FOR, _show("hidden 012 in 1"))), 1);
    }

    function test_nobodyCanMakeItFirstAndCancel() public {
        Proposal memory proposal = _recovery(address(this), SUCCESSOR);
        vm.prank(SUCCESSOR);
        vm.expectRevert(abi.encodeWithSelector(IGovernor.GovernorRestrictedProposer.selector, SUCCESSOR));
        heads.propose(proposal.targets, proposal.values, proposal.calldatas, proposal.description);
    }

    function test_aDescriptionThatReservesNothingMakesItOrdinary() public {
        string[3] memory descriptions = [
            "short",
            string.concat("#proposal=", vm.toString(address(this))),
            "#proposer=0xnot an address, though it has the length"
        ];
        for (uint256 i; i < descriptions.length; ++i) {
            Proposal memory proposal = _recovery(address(this), SUCCESSOR);
            proposal.description = descriptions[i];
            _assertOrdinary(proposal);
        }
    }

    function test_anyOtherActionMakesItOrdinary() public {
        bytes memory grant = abi.encodeCall(registry.grantRole, (COORDINATOR_ROLE, SUCCESSOR));
        bytes memory floor = abi.encodeCall(heads.setSupplyFloor, (5));
        _assertOrdinaryWith(address(registry), 1, grant);
        _assertOrdinaryWith(address(timelock), 0, grant);
        _assertOrdinaryWith(address(registry), 0, bytes.concat(grant, "more"));
        _assertOrdinaryWith(address(registry), 0, abi.encodeCall(registry.grantRole, (ADMIN_ROLE, SUCCESSOR)));
        _assertOrdinaryWith(address(registry), 0, abi.encodeCall(registry.renounceRole, (COORDINATOR_ROLE, SUCCESSOR)));
        _assertOrdinaryWith(address(registry), 0, floor);
        _assertOrdinaryWith(address(heads), 0, grant);
        _assertOrdinaryWith(address(heads), 0, bytes.concat(floor, "more"));
        _assertOrdinaryWith(address(heads), 0, abi.encodeCall(stake.updateQuorumNumerator, (5)));
    }

    /// @dev The coordinator has left an epoch open, and has not been heard of for a year.
    function _replaceALostCoordinator(GovernorCredentials governor) private {
        uint64 abandoned = registry.openEpoch();
        skip(365 days);
        Proposal memory proposal = _recovery(address(this), SUCCESSOR);
        governor.castVote(_open(governor, proposal), FOR);
        _enact(governor, proposal);

        assertFalse(registry.hasRole(COORDINATOR_ROLE, address(this)));
        vm.startPrank(SUCCESSOR);
        registry.abandon(abandoned);
        assertEq(_sealAlone(0), registry.currentEpoch());
    }

    /// @dev This call follows one that a recovery may make.
    function _assertOrdinaryWith(address target, uint256 value, bytes memory data) private {
        Proposal memory proposal = _recovery(address(this), SUCCESSOR);
        proposal.targets[1] = target;
        proposal.values[1] = value;
        proposal.calldatas[1] = data;
        _assertOrdinary(proposal);
    }

    function _assertOrdinary(Proposal memory proposal) private {
        uint256 id = _open(heads, proposal);
        vm.expectRevert(IBallotBox.PlainVotingDisabled.selector);
        heads.castVote(id, FOR);
    }
}
