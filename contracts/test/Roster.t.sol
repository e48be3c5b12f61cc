// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {Attribute, IRoster} from "../src/interfaces/IRegistry.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {Registry} from "../src/registry/Registry.sol";
import {Settings} from "../src/registry/Roster.sol";
import {KeyCases} from "./utils/KeyCases.sol";
import {Registration, World} from "./utils/Vectors.sol";

contract RosterTest is KeyCases {
    address private first;
    address private newcomer;

    function setUp() public {
        _build(1);
        first = _world().issuers[0].owner;
        newcomer = _registration("a newcomer").owner;
        _setWeight(newcomer, UNIT);
    }

    function test_row10_forgedOrReusedKeysAreRefused() public {
        RegistrationCase[] memory cases = _registrations();
        uint256 refused;
        for (uint256 i; i < cases.length; ++i) {
            if (bytes(cases[i].refusal).length == 0) continue;
            Registration memory r = cases[i].value;
            vm.prank(r.owner);
            (bool ok, bytes memory result) = address(registry)
                .call(abi.encodeCall(registry.register, (r.slot, r.keys, r.commitment, r.bases, r.proof)));
            _assertOutcome(ok, result, cases[i].refusal, cases[i].name);
            ++refused;
        }
        assertGt(refused, 0);
    }

    function test_aNewcomerCountsFromTheNextEpoch() public {
        _register(_registration("a newcomer"));
        (address owner, bytes32 keysDigest) = registry.tenant(7, 2);
        (address registrant, uint16 slot) = registry.registrant(keysDigest);
        assertEq(abi.encode(owner, registrant, slot), abi.encode(newcomer, newcomer, 7));
        (owner,) = registry.tenant(7, 1);
        assertEq(owner, address(0));
    }

    function test_aRegistrationCannotBeStolen() public {
        Registration memory r = _registration("a newcomer");
        r.owner = makeAddr("thief");
        _setWeight(r.owner, UNIT);
        vm.expectRevert(IRoster.InvalidKeyProof.selector);
        _register(r);
    }

    function test_onlyTheSlotsOwnBasesAreTaken() public {
        Registration memory r = _registration("a commitment to another slot");
        r.bases = _world().issuers[0].bases;
        vm.expectRevert(abi.encodeWithSelector(IRoster.WrongBases.selector, 7));
        _register(r);

        r = _registration("a newcomer");
        r.bases.weight = r.bases.keys[0];
        vm.expectRevert(abi.encodeWithSelector(IRoster.WrongBases.selector, 7));
        _register(r);
    }

    function test_aSlotPastTheLastIsRefused() public {
        Registration memory r = _registration("a newcomer");
        r.slot = 8;
        vm.expectRevert(abi.encodeWithSelector(IRoster.SlotOutOfRange.selector, 8));
        _register(r);
    }

    function test_keysAndProofHaveExactLengths() public {
        Registration memory r = _registration("a newcomer");
        r.proof = new uint256[](7);
        vm.expectRevert(IRoster.WrongKeyCount.selector);
        _register(r);

        r = _registration("an attribute key too few");
        r.proof = new uint256[](6);
        vm.expectRevert(IRoster.WrongKeyCount.selector);
        _register(r);
    }

    function test_aResponseIsNotReduced() public {
        Registration memory r = _registration("a newcomer");
        r.proof[1] += BN254.R;
        vm.expectRevert(abi.encodeWithSelector(BN254.ScalarOutOfRange.selector, r.proof[1]));
        _register(r);
    }

    function test_aSlotTakesStakeHeldSinceThePreviousBlock() public {
        Registration memory r = _registration("a newcomer");
        _setWeight(newcomer, UNIT - 1);
        _setWeight(newcomer, UNIT);
        vm.roll(vm.getBlockNumber() - 1);
        vm.expectRevert(abi.encodeWithSelector(IRoster.BelowMinimumWeight.selector, 0, 1));
        _register(r);
    }

    function test_anOwnerWithoutStakeIsDisplaced() public {
        Registration memory r = _registration("a newcomer in slot 0");
        _setWeight(first, UNIT);
        vm.expectRevert(abi.encodeWithSelector(IRoster.SlotTaken.selector, 0, first));
        _register(r);

        _setWeight(first, 0);
        _register(r);
        (bool held,) = registry.slotOf(first);
        (address before,) = registry.tenant(0, 1);
        (address next,) = registry.tenant(0, 2);
        assertEq(abi.encode(held, before, next), abi.encode(false, first, newcomer));
    }

    function test_anOwnerHasOneSlot() public {
        Registration memory r = _registration("slot 0's owner in the free slot");
        vm.expectRevert(abi.encodeWithSelector(IRoster.OwnerHasSlot.selector, first, 0));
        _register(r);

        vm.prank(first);
        registry.resign();
        _register(r);
        (, uint16 slot) = registry.slotOf(first);
        (address owner,) = registry.tenant(0, 2);
        assertEq(abi.encode(slot, owner), abi.encode(7, address(0)));
    }

    function test_keysCanBeReplacedButNotRestored() public {
        (, bytes32 old) = registry.tenant(0, 1);
        _register(_registration("new keys in slot 0"));
        (, bytes32 frozen) = registry.tenant(0, 1);
        (, bytes32 next) = registry.tenant(0, 2);
        assertEq(frozen, old);
        assertNotEq(next, old);

        Registration memory original = _world().issuers[0];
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
        vm.prank(first);
        registry.setMinimumWeight(1);
    }

    function test_badSettingsAreRefused() public {
        string[4] memory names = ["size", "attributes", "unit", "maxEpochAge"];
        for (uint256 i; i < names.length; ++i) {
            World memory world = _world();
            Settings memory settings = _settings(weights);
            if (i == 0) world.constants.size = 64;
            if (i == 1) world.schema.attributes = new Attribute[](9);
            if (i == 2) settings.unit = 0;
            if (i == 3) settings.maxEpochAge = 0;
            vm.expectRevert(abi.encodeWithSelector(IRoster.InvalidSetting.selector, names[i]));
            new Registry(world.constants, world.schema, settings);
        }
    }

    function test_constantsAndSchemaReadBack() public view {
        assertEq(abi.encode(registry.constants(), registry.schema()), abi.encode(_world().constants, _world().schema));
    }
}
