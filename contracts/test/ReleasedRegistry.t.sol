// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {HeadcountGovernor} from "../src/examples/HeadcountGovernor.sol";
import {StakeGovernor} from "../src/examples/StakeGovernor.sol";
import {Policy} from "../src/interfaces/IShowVerifier.sol";
import {DaoFixture} from "./utils/DaoFixture.sol";

/// @notice This release's verifier and Governors, on the registry's bytecode of release 0.1.0.
/// @dev In epoch 1 the slots weigh 40, 30, 20, 10, 5, 1 and 0, of a supply of 1,000.
contract ReleasedRegistryTest is DaoFixture {
    StakeGovernor private governor;

    function setUp() public {
        _deployAndSeal(1);
        governor = _stakeGovernor(1, 10);
        registry.grantRole(ADMIN_ROLE, address(timelock));
        registry.renounceRole(ADMIN_ROLE, address(this));
        timelock.renounceRole(ADMIN_ROLE, address(this));
    }

    function test_aDaoMovesToANewGovernorAndKeepsItsCredentials() public {
        Policy memory policy = Policy({threshold: 1, disclosed: 0, named: true, conditions: 0});
        StakeGovernor successor = _stakeGovernorWithoutRole(policy, 10);

        Proposal memory move = _recovery(address(0), address(0));
        move.targets[0] = address(timelock);
        move.targets[1] = address(timelock);
        move.calldatas[0] = abi.encodeCall(timelock.grantRole, (timelock.PROPOSER_ROLE(), address(successor)));
        move.calldatas[1] = abi.encodeCall(timelock.revokeRole, (timelock.PROPOSER_ROLE(), address(governor)));
        uint256 id = _open(governor, move);
        _cast(governor, _ballot(governor, id, FOR, _show("named 0123456 in 1")));
        _enact(governor, move);

        // The same credential, in the same epoch, beside a plain vote.
        Proposal memory next = _reserved(address(registry), abi.encodeCall(registry.setMinimumWeight, (2)));
        id = _open(successor, next);
        assertEq(_plain(successor, id, _owner(0), FOR), 40 * UNIT);
        assertEq(_cast(successor, _ballot(successor, id, FOR, _show("named 0123456 in 1"))), 66 * UNIT);
        _enact(successor, next);
        assertEq(registry.minimumWeight(), 2);
    }

    function test_aRecoveryReplacesALostCoordinator() public {
        skip(365 days);
        _delegateTheRest();
        Proposal memory recovery = _recovery(address(this), _owner(0));
        governor.castVote(_open(governor, recovery), FOR);
        _enact(governor, recovery);
        assertTrue(registry.hasRole(COORDINATOR_ROLE, _owner(0)));
    }

    function test_aHeadcountCountsAHiddenShow() public {
        HeadcountGovernor heads = _headcountGovernor(51, 1);
        Proposal memory lowerFloor = _reserved(address(heads), abi.encodeCall(heads.setSupplyFloor, (5)));
        _delegateTheRest();
        heads.castVote(_open(heads, lowerFloor), FOR);
        _enact(heads, lowerFloor);
        assertEq(_cast(heads, _ballot(heads, _propose(heads, ""), FOR, _show("hidden 012 in 1"))), 1);
    }

    function _registryCode() internal view override returns (bytes memory) {
        return vm.readFileBinary("bindings/released/0.1.0/Registry.bin");
    }
}
