// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {GovernorCredentials} from "../src/governance/GovernorCredentials.sol";
import {DaoFixture} from "./utils/DaoFixture.sol";
import {PrivateDaoFixture} from "./utils/PrivateDaoFixture.sol";

bytes32 constant PROPOSER_ROLE = keccak256("PROPOSER_ROLE");

function notProposer(address timelock) pure returns (bytes memory) {
    return abi.encodeWithSignature("NotTimelockProposer(address)", timelock);
}

/// @notice A Governor takes proposals only while it holds its timelock's proposer role. `Extensions.t.sol` takes
/// proposals through the other kinds of timelock.
contract ProposerRoleTest is DaoFixture {
    GovernorCredentials private governor;

    function setUp() public {
        _deployAndSeal(1);
        governor = _stakeGovernor(1, 10);
        timelock.revokeRole(PROPOSER_ROLE, address(governor));
    }

    function test_aProposalWaitsForTheRole() public {
        _assertWaitsForTheRole(_reserved(address(0), ""));
    }

    function test_aRecoveryWaitsForTheRole() public {
        _assertWaitsForTheRole(_recovery(address(this), _owner(0)));
    }

    function test_aUsersOwnGovernorWaitsForTheRole() public {
        address own = deployCode("ExtendedGovernors.sol:TimelockedHeadcountGovernor", abi.encode(verifier, timelock));
        governor = GovernorCredentials(payable(own));
        _assertWaitsForTheRole(_reserved(address(0), ""));
    }

    /// @dev Such a Governor could keep a list of the accounts that may propose.
    function test_aGovernorWithNoTimelockIgnoresARoleOfItsOwn() public {
        governor = _headcountGovernor(51, 1);
        vm.mockCall(address(governor), abi.encodeCall(timelock.PROPOSER_ROLE, ()), abi.encode(PROPOSER_ROLE));
        vm.mockCall(address(governor), abi.encodePacked(IAccessControl.hasRole.selector), abi.encode(false));
        _propose(governor, "");
    }

    /// @dev Compound's timelock answers so to any function that it lacks.
    function test_anExecutorThatAnswersNothingIsNoTimelockController() public {
        vm.mockCall(address(timelock), abi.encodeCall(timelock.PROPOSER_ROLE, ()), bytes(""));
        _propose(governor, "");
    }

    function test_anExecutorWithOtherRolesIsNoTimelockController() public {
        // One word of revert data must not be read as the role.
        vm.mockCallRevert(address(timelock), abi.encodeCall(timelock.PROPOSER_ROLE, ()), abi.encode(PROPOSER_ROLE));
        _propose(governor, "");
    }

    function test_tooLittleGasNeverReadsAsNoTimelock() public {
        Proposal memory proposal = _reserved(address(0), "");
        bytes memory data = abi.encodeCall(
            governor.propose, (proposal.targets, proposal.values, proposal.calldatas, proposal.description)
        );
        for (uint256 limit; limit < 500_000; limit += 250) {
            (bool ok,) = address(governor).call{gas: limit}(data);
            assertFalse(ok);
        }
    }

    function _assertWaitsForTheRole(Proposal memory proposal) private {
        vm.expectRevert(notProposer(address(timelock)));
        governor.propose(proposal.targets, proposal.values, proposal.calldatas, proposal.description);
        timelock.grantRole(PROPOSER_ROLE, address(governor));
        _open(governor, proposal);
    }
}

contract PrivateProposerRoleTest is PrivateDaoFixture {
    function test_aPrivateProposalWaitsForTheRole() public {
        usePrivateVotes(4);
        timelock.revokeRole(PROPOSER_ROLE, address(governor));
        vm.expectRevert(notProposer(address(timelock)));
        governor.propose(new address[](1), new uint256[](1), new bytes[](1), "");
        timelock.grantRole(PROPOSER_ROLE, address(governor));
        proposeAndSnapshot("");
    }
}
