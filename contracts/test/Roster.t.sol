// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {Attribute, IRoster} from "../src/interfaces/IRegistry.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {Registry} from "../src/registry/Registry.sol";
import {Settings} from "../src/registry/Roster.sol";
import {KeyCases} from "./utils/KeyCases.sol";
import {Registration, RegistryVector} from "./utils/Vectors.sol";

contract RosterTest is KeyCases {
    address private firstOwner;
    address private newcomer;

    function setUp() public {
        _deployAndSeal(1);
        firstOwner = _registryVector().issuers[0].owner;
        newcomer = _registration("a newcomer").owner;
        _setWeight(newcomer, UNIT);
    }

    function test_row10_forgedOrReusedKeysAreRefused() public {
        RegistrationCase[] memory cases = _registrations();
        uint256 refused;
        for (uint256 i; i < cases.length; ++i) {
            if (bytes(cases[i].refusal).length == 0) continue;
            Registration memory registration = cases[i].value;
            vm.prank(registration.owner);
            (bool ok, bytes memory result) = address(registry)
                .call(
                    abi.encodeCall(
                        registry.register,
                        (
                            registration.slot,
                            registration.keys,
                            registration.commitment,
                            registration.bases,
                            registration.proof
                        )
                    )
                );
            _assertOutcome(ok, result, cases[i].refusal, cases[i].name);
            ++refused;
        }
        assertGt(refused, 0);
    }

    function test_aNewcomerCountsFromTheNextEpoch() public {
        _register(_registration("a newcomer"));
        (address owner, bytes32 keysDigest) = registry.tenant(7, 2);
        (address registrant, uint16 slot) = registry.registrant(keysDigest);
        assertEq(owner, newcomer);
        assertEq(registrant, newcomer);
        assertEq(slot, 7);
        (owner,) = registry.tenant(7, 1);
        assertEq(owner, address(0));
    }

    function test_aRegistrationCannotBeStolen() public {
        Registration memory registration = _registration("a newcomer");
        registration.owner = makeAddr("thief");
        _setWeight(registration.owner, UNIT);
        vm.expectRevert(IRoster.InvalidKeyProof.selector);
        _register(registration);
    }

    function test_onlyTheSlotsOwnBasesAreTaken() public {
        Registration memory registration = _registration("a commitment to another slot");
        registration.bases = _registryVector().issuers[0].bases;
        vm.expectRevert(abi.encodeWithSelector(IRoster.WrongBases.selector, 7));
        _register(registration);

        registration = _registration("a newcomer");
        registration.bases.weight = registration.bases.keys[0];
        vm.expectRevert(abi.encodeWithSelector(IRoster.WrongBases.selector, 7));
        _register(registration);
    }

    function test_aSlotPastTheLastIsRefused() public {
        Registration memory registration = _registration("a newcomer");
        registration.slot = 8;
        vm.expectRevert(abi.encodeWithSelector(IRoster.SlotOutOfRange.selector, 8));
        _register(registration);
    }

    function test_keysAndProofHaveExactLengths() public {
        Registration memory registration = _registration("a newcomer");
        registration.proof = new uint256[](7);
        vm.expectRevert(IRoster.WrongKeyCount.selector);
        _register(registration);

        registration = _registration("an attribute key too few");
        registration.proof = new uint256[](6);
        vm.expectRevert(IRoster.WrongKeyCount.selector);
        _register(registration);
    }

    function test_aResponseIsNotReduced() public {
        Registration memory registration = _registration("a newcomer");
        registration.proof[1] += BN254.R;
        vm.expectRevert(abi.encodeWithSelector(BN254.ScalarOutOfRange.selector, registration.proof[1]));
        _register(registration);
    }

    function test_aSlotTakesStakeHeldSinceThePreviousBlock() public {
        Registration memory registration = _registration("a newcomer");
        _setWeight(newcomer, UNIT - 1);
        _setWeight(newcomer, UNIT);
        vm.roll(vm.getBlockNumber() - 1);
        vm.expectRevert(abi.encodeWithSelector(IRoster.BelowMinimumWeight.selector, 0, 1));
        _register(registration);
    }

    function test_anOwnerThatLackedStakeForTheNoticeIsDisplaced() public {
        assertEq(registry.notice(), 50_400);
        _fillTheRoster();
        _setWeight(firstOwner, 0);
        vm.roll(vm.getBlockNumber() + 50_400 - 2);
        _expectSlotTaken();

        vm.roll(vm.getBlockNumber() + 1);
        _register(_registration("a newcomer in slot 0"));
        (bool held,) = registry.slotOf(firstOwner);
        (address before,) = registry.tenant(0, 1);
        (address next,) = registry.tenant(0, 2);
        assertEq(held, false);
        assertEq(before, firstOwner);
        assertEq(next, newcomer);
    }

    function test_aDipOfOneBlockCostsNoSlot() public {
        _fillTheRoster();
        vm.roll(vm.getBlockNumber() + 100_000);
        _setWeight(firstOwner, 0);
        _expectSlotTaken();
    }

    function test_anOwnerWhoseStakeIsBackKeepsItsSlot() public {
        _fillTheRoster();
        _setWeight(firstOwner, 0);
        vm.roll(vm.getBlockNumber() + 100_000);
        _setWeight(firstOwner, UNIT);
        _expectSlotTaken();
    }

    function test_aSlotYoungerThanTheNoticeIsSafe() public {
        vm.prank(firstOwner);
        registry.resign();
        _setWeight(firstOwner, 0);
        vm.roll(vm.getBlockNumber() + 100_000);
        _setWeight(firstOwner, UNIT);
        _register(_registration("new keys in slot 0"));
        _fillTheRoster();
        // It is below the minimum now, and was a notice ago, before it had the slot.
        _setWeight(firstOwner, 0);
        _expectSlotTaken();
    }

    function test_newKeysDoNotRestartTheNotice() public {
        _fillTheRoster();
        _setWeight(firstOwner, 0);
        vm.roll(vm.getBlockNumber() + 100_000);
        _setWeight(firstOwner, UNIT);
        _register(_registration("new keys in slot 0"));
        _setWeight(firstOwner, 0);
        _register(_registration("a newcomer in slot 0"));
        (bool held,) = registry.slotOf(firstOwner);
        assertFalse(held);
    }

    /// @dev A known limit, with its remedy.
    function test_oneStakePassedOnHoldsManyYoungSlotsUntilTheAdminShortensTheNotice() public {
        vm.prank(firstOwner);
        registry.resign();
        _register(_registration("a newcomer in slot 0"));
        // The newcomer's stake moves on to the stranger, and takes a second slot.
        _setWeight(newcomer, 0);
        _fillTheRoster();
        vm.roll(vm.getBlockNumber() + 50_000);

        Registration memory shutOut = _registration("new keys in slot 0");
        vm.expectRevert(abi.encodeWithSelector(IRoster.SlotTaken.selector, 0, newcomer));
        _register(shutOut);

        registry.setNotice(100);
        _register(shutOut);
        (bool held,) = registry.slotOf(newcomer);
        assertFalse(held);
    }

    function test_nobodyIsDisplacedWhileASlotIsFree() public {
        _setWeight(firstOwner, 0);
        vm.roll(vm.getBlockNumber() + 100_000);
        _expectSlotTaken();

        // Resigning frees a slot again.
        _fillTheRoster();
        (address second,) = registry.tenant(1, 1);
        vm.prank(second);
        registry.resign();
        _expectSlotTaken();
    }

    function test_onlyTheAdminSetsTheNotice() public {
        registry.setNotice(5);
        assertEq(registry.notice(), 5);
        vm.expectRevert(abi.encodeWithSelector(IRoster.InvalidSetting.selector, "notice"));
        registry.setNotice(0);
        vm.expectPartialRevert(IAccessControl.AccessControlUnauthorizedAccount.selector);
        vm.prank(firstOwner);
        registry.setNotice(1);
    }

    function test_theNoticeFollowsTheSourcesClock() public {
        RegistryVector memory vector = _registryVector();
        vm.mockCall(address(weights), abi.encodeCall(weights.CLOCK_MODE, ()), abi.encode("mode=timestamp"));
        assertEq(new Registry(vector.constants, vector.schema, _settings(weights)).notice(), 7 days);
    }

    function test_anOwnerHasOneSlot() public {
        Registration memory registration = _registration("slot 0's owner in the free slot");
        vm.expectRevert(abi.encodeWithSelector(IRoster.OwnerHasSlot.selector, firstOwner, 0));
        _register(registration);

        vm.prank(firstOwner);
        registry.resign();
        _register(registration);
        (, uint16 slot) = registry.slotOf(firstOwner);
        (address owner,) = registry.tenant(0, 2);
        assertEq(slot, 7);
        assertEq(owner, address(0));
    }

    function test_keysCanBeReplacedButNotRestored() public {
        (, bytes32 old) = registry.tenant(0, 1);
        _register(_registration("new keys in slot 0"));
        (, bytes32 frozen) = registry.tenant(0, 1);
        (, bytes32 next) = registry.tenant(0, 2);
        assertEq(frozen, old);
        assertNotEq(next, old);

        Registration memory original = _registryVector().issuers[0];
        vm.expectRevert(IRoster.KeySeenBefore.selector);
        _register(original);
    }

    function test_leavingTakesASlot() public {
        vm.expectRevert(abi.encodeWithSelector(IRoster.NoSlot.selector, address(this)));
        registry.resign();
    }

    function test_onlyTheAdminSetsTheMinimum() public {
        registry.setMinimumWeight(2);
        assertEq(registry.minimumWeight(), 2);
        vm.expectRevert(abi.encodeWithSelector(IRoster.InvalidSetting.selector, "minimumWeight"));
        registry.setMinimumWeight(0);
        vm.expectPartialRevert(IAccessControl.AccessControlUnauthorizedAccount.selector);
        vm.prank(firstOwner);
        registry.setMinimumWeight(1);
    }

    function test_badSettingsAreRefused() public {
        string[4] memory names = ["size", "attributes", "unit", "maxEpochAge"];
        for (uint256 i; i < names.length; ++i) {
            RegistryVector memory vector = _registryVector();
            Settings memory settings = _settings(weights);
            if (i == 0) vector.constants.size = 64;
            if (i == 1) vector.schema.attributes = new Attribute[](9);
            if (i == 2) settings.unit = 0;
            if (i == 3) settings.maxEpochAge = 0;
            vm.expectRevert(abi.encodeWithSelector(IRoster.InvalidSetting.selector, names[i]));
            new Registry(vector.constants, vector.schema, settings);
        }
    }

    function test_constantsAndSchemaReadBack() public view {
        assertEq(abi.encode(registry.constants()), abi.encode(_registryVector().constants));
        assertEq(abi.encode(registry.schema()), abi.encode(_registryVector().schema));
    }

    /// @dev A third party takes the one slot that the vector leaves free.
    function _fillTheRoster() private {
        Registration memory registration = _registration("a stranger in the free slot");
        _setWeight(registration.owner, UNIT);
        _register(registration);
    }

    function _expectSlotTaken() private {
        Registration memory registration = _registration("a newcomer in slot 0");
        vm.expectRevert(abi.encodeWithSelector(IRoster.SlotTaken.selector, 0, firstOwner));
        _register(registration);
    }
}
